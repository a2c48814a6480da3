// Applies hints between the members of printed objects, as in a record. It groups a text's fields by the braces or tag
// around them, so it reads JSON in a string, `console` output, logfmt and YAML alike, even when they are cut short.
import { MEANINGS } from '../../catalog/meanings.js';
import { ARGUMENTS, PAIRS, PARAMETERS, SHAPES } from '../../catalog/shapes.js';
import { phrasesOf } from '../../catalog/spelling.js';
import { keyNamedBy } from '../../policy/context/lists.js';
import { type Hint, hintsFor, type Member } from '../../policy/context/members.js';
import type { Roles } from '../../policy/context/roles.js';
import type { KeyFacts } from '../../policy/key-facts.js';
import { Scope } from '../../policy/scope.js';
import { sequence } from '../../regex/parts.js';
import { matchAt, standsAt } from '../../regex/sticky.js';
import type { Cue } from '../../scan/cue.js';
import { IN_NAMES } from '../../scan/layout.js';
import type { Search } from '../search.js';
import { readContainer } from './container.js';
import { fieldAt, nextSeparator } from './fields.js';
import { readItems } from './list.js';
import { readPart } from './multipart.js';
import { isQuote, readQuoted } from './quoted.js';
import { once, type Reader, TO_VALUE } from './reader.js';
import { type Field, ValueReader, valueStart } from './value.js';

