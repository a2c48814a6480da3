import { keyFor } from './cells.js';
import { DELIMITERS, type Judge, type Layout, namesIn, namesValues } from './layout.js';
import { type Row, readRow } from './rows.js';

/** What a column's name is not: a number other than a year, a date or an address. */
const DATA = /^(?!(?:19|20)\d\d$)[-+$]?\d|@/;
const MOST_KNOWN_NAMES = 10_000;

/** The columns of a table. They change at a later header, as when exports were joined or a sheet holds two tables. */
export class Columns {
  delimiter: string;
  keys: string[] = [];
  /** The line of the first row that was taken for a header, though it may have been data. */
  guessedAt = 0;
  private names: string[] = [];
  /** The names of all headers so far, in lower case. */
  private readonly known = new Set<string>();
  private previous: { width: number; holdsData: boolean };
  private followsGap = false;

  constructor(
    { delimiter, names }: Layout,
    private readonly judge: Judge,
  ) {
    this.delimiter = delimiter;
    this.previous = { width: names.length, holdsData: false };
    this.rename(names);
  }

  /** Reads the row at an offset. A header with another delimiter changes the delimiter from there on. */
  read(text: string, at: number, isAll: boolean): Row | undefined {
    const row = readRow(text, at, this.delimiter, isAll);
    if (row?.cells.length !== 1 || row.end - at > 4096) return row;
    const line = text.slice(at, row.end);
    for (const delimiter of DELIMITERS.filter((each) => each !== this.delimiter && line.includes(each))) {
      const other = readRow(line, 0, delimiter, true);
      if (!other || this.countKnown(namesIn(other)) < 2) continue;
      this.delimiter = delimiter;
      return readRow(text, at, delimiter, isAll);
    }
    return row;
  }

  /** Takes each row below the first header, and gives it without the cells that are names of columns. */
  follow(row: Row, line: number): Row {
    const { previous, followsGap } = this;
    const { cells } = row;
    const holdsData = cells.some(({ value }) => DATA.test(value) && !this.known.has(value.toLowerCase()));
    const isEmpty = cells.every(({ value }) => value === '');
    this.previous = { width: cells.length, holdsData };
    this.followsGap = isEmpty || (followsGap && cells.length === 1);
    if (isEmpty || (holdsData && cells.length <= this.names.length)) return row;

    const names = namesIn(row);
    if (!holdsData && this.isHeader(names)) {
      // A row of data may repeat names too, so a sensitive column stays so unless the row has another place for it.
      const { isKey } = this.judge;
      const stays = (name: string, old = ''): boolean =>
        !this.knows(name) && !names.some((each) => sameName(each, old)) && isKey(old) && !isKey(name);
      this.rename(names.map((name, i) => (stays(name, this.names[i]) ? this.names[i] : name)));
      return { ...row, cells: cells.map((cell, i) => (names[i] === this.names[i] ? { ...cell, value: '' } : cell)) };
    }
    // After an export with no last line end, the next header starts in the last cell of a row.
    const rest = names.slice(this.names.length - 1);
    if (cells.length > this.names.length && rest.slice(1).some((name) => this.knows(name))) this.guess(rest, line);
    const standsOut = cells.length !== previous.width || (previous.holdsData && !names.includes(''));
    if (!holdsData && cells.length > 1 && (followsGap || standsOut || names.some((name) => this.knows(name)))) {
      this.guess(names, line);
    }
    return row;
  }

  private knows(name: string): boolean {
    return this.known.has(name.toLowerCase());
  }

  private countKnown(names: readonly string[]): number {
    return new Set(names.map((name) => name.toLowerCase()).filter((name) => this.known.has(name))).size;
  }

  /** Whether at least half of a row's cells are names from earlier headers. */
  private isHeader(names: readonly string[]): boolean {
    const known = this.countKnown(names);
    const isSame = names.length === this.names.length && names.every((name, i) => name === this.names[i]);
    const isAlike = known > 1 && known * 2 >= names.filter((name) => name !== '').length;
    return isSame || (isAlike && !names.some(this.judge.isValue));
  }

  /** The row may be data, so a column only ever gains a rule by it. */
  private guess(later: readonly string[], line: number): void {
    if (namesValues(this.names)) return;
    const { isKey } = this.judge;
    const gains = later.map((name, i) => isKey(name) && !isKey(this.names[i] ?? ''));
    if (!gains.includes(true)) return;
    this.guessedAt ||= line;
    const length = Math.max(later.length, this.names.length);
    this.rename(Array.from({ length }, (_, i) => (gains[i] ? later[i] : (this.names[i] ?? ''))));
  }

  private rename(names: string[]): void {
    this.names = names;
    this.keys = names.map(keyFor);
    for (const name of names) if (name !== '' && this.known.size < MOST_KNOWN_NAMES) this.known.add(name.toLowerCase());
  }
}

function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
