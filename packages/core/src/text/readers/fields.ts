import { standsAt } from '../../detectors/detector.js';
import { WIDE_COLON } from '../../detectors/signals.js';
import type { KeyTable } from '../../policy/keys.js';
import type { Search } from '../search.js';
import { fieldAtCurlUser, fieldAtOption } from './command.js';
import { readList } from './list.js';
import { nameBefore } from './name.js';
import { readPairs } from './pairs.js';
import { type Field, passwordAt, ValueReader } from './value.js';

const SEPARATOR = 1;
const DASH = 2;
const OPENER = 3;
const QUOTE = 4;
const TRIGGERS = new Uint8Array(128);
for (const [signs, trigger] of [
  ['=:', SEPARATOR],
  ['-', DASH],
  ['[(', OPENER],
  ['"\'', QUOTE],
] as const) {
  for (const sign of signs) TRIGGERS[sign.charCodeAt(0)] = trigger;
}

const SQL_PASSWORD = /(?<=\b(password|identified (?:with \w{1,40} )?by) )/iy;
/** Scala's `Map(user -> jo, password -> x)`. Elsewhere an arrow is a link or a change of state. */
const IN_MAP = /(?<=Map\((?:[^()\n]{1,400}, )?)/y;
const COMPARISON = /={2,3} ?(?=["'])/y;

function fieldAtSeparator(keys: KeyTable, text: string, at: number, hasCurl: boolean): Field | undefined {
  const next = text.charCodeAt(at + 1);
  const isColon = text.charCodeAt(at) !== 0x3d;
  if (isColon && (next === 0x3a || (next === 0x2f && text.charCodeAt(at + 2) === 0x2f))) return undefined;
  const user = hasCurl ? fieldAtCurlUser(keys, text, at) : undefined;
  if (user) return user;
  const name = nameBefore(keys, text, at);
  if (!name) return undefined;
  if (!isColon && next === 0x3d && standsAt(COMPARISON, text, at))
    return { name, from: COMPARISON.lastIndex, inProse: false };
  const isArrow = isColon ? next === 0x3d && text[at - 1] === ' ' : next === 0x3e;
  return { name, from: at + (isArrow ? 2 : 1), inProse: isColon && !(name.quote !== '' && next !== 0x20) };
}

function fieldAtDash(keys: KeyTable, text: string, at: number): Field | undefined {
  const next = text.charCodeAt(at + 1);
  if (next !== 0x2d && text.charCodeAt(at - 1) !== 0x20) return undefined;
  if (next !== 0x3e) return fieldAtOption(keys, text, at);
  const name = nameBefore(keys, text, at);
  return name && standsAt(IN_MAP, text, name.start) ? { name, from: at + 2, inProse: false } : undefined;
}

function fieldAtQuote(keys: KeyTable, text: string, at: number): Field | undefined {
  SQL_PASSWORD.lastIndex = at;
  const words = SQL_PASSWORD.exec(text)?.[1];
  return words === undefined ? undefined : passwordAt(keys, at - words.length - 1, at);
}

/**
 * Finds the named values in a text: `key=value`, `key: value`, `"key":"value"`, `--key value`, entries and pairs.
 * It stops at each separator and reads the name backward, so it needs no grammar, and any cut of a text reads alike.
 */
export function readFields(search: Search, text: string): void {
  const { keys } = search.pass.policy;
  const hasCurl = text.length > 12 && text.includes('curl');
  let values: ValueReader | undefined;
  let pairs: Field[] | undefined;
  let listEnd = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 0x5b ? code !== WIDE_COLON : TRIGGERS[code] === 0) continue;
    const trigger = code === WIDE_COLON ? SEPARATOR : TRIGGERS[code];
    let field: Field | undefined;
    if (trigger === SEPARATOR) field = fieldAtSeparator(keys, text, i, hasCurl);
    else if (trigger === DASH) field = fieldAtDash(keys, text, i);
    else if (trigger === QUOTE) field = text.charCodeAt(i - 1) === 0x20 ? fieldAtQuote(keys, text, i) : undefined;
    else if (i >= listEnd) listEnd = readList(search, text, i);
    if (!field) continue;
    const { claim, pairName, pairValue } = field.name.key;
    if (pairName | pairValue) {
      pairs ??= [];
      pairs.push(field);
    }
    if (!claim) continue;
    values ??= new ValueReader(search, text);
    i = Math.max(i, values.read(field, claim) - 1);
  }
  if (pairs) readPairs(search, text, pairs);
}
