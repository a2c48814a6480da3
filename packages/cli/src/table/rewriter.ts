import type { Rewriter } from '../io/pump.js';
import { CommandError, counted, notify } from '../report.js';
import { type Dialect, keyFor, recordFor, rowFrom } from './cells.js';
import { findLayout, type Judge, type Layout, namesIn, namesValues, SAMPLE_ROWS } from './layout.js';
import { type Row, readRows } from './rows.js';

export const BYTE_ORDER_MARKS = /^(?:\xef\xbb\xbf)+/;
const SAMPLE_BYTES = 256 * 1024;
const MOST_LATER_HEADERS = 100;
const LONGEST_ROW = 32 * 1024 * 1024;
/** Rows are taken in batches of this many bytes, so that their cells die young and memory stays small. */
const BATCH_BYTES = 32 * 1024;

export interface TableOptions {
  /** What messages call the input. */
  name: string;
  judge: Judge;
  /** A replacement that matches this gets an apostrophe before it. */
  formula: RegExp;
}

/**
 * Rewrites one table through a rewriter of JSON lines. Each row goes to it as a record with the header's names for
 * keys, so that every rule and strategy works as in a log, and at its own line number, so that findings have it.
 */
export class TableRewriter implements Rewriter {
  private held = '';
  /** A row that is not complete is read again only when the held text has doubled, which keeps the time linear. */
  private retryAt = 0;
  private layout: Layout | undefined;
  private keys: string[] = [];
  private names: string[] = [];
  private followsGap = false;
  private headersTried = 0;
  private header = '';
  private rowsRead = 0;
  private line = 1;
  private readonly wide = { rows: 0, firstLine: 0 };

  constructor(
    private readonly records: Rewriter,
    private readonly options: TableOptions,
  ) {}

  write(chunk: Uint8Array): Buffer {
    const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    let output = '';
    for (let at = 0; at < bytes.length; at += BATCH_BYTES) {
      this.held += bytes.toString('latin1', at, at + BATCH_BYTES);
      if (this.held.length >= this.retryAt) output += this.rewrite(false);
    }
    return Buffer.from(output, 'latin1');
  }

  end(): Buffer {
    const output = this.rewrite(true);
    this.records.end();
    const { rows, firstLine } = this.wide;
    if (rows > 0) {
      const found = `${counted(rows, 'row')} with more cells than the header, first on line ${firstLine}`;
      notify(`${this.options.name}: ${found}; if a delimiter there lacks its quotes, values are in the wrong columns`);
    }
    return Buffer.from(output, 'latin1');
  }

  abort(): Buffer {
    this.held = this.held.slice(0, this.held.lastIndexOf('\n') + 1);
    try {
      return Buffer.from(this.rewrite(false, true), 'latin1');
    } catch {
      // The failure that ended the input is the one to report.
      return Buffer.alloc(0);
    } finally {
      this.records.abort();
    }
  }

  private rewrite(isAll: boolean, isLast = isAll): string {
    const marks = this.layout ? '' : (BYTE_ORDER_MARKS.exec(this.held)?.[0] ?? '');
    const text = this.held.slice(marks.length);
    if (!this.layout && !/[^\s,;]/.test(text) && isLast) return this.held;
    const layout = this.layout ?? this.start(text, isAll, isLast);
    if (!layout) return '';
    const rows = readRows(text, layout.delimiter, isAll);
    this.held = text.slice(rows.at(-1)?.end ?? 0);
    this.retryAt = this.held.length > BATCH_BYTES ? 2 * this.held.length : 0;
    const output = marks + this.rewriteRows(rows, text, layout);
    if (this.held.length > LONGEST_ROW) throw this.failure(`the row on line ${this.line} is longer than 32 MiB`);
    return output;
  }

  private start(text: string, isAll: boolean, isLast: boolean): Layout | undefined {
    const lines = text.split(/\r\n?|\n/, SAMPLE_ROWS + 1).length;
    if (!isLast && lines <= SAMPLE_ROWS && (text.length < SAMPLE_BYTES || (lines < 3 && text.length < LONGEST_ROW)))
      return undefined;
    this.layout = findLayout(text, isAll, this.options.judge);
    if (!this.layout) {
      throw this.failure('found no header that names the columns; add one, or search it as text with --input lines');
    }
    this.names = this.layout.names;
    this.keys = this.names.map(keyFor);
    return this.layout;
  }

  private rewriteRows(rows: readonly Row[], text: string, { delimiter, headerRow }: Layout): string {
    const first = this.rowsRead;
    this.rowsRead += rows.length;
    const keys: string[][] = [];
    const records = rows.map((row, i) => {
      const line = this.line;
      // A title has no columns.
      keys.push(first + i < headerRow ? [] : this.keys);
      this.line += 1 + row.breaks;
      if (first + i === headerRow) this.header = text.slice(row.start, row.end);
      // Exports that were joined repeat their header.
      if (row.end - row.start === this.header.length && text.startsWith(this.header, row.start)) return '';
      if (first + i > headerRow && row.cells.findLastIndex(({ value }) => value !== '') >= this.keys.length) {
        if (this.wide.rows++ === 0) this.wide.firstLine = line;
      }
      const record = recordFor(row, keys[i]);
      const doubtsHeader = first + i === headerRow + 1 && row.cells.length !== this.keys.length;
      if (doubtsHeader || (this.followsGap && first + i > headerRow)) this.adoptHeader(row);
      this.followsGap = record === '' || (this.followsGap && row.cells.length === 1);
      return record;
    });
    const sent = records.map((record, i) => record + '\n'.repeat(1 + rows[i].breaks)).join('');
    const masked = this.records.write(Buffer.from(sent, 'latin1')).toString('latin1').split('\n');

    let output = '';
    let at = 0;
    try {
      for (const [i, row] of rows.entries()) {
        const dialect: Dialect = { keys: keys[i], delimiter, formula: this.options.formula };
        output += masked[at] === records[i] ? text.slice(row.start, row.end) : rowFrom(masked[at], row, text, dialect);
        at += 1 + row.breaks;
      }
    } catch {
      at = -1;
    }
    if (at !== masked.length - 1) throw this.failure("a plugin's processor must give one line of JSON for each row");
    return output;
  }

  /**
   * A sheet may hold another table below a gap, and what was taken for the header may have been a title. The row could
   * also be data, so a column only ever gains a rule by it.
   */
  private adoptHeader(row: Row): void {
    if (row.cells.length < 2 || row.cells.some(({ value }) => /^\d|@/.test(value))) return;
    if (namesValues(this.names) || ++this.headersTried > MOST_LATER_HEADERS) return;
    const { isKey } = this.options.judge;
    const later = namesIn(row);
    this.names = Array.from({ length: Math.max(later.length, this.names.length) }, (_, i) => {
      const name = this.names[i] ?? '';
      return isKey(later[i] ?? '') && !isKey(name) ? later[i] : name;
    });
    this.keys = this.names.map(keyFor);
  }

  private failure(problem: string): CommandError {
    this.held = '';
    return new CommandError(`${this.options.name}: ${problem}`);
  }
}
