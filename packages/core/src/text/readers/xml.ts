import { PEOPLE } from '../../catalog/shapes.js';
import { phrasesOf } from '../../catalog/spelling.js';
import { keyNamedBy } from '../../policy/context/lists.js';
import { hintsFor, type Member } from '../../policy/context/members.js';
import type { KeyCache, KeyFacts } from '../../policy/key-facts.js';
import { type CompiledRule, mergeRules, NO_RULES } from '../../policy/rule.js';
import { chainOnMembers, chainWithin, type RuleChain } from '../../policy/rule-chain.js';
import { lazyPattern } from '../../regex/lazy-pattern.js';
import { standsAt } from '../../regex/sticky.js';
import { ENTITIES } from '../layers/encodings.js';
import { decoded, plainValue, type Search } from '../search.js';
import { once, type Reader } from './reader.js';

interface Element {
  readonly tag: string;
  readonly key: KeyFacts;
  readonly start: number;
  /** The offset after its opening tag. */
  readonly body: number;
  readonly parent: Element | undefined;
  closed: boolean;
  /** The rules that the element gets from its siblings and its parent, besides those of its tag. */
  hinted: readonly CompiledRule[];
  chain: RuleChain | undefined;
}

interface TextNode {
  readonly element: Element;
  readonly start: number;
  readonly end: number;
  readonly cdata: boolean;
}

const TAG = lazyPattern(
  String.raw`<(?:(\/?)((?:[\w.-]{1,60}:)?([\p{L}_][\p{L}\w.-]{0,127}))(?:\s[^<>]*|\/)?(?:>|$)|!\[CDATA\[)`,
  'gu',
);
const ATTRIBUTE = /\s(?:[\w.-]{1,60}:)?([\w.-]{1,128}) ?= ?(?:"([^"]*)"|'([^']*)')/g;
/** Attributes that describe their element and hold none of its value. */
const DESCRIBES =
  /^\s(?:xmlns|xsi:|xml:)|^\s(?:\w+:)?(?:\w*type|id|class|style|encoding|format|algorithm|lang|mustUnderstand) ?=/i;
