import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { kindOf } from './kind.js';
import { narrowWideLines } from './wide-lines.js';

export type Chunks = AsyncIterable<Buffer>;

/** Input that cannot be read as text. The message follows the input's name. */
export class Undecodable extends Error {
  constructor(
    readonly reason: 'binary' | 'gzip',
    message: string,
  ) {
    super(message);
  }
}

export const CHUNK_BYTES = 128 * 1024;
const HEAD_BYTES = 512;
const HOLE_BYTES = 16;
const MOST_GZIP_LAYERS = 3;

/** The one place that turns input into text: it unpacks gzip, recodes UTF-16 as UTF-8, and refuses binary data. */
export async function* decode(source: Chunks, notice: (message: string) => void, layers = 0): Chunks {
  const rest = source[Symbol.asyncIterator]();
  try {
    const { head, hole } = await readHead(rest);
    if (hole > 0 && head.length === 0) throw binary('it holds nothing but NUL bytes');
    const kind = kindOf(head);
    if (typeof kind === 'object') throw binary(kind.binary);
    if (hole > 0) notice(`left out the ${hole} NUL bytes at its start, which rotation by truncation leaves`);
    const chunks = rejoin(head, rest);
    if (kind === 'text') yield* narrowWideLines(chunks, notice);
    else if (kind !== 'gzip') yield* recode(chunks, kind);
    else if (layers < MOST_GZIP_LAYERS) yield* decode(gunzip(chunks), notice, layers + 1);
    else throw binary('it is compressed many times over');
  } finally {
    // Not awaited: a read of a quiet pipe may be under way.
    rest.return?.().catch(() => {});
  }
}

function binary(cause: string): Undecodable {
  return new Undecodable('binary', `binary input, not a text log: ${cause}`);
}

/** Reads enough to judge by, but never past a line's end, which a pipe must pass on at once. */
async function readHead(chunks: AsyncIterator<Buffer>): Promise<{ head: Buffer; hole: number }> {
  let head = Buffer.alloc(0);
  let hole = 0;
  while (head.length < HEAD_BYTES && !head.includes(0x0a)) {
    const next = await chunks.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
    let zeros = 0;
    while (zeros < head.length && head[zeros] === 0) zeros++;
    // A hole would make the first line too long to keep, and hide that it is JSON.
    if (hole + zeros >= HOLE_BYTES) {
      hole += zeros;
      head = head.subarray(zeros);
    }
  }
  return { head, hole };
}

async function* rejoin(head: Buffer, rest: AsyncIterator<Buffer>): Chunks {
  if (head.length > 0) yield head;
  for (let next = await rest.next(); !next.done; next = await rest.next()) yield next.value;
}

async function* recode(chunks: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
  yield Buffer.from(decoder.decode());
}

async function* gunzip(chunks: Chunks): Chunks {
  const unpacked = pipeline(chunks, createGunzip({ chunkSize: CHUNK_BYTES }), () => {});
  try {
    yield* unpacked;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw error;
    // What was unpacked before the fault is still good.
    for (let left = unpacked.read(); left !== null; left = unpacked.read()) yield left;
    const fault = code === 'Z_BUF_ERROR' ? 'cut off: unexpected end of file' : `damaged: ${(error as Error).message}`;
    throw new Undecodable('gzip', `the gzip data is ${fault}`);
  }
}
