import { isUtf8 } from 'node:buffer';
import { type Row, readRows } from './rows.js';

/** What the rules say of a cell near the top of a table. */
export interface Judge {
  /** Whether a column of this name would be hidden. */
  isKey(name: string): boolean;
  /** Whether this is itself a sensitive value, which a column's name is not. */
  isValue(text: string): boolean;
}

export interface Layout {
  delimiter: string;
  /** The header's place among the rows. A `sep=` line and titles stand before it. */
  headerRow: number;
  names: string[];
  /** The names that the rules match. */
  keys: string[];
  /** The rows that were looked at below the header, and those of them that are as wide as it. */
  below: number;
  agreeing: number;
}

export const SAMPLE_ROWS = 40;
const MOST_TITLES = 20;
export const DELIMITERS = [',', ';', '\t', '|'];
const DECLARED = /^"?sep=([^\r\n"])"?[,;\t]*[\r\n]/i;
/** A number, a date or a time. A year may well be a column's name. */
const FIGURE = /^(?!(?:19|20)\d\d(?:-\d\d)?$)[-+$(]?\d[\d\s.,:/TZ%)+-]*$/;

/** Finds the delimiter and the header in the start of a table, which has no byte-order mark. */
export function findLayout(sample: string, isAll: boolean, judge: Judge): Layout | undefined {
  const declared = DECLARED.exec(sample)?.[1];
  const readings = (declared ? [declared] : DELIMITERS).map((delimiter) => {
    const rows = readRows(sample, delimiter, isAll, SAMPLE_ROWS).map(namesIn);
    if (declared) rows[0] = [];
    return { delimiter, rows, width: usualWidth(rows) };
  });
  // A delimiter that splits nothing counts only if no other does: the table has one column.
  const splitting = readings.filter(({ width }) => width > 1);
  const layouts = readings.flatMap(({ delimiter, rows, width }) => {
    const headerRow = findHeader(rows, width, judge);
    const names = rows[headerRow];
    if (
      !names ||
      (names.length < 2 &&
        splitting.length > 0 &&
        (delimiter !== ',' || /[;\t|]/.test(names[0]) || !judge.isKey(names[0])))
    )
      return [];
    const below = rows.slice(headerRow + 1).filter((row) => filled(row) > 0);
    const agreeing = below.filter((row) => row.length === names.length).length;
    return { delimiter, headerRow, names, keys: names.filter(judge.isKey), below: below.length, agreeing };
  });
  const splits = ({ names }: Layout): number => Number(names.length > 1);
  // A tab inside a name shows that the row was split at the wrong sign.
  const keyed = ({ keys }: Layout): number => Number(keys.some((key) => !key.includes('\t')));
  // A first row of three or more plain names is the header, though a damaged row below may look like one too.
  const leads = ({ headerRow, names, agreeing }: Layout): number =>
    Number(headerRow === 0 && agreeing > 0 && names.length > 2 && names.every((name) => /^\w+$/.test(name)));
  const [best] = layouts.sort(
    (a, b) =>
      splits(b) - splits(a) ||
      keyed(b) - keyed(a) ||
      leads(b) - leads(a) ||
      b.agreeing - a.agreeing ||
      b.names.length - a.names.length,
  );
  // Of joined exports with different delimiters, the first must not be taken for titles above a longer one.
  const isAlike = ({ names }: Layout): boolean => filled(names.filter((name) => best.names.includes(name))) > 1;
  return layouts.filter(isAlike).sort((a, b) => a.headerRow - b.headerRow)[0] ?? best;
}

/** Spreadsheets on Windows save in a code page, and Latin-1 is near enough to that for a column's name. */
export function namesIn({ cells }: Row): string[] {
  return cells.map(({ value }) => {
    const bytes = Buffer.from(value, 'latin1');
    // The byte-order mark of an export that was joined to another stands before its first quote.
    return (isUtf8(bytes) ? bytes.toString() : value).replace(/^\ufeff"(.*)"$/, '$1').trim();
  });
}

