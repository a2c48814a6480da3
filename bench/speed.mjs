// `npm run bench`: every contender on every workload.
import { withPiimask } from 'pino-piimask';
import { piimask } from 'winston-piimask';
import * as run from './contenders.mjs';
import { measureFake } from './fake.mjs';
import { measureStart, measureTransport } from './processes.mjs';
import { race } from './race.mjs';
import { drawChart, machine, publish, table, whole } from './report.mjs';
import { distinctKeys, ecs, shop } from './workloads.mjs';

const RECORDS = 50_000;
const ROUNDS = 9;
const PEER = '`JSON.parse` + fast-redact (peer)';
const JSON_KEYS = 'piimask `maskJson`, keys';
const JSON_DEFAULT = 'piimask `maskJson`, default';
const STREAM_KEYS = 'piimask stream, keys';
const STREAM_DEFAULT = 'piimask stream, default';

const atLeast = (times) => ({ text: `${times} or more`, holds: (ratio) => 1 / ratio >= times });
const atMost = (times) => ({ text: `at most ${times}`, holds: (ratio) => ratio <= times });

/** `as` says whether the ratio to the first row is shown as a speed or as a time. */
function results(rows, as, targets = {}) {
  const cells = rows.map(({ name, megabytesPerSecond, ratio, leaks }) => {
    if (name.includes('default') && leaks > 0) throw new Error(`${name} leaked ${leaks} secrets`);
    const target = targets[name];
    return [
      name,
      whole(megabytesPerSecond),
      (as === 'speed' ? 1 / ratio : ratio).toFixed(2),
      target ? `${target.text}: ${target.holds(ratio) ? 'met' : '**missed**'}` : '',
      leaks === undefined ? '' : whole(leaks),
    ];
  });
  const heads = ['', 'MB/s', `Times the ${as}`, 'Target', 'Secrets leaked'];
  const used = (_, column) => cells.some((row) => row[column] !== '');
  return table(
    heads.filter(used),
    cells.map((row) => row.filter(used)),
  );
}

const onText = () => ({
  [PEER]: run.peer(),
  [JSON_KEYS]: run.maskJson(run.KEYS),
  [JSON_DEFAULT]: run.maskJson(),
  [STREAM_KEYS]: run.maskStream(run.KEYS),
  [STREAM_DEFAULT]: run.maskStream(),
});

const log = shop(RECORDS);
const secrets = log.marks.reduce((count, { hide }) => count + hide.length, 0);
publish(
  'setting',
  `${machine()}. The shop log has ${whole(RECORDS)} records, ${whole(log.size / 1e6)} MB and ${whole(secrets)} secrets. ${ROUNDS} rounds.`,
);

const others = {
  '@hackylabs/deep-redact': run.deepRedact(),
  '@logtape/redaction': run.logtape(),
  'a plain copy (the floor)': run.copy(),
};
const text = await race(log, { ...onText(), ...others }, ROUNDS);
publish(
  'text',
  results(text, 'speed', {
    [JSON_KEYS]: atLeast(4),
    [JSON_DEFAULT]: atLeast(2),
    [STREAM_KEYS]: atLeast(10),
    [STREAM_DEFAULT]: atLeast(4),
  }),
);
drawChart(text.slice(0, -1));

const [hookKeys, hookDefault, format] = [
  '`withPiimask`, piimask keys',
  '`withPiimask`, piimask default',
  'the piimask format, default',
];
const pinos = {
  'bare pino': run.pinoWith({}),
  [hookKeys]: run.pinoWith(withPiimask({}, run.KEYS)),
  [hookDefault]: run.pinoWith(withPiimask({})),
  "pino's `redact`, exact paths": run.pinoWith({ redact: run.PATHS }),
  "pino's `redact`, wildcards three deep": run.pinoWith({ redact: run.WILDCARDS }),
};
publish('pino', results(await race(log, pinos, ROUNDS), 'time', { [hookKeys]: atMost(1.4), [hookDefault]: atMost(2) }));
publish('transport', results(measureTransport(log), 'time'));
const winstons = { 'bare winston': run.winstonWith(), [format]: run.winstonWith(piimask()) };
publish('winston', results(await race(log, winstons, ROUNDS), 'time', { [format]: atMost(2) }));

const byRules = Object.fromEntries(
  [5, 500].map((count) => [`piimask, ${count} rules`, run.maskJson(run.withRules(count))]),
);
publish('rules', results(await race(log, byRules, 3 * ROUNDS), 'time', { 'piimask, 500 rules': atMost(1.2) }));
publish('keys', results(await race(distinctKeys(100_000), onText(), ROUNDS), 'speed'));
const elastic = ecs(2e7);
if (elastic) publish('ecs', results(await race(elastic, onText(), ROUNDS), 'speed'));
else console.log('\nNOTICE: ../shared/data/logs/ecs is absent, so the ECS logs are skipped.');

publish(
  'fake',
  table(
    ['', 'Records a second'],
    measureFake().map(({ name, recordsPerSecond }) => [name, whole(recordsPerSecond)]),
  ),
);
const start = measureStart();
publish(
  'start',
  `Importing the core and building the default masker takes ${whole(start.piimask)} ms. Importing pino takes ${whole(start.pino)} ms.`,
);
