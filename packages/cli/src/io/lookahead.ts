/** A chunk may be overwritten once the next is asked for, so whoever keeps a part of one copies it. */
export type Chunks = AsyncIterable<Buffer>;

export const CHUNK_BYTES = 128 * 1024;

/** Reads chunks, and takes back what was read too far. */
export class Lookahead implements Chunks {
  private readonly source: AsyncIterator<Buffer>;
  private readonly returned: Buffer[] = [];

  constructor(chunks: Chunks) {
    this.source = chunks[Symbol.asyncIterator]();
  }

  async next(): Promise<Buffer | undefined> {
    return this.returned.pop() ?? (await this.source.next()).value;
  }

  giveBack(bytes: Buffer): void {
    if (bytes.length > 0) this.returned.push(bytes);
  }

  /** Exactly this many bytes, or fewer at the end of the input. */
  async read(count: number): Promise<Buffer> {
    let bytes = Buffer.alloc(0);
    while (bytes.length < count) {
      const chunk = await this.next();
      if (!chunk) break;
      const wanted = count - bytes.length;
      bytes = Buffer.concat([bytes, chunk.subarray(0, wanted)]);
      this.giveBack(chunk.subarray(wanted));
    }
    return bytes;
  }

  /** Passes over bytes while they meet a test, and tells how many did. */
  async skipWhile(test: (byte: number) => boolean): Promise<number> {
    let skipped = 0;
    for (let chunk = await this.next(); chunk; chunk = await this.next()) {
      const stop = chunk.findIndex((byte) => !test(byte));
      skipped += stop < 0 ? chunk.length : stop;
      if (stop < 0) continue;
      this.giveBack(chunk.subarray(stop));
      break;
    }
    return skipped;
  }

  async *[Symbol.asyncIterator](): AsyncIterator<Buffer> {
    for (let chunk = await this.next(); chunk; chunk = await this.next()) yield chunk;
  }

  close(): void {
    // Not awaited: a read of a quiet pipe may be under way.
    this.source.return?.().catch(() => {});
  }
}
