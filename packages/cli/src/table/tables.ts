import type { Config } from 'piimask';
import type { Input } from '../io/input.js';
import type { Rewriter, Sink } from '../io/pump.js';
import { notify, printable } from '../report.js';
import type { Arguments } from '../usage/arguments.js';
import { FORMULA } from './cells.js';
import { createJudge } from './judge.js';
import { findLayout, type Judge } from './layout.js';
import { BYTE_ORDER_MARKS, TableRewriter } from './rewriter.js';

const TABLE_NAME = /\.[ct]sv(?:\.gz)?$/i;
const SAMPLE_BYTES = 16 * 1024;
/** Up to three words. It is stricter than for a known table, since a log line or a sentence has commas too. */
const PLAIN_NAME = /^(?:[\p{L}_#][\p{L}\d_.#/()'-]{0,40}(?: [\p{L}\d_.#/()'-]{1,20}){0,2})?$/u;
const MAY_BE_HEADER = /^"?[^\n{}[\]=:,;\t|]{0,60}[,;\t|][^\n{}[\]=:]*$/m;

/** Which inputs of a run are tables, and what to do about those that only look so. */
export class Tables {
  /** How many inputs were read as lines, though they look like tables with a sensitive column. */
  overlooked = 0;
  private readonly mode: 'auto' | 'lines' | 'csv';
  private readonly judge: Judge;

  constructor(args: Arguments, config: Config) {
    this.mode = args.choice('input', ['auto', 'lines', 'csv']) ?? 'auto';
    this.judge = createJudge(config);
  }

  get isAutomatic(): boolean {
    return this.mode === 'auto';
  }

  has({ path = '' }: Input): boolean {
    return this.mode === 'csv' || (this.mode === 'auto' && TABLE_NAME.test(path));
  }

  rewriter({ name }: Input, records: Rewriter, formula = FORMULA): Rewriter {
    return new TableRewriter(records, { name, judge: this.judge, formula });
  }

  /** Passes an input on to a sink of lines, and looks at its start meanwhile. */
  watching({ name }: Input, sink: Sink): Sink {
    let sample: string | undefined = '';
    const look = (isAll: boolean): void => {
      if (sample === undefined || (!isAll && sample.length < SAMPLE_BYTES && sample.split('\n', 11).length < 11))
        return;
      const column = this.sensitiveColumn(sample.replace(BYTE_ORDER_MARKS, ''), isAll);
      sample = undefined;
      if (column === undefined) return;
      this.overlooked++;
      notify(
        `${name} looks like a table with the column "${printable(column)}", but is read as lines; add --input csv`,
      );
    };
    return {
      write(chunk) {
        if (sample !== undefined) sample += chunk.toString('latin1', 0, SAMPLE_BYTES);
        look(false);
        return sink.write(chunk);
      },
      end() {
        look(true);
        return sink.end();
      },
      abort: () => sink.abort(),
    };
  }

  private sensitiveColumn(sample: string, isAll: boolean): string | undefined {
    if (/^\s*[{[]/.test(sample) || !MAY_BE_HEADER.test(sample)) return undefined;
    const layout = findLayout(sample, isAll, this.judge);
    if (!layout || layout.names.length < 2 || layout.agreeing === 0 || layout.agreeing * 2 < layout.below)
      return undefined;
    const plain = layout.names.filter((name) => PLAIN_NAME.test(name));
    return plain.length >= layout.names.length * 0.75 ? layout.keys.find((key) => plain.includes(key)) : undefined;
  }
}
