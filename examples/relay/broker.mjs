// Starts nats-server on loopback, alone or as a cluster, for the demo, the tests and the benchmark.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { jetstreamManager } from '@nats-io/jetstream';
import { connect } from '@nats-io/transport-node';

/** Debian puts it where only root's PATH looks. */
const PROGRAM = ['/usr/sbin/nats-server'].find(existsSync) ?? 'nats-server';

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** Calls a function until it neither throws nor gives something false. */
export async function eventually(attempt, seconds = 120) {
  for (const end = Date.now() + 1000 * seconds; ; await sleep(100)) {
    try {
      const result = await attempt();
      if (result) return result;
      if (Date.now() > end) throw new Error(`still false after ${seconds} s: ${attempt}`);
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

/** The streams RAW and CLEAN store `logs.>` and `clean.>`. `login` has the options with which a client signs in. */
export async function startBroker({ size = 1, flags = [], login = {}, clean = {} } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'piimask-nats-'));
  const ports = await freePorts(2 * size);
  const at = (port) => `nats://127.0.0.1:${port}`;
  const servers = [];
  function start(i) {
    const cluster = [
      '--cluster_name',
      'c',
      '--cluster',
      at(ports[size + i]),
      '--routes',
      ports.slice(size).map(at).join(),
    ];
    const own = ['-a', '127.0.0.1', '-p', ports[i], '-n', `n${i}`, '-js', '-sd', join(folder, String(i))];
    servers[i] = spawn(PROGRAM, [...own, ...(size > 1 ? cluster : []), ...flags].map(String), { stdio: 'ignore' });
    return once(servers[i], 'spawn');
  }
  const kill = (i) => servers[i].kill('SIGKILL') && once(servers[i], 'close');
  for (let i = 0; i < size; i++) await start(i);

  const urls = ports.slice(0, size).map(at);
  const connection = await eventually(() =>
    connect({ servers: urls, maxReconnectAttempts: -1, reconnectTimeWait: 200, ...login }),
  );
  const manager = await eventually(() => jetstreamManager(connection, { timeout: 2000 }));
  await eventually(() => manager.streams.add({ name: 'RAW', subjects: ['logs.>'], num_replicas: size }));
  await eventually(() => manager.streams.add({ name: 'CLEAN', subjects: ['clean.>'], num_replicas: size, ...clean }));
  const countOf = async (stream) => (await manager.streams.info(stream)).state.messages;
  return {
    url: urls.join(),
    manager,
    start,
    kill,
    countOf,
    publish: (subject, data, options) => eventually(() => manager.jetstream().publish(subject, data, options)),
    /** The masked messages, in the order of the raw ones. */
    async results() {
      const all = [];
      const count = await eventually(() => countOf('CLEAN'));
      while (all.length < count)
        all.push(await eventually(() => manager.streams.getMessage('CLEAN', { seq: all.length + 1 })));
      const order = (name) => (a, b) => Number(a.header.get(name)) - Number(b.header.get(name));
      return all.sort(order('Piimask-Part')).sort(order('Piimask-Sequence'));
    },
    async stop() {
      await connection.close();
      await Promise.all(servers.map((_, i) => kill(i)));
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
