// `npm run bench`: every contender on every log. Each ratio is a speed, so higher is faster.
import { createHash } from 'node:crypto';
import { createMasker } from 'piimask';
import { withPiimask } from 'pino-piimask';
import { piimask } from 'winston-piimask';
import { coreWithCatalog } from './catalog.mjs';
import * as run from './contenders.mjs';
import { measureFake } from './fake.mjs';
import { measureFastify } from './fastify.mjs';
import { measureFirstPass, measureLatency, measureStart, measureTransport } from './processes.mjs';
import { race } from './race.mjs';
import { drawChart, machine, publish, table, whole } from './report.mjs';
import { distinctKeys, notEnglish, REAL_LOGS, realLog, shop } from './workloads.mjs';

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
  const microseconds = log.size / log.lines.length / text.megabytesPerSecond / json;
  return {
    name,
    peer: text.megabytesPerSecond,
    microseconds,
    json,
    stream,
    pino: pino.speeds[0],
    winston: winston.speeds[0],
  };
}

const rows = [];
for (const log of [...real, generated, notEnglish(30_000)]) rows.push(await measure(log));
rows.push(await measure(generated, run.KEYS, `${generated.name}, keys only`), await measure(distinctKeys(100_000)));
show(
  'logs',
  table(
    ['Log', 'µs a line', '`maskJson`, in peers', 'Stream, in peers', 'pino, of bare', 'winston, of bare'],
    rows.map(({ name, microseconds, json, stream, pino, winston }) => [
      name,
      microseconds.toFixed(1),
      ...[json, stream, pino, winston].map(times),
    ]),
  ),
);
const NAMES = {
  redact: "pino's `redact` on three paths",
  piimask: 'piimask, with no configuration',
};
const [bare, ...redacting] = await measureFastify();
const percent = (share) => `${whole(100 * share)}%`;
const servers = table(
  ['A Fastify route that logs three lines', 'Requests a second'],
  [
    ['No redaction', `100% (${whole(bare.rate)})`],
    ...redacting.map(({ name, share }) => [NAMES[name], percent(share)]),
  ],
);
const ranges = redacting.map(({ name, least, most }) => `${percent(least)} to ${percent(most)} with ${name}`);
show('fastify', `${servers}\n\nThe heats range from ${ranges.join(', and from ')}.`);
if (hasRealLogs) {
  const headline = rows.slice(0, real.length + 2);
  drawChart(headline);
  const cells = headline.map(({ name, microseconds, json }) => [
    name,
    microseconds.toFixed(1),
    (microseconds * json).toFixed(1),
  ]);
  const lines = table(['Microseconds for one line', 'piimask', '`JSON.parse` and fast-redact'], cells);
  publish('speed', `${servers}\n\n${lines}`, 'README.md');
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
    ['On the shop log', 'Speed, in peers', 'Secrets leaked'],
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
show('more', table(["Of the default's speed", ...varied.map(({ name }) => name)], costs));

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
