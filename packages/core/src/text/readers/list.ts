import { standsAt } from '../../detectors/detector.js';
import { keyNamedBy, rulesInList } from '../../policy/beside.js';
import type { Search, Value } from '../search.js';
import { readJsonScalar } from './bare.js';
import { isQuote, readQuoted } from './quoted.js';
import { readColumns } from './sql.js';
import { ValueReader } from './value.js';

const OPENING = /[[(]\s{0,200}[bu]?(?=["'])/y;
const COMMA = /\s{0,200},\s{0,200}(?:[bu](?=["']))?/y;
const KEY_BEFORE = /(?<=(\w{1,20})["']? ?[:=] ?)/y;
const HEADERS = /^raw_?headers$/i;
const ASSIGNED = /\] ?(?:=>|=(?!=))/y;

/** Reads `headers["authorization"] = "..."`, which is also how PHP's `var_dump` prints a member. */
function readSubscript(search: Search, text: string, open: number, name: string, from: number): void {
  const key = keyNamedBy(search.pass.policy.keys, name);
  if (!key?.claim) return;
  new ValueReader(search, text).read({ name: { key, start: open, quote: "'" }, from, inProse: false }, key.claim);
}

/** Reads a printed list in which a name may stand before its value, and returns where its scalars end. */
export function readList(search: Search, text: string, open: number): number {
  const rowsEnd = text.charCodeAt(open) === 0x28 ? readColumns(search, text, open) : open;
  if (rowsEnd > open) return rowsEnd;
  if (!standsAt(OPENING, text, open) && open + 1 < text.length) return open;
  const items: Value[] = [];
  let end = open + 1;
  for (let at = OPENING.lastIndex; at > open; at = standsAt(COMMA, text, end) ? COMMA.lastIndex : 0) {
    const quoted = isQuote(text.charCodeAt(at)) ? readQuoted(search, text, at, true) : undefined;
    const item = quoted ?? readJsonScalar(text, at);
    if (!item) break;
    items.push(item);
    end = quoted ? quoted.next : item.end;
  }
  if (items.length === 1 && standsAt(ASSIGNED, text, end)) {
    readSubscript(search, text, open, items[0].content, ASSIGNED.lastIndex);
  }
  KEY_BEFORE.lastIndex = open;
  const key = KEY_BEFORE.exec(text)?.[1];
  if (key !== undefined && HEADERS.test(key) && /^,?\s?$/.test(text.slice(end, end + 3))) {
    // Printed over several lines, a header's name and its value may be on different ones.
    const pending = items.length % 2 ? JSON.stringify(items[items.length - 1].content.slice(0, 128)) : '';
    search.carry ||= `${key}:[${pending && `${pending},`}`;
  }
  const stringAt = (index: number): string | undefined =>
    items[index].type === 'string' ? items[index].content : undefined;
  const named = items.length > 1 && rulesInList(search.pass.policy.keys, { length: items.length, stringAt }, key);
  for (const [index, rules] of named || [])
    search.offer({ rules, outer: undefined }, items[index - 1].content, open, items[index]);
  return end;
}
