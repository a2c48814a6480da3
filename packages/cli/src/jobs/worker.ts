import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { type ConfigSource, loadConfiguration } from '../configuration.js';
import { type Batch, createBatchMasker } from './batch.js';

const port = parentPort as MessagePort;
const mask = createBatchMasker(await loadConfiguration(workerData as ConfigSource));

port.on('message', (batch: Batch) => port.postMessage(mask(batch)));
