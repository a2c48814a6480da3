// Finds named values: `key=value`, `key: value`, `"key":"value"` and `--key value`. From a candidate it finds the next
// separator and reads the whole name backward from there, so it needs no grammar and also works on truncated text.

import { PEOPLE } from '../../catalog/shapes.js';
import { phrasesOf } from '../../catalog/spelling.js';
import type { KeyCache } from '../../policy/key-facts.js';
import { either, sequence } from '../../regex/parts.js';
import { matchAt, standsAt } from '../../regex/sticky.js';
import type { Cue } from '../../scan/cue.js';
import { IN_NAMES } from '../../scan/layout.js';
import { keyInText, nameBefore } from './name.js';
import { REST_OF_NAME, type Reader, TO_VALUE } from './reader.js';
import { type Field, ValueReader } from './value.js';

/** The colon of Chinese and Japanese text. */
const WIDE_COLON = 0xff1a;
/** How far after a candidate to look for a separator, and how many to try, since a quoted name may contain one. */
const REACH = 200;
const MOST_SEPARATORS = 2;

/** Scala's `Map(user -> jo, password -> x)`. Elsewhere an arrow is a link or a change of state. */
const IN_MAP = /(?<=Map\((?:[^()\n]{1,400}, )?)/y;
const COMPARISON = /={2,3} ?(?=["'])/y;
/** `--key value`, and `-key value` as Go and Java programs take it, unless that names a file. */
const TWO_DASHES = /(?<![^\s"'`([])--/;
const ONE_DASH = /(?<= )-(?=[A-Za-z][a-z]{2})(?![\w.-]{1,80} \/[a-z]{1,12}\/)/;
const NO_OPTION_FOLLOWS = /(?!--|-[A-Za-z](?!\S))(?=[^\s=:])/;
const OPTION = sequence('y', either('', TWO_DASHES, ONE_DASH), /([A-Za-z][\w.-]{0,80})[ \t]+/, NO_OPTION_FOLLOWS);

/** The field whose `=`, `:` or `->` stands here, if a rule or the record's context knows its name. */
export function fieldAt(keys: KeyCache, text: string, at: number, mayBeLabel = true): Field | undefined {
  const code = text.charCodeAt(at);
  const next = text.charCodeAt(at + 1);
  const isColon = code === 0x3a || code === WIDE_COLON;
  if (isColon && (next === 0x3a || (next === 0x2f && text.charCodeAt(at + 2) === 0x2f))) return undefined;
  const name = nameBefore(keys, text, at, mayBeLabel);
  if (!name) return undefined;
  if (code === 0x2d) return standsAt(IN_MAP, text, name.start) ? { name, from: at + 2, inProse: false } : undefined;
  if (!isColon && next === 0x3d && standsAt(COMPARISON, text, at))
    return { name, from: COMPARISON.lastIndex, inProse: false };
  const isArrow = isColon ? next === 0x3d && text[at - 1] === ' ' : next === 0x3e;
  return { name, from: at + (isArrow ? 2 : 1), inProse: isColon && !(name.quote !== '' && next !== 0x20) };
}

export function nextSeparator(text: string, from: number, to: number): number {
  for (let at = from; at < Math.min(to, text.length); at++) {
    const code = text.charCodeAt(at);
    if (code === 0x3a || code === 0x3d || code === WIDE_COLON) return at;
    if (code === 0x2d && text.charCodeAt(at + 1) === 0x3e && text.charCodeAt(at - 1) === 0x20) return at;
  }
  return -1;
}

/** The field around a candidate, if the pattern matches from the start of its word. The pattern's group is the name. */
function fieldAround(pattern: RegExp, keys: KeyCache, text: string, place: number): Field | undefined {
  let start = place;
  while (place - start < 84 && /[\w.-]/.test(text.charAt(start - 1))) start--;
  const name = matchAt(pattern, text, start)?.[1];
  if (name === undefined) return undefined;
  const from = pattern.lastIndex;
  return { name: { key: keyInText(keys, name), start, quote: '' }, from, inProse: true };
}

/** A name and its separator: `password_2=`, `password hash :`, `"password (old)":`, Joi's `"password" [1]:`. */
const BEFORE_SEPARATOR = either(
  'i',
  sequence('', REST_OF_NAME, / *(?:=| ->)|(?: [\w\x7f]+){1,2} *(?:[:=]| ->)/),
  sequence('', REST_OF_NAME, /[\w()*?/.\x7f-]*(?:(?: +[\w()*?/.\x7f-]+){0,6}){3} *["'`](?: \[\d+\])? *(?:[:=]| ->)/),
  // Not the tag of a syslog line, `authd[811]:`.
  sequence('', `(?:${REST_OF_NAME.source}(?:[\\w.$%\\x7f-]|[a-z_-]\\d*\\])|\\d*\\])?`, / *:/),
);
const AS_OPTION: Cue = { on: 'name', before: /(?:^|[\s"'`([])-[\w.-]*/, after: /[\w.-]*[ \t]+[^\s=:]/ };

/** `secret[lark-7]`, unless the brackets hold the subscript of something longer. */
const IN_BRACKETS =
  /(?<![\w.[\]-])([A-Za-z][\w.-]{0,80})(?=\[[^\s[\]"'$]{4,200}\](?![\w=:[(.]| ?[=:])|\[[^\s[\]"'$]{4,200}\]\.?$)/y;
const AS_SUBSCRIPT: Cue = { on: 'name', after: /[\w.-]*\[[^\s[\]"'$]{4}/ };

export const fields: Reader = {
  cues: [
    { on: 'name', after: BEFORE_SEPARATOR, flags: IN_NAMES },
    AS_OPTION,
    AS_SUBSCRIPT,
    // `user=` is very common, so this cue also requires a value with two capitalised words.
    {
      on: { words: [...phrasesOf(PEOPLE), 'username'] },
      after: sequence(
        '',
        /(?:[_.[-]?(?:[Dd]isplay[_.-]?)?[Nn]ame\]?)?/,
        TO_VALUE,
        /[A-Z\x7f][\w\x7f'.,-]+(?:[ +]|%20)(?:[a-z]{1,5} )*[A-Z\x7f]/,
      ),
      flags: IN_NAMES,
    },
  ],
  open(search, text) {
    const { keys } = search.policy;
    const values = new ValueReader(search, text);
    /** Separators before this offset have been tried already, or are inside a value that has been taken. */
    let done = 0;
    /** The last field's span. An option outside it is read even if a later separator was tried: `--auth jo:pw`. */
    let taken = { start: 0, end: 0 };
    const read = (field: Field | undefined): boolean => {
      const chain = field?.name.key.chain;
      if (chain) taken = { start: field.from, end: values.read(field, chain) };
      done = Math.max(done, taken.end);
      return chain !== undefined;
    };
    return ({ start, end, cue }) => {
      if (cue === AS_OPTION || cue === AS_SUBSCRIPT) {
        if (start >= taken.start && start < taken.end) return;
        const field = fieldAround(cue === AS_OPTION ? OPTION : IN_BRACKETS, keys, text, start);
        // Each word of a name may be a candidate, and one reading of its value is enough.
        if (field && field.from !== taken.start) read(field);
        return;
      }
      for (let tried = 0, at = end - 1; tried < MOST_SEPARATORS; tried++) {
        at = nextSeparator(text, at + 1, end + REACH);
        if (at < done) return;
        done = at + 1;
        if (read(fieldAt(keys, text, at))) return;
      }
    };
  },
};
