import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { addSecret, ConfigError, createLineMasker, createMasker } from 'piimask';
import { expect, onTestFinished, test } from 'vitest';
import { maskBothWays, traceBothWays } from '../../support/both-ways.js';

const SECRET = 'plum-tree-41';
const S = '[REDACTED:secret]';

function add(value: string, name?: string) {
  const forget = addSecret(value, name);
  onTestFinished(forget);
  return forget;
}

test('maskers that have already seen a value hide it from addSecret until it is forgotten', () => {
  const { mask, maskJson, maskText } = createMasker();
  const stream = createLineMasker();
  const line = `{"note":"${SECRET}","${SECRET}":1}`;
  const outputs = () => [
    maskJson(line),
    maskText(line),
    JSON.stringify(mask(JSON.parse(line))),
    String(stream.write(Buffer.from(`${line}\n`))).trim(),
  ];
  expect(outputs()).toEqual(Array(4).fill(line));
  const forget = add(SECRET);
  expect(outputs()).toEqual(Array(4).fill(line.replaceAll(SECRET, S)));
  forget();
  expect(outputs()).toEqual(Array(4).fill(line));
});

test('a secret that was added twice stays until both have forgotten it', () => {
  const { maskText } = createMasker();
  const [first, second] = [add(SECRET), add(`${SECRET}\n`)];
  first();
  first();
  expect(maskText(SECRET)).toBe(S);
  second();
  expect(maskText(SECRET)).toBe(SECRET);
});

test('of two secrets that start alike, no end of the longer is left', () => {
  add(SECRET);
  add(`${SECRET}-heron`);
  expect(maskBothWays({}, [`${SECRET}-heron.`, `${SECRET}-lark`])).toEqual([`${S}.`, `${S}-lark`]);
});

test('scanText: false still hides it, and searches for nothing else', () => {
  add(SECRET);
  const record = { note: `${SECRET} for ada@example.org, pin=4471` };
  expect(maskBothWays({ presets: ['secrets', 'pii'], scanText: false }, record)).toEqual({
    note: `${S} for ada@example.org, pin=4471`,
  });
});

test.each([
  ['db', 'db'],
  [undefined, undefined],
  [`db is ${SECRET}`, undefined],
])('with the name %j, a finding has the kind %j and never the value', (name, kind) => {
  add(SECRET, name);
  const { findings, stats } = traceBothWays({}, { [SECRET]: { note: SECRET } });
  expect(findings.at(-1)).toEqual({ path: `$["${S}"].note`, rule: 'known-secret', strategy: 'redact', kind });
  expect(JSON.stringify([findings, stats])).not.toContain(SECRET);
});

test('another thread does not know it', async () => {
  add(SECRET);
  const source = `const { parentPort, workerData: [entry, text] } = require('node:worker_threads');
    parentPort.postMessage(require(entry).createMasker().maskText(text));`;
  const workerData = [createRequire(import.meta.url).resolve('piimask'), SECRET];
  expect(await once(new Worker(source, { eval: true, workerData }), 'message')).toEqual([SECRET]);
});

test.each([['k1t'], ['  k1t \n'], [undefined], [73105528], ['k1t-'.repeat(4096).concat('x')]])(
  'a value that cannot be protected is refused, and not quoted (%#)',
  (value) => {
    expect(() => addSecret(value)).toThrow(new ConfigError('addSecret', 'expected a string of 4 to 16384 characters'));
  },
);

test.each([4, 16_384])('a secret may have %i characters', (length) => {
  const secret = Array.from({ length }, (_, i) => `k${i}`)
    .join('')
    .slice(0, length);
  add(secret);
  expect(maskBothWays({}, [`saw ${secret} today`])).toEqual([`saw ${S} today`]);
});

test('it holds 4,096 secrets, and refuses one more until one is forgotten', () => {
  const secrets = Array.from({ length: 4096 }, (_, i) => `plum-${i}-tree`);
  const [forgetFirst] = secrets.map((secret) => add(secret));
  expect(() => addSecret(SECRET)).toThrow('it holds 4096 secrets already');
  add(secrets[1]);
  forgetFirst();
  add(SECRET);
  expect(createMasker().mask([...secrets, SECRET])).toEqual([secrets[0], ...Array(4096).fill(S)]);
});
