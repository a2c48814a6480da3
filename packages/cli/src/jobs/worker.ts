import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { type ConfigSource, loadConfiguration } from '../configuration.js';
import { type BatchResult, createBatchMasker } from './batch.js';

const port = parentPort as MessagePort;
const mask = createBatchMasker(await loadConfiguration(workerData as ConfigSource));

port.on('message', (batch: Uint8Array) => {
  const result = mask(batch);
  if (!result) return port.postMessage(undefined);
  // A copy of just these bytes: the buffer behind them may be larger, or shared.
  const bytes = new Uint8Array(result.bytes);
  port.postMessage({ ...result, bytes } satisfies BatchResult, [bytes.buffer]);
});
