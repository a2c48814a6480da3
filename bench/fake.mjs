// Records a second with fakes, beside the same rules with `redact`. Usage: node bench/fake.mjs [records]
import { pathToFileURL } from 'node:url';
import { createMasker } from 'piimask';
import fake, { createEntityMask } from 'piimask-fake';
import { shopLog } from './shop-log.mjs';

const KEY = 'bench-key-'.repeat(4);
const ROUNDS = 5;
const FIELDS = {
  firstName: { faker: 'person.firstName' },
  lastName: { faker: 'person.lastName' },
  email: { faker: 'internet.email' },
  phone: { pattern: '\\+1 555 01\\d\\d' },
};

function maskerWith(strategyOf) {
  const rules = Object.entries(FIELDS).map(([match, options]) => ({ match, strategy: strategyOf(options) }));
  return createMasker({ key: KEY, plugins: [fake], rules });
}

/** The median of several rounds, after one to warm up. */
function recordsPerSecond(run, records) {
  const seconds = Array.from({ length: ROUNDS + 1 }, () => {
    const start = performance.now();
    for (const record of records) run(record);
    return (performance.now() - start) / 1000;
  });
  return Math.round(records.length / seconds.slice(1).sort((a, b) => a - b)[ROUNDS >> 1]);
}

/** Gives `{ name, recordsPerSecond }` for each case. A tenth of the shop log are sign-ups, with four fields to fake. */
export function measureFake(count = 20_000) {
  const records = Array.from(shopLog(count, 1), ({ record }) => record);
  const lines = records.map((record) => JSON.stringify(record));
  const signUps = records.filter((record) => record.user);
  const signUpLines = signUps.map((record) => JSON.stringify(record));

  const redacting = maskerWith(() => 'redact');
  const faking = maskerWith((options) => ({ type: 'fake', ...options }));
  const user = Object.fromEntries(Object.entries(FIELDS).map(([name, field]) => [name, { type: 'string', ...field }]));
  const view = createEntityMask({ key: 'user.id', schema: { user }, secret: KEY });

  // A strategy that failed would redact, and so look fast.
  for (const { user } of [JSON.parse(faking.maskJson(signUpLines[0])), view.scramble(signUps[0])]) {
    if (!user.phone.startsWith('+1 555 01')) throw new Error('the benchmark wrote no fakes');
  }
  return [
    ['shop log, redact', redacting.maskJson, lines],
    ['shop log, keyed fake', faking.maskJson, lines],
    ['sign-ups only, redact', redacting.maskJson, signUpLines],
    ['sign-ups only, keyed fake', faking.maskJson, signUpLines],
    ['sign-ups only, entity mask on objects', view.scramble, signUps],
  ].map(([name, run, inputs]) => ({ name, recordsPerSecond: recordsPerSecond(run, inputs) }));
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? '').href) {
  console.table(measureFake(Number(process.argv[2] ?? 20_000)));
}
