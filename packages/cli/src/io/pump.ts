import type { LineMasker, LineMaskerOptions } from 'piimask';
import type { Chunks } from './lookahead.js';

/** Turns the chunks of a log into other chunks, line by line. */
export type Rewriter = Pick<LineMasker, 'write' | 'end' | 'abort'>;

/** A rewriter joined to its output. Each call resolves when the next may be made. */
export interface Sink {
  write(chunk: Buffer): Promise<void>;
  end(): Promise<void>;
  abort(): Promise<void>;
}

/** Writes masked bytes in the order in which they were made, whether a chunk or a pause in the input made them. */
export class Outlet {
  hasFailed = false;
  private last: Promise<void> = Promise.resolve();
  private pending = 0;

  constructor(private readonly write: (bytes: Buffer) => Promise<void>) {}

  /** Once a write has failed, every later one fails alike. */
  emit(bytes: Buffer): Promise<void> {
    if (bytes.length === 0) return this.last;
    this.pending++;
    this.last = this.last.then(() => this.write(bytes)).finally(() => this.pending--);
    this.last.catch(() => (this.hasFailed = true));
    return this.last;
  }

  /** The options for a line masker of live input that writes here. */
  readonly live = {
    onIdle: (bytes: Buffer): void => void this.emit(bytes),
    isBusy: (): boolean => this.pending > 0,
  } satisfies LineMaskerOptions;

  sink(rewriter: Rewriter): Sink {
    return {
      write: (chunk) => this.emit(rewriter.write(chunk)),
      end: () => this.emit(rewriter.end()),
      abort: () => this.emit(rewriter.abort()),
    };
  }
}

/** Moves one input into a sink. If the input fails, its whole lines are delivered, and its last, cut line is not. */
export async function pump(chunks: Chunks, sink: Sink): Promise<void> {
  try {
    for await (const chunk of chunks) await sink.write(chunk);
  } catch (error) {
    await sink.abort();
    throw error;
  }
  await sink.end();
}
