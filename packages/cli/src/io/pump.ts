import type { LineMasker } from 'piimask';
import type { Chunks } from './decode.js';

/** Turns the chunks of a log into other chunks, line by line. */
export type Rewriter = Pick<LineMasker, 'write' | 'flush' | 'end'>;

export type Emit = (bytes: Buffer) => Promise<void>;

/** A rewriter joined to its output. Each call resolves when the next may be made. */
export interface Sink {
  write(chunk: Buffer): Promise<void>;
  flush(): Promise<void>;
  end(): Promise<void>;
}

/** How long a live input may pause before the lines of an open document are let go. */
const QUIET_MS = 250;

export function sinkOf(rewriter: Rewriter, emit: Emit): Sink {
  return {
    write: (chunk) => emit(rewriter.write(chunk)),
    flush: () => emit(rewriter.flush()),
    end: () => emit(rewriter.end()),
  };
}

/** Moves one input into a sink. If the input fails, its whole lines are delivered, and its last, cut line is not. */
export async function pump(chunks: Chunks, sink: Sink, live: boolean): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  let check: NodeJS.Immediate | undefined;
  let flushing: Promise<void> | undefined;
  const flush = (): void => {
    flushing = sink.flush();
    // It is awaited with the next chunk.
    flushing.catch(() => {});
  };
  // If it was this process that paused, input is waiting, and one turn of the event loop brings it.
  const onQuiet = (): void => {
    check = setImmediate(flush);
  };
  const resume = (): Promise<void> | undefined => {
    clearTimeout(timer);
    clearImmediate(check);
    return flushing;
  };

  let writing = false;
  try {
    for await (const chunk of chunks) {
      writing = true;
      await resume();
      await sink.write(chunk);
      writing = false;
      if (live) timer = setTimeout(onQuiet, QUIET_MS);
    }
  } catch (error) {
    await resume();
    if (!writing) await sink.flush();
    throw error;
  }
  await resume();
  await sink.end();
}
