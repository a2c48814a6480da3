import { type Config, createLineMasker, type Stats } from 'piimask';
import { meter } from '../stats.js';

/** A batch, masked as if nothing came before it. `undefined` says that it ended in the middle of something. */
export type BatchResult = { bytes: Uint8Array; stats: Stats } | undefined;

export type BatchMasker = (batch: Uint8Array) => BatchResult;

export function createBatchMasker(config: Config): BatchMasker {
  const masker = createLineMasker(config);
  const counted = meter(masker);
  return (batch) => {
    const bytes = masker.write(batch);
    const { settled } = masker;
    if (!settled) masker.end();
    const stats = counted();
    return settled ? { bytes, stats } : undefined;
  };
}
