// Against the real nats-server, which `.ci/install-tools` installs.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { headers } from '@nats-io/transport-node';
import { expect, it, onTestFinished } from 'vitest';
import { eventually, startBroker } from '../../examples/relay/broker.mjs';
import { folder, KEY, MASKED, RAW, run, start } from '../cli/command.js';

async function brokerFor(options) {
  const broker = await startBroker(options);
  onTestFinished(() => broker.stop());
  return broker;
}

const relayArgs = ({ url }, ...more) => ['relay', '--server', url, '--stream', 'RAW', '--to', 'clean', ...more];
const filled = (broker, count) => eventually(async () => (await broker.countOf('CLEAN')) >= count, 240);
const bodiesOf = async (broker) => (await broker.results()).map((message) => message.string());

it.each([
  ['one server', 1],
  ['a cluster of three', 3],
])(
  'gives a million lines once each, as the command does, though a worker and the leader are killed: %s',
  { timeout: 400_000 },
  async (_name, size) => {
    const broker = await brokerFor({ size, clean: { duplicate_window: 600e9 } });
    const lineOf = (n) => `{"n":${n},"user":"u${n % 9}","password":"otter-${n}"}\n`;
    const batches = Array.from({ length: 1000 }, (_, n) =>
      Array.from({ length: 1000 }, (_, i) => lineOf(1000 * n + i)).join(''),
    );
    for (const [n, batch] of batches.entries()) await broker.publish('logs.shop', batch, { msgID: String(n) });

    const options = {
      env: { PIIMASK_KEY: KEY },
      cwd: folder({ 'piimask.config.json': { rules: [{ match: 'user', strategy: 'hash' }] } }),
    };
    const workers = [1, 2].map(() => start(relayArgs(broker, '--ack-wait', '5'), options));
    for (const worker of workers) await worker.seen('stderr', 'relaying');
    await filled(broker, 50);
    workers[0].child.kill('SIGKILL');
    await filled(broker, 150);
    const { cluster, state } = await broker.manager.streams
      .info('RAW')
      .then(async (raw) => ({ ...(await broker.manager.streams.info('CLEAN')), cluster: raw.cluster }));
    expect(state.messages).toBeLessThan(batches.length);
    await broker.kill(size === 1 ? 0 : Number(cluster.leader.slice(1)));
    if (size === 1) await broker.start(0);
    await filled(broker, batches.length);

    const { stdout } = await run([], { ...options, input: batches.join('') });
    expect(stdout).not.toContain('otter');
    expect((await bodiesOf(broker)).join('') === stdout).toBe(true);
    workers[1].child.kill('SIGTERM');
    expect((await workers[1].done).code).toBe(0);
  },
);

it('masks headers, subjects and gzip, and gives a marker and a message for what is no text', async () => {
  const broker = await brokerFor();
  const own = headers();
  own.set('Authorization', 'Bearer k8Tq2mWv');
  own.set('Region', 'north');
  await broker.publish('logs.shop', RAW, { headers: own, msgID: 'mara@example.com', expect: { streamName: 'RAW' } });
  await broker.publish('logs.mara@example.com', gzipSync(RAW));
  await broker.publish('logs.shop', Buffer.from('\x89PNG hunter2', 'latin1'));
  const worker = start(relayArgs(broker, '--port', '0'));
  await filled(broker, 3);
  const results = await broker.results();
  expect(results.map((message) => message.string())).toEqual([
    MASKED,
    MASKED,
    expect.stringContaining('[REDACTED:record]'),
  ]);
  expect(['Authorization', 'Region'].map((name) => results[0].header.get(name))).toEqual(['[REDACTED]', 'north']);
  expect(results.map(({ subject, header }) => `${subject} ${header}`).join()).not.toMatch(/mara|k8Tq/);
  const [, port] = /port (\d+)/.exec(await worker.seen('stderr', 'message 3 is no text'));
  const get = (path) => fetch(`http://127.0.0.1:${port}${path}`);
  expect(await (await get('/metrics')).text()).toContain('piimask_records_total 2');
  expect((await get('/health')).status).toBe(200);
  await broker.kill(0);
  await worker.seen('stderr', 'lost the server');
  expect((await get('/health')).status).toBe(503);
});

it('cuts a result that is too large between lines, and says so', async () => {
  const broker = await brokerFor({ clean: { max_msg_size: 2000 } });
  await broker.publish('logs.shop', RAW.repeat(100));
  await broker.publish('logs.shop', `${'a '.repeat(2000)}\n${RAW}`);
  const worker = start(relayArgs(broker));
  expect(await worker.seen('stderr', 'message 2 has a line too large')).toMatch(/message 1 .* in \d parts/);
  worker.child.kill('SIGTERM');
  expect((await worker.done).code).toBe(0);
  expect((await bodiesOf(broker)).join('').replace(/.*TRUNCATED.*\n/, '█')).toBe(`${MASKED.repeat(100)}█${MASKED}`);
});

it('refuses a missing stream, a loop, a wrong login and credentials in an argument', async () => {
  const broker = await brokerFor({ flags: ['--auth', 'otter-4471'], login: { token: 'otter-4471' } });
  const refusal = async (server, stream, to, NATS_TOKEN = 'otter-4471') => {
    const { code, stderr } = await run(['relay', '--server', server, '--stream', stream, '--to', to], {
      env: { NATS_TOKEN },
    });
    expect(stderr).not.toContain('otter');
    return `${code} ${stderr}`;
  };
  expect(await refusal(broker.url, 'NONE', 'clean')).toMatch(/^2 .*no stream NONE/);
  expect(await refusal(broker.url, 'RAW', 'other')).toMatch(/^2 .*no stream stores other/);
  expect(await refusal(broker.url, 'RAW', 'logs.masked')).toMatch(/^2 .*its own input/);
  expect(await refusal(broker.url, 'RAW', 'clean', 'otter-1')).toMatch(/^2 .*refused the login/);
  expect(await refusal(broker.url.replace('//', '//otter-4471@'), 'RAW', 'clean')).toMatch(/^2 .*no credentials/);
});

it('works over TLS, and only with a certificate that it trusts', async () => {
  const cwd = folder();
  const [cert, key] = ['cert.pem', 'key.pem'].map((name) => join(cwd, name));
  const request =
    'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost -addext subjectAltName=DNS:localhost,IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' });
  const broker = await brokerFor({
    flags: ['--tls', '--tlscert', cert, '--tlskey', key],
    login: { tls: { caFile: cert } },
  });
  await broker.publish('logs.shop', RAW);
  expect(await run(relayArgs(broker))).toMatchObject({ code: 2, stderr: expect.stringContaining('certificate') });
  start(relayArgs(broker, '--tls-ca', cert));
  expect(await bodiesOf(broker)).toEqual([MASKED]);
});

it('runs the demo', () => {
  const demo = join(import.meta.dirname, '../../examples/relay/demo.mjs');
  expect(String(execFileSync(process.execPath, [demo], { stdio: 'pipe' }))).toContain(
    'clean.logs.shop  GET /?token=[REDACTED]',
  );
});
