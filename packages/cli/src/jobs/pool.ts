import { Worker } from 'node:worker_threads';
import type { ConfigSource } from '../configuration.js';
import { notify } from '../report.js';
import type { Batch, BatchMasker, BatchResult } from './batch.js';

/** Enough that a worker has work while the main thread masks a batch of its own. */
const MOST_WAITING = 4;
/** A batch's strings are small and die young, so a larger nursery only costs memory. */
const resourceLimits = { maxYoungGenerationSizeMb: 12 };

interface Thread {
  worker: Worker;
  /** Those who wait for its answers, which come in order. */
  waiting: ((result: BatchResult) => void)[];
}

/** The threads that mask batches, of which this one is one. Workers start as the work needs them, and end with the process. */
export class Pool {
  private readonly threads: Thread[] = [];
  private broken = false;

  constructor(
    readonly size: number,
    private readonly source: ConfigSource,
    private readonly maskHere: BatchMasker,
  ) {}

  /** Never rejects: a batch that gets no result is left to the caller. */
  async mask(batch: Batch): Promise<BatchResult> {
    if (this.broken) return undefined;
    const { worker, waiting } = this.leastBusy();
    if (waiting.length >= MOST_WAITING) return this.maskHere(batch);
    worker.postMessage(batch);
    return new Promise((resolve) => waiting.push(resolve));
  }

  private leastBusy(): Thread {
    const [least] = this.threads.toSorted((a, b) => a.waiting.length - b.waiting.length);
    return least && (least.waiting.length === 0 || this.threads.length === this.size - 1) ? least : this.start();
  }

  private start(): Thread {
    const worker = new Worker(new URL('./worker.js', import.meta.url), { workerData: this.source, resourceLimits });
    const thread: Thread = { worker, waiting: [] };
    worker.on('message', (result: BatchResult) => thread.waiting.shift()?.(result));
    // The error could quote the log, and `exit` follows it.
    worker.on('error', () => {});
    worker.on('exit', () => {
      if (!this.broken) notify('a worker thread stopped; going on with one job');
      this.broken = true;
      for (const resolve of thread.waiting.splice(0)) resolve(undefined);
    });
    this.threads.push(thread);
    return thread;
  }
}