function filled(row: readonly string[]): number {
  return row.filter((name) => name !== '').length;
}

/** The commonest number of cells. Titles have one, so one counts only when most rows have it. */
function usualWidth(rows: readonly string[][]): number {
  const widths = rows.filter((row) => filled(row) > 0).map((row) => row.findLastIndex((name) => name !== '') + 1);
  const share = (width: number): number => widths.filter((each) => each === width).length / (width === 1 ? 4 : 1);
  return widths.toSorted((a, b) => share(b) - share(a) || b - a)[0] ?? 0;
}

/** Under `name,value`, a cell such as `password` is data, and the rules read the two columns as a pair. */
export function namesValues(header: readonly string[]): boolean {
  return header.some((name) => /^values?$/i.test(name));
}

/** `Export of passwords, spring, all` holds a key, but its commas are a sentence's and do not make the table's columns. */
function isSentence(name: string, row: readonly string[], columns: number): boolean {
  return row.length !== columns && name.split(' ').length > 2;
}

/** Whether a row names a sensitive column in one word, and has a row of its width below it. */
function startsTable(rows: readonly string[][], at: number, { isKey }: Judge): boolean {
  const [row, next = []] = [rows[at], rows[at + 1]];
  const isColumn = (name: string): boolean => !name.includes(' ') && isKey(name);
  return row.length > 1 && row.length === next.length && filled(next) > 1 && row.some(isColumn);
}

function findHeader(rows: readonly string[][], width: number, judge: Judge): number {
  const isName = (name: string): boolean => name.length <= 300 && !FIGURE.test(name) && !judge.isValue(name);
  const isTitleOf = (header: string[], row: string[], i: number): boolean => {
    if (filled(row) < filled(header) || /^#|:$/.test(row[0])) return true;
    // A row as wide as the header, such as `Customer list,March`, may be the header itself, and the other one data.
    const keys = header.filter(judge.isKey).length;
    if (keys === 0 || namesValues(row) || row.some(judge.isValue)) return false;
    const ownKeys = row.filter((name) => judge.isKey(name) && !isSentence(name, row, header.length)).length;
    const isWorded = row.some((name) => /[\s\d]/.test(name)) && !FIGURE.test(row[0]);
    if (ownKeys > 0) return keys > ownKeys && isWorded && filled(rows[i + 1]) === 0;
    return keys > 1 || isWorded || filled(row) !== filled(header);
  };
  const candidates = rows.slice(0, MOST_TITLES).flatMap((row, at) => {
    const names = row.filter((name) => name !== '');
    const keys = names.filter((name) => isName(name) && judge.isKey(name)).length;
    // Columns may be named by numbers or dates, but without a known name such a row is more likely data.
    const named =
      names.every(isName) ||
      (keys > 0 && !names.some(judge.isValue) && at === rows.findIndex((each) => filled(each) > 1));
    const fits = keys > 0 ? names.length >= Math.min(2, width) : names.length * 2 > width;
    const titled = rows.slice(0, at).every((above, i) => isTitleOf(row, above, i));
    const isProse = names.filter(judge.isKey).every((name) => isSentence(name, row, rows[at + 1]?.length ?? width));
    return names.length > 0 && named && fits && titled
      ? { at, keys, size: isProse ? 0 : names.length, full: row.length >= width }
      : [];
  });
  // To take a title for the header would leave the real columns unmasked, so a row with known names comes first.
  const keyed = candidates.filter(({ keys }) => keys > 0).sort((a, b) => b.size - a.size || b.keys - a.keys);
  const sure = candidates.find(({ at, size }) => size === rows[at].length && startsTable(rows, at, judge));
  if (sure && sure.at < keyed[0]?.at) return sure.at;
  return (keyed[0] ?? candidates.find(({ full }) => full) ?? candidates[0])?.at ?? -1;
}