const WORD = /[\w./@+-]{1,100}/y;
const FLAT_OBJECT = /\{[^{}]{1,4096}/y;
const STRING_MEMBER = /["']([^"']+)["'] ?: ?["']([^"']+)["']/g;
const BRACE_OR_VALUE = /[{}]|<[A-Za-z]|(?<=[:=>] ?)["']/g;
/** What may stand between a key and the brace of its object: the bracket of a list, and the name of a class. */
const BEFORE_OBJECT = /^\s*(?:\[\s*)?(?:\[Object: null prototype\] |\w+ ?)?$/;
const CLASS_NAME = /(?<=\b([A-Z]\w{2,40}) ?)/y;

class PrintedMember implements Member {
  readonly key: KeyFacts;
  readonly roles: Roles;
  readonly field: Field;
  private readonly search: Search;
  private readonly text: string;

  constructor(search: Search, text: string, field: Field) {
    this.search = search;
    this.text = text;
    this.field = field;
    this.key = field.name.key;
    this.roles = this.key.roles as Roles;
  }

  value(): unknown {
    const { search, text } = this;
    const start = valueStart(text, this.field);
    if (isQuote(text.charCodeAt(start))) return readQuoted(search, text, start, true).content;
    if (text[start] === '[' || text[start] === '(')
      return readItems(search, text, start).items.map(({ content }) => content);
    return standsAt(WORD, text, start) ? text.slice(start, WORD.lastIndex) : '';
  }

  strings(): [string, string][] {
    const object = matchAt(FLAT_OBJECT, this.text, valueStart(this.text, this.field))?.[0] ?? '';
    return Array.from(object.matchAll(STRING_MEMBER), ([, key, value]) => [key, value]);
  }
}

interface Group {
  readonly parent: KeyFacts | undefined;
  readonly members: PrintedMember[];
}

/** Whether a member starts a new name/value pair. With no braces between pairs, a repeated first key marks the next. */
function startsNextPair({ members }: Group, { key, roles }: PrintedMember): boolean {
  if (!roles.pairName && !roles.pairValue) return false;
  const recent = members.slice(-8).filter((member) => member.roles.pairName || member.roles.pairValue);
  const startsWithValue = recent.length > 0 && !recent[0].roles.pairName;
  return (roles.pairName !== 0 || startsWithValue) && recent.some((member) => member.key === key);
}

/** The class name before a brace, as a parent key: `User { … }` says what the object is, as a key above it would. */
function classAt(search: Search, text: string, brace: number): KeyFacts | undefined {
  const name = matchAt(CLASS_NAME, text, brace)?.[1];
  const key = name === undefined ? undefined : search.policy.keys.get(name);
  return key?.roles ? key : undefined;
}

/** Groups members by the braces or tag around them. The last group is the one still open at the end of the text. */
function groupsOf(search: Search, text: string, members: readonly PrintedMember[]): Group[] {
  const closed: Group[] = [];
  const open: Group[] = [{ parent: undefined, members: [] }];
  let placed = 0;
  let lastBrace = -1;
  BRACE_OR_VALUE.lastIndex = 0;
  for (let match = BRACE_OR_VALUE.exec(text); ; match = BRACE_OR_VALUE.exec(text)) {
    const at = match ? match.index : text.length;
    for (; placed < members.length && members[placed].field.from <= at; placed++) {
      const { parent } = open[open.length - 1];
      if (startsNextPair(open[open.length - 1], members[placed]))
        closed.push(...open.splice(-1, 1, { parent, members: [] }));
      open[open.length - 1].members.push(members[placed]);
    }
    if (!match) return [...closed, ...open];
    const sign = match[0][0];
    if (sign === '"' || sign === "'") {
      // Skip a quoted value, whose braces are not structure, unless fields were found inside it too.
      const { next } = readQuoted(search, text, at, true);
      if (placed === members.length || members[placed].field.from > next) BRACE_OR_VALUE.lastIndex = next;
      continue;
    }
    const last = members[placed - 1];
    const isNamed = last && at - last.field.from < 100 && BEFORE_OBJECT.test(text.slice(last.field.from, at));
    const isNextInList = at - lastBrace < 100 && /^\},\s*$/.test(text.slice(lastBrace, at));
    const above = isNamed ? last.key : isNextInList ? closed.at(-1)?.parent : undefined;
    const parent = sign === '{' ? (classAt(search, text, at) ?? above) : undefined;
    if (sign !== '{') closed.push(open.pop() as Group);
    if (sign !== '}' || open.length === 0) open.push({ parent, members: [] });
    lastBrace = at;
  }
}

/** The tag or class around a member, as in `<customer id="7" name=` and `Customer(id=7, name=`. */
const TAG_OR_CLASS = /<(?:\w{1,20}:)?(\w{2,40}) [^<>]*$|\b([A-Z]\w{2,40})[([][^()[\]\n]*$/;
const YAML_HEAD = /^[ -]*(\w{2,40}):\r?$/;
const OWNER_REACH = 300;

/** The name of a member's parent where no brace shows it: a tag, a class, or the less indented YAML line above. */
function ownerOf(text: string, member: number): string | undefined {
  const before = text.slice(Math.max(0, member - OWNER_REACH), member);
  const lines = before.split('\n');
  const indent = lines.pop() as string;
  if (!/^[ -]+$/.test(indent)) return TAG_OR_CLASS.exec(before)?.slice(1).find(Boolean);
  return YAML_HEAD.exec(lines.findLast((line) => line.search(/[^ -]/) < indent.length) ?? '')?.[1];
}

/** In a group with no parent, makes a group for each member whose owner (see `ownerOf`) can serve as its parent. */
function ownedMembers(search: Search, text: string, { parent, members }: Group): Group[] {
  return (parent ? [] : members).flatMap((member) => {
    const owner = member.roles.hiddenIn ? ownerOf(text, member.field.name.start) : undefined;
    const key = owner === undefined ? undefined : search.policy.keys.get(owner);
    return key?.roles?.heads ? { parent: key, members: [member] } : [];
  });
}

function applyHint(search: Search, text: string, values: ValueReader, { field }: PrintedMember, hint: Hint): void {
  const key = hint.name === undefined ? field.name.key : search.policy.keys.get(hint.name);
  // The hint's rules also say how far an unquoted value goes, as a name does over its surname.
  if (hint.rules.length > 0)
    values.read(
      { name: { ...field.name, key: { ...key, rules: hint.rules } }, from: field.from, inProse: false },
      { rules: hint.rules, outer: undefined },
    );
  const start = valueStart(text, field);
  if (hint.inside && text[start] === '{') {
    const scope = new Scope(undefined).with({ parameters: hint.inside });
    search.spend(readContainer(search, text, start, scope, undefined, field.name.start) - start);
  }
  if (!hint.inside || !'[('.includes(text[start] ?? ' ')) return;
  readItems(search, text, start).items.forEach((item, index) => {
    search.offer({ rules: hint.inside?.(index) ?? [], outer: undefined }, key.name, field.name.start, item);
  });
}

function readMembers(search: Search, text: string): void {
  const { policy } = search;
  const members: PrintedMember[] = [];
  for (let at = nextSeparator(text, 0, text.length); at >= 0; at = nextSeparator(text, at + 1, text.length)) {
    const field = fieldAt(policy.keys, text, at, false);
    if (field?.name.key.roles) members.push(new PrintedMember(search, text, field));
  }
  const groups = groupsOf(search, text, members);
  const owned = groups.flatMap((group) => ownedMembers(search, text, group));
  // The bytes of a printed Buffer are left to the layers.
  const hinted = [...groups, ...owned].flatMap((group) => [...(hintsFor(policy, group.members, group.parent) ?? [])]);
  const values = new ValueReader(search, text);
  for (const [member, hint] of (hinted as [PrintedMember, Hint][]).sort(([a], [b]) => a.field.from - b.field.from))
    applyHint(search, text, values, member, hint);

  const last = groups.at(-1)?.members.at(-1);
  for (const member of members) {
    const named = member.roles.pairName ? keyNamedBy(policy, member.value()) : undefined;
    if (!named?.chain) continue;
    readPart(search, text, member.field.name.start, named);
    // Carry the pair's name to the next line, where its value may stand.
    if (member === last) search.carry ||= `${JSON.stringify(member.key.name)}:${JSON.stringify(named.name)},`;
  }
}

const anyOf = (phrases: string): string =>
  `(?:${phrasesOf(phrases)
    .map((phrase) => phrase.replaceAll(' ', '[_-]?'))
    .join('|')})`;
const NAMING = new RegExp(anyOf(PAIRS.map(([names]) => names).join(', ')), 'i');

function cueOfShape({ when = '', is, hides, starts }: (typeof SHAPES)[number]): Cue {
  if (is && !('test' in is))
    return { on: { marks: is }, before: sequence('i', anyOf(when), TO_VALUE), after: /\W/, flags: IN_NAMES };
  return { on: { words: phrasesOf(starts ? hides : when) }, before: /\W/, after: sequence('', TO_VALUE, starts ?? '') };
}

/** Filters out duplicate cues: the shapes of a person hide the same members, so they need only one. */
const isFirstWithCue = ({ hides, starts, is, as }: (typeof SHAPES)[number], i: number): boolean =>
  !starts ||
  Array.isArray(is) ||
  SHAPES.findIndex((each) => each.starts && each.hides === hides && each.as === as) === i;

export const members: Reader = {
  cues: [
    // A name as the value of a member such as `name` or `field`, alone or last in a path or a list.
    {
      on: 'name',
      before: sequence(
        'i',
        NAMING,
        /["']? *(?:=>|[:=])\s*(?:[[(]\s*(?:[\w"']+(?: [\w"']+){0,2}\s*,\s*)*)?["']?[\w./[\]-]*/,
      ),
      after: /[\w.[\]-]*(?:["'\s,;&}]|$)/,
    },
    { on: { words: phrasesOf(`${PARAMETERS}, ${ARGUMENTS}`) }, after: /["']? *[:=]\s*[[(]\s*[^\s\])]/ },
    { on: { words: ['variables', 'expression attribute values'] }, after: /["']? *[:=]\s*\{/ },
    { on: { marks: ['Buffer'] }, before: sequence('', 'type', TO_VALUE), after: /[^\s\S]/, flags: IN_NAMES },
    ...SHAPES.filter(isFirstWithCue).map((shape) => ({ ...cueOfShape(shape), preset: MEANINGS[shape.as].preset })),
  ],
  open: once(readMembers),
};

/** The cue for a configuration's own name/value pairs, whose names the catalog does not know. */
export const OWN_PAIR: Omit<Cue, 'on'> = { after: /["']? *[:=]/, flags: IN_NAMES };
