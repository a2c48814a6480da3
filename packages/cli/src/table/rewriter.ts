import type { Rewriter } from '../io/pump.js';
import { CommandError, counted, notify } from '../report.js';
import { type Dialect, recordFor, rowFrom } from './cells.js';
import { Columns } from './columns.js';
import { findLayout, type Judge, SAMPLE_ROWS } from './layout.js';
import type { Row } from './rows.js';

export const BYTE_ORDER_MARKS = /^(?:\xef\xbb\xbf)+/;
const SAMPLE_BYTES = 256 * 1024;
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

/** A row, how it is written, and the record that the rules see of it. */
interface Entry {
  row: Row;
  dialect: Dialect;
  record: string;
}

/**
 * Rewrites one table through a rewriter of JSON lines. Each row goes to it as a record with the header's names for
 * keys, so that every rule and strategy works as in a log, and at its own line number, so that findings have it.
 */
export class TableRewriter implements Rewriter {
  private held = '';
  /** A row that is not complete is read again only when the held text has doubled, which keeps the time linear. */
  private retryAt = 0;
  private columns: Columns | undefined;
  private headerRow = 0;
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
    if (this.columns?.guessedAt) {
      const found = `line ${this.columns.guessedAt} may be the header of another table`;
      notify(
        `${this.options.name}: ${found}, so its sensitive columns are hidden from there on, with those of the first`,
      );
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
    const marks = this.columns ? '' : (BYTE_ORDER_MARKS.exec(this.held)?.[0] ?? '');
    const text = this.held.slice(marks.length);
    if (!this.columns && !/[^\s,;]/.test(text) && isLast) return this.held;
    this.columns ??= this.start(text, isAll, isLast);
    if (!this.columns) return '';
    const entries = this.readEntries(text, isAll, this.columns);
    this.held = text.slice(entries.at(-1)?.row.end ?? 0);
    this.retryAt = this.held.length > BATCH_BYTES ? 2 * this.held.length : 0;
    const output = marks + this.rewriteRows(entries, text);
    if (this.held.length > LONGEST_ROW) throw this.failure(`the row on line ${this.line} is longer than 32 MiB`);
    return output;
  }

  private start(text: string, isAll: boolean, isLast: boolean): Columns | undefined {
    const lines = text.split(/\r\n?|\n/, SAMPLE_ROWS + 1).length;
    if (!isLast && lines <= SAMPLE_ROWS && (text.length < SAMPLE_BYTES || (lines < 3 && text.length < LONGEST_ROW)))
      return undefined;
    const layout = findLayout(text, isAll, this.options.judge);
    if (!layout) {
      throw this.failure('found no header that names the columns; add one, or search it as text with --input lines');
    }
    this.headerRow = layout.headerRow;
    return new Columns(layout, this.options.judge);
  }

  private readEntries(text: string, isAll: boolean, columns: Columns): Entry[] {
    const entries: Entry[] = [];
    for (let read = columns.read(text, 0, isAll); read; read = columns.read(text, read.end, isAll)) {
      const place = this.rowsRead++ - this.headerRow;
      // A title has no columns. A row that may be a header is still masked by the columns above it.
      const keys = place < 0 ? [] : columns.keys;
      const row = place > 0 ? columns.follow(read, this.line) : read;
      if (place > 0 && row.cells.findLastIndex(({ value }) => value !== '') >= keys.length && this.wide.rows++ === 0) {
        this.wide.firstLine = this.line;
      }
      const dialect = { keys, delimiter: columns.delimiter, formula: this.options.formula };
      entries.push({ row, dialect, record: place === 0 ? '' : recordFor(row, keys) });
      this.line += 1 + row.breaks;
    }
    return entries;
  }

  private rewriteRows(entries: readonly Entry[], text: string): string {
    const sent = entries.map(({ record, row }) => record + '\n'.repeat(1 + row.breaks)).join('');
    const masked = this.records.write(Buffer.from(sent, 'latin1')).toString('latin1').split('\n');

    let output = '';
    let at = 0;
    try {
      for (const { row, dialect, record } of entries) {
        output += masked[at] === record ? text.slice(row.start, row.end) : rowFrom(masked[at], row, text, dialect);
        at += 1 + row.breaks;
      }
    } catch {
      at = -1;
    }
    if (at !== masked.length - 1) throw this.failure("a plugin's processor must give one line of JSON for each row");
    return output;
  }

  private failure(problem: string): CommandError {
    this.held = '';
    return new CommandError(`${this.options.name}: ${problem}`);
  }
}
