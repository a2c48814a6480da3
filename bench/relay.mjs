// The speed of one relay worker beside that of the command, on the same lines and in one run. It needs nats-server.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { eventually, startBroker } from '../examples/relay/broker.mjs';

const BIN = fileURLToPath(new URL('../packages/cli/bin/piimask.js', import.meta.url));
const LINES_PER_MESSAGE = 1000;
const COUNT = 400_000;

if (!process.argv[2]) throw new Error('name a log of JSON lines, which is repeated to 400,000 lines');
const sample = readFileSync(process.argv[2], 'utf8').split(/(?<=\n)/);
const batches = Array.from({ length: COUNT / LINES_PER_MESSAGE }, (_, n) =>
  Buffer.from(
    Array.from({ length: LINES_PER_MESSAGE }, (_, i) => sample[(n * LINES_PER_MESSAGE + i) % sample.length]).join(''),
  ),
);
const folder = mkdtempSync(join(tmpdir(), 'piimask-bench-'));
const broker = await startBroker();
try {
  const log = Buffer.concat(batches);
  writeFileSync(join(folder, 'raw.log'), log);
  for (const batch of batches) await broker.publish('logs.shop', batch);
  const best = { command: Infinity, relay: Infinity };
  for (let round = 0; round < 3; round++) {
    let start = performance.now();
    await once(spawn(process.execPath, [BIN, 'raw.log', '-o', 'clean.log'], { cwd: folder }), 'close');
    best.command = Math.min(best.command, performance.now() - start);
    await broker.manager.streams.purge('CLEAN');
    start = performance.now();
    const worker = spawn(process.execPath, [
      BIN,
      'relay',
      '--server',
      broker.url,
      '--stream',
      'RAW',
      '--to',
      `clean.r${round}`,
    ]);
    await eventually(async () => (await broker.countOf('CLEAN')) === batches.length);
    best.relay = Math.min(best.relay, performance.now() - start);
    worker.kill();
    await once(worker, 'close');
  }
  for (const [name, ms] of Object.entries(best))
    console.log(`${name}: ${Math.round(COUNT / ms)},000 lines a second, ${Math.round(log.length / ms / 1000)} MB/s`);
  console.log(`one worker has ${Math.round((100 * best.command) / best.relay)}% of the command's speed`);
} finally {
  await broker.stop();
  rmSync(folder, { recursive: true });
}
