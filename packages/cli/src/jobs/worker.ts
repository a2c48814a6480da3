import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { createLineMasker, type Stats } from 'piimask';
import { type ConfigSource, loadConfiguration } from '../configuration.js';
import { meter } from '../stats.js';

/** A batch, masked as if nothing came before it. `undefined` says that it ended in the middle of something. */
export type BatchResult = { bytes: Uint8Array; stats: Stats } | undefined;

const port = parentPort as MessagePort;
const masker = createLineMasker(await loadConfiguration(workerData as ConfigSource));
const counted = meter(masker);

port.on('message', (batch: Uint8Array) => {
  const bytes = masker.write(batch);
  const { settled } = masker;
  if (!settled) masker.end();
  const stats = counted();
  // A copy of just these bytes: the buffer behind them may be larger, or shared.
  const own = new Uint8Array(bytes);
  port.postMessage((settled ? { bytes: own, stats } : undefined) satisfies BatchResult, [own.buffer]);
});
