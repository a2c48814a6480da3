import { gunzipSync, gzipSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { outputsOf, planted } from '../../examples/whole-process/outputs.mjs';
import { encodingsFound } from '../support/leaks.js';

const PRINTED = ['console', 'child process', 'crash'];
const GZIPPED = ['OpenTelemetry logs', 'OpenTelemetry spans'];
const ROUTES = ['pino', 'winston', 'maskLogger', 'Sentry', ...GZIPPED, ...PRINTED];
const ENCODINGS = ['hex', 'percent', 'base64+0', 'base64+1', 'base64+2'];

type Run = { code: number; outputs: { route: string; bytes: Buffer }[] };
let raw: Run;
let masked: Run;
beforeAll(async () => {
  [raw, masked] = await Promise.all([outputsOf({ isRaw: true }), outputsOf({ isRaw: false })]);
}, 120_000);

const bytesOf = ({ outputs }: Run, route: string) => outputs.filter((o) => o.route === route).map((o) => o.bytes);
const found = (run: Run, route: string, value: string) =>
  bytesOf(run, route).flatMap((bytes) => encodingsFound(bytes, value));

test.each(ROUTES)('without piimask, each value leaves by the route %s, in every encoding', (route) => {
  const encodings = [...ENCODINGS, 'JSON', ...(GZIPPED.includes(route) ? ['gzip'] : [])];
  expect(found(raw, route, planted.password)).toEqual(expect.arrayContaining(encodings));
  for (const value of [planted.email, planted.key])
    expect(found(raw, route, value)).toEqual(expect.arrayContaining([...encodings, 'plain']));
  expect(found(raw, route, planted.lease).includes('plain')).toBe(!PRINTED.includes(route));
});

test('with piimask, no value, nor either end of one, is in anything that leaves the process', () => {
  const parts = Object.values(planted).flatMap((value) => [value, value.slice(0, 9), value.slice(-9)]);
  const leaks = masked.outputs.flatMap(({ route, bytes }) =>
    parts.flatMap((part) => encodingsFound(bytes, part).map((as) => `${route}: ${part}, ${as}`)),
  );
  expect(leaks).toEqual([]);
});

test.each(ROUTES)('with piimask, the route %s still tells what happened', (route) => {
  const text = bytesOf(masked, route)
    .map((bytes) => (bytes[0] === 0x1f ? gunzipSync(bytes) : bytes))
    .join('\n');
  expect(text).toContain('login of [REDACTED:email] failed with [REDACTED:secret] at /v6/[REDACTED:secret]/latest');
  expect(text).toMatch(/order\W+(?:value\W+(?:intValue\W+)?)?4821/);
});

test('the crash reaches Sentry and ends the program as it would without piimask', () => {
  expect([raw.code, masked.code]).toEqual([1, 1]);
  const envelopes = bytesOf(masked, 'Sentry').map((bytes) => (bytes[0] === 0x1f ? gunzipSync(bytes) : bytes));
  expect(envelopes.join('\n')).toContain('"level":"fatal"');
  expect(String(bytesOf(masked, 'crash'))).toMatch(/at .*app\.mjs:\d+/);
});

test('the search finds a value inside gzip, and finds none where there is none', () => {
  expect(encodingsFound(gzipSync(`>${planted.password}`), planted.password)).toEqual(['gzip', 'plain']);
  expect(encodingsFound(gzipSync('nothing here'), planted.password)).toEqual([]);
});
