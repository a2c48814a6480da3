import { Where } from '../../catalog/spares.js';
import type { PathNode } from '../../paths/state.js';
import { either } from '../../patterns/parts.js';
import { standsAt } from '../../patterns/sticky.js';
import type { KeyFacts } from '../../policy/key-facts.js';
import { type CompiledRule, NO_RULES } from '../../policy/rule.js';
import { childScope, memberScope, type Scope } from '../../policy/scope.js';
import { plainValue, type Search } from '../search.js';
import { readJsonScalar } from './bare.js';
import { isQuote, readQuoted } from './quoted.js';

/** What a limit, `util.inspect` and Rails write in brackets in place of a value. It is one value, and no list. */
export const PLACEHOLDER =
  /\[(?:TRUNCATED|Redacted|FILTERED|PROTECTED|hidden|Unreadable|Object|Array|Getter|Circular|(?:Async)?Function|object)(?:[ :][^\]\n]{0,80})?\](?![^\s,;:.)\]}>"'&\\])|\((?:sensitive value|known after apply|not set)\)(?!\S)/y;
/** What a language prints just before a value, and is no part of it. */
export const WRAPPER = either(
  'y',
  /\[Object: null prototype\] (?=\{)/,
  /[A-Z]\w{0,60}(?:\(\d+\))? (?=[{[]\s)/, // `Credentials {`, `Map(2) {`
  /[A-Z][A-Za-z]{0,60}(?=[{[(](?:["']|\w+[=:]))/, // `Some("`, `User(name=`
  /[a-z][a-z_\d]{1,30}(?=\(')/, // SQL's `crypt('`
  /map(?=\[)/, // Go
  /(?<= )[NE](?=')|[bu](?=["'])/, // the prefixes of strings in SQL and Python
  /string\(\d{1,9}\) (?=")/, // PHP
);
const SEPARATOR = /[ \t]{0,40}(?:=>|:(?!\/\/)|=(?![=\s,}]))/y;
const IDENTIFIER = /[A-Za-z_$][\w$.-]{0,127}/y;
const WORD = /[^\s,[\]{}()]+/y;
const MOST_CARRIED = 64;

/** Text is never parsed, so a path filter cannot be asked; what it might select is hidden. */
const UNPARSED: PathNode = { siblingCount: unparsed, value: unparsed, root: unparsed };
function unparsed(): never {
  throw new TypeError('not a record');
}

interface Frame {
  readonly scope: Scope;
  readonly start: number;
  /** The nearest key, and whether it is this container's own. */
  readonly name: string | undefined;
  readonly named: boolean;
  readonly whole: CompiledRule | undefined;
  readonly firstHit: number;
  index: number;
  /** The member that is being read. */
  key: KeyFacts | undefined;
  json: boolean;
}

/**
 * Masks each leaf of an object or a list as any language prints it, and returns where it ends. One that is cut short
 * runs to the end of the text.
 */
export function readContainer(
  search: Search,
  text: string,
  open: number,
  scope: Scope,
  name: string | undefined,
  anchor: number,
): number {
  const { masking, hits } = search;
  const { policy } = masking;
  const stack: Frame[] = [];
  const enter = (start: number, own: Scope, nearest: string | undefined, named: boolean, json: boolean): void => {
    const whole = masking.chooseWhole(own.chain);
    const inner = text[start] === '{' ? memberScope(own) : own;
    stack.push({
      scope: inner,
      start,
      name: nearest,
      named,
      whole,
      firstHit: hits.length,
      index: 0,
      key: undefined,
      json,
    });
  };
  const leave = (end: number): void => {
    const { whole, start, firstHit, name: key } = stack.pop() as Frame;
    if (!whole) return;
    hits.length = firstHit;
    search.add({ ...plainValue(text, start, end), type: text[start] === '[' ? 'array' : 'object' }, whole, key, anchor);
  };

  enter(open, scope, name, name !== undefined, text[anchor] === '"');
  for (let i = open + 1; i < text.length; ) {
    const frame = stack[stack.length - 1];
    const code = text.charCodeAt(i);
    if (code <= 0x20 || (code > 0x7f && /\s/.test(text[i]))) i++;
    else if (code === 0x2c) {
      frame.index++;
      frame.key = undefined;
      i++;
    } else if (code === 0x7d || code === 0x5d || code === 0x29) {
      leave(++i);
      if (stack.length === 0) return i;
    } else if (standsAt(WRAPPER, text, i)) i = WRAPPER.lastIndex;
    else if ((code === 0x7b || code === 0x5b || code === 0x28) && !standsAt(PLACEHOLDER, text, i)) {
      const own = childScope(policy, frame.scope, frame.key ?? frame.index, NO_RULES, UNPARSED);
      enter(i++, own, frame.key?.name ?? frame.name, frame.key !== undefined, frame.json);
    } else i = readToken(search, text, i, frame, anchor);
  }
  const opened = stack
    .slice(0, MOST_CARRIED)
    .map((frame) => (frame.named ? `${JSON.stringify(frame.name?.slice(-128))}:` : '') + text[frame.start]);
  search.carry ||= opened.join('');
  while (stack.length > 0) leave(text.length);
  return text.length;
}

/** Reads a key or a leaf, and returns where it ends. */
function readToken(search: Search, text: string, start: number, frame: Frame, anchor: number): number {
  const { policy } = search.masking;
  const code = text.charCodeAt(start);
  const quoted = isQuote(code) ? readQuoted(search, text, start, true) : undefined;
  const mayBeKey = text[frame.start] !== '[' && (frame.key === undefined || /\s/.test(text[start - 1]));
  const keyEnd = quoted ? quoted.next : mayBeKey && standsAt(IDENTIFIER, text, start) ? IDENTIFIER.lastIndex : -1;
  if (keyEnd !== -1 && standsAt(SEPARATOR, text, keyEnd)) {
    const next = SEPARATOR.lastIndex;
    frame.key = policy.keys.get(quoted ? quoted.content : text.slice(start, keyEnd));
    frame.json = code === 0x22;
    return next;
  }
  const scalar = quoted ?? (frame.json ? readJsonScalar(text, start) : undefined);
  const word = [PLACEHOLDER, WORD].find((pattern) => !scalar && standsAt(pattern, text, start));
  const value = scalar ?? plainValue(text, start, word?.lastIndex ?? start + 1, Where.BARE);
  const { chain, isElement } = childScope(policy, frame.scope, frame.key ?? frame.index, NO_RULES, UNPARSED);
  const where = (value.where ?? 0) | (isElement ? Where.ELEMENT : 0);
  search.offer(chain, frame.key?.name ?? frame.name, anchor, { ...value, where });
  return quoted ? quoted.next : value.end;
}
