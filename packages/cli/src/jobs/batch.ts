import { type Config, createLineMasker, type Stats } from 'piimask';
import { CHUNK_BYTES } from '../io/lookahead.js';
import { meter } from '../stats.js';

/** Large enough that the messages between threads cost next to nothing. */
export const BATCH_BYTES = 2 * CHUNK_BYTES;

/** Lines at the start of memory that all threads share. Their masked form is written behind them, so none is sent. */
export interface Batch {
  memory: SharedArrayBuffer;
  length: number;
}

/** A batch, masked as if nothing came before it. `undefined` says that this gave nothing that can be used. */
export type BatchResult = { length: number; stats: Stats } | undefined;

export type BatchMasker = (batch: Batch) => BatchResult;

/** The pages that a result does not reach are never touched, and so take no memory. */
export function newBatch(): Batch {
  return { memory: new SharedArrayBuffer(8 * BATCH_BYTES), length: 0 };
}

export function createBatchMasker(config: Config): BatchMasker {
  const masker = createLineMasker(config);
  const counted = meter(masker);
  return ({ memory, length }) => {
    const bytes = Buffer.from(memory);
    let end = length;
    for (let at = 0; at < length; at += CHUNK_BYTES) {
      const masked = masker.write(bytes.subarray(at, Math.min(length, at + CHUNK_BYTES)));
      if (end + masked.length <= bytes.length) bytes.set(masked, end);
      end += masked.length;
    }
    const { settled } = masker;
    if (!settled) masker.abort();
    const stats = counted();
    return settled && end <= bytes.length ? { length: end - length, stats } : undefined;
  };
}
