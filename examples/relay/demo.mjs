// Two copies of `piimask relay` share the messages of one stream. It needs nats-server on the PATH.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { eventually, startBroker } from './broker.mjs';

const BIN = fileURLToPath(new URL('../../packages/cli/bin/piimask.js', import.meta.url));
const LINES = [
  '{"msg":"receipt sent to ada@example.org"}',
  '{"user":{"id":7,"password":"hunter2"}}',
  'GET /?token=k8Tq2mWv',
];

const broker = await startBroker();
const args = [BIN, 'relay', '--server', broker.url, '--stream', 'RAW', '--to', 'clean'];
const workers = [1, 2].map(() => spawn(process.execPath, args, { stdio: 'inherit' }));
const ended = workers.map((worker) => once(worker, 'close'));
try {
  for (const line of LINES) await broker.publish('logs.shop', `${line}\n`);
  await eventually(async () => (await broker.countOf('CLEAN')) === LINES.length);
  for (const message of await broker.results()) process.stdout.write(`${message.subject}  ${message.string()}`);
} finally {
  for (const worker of workers) worker.kill();
  await Promise.all(ended);
  await broker.stop();
}
