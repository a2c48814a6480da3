import { standsAt } from '../../detectors/detector.js';
import type { Key } from '../../policy/keys.js';
import { plainValue, type Search } from '../search.js';
import { PLACEHOLDER } from './container.js';
import { readQuoted } from './quoted.js';

const COLUMNS = /\(([\w\s,"`.[\]]{1,4096})\)(?:\s{0,64}values?\s{0,64}|(=))\(/iy;
const NEXT_ROW = /\s{0,64},\s{0,64}\(/y;
const NUMBER = /(?<![\w$:@?])\d[\d.]*/y;
const KEY_VALUES = /(.{1,1024}?)\)(?= already| is | conflicts|$)/y;

/** Offers the literals of one row to their columns, and returns where it ends. A literal may be a function's argument. */
function readRow(search: Search, text: string, from: number, columns: readonly Key[], anchor: number): number {
  let column = 0;
  let depth = 0;
  for (let i = from; i < text.length; i++) {
    const sign = text[i];
    if (sign === '(') depth++;
    else if (sign === ')' && depth-- === 0) return i + 1;
    else if (sign === ',' && depth === 0) column++;
    else if (sign === "'" || sign === '"') {
      const value = readQuoted(search, text, i, false);
      search.offer(columns[column]?.claim, columns[column]?.name, anchor, value);
      i = value.next - 1;
    } else if (standsAt(NUMBER, text, i)) {
      const value = plainValue(text, i, NUMBER.lastIndex);
      search.offer(columns[column]?.claim, columns[column]?.name, anchor, value);
      i = value.end - 1;
    }
  }
  return text.length;
}

/** PostgreSQL's `Key (tenant, phone)=(7, 555 0100) already exists` quotes nothing. */
function readKeyDetail(search: Search, text: string, from: number, columns: readonly Key[], anchor: number): void {
  KEY_VALUES.lastIndex = from;
  const all = KEY_VALUES.exec(text)?.[1];
  search.spend(all?.length ?? 1024);
  if (all === undefined) return;
  const values = all.split(', ');
  // With a comma in some value, there is no telling which is whose.
  const aligned = values.length === columns.length;
  let start = from;
  for (const [index, value] of (aligned ? values : [all]).entries()) {
    const key = aligned ? columns[index] : columns.find(({ claim }) => claim);
    const isMasked = standsAt(PLACEHOLDER, text, start) && PLACEHOLDER.lastIndex === start + value.length;
    if (!isMasked) search.offer(key?.claim, key?.name, anchor, plainValue(text, start, start + value.length));
    start += value.length + ', '.length;
  }
}

/** Reads values that a list of columns names, as in `INSERT INTO t (a, b) VALUES (1, 'x')`, and returns where they end. */
export function readColumns(search: Search, text: string, open: number): number {
  COLUMNS.lastIndex = open;
  const head = COLUMNS.exec(text);
  if (!head) return open;
  const columns = head[1].split(',').map((name) => search.pass.policy.keys.get(name.replace(/[\s"`[\]]/g, '')));
  let end = COLUMNS.lastIndex;
  if (!columns.some(({ claim }) => claim)) return open;
  if (head[2]) {
    readKeyDetail(search, text, end, columns, open);
    return open;
  }
  end = readRow(search, text, end, columns, open);
  while (standsAt(NEXT_ROW, text, end)) end = readRow(search, text, NEXT_ROW.lastIndex, columns, open);
  return end;
}
