import type { BigIntStats } from 'node:fs';
import { CommandError, printable } from '../report.js';
import type { Arguments } from '../usage/arguments.js';
import { fileOutput } from './file-output.js';
import { findInputs, type Input, isLive, readInput } from './input.js';
import { type Output, standardOutput } from './output.js';
import { Progress } from './progress.js';
import { Outlet, pump, type Sink } from './pump.js';
import { Signals } from './signals.js';
import { statDescriptor, statIfPresent } from './stat.js';

const BYTE_ORDER_MARK = Buffer.from('\ufeff');
const LINE_FEED = Buffer.from('\n');
const GRACE_SECONDS = 10;

export interface RewriteOptions {
  newFileMode?: number;
  /** Asked at the end: what the output has lost of the input, if anything. Then it does not replace an input. */
  loss?: () => string | undefined;
}

/** One run of a command over its inputs. Make it first of all, so that an early Ctrl-C is met. */
export class Filter {
  /** The inputs in which some bytes could not be read as text. */
  readonly unread = new Set<Input>();
  readonly isLive: boolean;
  readonly outlet = new Outlet((bytes) => this.write(bytes));
  private readonly signals: Signals;
  private output: Output | undefined;
  private lastByte: number | undefined;
  private atSeam = false;

  constructor(
    private readonly args: Arguments,
    readonly inputs: readonly Input[] = findInputs(args.operands),
  ) {
    this.isLive = inputs.some(isLive);
    const graceMs = 1000 * (args.number('grace', 0, 86_400, 'number') ?? GRACE_SECONDS);
    this.signals = new Signals(
      inputs.some(({ stats }) => stats.isFIFO() || stats.isSocket()),
      graceMs,
    );
  }

  /** Reads the inputs in turn. With `onFailure`, it goes on past one that cannot be read. */
  async read(
    sinkFor: (input: Input) => Sink,
    showProgress: boolean,
    onFailure?: (error: CommandError, input: Input) => void,
    inputs: Iterable<Input> | AsyncIterable<Input> = this.inputs,
  ): Promise<void> {
    const progress = showProgress && process.stderr.isTTY ? new Progress(this.inputs) : undefined;
    const { deadline } = this.signals;
    try {
      for await (const input of inputs) {
        const onLoss = (): unknown => this.unread.add(input);
        const chunks = readInput(input, { deadline, onLoss, onRead: (bytes) => progress?.advance(bytes) });
        await pump(chunks, sinkFor(input)).catch((error) => {
          if (!onFailure || !(error instanceof CommandError)) throw error;
          onFailure(error, input);
        });
      }
    } catch (error) {
      await this.output?.salvage().catch(() => {});
      if (deadline.aborted) this.signals.die('SIGTERM');
      throw error;
    } finally {
      progress?.clear();
    }
  }

  /** Rewrites the inputs, through `outlet`, into the one output that the command line names. */
  async rewrite(sinkFor: (input: Input) => Sink, { newFileMode = 0o666, loss }: RewriteOptions = {}): Promise<void> {
    const name = this.args.text('output') ?? '-';
    const output = await this.openOutput(name, newFileMode);
    this.output = output;
    // Output that goes to a terminal, or to a program such as `less` that draws on one, must not be drawn over.
    const showProgress = name !== '-' || (!this.isLive && isKept());
    try {
      await this.read((input) => {
        this.atSeam = this.lastByte !== undefined;
        return sinkFor(input);
      }, showProgress);
      const inPlace = name !== '-' && this.inputAt(statIfPresent(name)) !== undefined;
      const [first] = this.unread;
      const unread = first && `${first.name} holds bytes that could not be read as text`;
      await output.commit(inPlace ? (unread ?? loss?.()) : undefined);
      if (unread) throw new CommandError(`${unread}; unpack that part and mask it on its own`);
    } finally {
      output.discard();
    }
  }

  private async write(bytes: Buffer): Promise<void> {
    const { atSeam, output } = this;
    // Where two inputs meet, the first may lack its line end, and the second's byte-order mark would spoil a record.
    if (atSeam && this.lastByte !== LINE_FEED[0]) await output?.write(LINE_FEED);
    const marked = atSeam && BYTE_ORDER_MARK.equals(bytes.subarray(0, BYTE_ORDER_MARK.length));
    this.atSeam = false;
    this.lastByte = bytes[bytes.length - 1];
    await output?.write(marked ? bytes.subarray(BYTE_ORDER_MARK.length) : bytes);
  }

  private async openOutput(name: string, newFileMode: number): Promise<Output> {
    if (/\.(?:zip|tar|tgz|tar\.gz)$/i.test(name))
      throw new CommandError(
        `${printable(name)} is named as an archive, and the input is neither one archive nor one folder`,
      );
    checkEnding(name);
    const gzip = this.args.flag('gzip') || /\.gz$/i.test(name);
    if (name === '-') this.checkStandardOutput(gzip);
    const output = name === '-' ? standardOutput() : fileOutput(name, newFileMode, this.signals);
    return gzip ? (await import('./gzip-output.js')).gzipOutput(output, name === '-' && this.isLive) : output;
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

/** Plain text under such a name would fail wherever it is opened. */
export function checkEnding(name: string): void {
  const ending = /\.(?:zstd?|xz|bz2|lz4|lzma|7z|br|rar|txz|tbz2?)$/i.exec(name)?.[0];
  if (ending)
    throw new CommandError(`cannot write ${ending} files; write .gz, or pipe the output through that program`);
}
