import { once } from 'node:events';
import { connect } from 'node:net';
import { text as readAll } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { NDJSON, openRequest } from './client.js';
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

test('a client that reads nothing until it has sent everything is answered', async () => {
  const { outgoing, read } = openRequest((await serve()).port, NDJSON);
  await once(outgoing.end(RAW.repeat(200_000)), 'finish');
  expect((await read()).text === MASKED.repeat(200_000)).toBe(true);
});

describe('the limits', () => {
  test('a body without a length is stopped at the size limit', async () => {
    const { outgoing, read } = openRequest((await serve(['--max-body', '1000'])).port, 'text/plain');
    outgoing.write(RAW.repeat(100));
    expect(await read()).toMatchObject({ status: 413, complete: true });
  });

  test('a refusal that the client hangs up on is counted under its status', async () => {
    const { port, metric } = await serve(['--max-body', '1000']);
    const { outgoing, response } = openRequest(port, 'text/plain', { 'content-length': 5000 });
    (await response).on('error', () => {});
    outgoing.destroy();
    const name = 'piimask_request_duration_seconds_count{route="/mask",status="413"}';
    await vi.waitFor(async () => expect(await metric(name)).toBe(1), 30_000);
  });

  test('slow headers and bodies get 408, and a stalled stream has no end', async () => {
    const { port } = await serve(['--timeout', '1']);
    const headers = connect(port, '127.0.0.1');
    headers.write('POST /mask HTTP/1.1\r\n');
    const [trickle, silent, stalled] = ['text/plain', NDJSON, NDJSON].map((type) => openRequest(port, type));
    const timer = setInterval(() => trickle.outgoing.write('a'), 300);
    trickle.response.then(() => clearInterval(timer));
    stalled.outgoing.write(`${RAW}{"password":"hun`);
    const replies = await Promise.all([readAll(headers), trickle.response, silent.read(), stalled.read()]);
    expect(replies).toMatchObject([
      expect.stringContaining('408'),
      { statusCode: 408 },
      { status: 408, text: expect.stringContaining('stalled for 1 s') },
      { status: 200, complete: false, text: MASKED },
    ]);
  });

  test('a request over --max-requests gets 429, and a vanished client frees its place and leaves nothing', async () => {
    const { port, mask } = await serve(['--max-requests', '1']);
    const { outgoing, response } = openRequest(port, NDJSON);
    outgoing.write(`${RAW}{\n  "credentials": [\n    "left behi`);
    (await response).on('error', () => {});
    expect((await mask(RAW)).status).toBe(429);
    outgoing.destroy();
    await vi.waitFor(async () => expect((await mask(`"x"\n${RAW}`, NDJSON)).text).toBe(`"x"\n${MASKED}`), 30_000);
  });
});
