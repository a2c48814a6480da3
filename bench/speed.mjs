// `npm run bench`: every contender on every log. Each ratio is a speed, so higher is faster.
import { createHash } from 'node:crypto';
import { createMasker } from 'piimask';
import { withPiimask } from 'pino-piimask';
import { piimask } from 'winston-piimask';
import { coreWithCatalog } from './catalog.mjs';
import * as run from './contenders.mjs';
import { measureFake } from './fake.mjs';
import { measureFirstPass, measureLatency, measureStart, measureTransport } from './processes.mjs';
import { race } from './race.mjs';
import { drawChart, machine, publish, table, whole } from './report.mjs';
import { distinctKeys, REAL_LOGS, realLog, shop } from './workloads.mjs';

const ROUNDS = 11;
const REPEATED_TO = 8e6;
const times = (speed) => speed.toFixed(2);

const hasRealLogs = Boolean(process.env.PIIMASK_TEST_DATA);
if (!hasRealLogs)
  console.log('NOTICE: PIIMASK_TEST_DATA is not set, so the real logs are skipped and no page is rewritten.');
const show = hasRealLogs ? publish : (_name, text) => console.log(`\n${text}`);

const generated = shop(30_000);
const real = hasRealLogs ? REAL_LOGS.map((name) => realLog(name, REPEATED_TO)) : [];
const secrets = generated.marks.reduce((count, { hide }) => count + hide.length, 0);
show(
  'setting',
  `${machine()}, ${ROUNDS} rounds. The shop log has ${whole(generated.lines.length)} records, ${whole(generated.size / 1e6)} MB and ${whole(secrets)} secrets.`,
);

/** The speed of each contender after the first, relative to the first. */
async function speeds(log, contenders, rounds = ROUNDS) {
  const [first, ...others] = await race(log, contenders, rounds);
  for (const { name, leaks } of others) if (name.includes('default') && leaks > 0) throw new Error(`${name} leaked`);
  return { megabytesPerSecond: first.megabytesPerSecond, speeds: others.map(({ ratio }) => 1 / ratio) };
}

async function measure(log, config, name = log.name) {
  const ours = config ? 'piimask' : 'piimask, default';
  const text = await speeds(log, {
    peer: run.peer(),
    [ours]: run.maskJson(config),
    [`${ours} stream`]: run.maskStream(config),
  });
  const pino = await speeds(log, { bare: run.pinoWith({}), [ours]: run.pinoWith(withPiimask({}, config)) });
  const winston = await speeds(log, { bare: run.winstonWith(), [ours]: run.winstonWith(piimask(config)) });
  const [json, stream] = text.speeds;
  return { name, peer: text.megabytesPerSecond, json, stream, pino: pino.speeds[0], winston: winston.speeds[0] };
}

const rows = [];
for (const log of [...real, generated]) rows.push(await measure(log));
rows.push(await measure(generated, run.KEYS, `${generated.name}, keys only`), await measure(distinctKeys(100_000)));
show(
  'logs',
  table(
    [
      'Log',
      'The peer, MB/s',
      '`maskJson` to the peer',
      'Stream to the peer',
      'pino to bare pino',
      'winston to bare winston',
    ],
    rows.map(({ name, peer, json, stream, pino, winston }) => [
      name,
      whole(peer),
      ...[json, stream, pino, winston].map(times),
    ]),
  ),
);
if (hasRealLogs) {
  const headline = rows.slice(0, real.length + 1);
  drawChart(headline);
  const cells = headline.map(({ name, json, pino }) => [name, times(json), times(pino)]);
  publish(
    'speed',
    table(['Speed, with no configuration', '`maskJson` to the peer', 'pino with piimask to bare pino'], cells),
    'README.md',
  );
  const passes = REAL_LOGS.map((name) => ({ log: realLog(name), ...measureFirstPass(name) }));
  show(
    'first',
    table(
      ['Log', 'Lines', 'The peer, ms', '`maskJson`, ms'],
      passes.map(({ log, peer, piimask }) => [log.name, whole(log.lines.length), peer.toFixed(1), piimask.toFixed(1)]),
    ),
  );
}

const others = await race(
  generated,
  {
    '`JSON.parse` + fast-redact (the peer)': run.peer(),
    'piimask, default': run.maskJson(),
    'piimask, keys only': run.maskJson(run.KEYS),
    '@hackylabs/deep-redact': run.deepRedact(),
    '@logtape/redaction': run.logtape(),
  },
  3,
);
show(
  'others',
  table(
    ['On the shop log', 'Speed to the peer', 'Secrets leaked'],
    others.map(({ name, ratio, leaks }) => [name, times(1 / ratio), whole(leaks)]),
  ),
);

const [usual, larger, knowing] = [await coreWithCatalog(1), await coreWithCatalog(10), await coreWithCatalog(1)];
for (let i = 0; i < 1000; i++)
  knowing.addSecret(createHash('sha256').update(String(i)).digest('base64url').slice(0, 32));
const against = (one, other) => (log) =>
  speeds(log, { one: run.byLine(one.maskJson), piimask: run.byLine(other.maskJson) });
const variants = {
  'Ten times the catalog': against(usual.createMasker(), larger.createMasker()),
  '1,000 known secrets': against(usual.createMasker(), knowing.createMasker()),
  'A key, a path, a pattern and a literal': against(createMasker(), createMasker(run.OWN_RULES)),
};
const varied = [...real.slice(0, 2), generated];
const costs = [];
for (const [name, measureOn] of Object.entries(variants)) {
  const cells = [name];
  for (const log of varied) cells.push(times((await measureOn(log)).speeds[0]));
  costs.push(cells);
}
show('more', table(['`maskJson` to the default', ...varied.map(({ name }) => name)], costs));

const transport = measureTransport(generated);
const slowest = measureLatency(generated.lines.length);
show(
  'app',
  `- With the transport, the app's own thread runs at ${times(transport.ownThread)} of its speed with \`pino/file\`, and the file is complete at ${times(transport.whole)} of that speed.
- The slowest 0.1% of calls through the hook take ${whole(slowest.hook)} µs or more, and those of bare pino ${whole(slowest.bare)} µs.`,
);
show(
  'fake',
  table(
    ['', 'Records a second'],
    measureFake().map(({ name, recordsPerSecond }) => [name, whole(recordsPerSecond)]),
  ),
);
const start = measureStart();
show(
  'start',
  `Importing the core and building the default masker takes ${whole(start.piimask)} ms. Importing pino takes ${whole(start.pino)} ms.`,
);
