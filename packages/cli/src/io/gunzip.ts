import zlib from 'node:zlib';
import { Undecodable } from './kind.js';
import { CHUNK_BYTES, type Chunks, type Lookahead } from './lookahead.js';

const MAGIC = Buffer.from([0x1f, 0x8b, 0x08]);
const [HAS_CHECK, HAS_EXTRA, HAS_NAME, HAS_COMMENT] = [2, 4, 8, 16];
/** A member up to this size is kept, so that it can be unpacked again up to the very byte that is damaged. */
const MOST_KEPT_BYTES = 16 * 1024 * 1024;

const cutOff = (): Undecodable => new Undecodable('gzip', 'the gzip data is cut off: unexpected end of file');
const damaged = (cause: string): Undecodable => new Undecodable('gzip', `the gzip data is damaged: ${cause}`);

/**
 * Unpacks gzip member by member. Node's own gunzip ends in silence at a zero byte between two members, and throws away
 * its last buffer of good text when it meets a fault.
 */
export async function* gunzip(input: Lookahead): Chunks {
  for (let header = await input.read(10); header.length > 0; header = await input.read(10)) {
    if (!header.subarray(0, 3).equals(MAGIC.subarray(0, header.length))) throw damaged('other bytes follow its end');
    if (header.length < 10) throw cutOff();
    await skipOptionalFields(input, header[3]);
    let checksum = 0;
    let size = 0;
    for await (const text of inflateMember(input)) {
      checksum = zlib.crc32(text, checksum);
      size += text.length;
      yield text;
    }
    const trailer = await readAll(input, 8);
    if (trailer.readUInt32LE(0) !== checksum >>> 0) throw damaged('incorrect data check');
    if (trailer.readUInt32LE(4) !== size % 2 ** 32) throw damaged('incorrect length check');
    // Tapes and some uploaders pad a file with zeros.
    await input.skipWhile((byte) => byte === 0);
  }
}

async function readAll(input: Lookahead, count: number): Promise<Buffer> {
  const bytes = await input.read(count);
  if (bytes.length < count) throw cutOff();
  return bytes;
}

async function skipOptionalFields(input: Lookahead, flags: number): Promise<void> {
  if (flags & HAS_EXTRA) await readAll(input, (await readAll(input, 2)).readUInt16LE());
  for (const field of [HAS_NAME, HAS_COMMENT]) {
    if (flags & field) await input.skipWhile((byte) => byte !== 0).then(() => readAll(input, 1));
  }
  if (flags & HAS_CHECK) await readAll(input, 2);
}

async function* inflateMember(input: Lookahead): Chunks {
  const inflater = new Inflater();
  let kept: Buffer[] | undefined = [];
  let given = 0;
  try {
    for (let chunk = await input.next(); chunk; chunk = await input.next()) {
      const before = inflater.consumed;
      if (before > MOST_KEPT_BYTES) kept = undefined;
      kept?.push(Buffer.from(chunk));
      for await (const text of inflater.feed(chunk)) {
        given += text.length;
        yield text;
      }
      const used = inflater.consumed - before;
      if (used < chunk.length) return input.giveBack(chunk.subarray(used));
    }
    throw cutOff();
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.startsWith('Z_')) throw error;
    if (kept) yield* salvage(Buffer.concat(kept), inflater.consumed, given);
    throw damaged((error as Error).message);
  } finally {
    inflater.close();
  }
}

/** Unpacks again, a byte at a time from where the first try was last sound, and gives what that try did not. */
async function* salvage(packed: Buffer, sound: number, given: number): Chunks {
  const inflater = new Inflater();
  let toSkip = given;
  try {
    for (let from = 0, to = Math.max(1, sound - 8); from < packed.length; from = to++) {
      for await (const text of inflater.feed(packed.subarray(from, to))) {
        if (text.length > toSkip) yield text.subarray(toSkip);
        toSkip = Math.max(0, toSkip - text.length);
      }
    }
  } catch {
    // This is the fault that the caller reports.
  } finally {
    inflater.close();
  }
}

/** zlib, asked for its output a buffer at a time, so that a small input that unpacks hugely takes no memory. */
class Inflater {
  private readonly stream = zlib.createInflateRaw({ chunkSize: CHUNK_BYTES });
  private failure: Error | undefined;
  private wake = (): void => {};

  constructor() {
    this.stream.on('readable', () => this.wake());
    this.stream.on('error', (error) => {
      this.failure = error;
      this.wake();
    });
  }

  get consumed(): number {
    return this.stream.bytesWritten;
  }

  async *feed(chunk: Buffer): Chunks {
    let isTaken = false;
    this.stream.write(chunk, (error) => {
      this.failure ??= error ?? undefined;
      isTaken = true;
      this.wake();
    });
    for (;;) {
      const text: Buffer | null = this.stream.read();
      if (text) yield text;
      else if (this.failure) throw this.failure;
      else if (isTaken) return;
      else await new Promise<void>((resolve) => (this.wake = resolve));
    }
  }

  close(): void {
    this.stream.destroy();
  }
}
