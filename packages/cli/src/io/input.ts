import { accessSync, type BigIntStats, closeSync, constants, createReadStream, openSync, readSync } from 'node:fs';
import { addAbortSignal } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { CommandError, explained, notify, PROGRAM, printable } from '../report.js';
import { decode } from './decode.js';
import { Undecodable } from './kind.js';
import { CHUNK_BYTES, type Chunks } from './lookahead.js';
import { statDescriptor, statPath } from './stat.js';

/** Signals are heard, and the garbage collector does its tasks, only between turns of the event loop. */
const TURN_EVERY_MS = 4;

export interface Input {
  /** What messages call it. */
  readonly name: string;
  /** Unset for standard input. */
  readonly path: string | undefined;
  readonly stats: BigIntStats;
  /** Set for a member of an archive, whose `stats` are the archive's. */
  readonly chunks?: Chunks;
}

/** Checks every input before any is read, so that a slip in the last name does not cost a long run. */
export function findInputs(operands: readonly string[]): Input[] {
  return (operands.length > 0 ? operands : ['-']).map((operand) =>
    operand === '-' ? standardInput() : fileInput(operand),
  );
}

export function standardInput(): Input {
  if (process.stdin.isTTY) notify(`reading from the terminal; end with Ctrl-D, or see \`${PROGRAM} --help\``);
  return notFolder({ name: 'standard input', path: undefined, stats: statDescriptor(0) });
}

export function fileInput(path: string): Input {
  try {
    accessSync(path, constants.R_OK);
    return notFolder({ name: printable(path), path, stats: statPath(path) });
  } catch (error) {
    const couldBeKey = /^[\w+=,-]{32,}$/.test(path) || process.env.PIIMASK_KEY?.split(',').includes(path);
    throw explained(`cannot read ${couldBeKey ? 'a file whose name looks like a key' : printable(path)}`, error);
  }
}

function notFolder(input: Input): Input {
  if (input.stats.isDirectory())
    throw new CommandError(`cannot read ${input.name}: it is a directory, not a file; mask one alone, with -o FOLDER`);
  return input;
}

/** Whether an input comes at another program's pace. */
export function isLive({ stats }: Input): boolean {
  return !stats.isFile();
}

export interface ReadOptions {
  /** Told of the bytes as they are stored, before any unpacking. */
  onRead?: (bytes: number) => void;
  /** Told when bytes that are not text were replaced by a marker. */
  onLoss?: () => void;
  /** Stops the wait for a live input. */
  deadline?: AbortSignal;
}

/** An input that is no text at all. */
export class BinaryInput extends CommandError {}

/** An input's text. */
export async function* readInput(input: Input, options: ReadOptions = {}): Chunks {
  const { name } = input;
  const told = new Set<string>();
  try {
    yield* decode(input.chunks ?? (isLive(input) ? arriving : storedBytes)(input, options), ({ lost, message }) => {
      if (lost) options.onLoss?.();
      if (!told.has(message)) notify(`${name}: ${message}`);
      told.add(message);
    });
  } catch (error) {
    if (!(error instanceof Undecodable)) throw explained(`cannot read ${name}`, error);
    throw new (error.reason === 'binary' ? BinaryInput : CommandError)(`${name}: ${error.message}`);
  }
}

async function* arriving({ path }: Input, { onRead, deadline }: ReadOptions): Chunks {
  const stream = path === undefined ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES });
  for await (const chunk of deadline ? addAbortSignal(deadline, stream) : stream) {
    onRead?.(chunk.length);
    yield chunk;
  }
}

/** A file never makes its reader wait, so it is read in place, into one buffer, with no trip to the thread pool. */
export async function* storedBytes({ path }: Input, { onRead }: ReadOptions = {}): Chunks {
  const fd = path === undefined ? 0 : openSync(path, 'r');
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  let lastTurn = 0;
  try {
    for (let size = readSync(fd, buffer); size > 0; size = readSync(fd, buffer)) {
      onRead?.(size);
      yield buffer.subarray(0, size);
      if (performance.now() - lastTurn < TURN_EVERY_MS) continue;
      await nextTurn();
      lastTurn = performance.now();
    }
  } finally {
    if (path !== undefined) closeSync(fd);
  }
}

/** The whole text of a small file, such as a mask or a baseline. */
export async function readWhole(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of readInput(fileInput(path))) chunks.push(Buffer.from(chunk));
  return Buffer.concat(chunks);
}
