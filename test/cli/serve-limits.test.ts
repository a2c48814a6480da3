import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { MASKED, RAW, serve } from './command.js';

function post(port, type, length) {
  const socket = connect(port, '127.0.0.1').on('error', () => {});
  onTestFinished(() => void socket.destroy());
  socket.write(`POST /mask HTTP/1.1\r\nHost: a\r\nContent-Type: ${type}\r\nContent-Length: ${length}\r\n\r\n`);
  return socket;
}

test('a reply that is still being sent at shutdown is finished', async () => {
  const { port, child, seen, done } = await serve();
  const body = JSON.stringify({ a: ' '.repeat(9_000_000) });
  const socket = post(port, 'application/json', body.length);
  socket.write(body);
  await once(socket, 'readable');
  child.kill('SIGTERM');
  await seen('stderr', 'finishing open requests');
  expect(String(Buffer.concat(await socket.toArray())).endsWith(body)).toBe(true);
  expect((await done).code).toBe(0);
});

test('unfinished lines count against the memory for bodies in progress, until their clients go', async () => {
  const { port, mask } = await serve();
  const part = Buffer.alloc(28 << 20, 'a');
  const sockets = Array.from({ length: 5 }, () => post(port, 'application/x-ndjson', part.length + 1));
  for (const socket of sockets) socket.write(part);
  const [reply] = await Promise.race(sockets.map((socket) => once(socket, 'data')));
  expect(String(reply)).toContain('HTTP/1.1 429');
  for (const socket of sockets) socket.destroy();
  await expect.poll(async () => (await mask(RAW)).text, { timeout: 30_000 }).toBe(MASKED);
});
