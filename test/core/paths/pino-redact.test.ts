import { createMasker } from 'piimask';
import pino from 'pino';
import { withPiimask } from 'pino-piimask';
import { describe, expect, test } from 'vitest';
import { path } from '../../support/both-ways.js';

const record = {
  key: 'k',
  Key: 'upper',
  a: { b: { c: 1, d: { c: 2 }, e: [true] }, 'b-c': { d: 'x', e: 'y' }, 'x.y': 'dotted', 0: 'member' },
  'a-b': { c: 'z', d: 'w' },
  path: { to: { key: 'deep', another: 'thing' }, 'with-hyphen': 'h' },
  stuff: { thats: [{ secret: 's1', logme: 'l1' }, { secret: { inner: 's2' } }, 'plain', { other: 1 }] },
  list: [
    { b: 1, c: [{ d: 2, e: 3 }] },
    { b: 4, c: [{ d: 5 }, { d: 6 }] },
  ],
};

function logged(options) {
  let line = '';
  pino({ base: null, timestamp: false, ...options }, { write: (text) => (line += text) }).info(record);
  return line;
}

const forms = [
  ['key'],
  ['path.to.key'],
  ['stuff.thats[*].secret'],
  ['path["with-hyphen"]'],
  ["path['with-hyphen']"],
  ['path.with-hyphen'],
  ['a.b.c'],
  ['a["b-c"].d'],
  ['a["x.y"]'],
  ['["a-b"].c'],
  ['["a-b"]'],
  ['a.b.*'],
  ['a.*.d'],
  ['*.c'],
  ['*.*.c'],
  ['list[*].b'],
  ['list.*.b'],
  ['list[*].c[*].d'],
  ['list[1].c[0].d'],
  ['list.0.b'],
  ['a[0]'],
  ['a.b', 'a.b.c'],
  ['key', 'path.to.key', 'stuff.thats[*].secret', 'absent.b', 'Key.length'],
].map((paths) => [paths]);

describe.each([
  ['a censor', { censor: '**GDPR**' }, { type: 'redact', text: '**GDPR**', whole: true }],
  ['remove', { remove: true }, 'remove'],
])("pino's paths with %s", (_, options, strategy) => {
  test.each(forms)('%j hides the same fields', (paths) => {
    const plain = logged({});
    const expected = logged({ redact: { paths, ...options } });
    const config = { presets: [], rules: [{ match: path(paths), strategy }] };
    const masker = createMasker(config);
    expect(expected).not.toBe(plain);
    expect(logged(withPiimask({}, config))).toBe(expected);
    expect(masker.maskJson(plain)).toBe(expected);
    expect(masker.mask(JSON.parse(plain))).toEqual(JSON.parse(expected));
  });
});

describe('where the two differ', () => {
  const masked = (value, strategy, input) =>
    createMasker({ presets: [], rules: [{ match: path(value), strategy }] }).mask(input);

  test("a lone * takes pino's own fields too", () => {
    expect(JSON.parse(logged({ redact: ['*'] })).level).toBe(30);
    expect(masked('*', 'redact', { level: 30 })).toEqual({ level: '[REDACTED]' });
  });

  test('a removed element leaves no null behind', () => {
    expect(JSON.parse(logged({ redact: { paths: ['a.b.e[*]'], remove: true } })).a.b.e).toEqual([null]);
    expect(masked('a.b.e[*]', 'remove', record).a.b.e).toEqual([]);
  });
});
