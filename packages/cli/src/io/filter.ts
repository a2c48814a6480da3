import type { BigIntStats } from 'node:fs';
import { CommandError } from '../report.js';
import type { Arguments } from '../usage/arguments.js';
import { fileOutput } from './file-output.js';
import { gzipOutput } from './gzip-output.js';
import { findInputs, type Input, isLive, readInput } from './input.js';
import { type Output, standardOutput } from './output.js';
import { Progress } from './progress.js';
import { type Emit, pump, type Sink } from './pump.js';
import { Signals } from './signals.js';
import { statDescriptor, statIfPresent } from './stat.js';

const BYTE_ORDER_MARK = Buffer.from('\ufeff');
const LINE_FEED = Buffer.from('\n');

export interface RewriteOptions {
  newFileMode?: number;
  /** Asked at the end: what the output has lost of the input, if anything. Then it does not replace an input. */
  loss?: () => string | undefined;
}

/** One run of a command over its inputs. Make it first of all, so that an early Ctrl-C is met. */
export class Filter {
  readonly inputs: readonly Input[];
  private readonly signals: Signals;

  constructor(private readonly args: Arguments) {
    this.inputs = findInputs(args.operands);
    this.signals = new Signals(this.inputs.some(({ stats }) => stats.isFIFO() || stats.isSocket()));
  }

  /** Reads the inputs in turn, for a command that writes nothing meanwhile. */
  async read(sinkFor: (input: Input) => Sink, showProgress = true): Promise<void> {
    const progress = showProgress && process.stderr.isTTY ? new Progress(this.inputs) : undefined;
    try {
      for (const input of this.inputs) {
        const chunks = readInput(input, (bytes) => progress?.advance(bytes));
        await pump(chunks, sinkFor(input), isLive(input));
      }
    } finally {
      progress?.clear();
    }
  }

  /** Rewrites the inputs into the one output that the command line names. */
  async rewrite(createSink: (emit: Emit) => Sink, { newFileMode = 0o666, loss }: RewriteOptions = {}): Promise<void> {
    const name = this.args.text('output') ?? '-';
    const output = this.openOutput(name, newFileMode);
    let lastByte: number | undefined;
    let atSeam = false;
    const sink = createSink(async (bytes) => {
      if (bytes.length === 0) return;
      // Where two inputs meet, the first may lack its line end, and the second's byte-order mark would spoil a record.
      if (atSeam && lastByte !== LINE_FEED[0]) await output.write(LINE_FEED);
      const marked = atSeam && BYTE_ORDER_MARK.equals(bytes.subarray(0, BYTE_ORDER_MARK.length));
      atSeam = false;
      lastByte = bytes[bytes.length - 1];
      await output.write(marked ? bytes.subarray(BYTE_ORDER_MARK.length) : bytes);
    });
    // Output that goes to a terminal, or to a program such as `less` that draws on one, must not be drawn over.
    const showProgress = name !== '-' || (!this.inputs.some(isLive) && isKept());
    try {
      await this.read(() => {
        atSeam = lastByte !== undefined;
        return sink;
      }, showProgress);
      const inPlace = name !== '-' && this.inputAt(statIfPresent(name)) !== undefined;
      await output.commit(inPlace ? loss?.() : undefined);
    } finally {
      output.discard();
    }
  }

  private openOutput(name: string, newFileMode: number): Output {
    const gzip = this.args.flag('gzip') || /\.gz$/i.test(name);
    if (name === '-') this.checkStandardOutput(gzip);
    const output = name === '-' ? standardOutput() : fileOutput(name, newFileMode, this.signals);
    return gzip ? gzipOutput(output, name === '-' && this.inputs.some(isLive)) : output;
  }

  private checkStandardOutput(gzip: boolean): void {
    if (gzip && process.stdout.isTTY) throw new CommandError('will not write gzip to a terminal; add -o FILE');
    const same = this.inputAt(statDescriptor(1));
    if (same) throw new CommandError(`${same.name} is also the output; use -o FILE to rewrite a file in place`);
  }

  private inputAt(target: BigIntStats | undefined): Input | undefined {
    return this.inputs.find(({ stats }) => stats.isFile() && stats.dev === target?.dev && stats.ino === target.ino);
  }
}

/** Whether standard output is a file, or a device that is no terminal. */
function isKept(): boolean {
  const target = statDescriptor(1);
  return target.isFile() || (target.isCharacterDevice() && !process.stdout.isTTY);
}
