// Reads the members of a folder, a tar or a zip, one at a time and as streams.

import { createWriteStream, lstatSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fileInput, type Input, storedBytes } from '../io/input.js';
import { Undecodable } from '../io/kind.js';
import { type Chunks, Lookahead } from '../io/lookahead.js';
import { installAdvice, missingPackage } from '../optional.js';
import { CommandError, printable } from '../report.js';

export interface Member {
  /** Its path in its folder or archive, with forward slashes. */
  readonly name: string;
  /** `other` is a link, a device or a pipe, which is never followed. */
  readonly type: 'file' | 'folder' | 'other';
  readonly mode: number;
  readonly mtime: Date;
  /** Its bytes as they are stored. They can be read until the next member is asked for. */
  readonly chunks: Chunks;
  /** Set for a member of a folder. */
  readonly file?: Input;
}

export type Format = 'tar' | 'zip';

/** What some bytes turn out to be, once gzip is undone. */
export interface Contents {
  readonly isGzipped: boolean;
  readonly chunks: Lookahead;
  readonly format: Format | undefined;
}

const MOST_NESTED = 3;
const MOST_EXPANSION = 500;
const ALWAYS_ALLOWED = 64 * 1024 * 1024;

/** An archive that is refused whole. */
export class Refused extends CommandError {}

/** How much one stored file may unpack to, through all its layers. */
export class Allowance {
  private left: number;

  constructor(private readonly input: Input) {
    this.left = ALWAYS_ALLOWED + MOST_EXPANSION * Number(input.stats.size);
  }

  require(bytes: number): void {
    if (bytes > this.left)
      throw new Refused(
        `${this.input.name} unpacks to over ${MOST_EXPANSION} times its size; unpack it yourself if you trust it`,
      );
  }

  async *counting(chunks: Chunks): Chunks {
    for await (const chunk of chunks) {
      this.require(chunk.length);
      this.left -= chunk.length;
      yield chunk;
    }
  }
}

async function peek(input: Lookahead): Promise<string> {
  const head = await input.read(512);
  input.giveBack(head);
  return head.toString('latin1');
}

export async function contentsOf(stored: Chunks, allowance: Allowance): Promise<Contents> {
  let chunks = new Lookahead(stored);
  const isGzipped = (await peek(chunks)).startsWith('\x1f\x8b');
  if (isGzipped) chunks = new Lookahead(allowance.counting((await import('../io/gunzip.js')).gunzip(chunks)));
  const head = await peek(chunks);
  const isTar = head.startsWith('ustar\0', 257) || head.startsWith('ustar  \0', 257);
  return { isGzipped, chunks, format: head.startsWith('PK\x03\x04') ? 'zip' : isTar ? 'tar' : undefined };
}

/** The archive format of a file on disk, if it has one. */
export async function formatOf(input: Input): Promise<Format | undefined> {
  if (input.path === undefined || !input.stats.isFile()) return undefined;
  const stored = new Lookahead(storedBytes(input));
  try {
    return (await contentsOf(stored, new Allowance(input))).format;
  } catch {
    // Reading it as a log will tell what is wrong with it.
    return undefined;
  } finally {
    stored.close();
  }
}

async function* copied(chunks: Chunks): Chunks {
  for await (const chunk of chunks) yield Buffer.from(chunk);
}

/** A library's error says nothing that a user could act on, and may quote the archive. */
async function* undamaged(chunks: Chunks): Chunks {
  try {
    yield* chunks;
  } catch (error) {
    throw error instanceof CommandError ? error : new Undecodable('gzip', 'it is cut short, damaged or encrypted');
  }
}

async function* tarMembers(chunks: Chunks, allowance: Allowance): AsyncIterable<Member> {
  const extract = (await import('tar-stream')).extract();
  // A failure ends the loop below too.
  pipeline(Readable.from(copied(chunks), { objectMode: false }), extract).catch(() => {});
  for await (const entry of extract) {
    const { name, type, size = 0, mode = 0o644, mtime = new Date(0) } = entry.header;
    allowance.require(size);
    const iterator = entry[Symbol.asyncIterator]() as AsyncIterator<Buffer>;
    // Without `return`, since to end one member's stream early would end the archive's.
    const own = { [Symbol.asyncIterator]: () => ({ next: () => iterator.next() }) };
    yield {
      name,
      type: type === 'file' ? 'file' : type === 'directory' ? 'folder' : 'other',
      mode,
      mtime,
      chunks: undamaged(own),
    };
    while (!(await iterator.next()).done);
  }
}

async function* zipMembers(chunks: Chunks, path: string | undefined, allowance: Allowance): AsyncIterable<Member> {
  // A zip is read from its end, so one inside another archive must be on disk. Only this user can read the copy.
  const folder = path === undefined ? mkdtempSync(join(tmpdir(), 'piimask-')) : undefined;
  const discard = (): void => (folder === undefined ? undefined : rmSync(folder, { recursive: true, force: true }));
  const file = path ?? join(folder as string, 'inner.zip');
  process.on('exit', discard);
  try {
    if (folder) await pipeline(copied(chunks), createWriteStream(file));
    const zip = await (await import('yauzl')).default.openPromise(file);
    for await (const entry of zip.eachEntry()) {
      allowance.require(entry.uncompressedSize);
      const mode = entry.externalFileAttributes >>> 16;
      const type = entry.fileName.endsWith('/') ? 'folder' : [0, 0o100000].includes(mode & 0o170000) ? 'file' : 'other';
      const read = async function* (): Chunks {
        yield* allowance.counting(await zip.openReadStreamPromise(entry));
      };
      yield {
        name: entry.fileName,
        type,
        mode: mode || 0o644,
        mtime: entry.getLastModDate(),
        chunks: undamaged(read()),
      };
    }
  } finally {
    process.off('exit', discard);
    discard();
  }
}

/** The members of an archive. `depth` counts the archives around it, and `path` is set if it is a file on disk. */
export async function* membersOf(
  { format, chunks, isGzipped }: Contents,
  name: string,
  path: string | undefined,
  depth: number,
  allowance: Allowance,
): AsyncIterable<Member> {
  if (depth === MOST_NESTED) throw new Refused(`${name} is inside ${MOST_NESTED} other archives; unpack those first`);
  try {
    yield* format === 'tar'
      ? tarMembers(chunks, allowance)
      : zipMembers(chunks, isGzipped ? undefined : path, allowance);
  } catch (error) {
    const missing = missingPackage(error);
    if (missing) throw new Refused(installAdvice(missing));
    throw error instanceof CommandError
      ? error
      : new CommandError(`${name} is damaged, or has a member whose name leads out of it`);
  }
}

export function* folderMembers(root: string, inside = ''): Iterable<Member> {
  for (const entry of readdirSync(join(root, inside)).sort()) {
    const name = inside + entry;
    const path = join(root, name);
    const stats = lstatSync(path);
    const type = stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'other';
    const file =
      type === 'file' ? { name: printable(path), path, stats: lstatSync(path, { bigint: true }) } : undefined;
    const read = async function* (): Chunks {
      yield* storedBytes(fileInput(path));
    };
    yield { name, type, mode: stats.mode, mtime: stats.mtime, chunks: read(), file };
    if (type === 'folder') yield* folderMembers(root, `${name}/`);
  }
}
