// Requests a second of a real Fastify server on loopback: bare, with pino's `redact`, and with piimask.
import { fork } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import autocannon from 'autocannon';
import { median } from './race.mjs';

const CONTENDERS = ['bare', 'redact', 'piimask'];
const ROUNDS = 9;
const SECONDS = 2;
const secret = randomBytes(24).toString('hex');
const headers = {
  'user-agent': 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0',
  accept: 'application/json',
  authorization: `Bearer ${secret}`,
  cookie: `sid=${randomBytes(16).toString('hex')}`,
};

async function rateOf({ address }) {
  const result = await autocannon({ url: `${address}/orders/7731`, headers, connections: 20, duration: SECONDS });
  if (result.errors + result.non2xx > 0) throw new Error('a request failed');
  return result.requests.total / result.duration;
}

/** For each contender: its median rate, and the median over the rounds of its rate to the bare server's. */
export async function measureFastify() {
  const folder = mkdtempSync(join(tmpdir(), 'piimask-fastify-'));
  const servers = [];
  try {
    for (const name of CONTENDERS) {
      const file = join(folder, `${name}.log`);
      const child = fork(new URL('fastify-server.mjs', import.meta.url), [name, file]);
      const [address] = await once(child, 'message');
      servers.push({ name, file, child, address, rates: [] });
    }
    for (const server of servers) {
      await rateOf(server);
      const log = readFileSync(server.file, 'utf8');
      const leaks = log.includes(secret) || log.includes('@example.org');
      if (leaks !== (server.name === 'bare') || !log.includes('order read'))
        throw new Error(`${server.name}'s log is wrong`);
    }
    for (let round = 0; round < ROUNDS; round++) for (const server of servers) server.rates.push(await rateOf(server));
  } finally {
    for (const { child } of servers) child.kill();
    rmSync(folder, { recursive: true });
  }
  return servers.map(({ name, rates }) => ({
    name,
    rate: median(rates),
    share: median(rates.map((rate, round) => rate / servers[0].rates[round])),
  }));
}
