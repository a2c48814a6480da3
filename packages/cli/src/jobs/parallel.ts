import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Config, LineMasker, Stats } from 'piimask';
import type { ConfigSource } from '../configuration.js';
import { CHUNK_BYTES } from '../io/lookahead.js';
import type { Outlet, Sink } from '../io/pump.js';
import { addStats, noStats } from '../stats.js';
import { BATCH_BYTES, type Batch, createBatchMasker, newBatch } from './batch.js';
import { Pool } from './pool.js';

const BATCHES_PER_THREAD = 12;

export interface ParallelOptions {
  jobs: number;
  source: ConfigSource;
  config: Config;
  /** Whether each chunk goes on at once, without waiting for a batch to fill. */
  isLive: boolean;
}

/**
 * Masks on several threads, with the bytes and counts of one. Each batch goes to the pool on the guess that it stands
 * alone. Where a document or a private key runs over a batch's edge, the guess is thrown away, and this thread's own
 * masker takes the batches in order until it has settled.
 */
export class ParallelSink implements Sink {
  private filling = newBatch();
  private readonly spare: Batch[] = [];
  private readonly steps: Promise<void>[] = [];
  private last: Promise<void> = Promise.resolve();
  private fromPool = noStats();
  private readonly pool: Pool;
  private readonly isLive: boolean;
  private atStart = true;

  constructor(
    private readonly own: LineMasker,
    private readonly outlet: Outlet,
    { jobs, source, config, isLive }: ParallelOptions,
  ) {
    this.pool = new Pool(jobs, source, createBatchMasker(config));
    this.isLive = isLive;
  }

  async write(chunk: Buffer): Promise<void> {
    for (let at = 0; at < chunk.length; at += CHUNK_BYTES) {
      const part = chunk.subarray(at, at + CHUNK_BYTES);
      const cut = part.lastIndexOf(0x0a) + 1;
      const isDue = this.isLive || this.filling.length + part.length >= BATCH_BYTES;
      this.append(isDue && cut > 0 ? part.subarray(0, cut) : part);
      if (!isDue) continue;
      // An input's first batch stays here, so that a small file starts no thread.
      this.send(cut > 0 && !this.atStart);
      this.atStart = false;
      if (cut > 0) this.append(part.subarray(cut));
      // The workers' answers arrive between turns, and a worker that is thought busy gets no work.
      await nextTurn();
      while (this.steps.length >= this.pool.size * BATCHES_PER_THREAD) await this.steps.shift();
    }
  }

  abort(): Promise<void> {
    return this.finish(() => this.own.abort());
  }

  end(): Promise<void> {
    return this.finish(() => this.own.end());
  }

  stats(): Stats {
    return addStats(this.own.stats(), this.fromPool);
  }

  private finish(rest: () => Buffer): Promise<void> {
    this.send(false);
    this.atStart = true;
    return this.enqueue(() => this.outlet.emit(rest()));
  }

  private append(bytes: Buffer): void {
    Buffer.from(this.filling.memory).set(bytes, this.filling.length);
    this.filling.length += bytes.length;
  }

  private send(toPool: boolean): void {
    const batch = this.filling;
    const { memory, length } = batch;
    this.filling = this.spare.pop() ?? newBatch();
    const guess = toPool ? this.pool.mask(batch) : undefined;
    this.enqueue(async () => {
      const result = await guess;
      if (result && this.own.settled) {
        this.fromPool = addStats(this.fromPool, result.stats);
        await this.outlet.emit(Buffer.from(memory, length, result.length));
      } else await this.outlet.emit(this.own.write(Buffer.from(memory, 0, length)));
      this.spare.push({ memory, length: 0 });
    });
  }

  private enqueue(step: () => Promise<void>): Promise<void> {
    this.last = this.last.then(step);
    // A failure passes down the chain to the next step that is awaited.
    this.last.catch(() => {});
    this.steps.push(this.last);
    return this.last;
  }
}
