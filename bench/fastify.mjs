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
// A machine's speed drifts within seconds, and two processes of one program differ. So turns are short, and servers are replaced.
const HEATS = 7;
const ROUNDS = 21;
const SECONDS = 0.25;
const WARM_UP_SECONDS = 3;
const secret = randomBytes(24).toString('hex');
const headers = {
  'user-agent': 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0',
  accept: 'application/json',
  authorization: `Bearer ${secret}`,
  cookie: `sid=${randomBytes(16).toString('hex')}`,
};

async function rateOf({ address }, seconds) {
  const load = { url: `${address}/orders/7731`, headers, connections: 20, duration: seconds, sampleInt: 10 };
  const result = await autocannon(load);
  if (result.errors + result.non2xx > 0) throw new Error('a request failed');
  return (1000 * result.requests.total) / (result.finish - result.start);
}

/** Starts the three servers anew, and returns the rates of each round in the order of the contenders. */
async function heat() {
  const folder = mkdtempSync(join(tmpdir(), 'piimask-fastify-'));
  const servers = [];
  try {
    for (const name of CONTENDERS) {
      const file = join(folder, `${name}.log`);
      const child = fork(new URL('fastify-server.mjs', import.meta.url), [name, file]);
      const [address] = await once(child, 'message');
      servers.push({ name, file, child, address });
    }
    for (const server of servers) {
      await rateOf(server, WARM_UP_SECONDS);
      const log = readFileSync(server.file, 'utf8');
      const leaks = log.includes(secret) || log.includes('@example.org');
      if (leaks !== (server.name === 'bare') || !log.includes('order read'))
        throw new Error(`${server.name}'s log is wrong`);
    }
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++) {
      const rates = [];
      for (let turn = 0; turn < servers.length; turn++) {
        const next = (round + turn) % servers.length;
        rates[next] = await rateOf(servers[next], SECONDS);
      }
      rounds.push(rates);
    }
    return rounds;
  } finally {
    for (const { child } of servers) child.kill();
    rmSync(folder, { recursive: true });
  }
}

/** For each contender: its median rate, its median share of the bare server's, and the least and most share of a heat. */
export async function measureFastify() {
  const heats = [];
  while (heats.length < HEATS) heats.push(await heat());
  return CONTENDERS.map((name, place) => {
    const shareIn = (rounds) => median(rounds.map((rates) => rates[place] / rates[0]));
    return {
      name,
      rate: median(heats.flat().map((rates) => rates[place])),
      share: shareIn(heats.flat()),
      least: Math.min(...heats.map(shareIn)),
      most: Math.max(...heats.map(shareIn)),
    };
  });
}
