import { setTimeout as pause } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { NDJSON, openRequest } from './client.js';
import { folder, serve } from './command.js';

// On SIGUSR2 the service collects its garbage and says what it still holds, which is steadier than resident memory.
const PROBE = `let probes = 0;
process.on('SIGUSR2', async () => {
  for (let i = 0; i < 2; i++) { gc(); await new Promise((resolve) => setTimeout(resolve, 20)); }
  const { heapUsed, external } = process.memoryUsage();
  console.log(heapUsed + external, 'probe' + ++probes);
});`;
const ROUNDS = 5;
const CLIENTS = 40;
const REQUESTS = 8;

test('under load from quick, slow and vanishing clients, every reply is right and memory is flat', async () => {
  const env = { NODE_OPTIONS: '--expose-gc --import ./probe.mjs' };
  const { port, child, seen, mask, metric } = await serve([], { cwd: folder({ 'probe.mjs': PROBE }), env });
  const log = (id, count, secret) =>
    Array.from({ length: count }, (_, i) => `{"id":"${id}","n":${i},"password":"${secret}"}\n`).join('');

  const clients = [
    async (id) => (await mask(log(id, 1, 'hunter2'))).text === log(id, 1, '[REDACTED]'),
    async (id) => (await mask(log(id, 500, 'hunter2'), NDJSON)).text === log(id, 500, '[REDACTED]'),
    async function slowBothWays(id, turn) {
      const { outgoing, read } = openRequest(port, turn % 2 ? NDJSON : 'text/plain');
      const body = log(id, 2000, 'hunter2');
      for (let at = 0; at < body.length; at += 20_011) await pause(5, outgoing.write(body.slice(at, at + 20_011)));
      outgoing.end();
      return (await read(() => pause(5))).text === log(id, 2000, '[REDACTED]');
    },
    async function vanishing(id, turn) {
      const { outgoing, response } = openRequest(port, turn % 2 ? NDJSON : 'application/json');
      await new Promise((resolve) => outgoing.write(`${log(id, 2000, 'hunter2')}{\n"token": [\n"hun`, resolve));
      if (turn % 2) (await response).on('error', () => {});
      if (turn % 4 < 2) outgoing.destroy();
      else outgoing.socket.resetAndDestroy();
    },
  ];

  const held = [];
  const verdicts = [];
  for (let round = 1; round <= ROUNDS; round++) {
    await Promise.all(
      Array.from({ length: CLIENTS }, async (_, client) => {
        for (let turn = 0; turn < REQUESTS; turn++)
          verdicts.push(await clients[client % 4](`r${round}c${client}t${turn}`, turn));
      }),
    );
    await vi.waitFor(async () => expect(await metric('piimask_open_requests')).toBe(1), 30_000);
    child.kill('SIGUSR2');
    held.push(Number(/(\d+) probe\d+\n$/.exec(await seen('stdout', `probe${round}\n`))[1]));
  }

  expect(verdicts.filter((right) => right === true)).toHaveLength(0.75 * ROUNDS * CLIENTS * REQUESTS);
  // The last three rounds send over 50 MB, half of it on connections that vanish.
  expect(held.at(-1) - held[1]).toBeLessThan(3_000_000);
  expect(await seen('stderr', '\n')).toMatch(/^.*listening.*\n$/);
}, 180_000);
