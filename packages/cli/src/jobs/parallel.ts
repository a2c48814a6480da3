import type { Config, LineMasker, Stats } from 'piimask';
import type { ConfigSource } from '../configuration.js';
import type { Outlet, Sink } from '../io/pump.js';
import { addStats, noStats } from '../stats.js';
import { createBatchMasker } from './batch.js';
import { Pool } from './pool.js';

const BATCHES_PER_THREAD = 6;
const NOTHING = Buffer.alloc(0);

/**
 * Masks on several threads, with the bytes and counts of one. Each batch goes to the pool on the guess that it stands
 * alone. Where a document or a private key runs over a batch's edge, the guess is thrown away, and this thread's own
 * masker takes the batches in order until it has settled.
 */
export class ParallelSink implements Sink {
  /** The start of a line that the last chunk did not finish. */
  private carried: Buffer = NOTHING;
  private readonly steps: Promise<void>[] = [];
  private last: Promise<void> = Promise.resolve();
  private fromPool = noStats();
  private readonly pool: Pool;
  private atStart = true;

  constructor(
    private readonly own: LineMasker,
    private readonly outlet: Outlet,
    { jobs, source, config }: { jobs: number; source: ConfigSource; config: Config },
  ) {
    this.pool = new Pool(jobs, source, createBatchMasker(config));
  }

  async write(chunk: Buffer): Promise<void> {
    const cut = chunk.lastIndexOf(0x0a) + 1;
    const batch = Buffer.concat([this.carried, cut > 0 ? chunk.subarray(0, cut) : chunk]);
    this.carried = cut > 0 ? Buffer.from(chunk.subarray(cut)) : NOTHING;
    // An input's first batch stays here, so that a small file starts no thread.
    const guess = cut > 0 && !this.atStart ? this.pool.mask(batch) : undefined;
    this.atStart = false;
    this.enqueue(async () => {
      const result = await guess;
      if (!result || !this.own.settled) return this.own.write(batch);
      this.fromPool = addStats(this.fromPool, result.stats);
      return Buffer.from(result.bytes.buffer, result.bytes.byteOffset, result.bytes.length);
    });
    while (this.steps.length >= this.pool.size * BATCHES_PER_THREAD) await this.steps.shift();
  }

  abort(): Promise<void> {
    this.carried = NOTHING;
    return this.enqueue(async () => this.own.abort());
  }

  end(): Promise<void> {
    const { carried } = this;
    this.carried = NOTHING;
    this.atStart = true;
    return this.enqueue(async () => Buffer.concat([this.own.write(carried), this.own.end()]));
  }

  stats(): Stats {
    return addStats(this.own.stats(), this.fromPool);
  }

  private enqueue(produce: () => Promise<Buffer>): Promise<void> {
    this.last = this.last.then(produce).then((bytes) => this.outlet.emit(bytes));
    // A failure passes down the chain to the next step that is awaited.
    this.last.catch(() => {});
    this.steps.push(this.last);
    return this.last;
  }
}
