import { accessSync, type BigIntStats, constants, createReadStream } from 'node:fs';
import { CommandError, explained, notify, PROGRAM } from '../report.js';
import { CHUNK_BYTES, type Chunks, decode, Undecodable } from './decode.js';
import { statDescriptor, statPath } from './stat.js';

export interface Input {
  /** What messages call it. */
  readonly name: string;
  /** Unset for standard input. */
  readonly path: string | undefined;
  readonly stats: BigIntStats;
}

/** Checks every input before any is read, so that a slip in the last name does not cost a long run. */
export function findInputs(operands: readonly string[]): Input[] {
  return (operands.length > 0 ? operands : ['-']).map((operand) =>
    operand === '-' ? standardInput() : fileInput(operand),
  );
}

function standardInput(): Input {
  if (process.stdin.isTTY) notify(`reading from the terminal; end with Ctrl-D, or see \`${PROGRAM} --help\``);
  return notFolder({ name: 'standard input', path: undefined, stats: statDescriptor(0) });
}

export function fileInput(path: string): Input {
  try {
    accessSync(path, constants.R_OK);
    return notFolder({ name: path, path, stats: statPath(path) });
  } catch (error) {
    const couldBeKey = /^[\w+=,-]{32,}$/.test(path) || process.env.PIIMASK_KEY?.split(',').includes(path);
    throw explained(`cannot read ${couldBeKey ? 'a file whose name looks like a key' : path}`, error);
  }
}

function notFolder(input: Input): Input {
  if (input.stats.isDirectory()) throw new CommandError(`cannot read ${input.name}: it is a directory, not a file`);
  return input;
}

/** Whether an input comes at another program's pace. */
export function isLive({ stats }: Input): boolean {
  return !stats.isFile();
}

/** An input's text. `onRead` is told of the bytes as they are stored, before any unpacking. */
export async function* readInput({ name, path }: Input, onRead?: (bytes: number) => void): Chunks {
  async function* stored(): Chunks {
    const stream = path === undefined ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES });
    for await (const chunk of stream) {
      onRead?.(chunk.length);
      yield chunk;
    }
  }
  try {
    yield* decode(stored(), (message) => notify(`${name}: ${message}`));
  } catch (error) {
    if (error instanceof Undecodable) throw new CommandError(`${name}: ${error.message}`);
    throw explained(`cannot read ${name}`, error);
  }
}
