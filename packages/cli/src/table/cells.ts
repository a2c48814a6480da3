import type { Cell, Row } from './rows.js';

const MEMBER = /[{,]("[^"\\]*(?:\\.[^"\\]*)*"):("[^"\\]*(?:\\.[^"\\]*)*"|[\w.+-]+)/y;
const NEEDS_ESCAPE = /[^ !#-[\]-\xff]/;
const MARKER = /^\{.*"(\[(?:TRUNCATED|REDACTED):record\] piimask [^"]*)"\}$/;
/** What a spreadsheet would calculate. A plain number is not that. */
export const FORMULA = /^\s*(?![+-]?\d+(?:[.,]\d+)?$)[=+@-]|^[\t\r]/;
/** The same, but for phone numbers and the like, which `reveal` gives back exactly as they were. */
export const ACTIVE_FORMULA = /^\s*(?:[=@]|[+-](?![\d\s().,-]*$))/;

/** A column's name as a JSON key, in UTF-8 bytes like the cells. */
export function keyFor(name: string | undefined, column: number): string {
  return Buffer.from(JSON.stringify(name || `column ${column + 1}`)).toString('latin1');
}

function jsonFor(value: string): string {
  return NEEDS_ESCAPE.test(value) ? JSON.stringify(value) : `"${value}"`;
}

/** A row as the JSON record that the rules see. Empty cells are left out, so they stay empty. */
export function recordFor({ cells }: Row, keys: readonly string[]): string {
  let members = '';
  for (let i = 0; i < cells.length; i++) {
    const { value } = cells[i];
    if (value !== '') members += `${members && ','}${keys[i] ?? keyFor(undefined, i)}:${jsonFor(value)}`;
  }
  return members && `{${members}}`;
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : value === null ? '' : JSON.stringify(value);
}

/** A masked record's members in order. Two columns may have one name, which `JSON.parse` would make one. */
function membersOf(record: string): [key: string, value: string][] {
  const members: [string, string][] = [];
  let end = 0;
  MEMBER.lastIndex = 0;
  for (let match = MEMBER.exec(record); match; match = MEMBER.exec(record)) {
    const { 1: key, 2: json } = match;
    members.push([key, json[0] === '"' && !json.includes('\\') ? json.slice(1, -1) : textOf(JSON.parse(json))]);
    end = MEMBER.lastIndex;
  }
  if (end === record.length - 1) return members;
  return Object.entries(JSON.parse(record)).map(([key, value]) => [JSON.stringify(key), textOf(value)]);
}

/** The new values of a row's filled cells. One that is missing from the masked record was removed. */
function valuesFrom(record: string, { cells }: Row, keys: readonly string[]): string[] {
  const marker = record.includes(':record] piimask') ? MARKER.exec(record)?.[1] : undefined;
  if (marker && !cells.some(({ value }) => value.includes(':record] piimask'))) return [marker];
  const members = membersOf(record);
  let filled = 0;
  for (const { value } of cells) if (value !== '') filled++;
  if (members.length === filled) return members.map((member) => member[1]);
  const columns = cells.flatMap(({ value }, i) => (value === '' ? [] : i));
  let next = 0;
  return columns.map((i) => (members[next]?.[0] === (keys[i] ?? keyFor(undefined, i)) ? members[next++][1] : ''));
}

function written(value: string, cell: Cell, delimiter: string, formula: RegExp): string {
  const inert = formula.test(value) ? `'${value}` : value;
  return cell.quoted || inert.includes(delimiter) || /["\r\n]|^ | $/.test(inert)
    ? `"${inert.replaceAll('"', '""')}"`
    : inert;
}

export interface Dialect {
  keys: readonly string[];
  delimiter: string;
  formula: RegExp;
}

/** A row's text, with the cells that its masked record has changed. It throws if the record is no JSON object. */
export function rowFrom(record: string, row: Row, text: string, { keys, delimiter, formula }: Dialect): string {
  const values = valuesFrom(record, row, keys);
  let result = '';
  let copied = row.start;
  let next = 0;
  for (const cell of row.cells) {
    const value = cell.value === '' ? '' : (values[next++] ?? '');
    if (value === cell.value) continue;
    result += text.slice(copied, cell.start) + written(value, cell, delimiter, formula);
    copied = cell.end;
  }
  return result + text.slice(copied, row.end);
}