/** An open tag that may be markup cut short: `<password>abc`, not `List<Token>` or `login <password> [options]`. */
const CUT_SHORT = /(?<!\w)<[^<>]*>(?:[^\s:@,.;)\]'"/|>\\<]|\s{0,200}<(?:!|[^<>]*>[^\s<]))/y;
/** HTML elements that have no closing tag and no content. */
const VOID_ELEMENT = /^<(?:input|meta)\s(?:[^<>]*\s)?(?:value|content) ?=/i;
const ESCAPED_SPACE = /^(?:\s|\\[nrt]){1,200}$|^(?:\\[nr])+(?= )/;
const PASSWORD_INPUT = /^<input\s(?:[^<>]*\s)?type ?= ?["']password/i;

function parse(keys: KeyCache, text: string): { elements: Element[]; nodes: TextNode[]; open: Element | undefined } {
  const elements: Element[] = [];
  const nodes: TextNode[] = [];
  const openTags = new Map<string, number>();
  let open: Element | undefined;
  let from = 0;
  TAG().lastIndex = 0;
  for (let match = TAG().exec(text); match; match = TAG().exec(text)) {
    const { 0: all, 1: slash, 2: tag, 3: local, index } = match;
    if (open && index > from) nodes.push({ element: open, start: from, end: index, cdata: false });
    from = index + all.length;
    if (tag === undefined) {
      const end = Math.min(text.indexOf(']]>', from) >>> 0, text.length);
      if (open) nodes.push({ element: open, start: from, end, cdata: true });
      // Parse markup inside CDATA like any other, unless a rule hides the section anyway.
      if (open && (open.key.chain || !/<\w/.test(text.slice(from, end)))) from = Math.min(end + 3, text.length);
    } else if (slash) {
      while (open && openTags.get(tag)) {
        const top: Element = open;
        openTags.set(top.tag, (openTags.get(top.tag) as number) - 1);
        open = top.parent;
        top.closed = top.tag === tag;
        if (top.closed) break;
      }
    } else {
      const closed = all.endsWith('/>') || VOID_ELEMENT.test(all);
      const element = {
        tag,
        key: keys.get(local),
        start: index,
        body: from,
        parent: open,
        closed,
        hinted: NO_RULES,
        chain: undefined,
      };
      elements.push(element);
      if (!closed) open = element;
      if (!closed) openTags.set(tag, (openTags.get(tag) ?? 0) + 1);
    }
    TAG().lastIndex = from;
  }
  if (open && from < text.length) nodes.push({ element: open, start: from, end: text.length, cdata: false });
  return { elements, nodes, open };
}

function claimElement(search: Search, text: string, element: Element): void {
  const { keys } = search.policy;
  const { key, parent, start, body } = element;
  const outer = chainOnMembers(parent?.chain);
  const attributes = body - start > element.tag.length + 5 ? [...text.slice(start, body).matchAll(ATTRIBUTE)] : [];
  let rules = mergeRules(key.rules, element.hinted);
  const markup = element.closed || start < search.carried || attributes.length > 0 || standsAt(CUT_SHORT, text, start);
  const own = chainOnMembers(chainWithin(outer, rules));
  for (const { 0: all, 1: name, 2: double, 3: single, index } of attributes) {
    const attribute = keys.get(name);
    const value = double ?? single;
    const end = start + index + all.length - 1;
    if (attribute.roles?.pairName) rules = mergeRules(rules, keyNamedBy(search.policy, value)?.rules ?? []);
    // An attribute with a rule of its own is left to the `fields` reader.
    else if (own && !attribute.chain && !DESCRIBES.test(all))
      search.offer(own, name, start, plainValue(text, end - value.length, end));
  }
  const isPassword = attributes.length > 1 && PASSWORD_INPUT.test(text.slice(start, body));
  const named = chainWithin(undefined, isPassword ? keys.get('password').rules : rules);
  for (const { 0: all, 1: name, 2: double, 3: single, index } of named && !own ? attributes : []) {
    const end = start + index + all.length - 1;
    if (name !== (isPassword ? 'value' : 'content')) continue;
    search.offer(named, name, start, plainValue(text, end - (double ?? single).length, end));
  }
  element.chain = markup ? chainWithin(outer, rules) : outer;
}

/** Gives the children of each element hints from one another, as the members of an object get. */
function readContext(search: Search, text: string, elements: readonly Element[], nodes: readonly TextNode[]): void {
  const texts = new Map<Element, string>();
  for (const { element, start, end } of nodes)
    if (element.key.roles && !texts.get(element)) texts.set(element, text.slice(start, end).trim());
  const children = new Map<Element | undefined, (Member & { element: Element })[]>();
  for (const element of elements) {
    const { key, parent } = element;
    if (!key.roles) continue;
    const members = children.get(parent) ?? [];
    members.push({ element, key, roles: key.roles, value: () => texts.get(element) });
    children.set(parent, members);
  }
  for (const [parent, members] of children) {
    const hints = hintsFor(search.policy, members, parent?.key);
    for (const member of hints ? members : []) member.element.hinted = hints?.get(member)?.rules ?? NO_RULES;
  }
}

/** Masks the text of elements that a rule names, and of `<param name="password">` and `<name>`/`<value>` pairs. */
function readXml(search: Search, text: string): void {
  const { elements, nodes, open } = parse(search.policy.keys, text);
  readContext(search, text, elements, nodes);
  for (const element of elements) claimElement(search, text, element);
  for (const { element, start, end, cdata } of nodes) {
    if (!element.chain) continue;
    // Treat escaped line ends as white space, since the XML may be inside a string literal.
    const written = text.slice(start, end).replace(ESCAPED_SPACE, (space) => ' '.repeat(space.length));
    const content = written.trim();
    const from = start + written.length - written.trimStart().length;
    const value = plainValue(text, from, from + content.length);
    search.offer(element.chain, element.key.name, element.start, cdata ? value : decoded(value, ENTITIES));
  }
  // Carry the open tags that have rules to the next line, where a pretty-printed document goes on.
  let carry = '';
  const alone = /^\s*<[^<>]*>\s*$/.test(text);
  for (let element = open; element && carry.length < 1024; element = element.parent) {
    if (element.key.chain && (alone || element.start < search.carried || element.chain))
      carry = `<${element.tag}>${carry}`;
  }
  if (text.trimEnd().endsWith('>') || search.carried > 0) search.carry ||= carry;
}

export const xml: Reader = {
  cues: [
    { on: 'name', before: /<[\w:.\x7f-]*/ },
    { on: { words: [...phrasesOf(PEOPLE), 'name'] }, before: /<[\w:]*/, after: />[A-Z\x7f]/ },
    // A name as an attribute's value or an element's text, where it may name another value.
    { on: 'name', after: /[\w.-]*(?:["'](?: +[\w:-]+ ?= ?["'][^"'<>]*["'])* ?\/?>|\s*<\/)/ },
  ],
  open: once(readXml),
};
