import { Readable } from 'node:stream';
import { text as readAll } from 'node:stream/consumers';
import fc from 'fast-check';
import { createMasker, createMaskStream } from 'piimask';
import { describe, expect, test } from 'vitest';

const [key, newer] = ['first-', 'second-'].map((word) => word.repeat(8));
const seeded = { seed: 4, numRuns: 300 };
const config = {
  key,
  presets: [],
  rules: [
    { match: 'hidden', strategy: 'encrypt' },
    { match: { type: 'pattern', value: 'Q[^Z]*Z' }, strategy: 'encrypt' },
  ],
};
const masker = createMasker(config);

const awkward = fc.string({ unit: fc.constantFrom(...'ab1 "\\/\n\t\u0001é😀\u2028{}:,', '\ud800'), maxLength: 8 });
// Each secret holds a Q, which nothing else does: tokens are in lower case.
const secretText = awkward.map((text) => `Q${text}Z`);
const leaf = fc.oneof(
  secretText,
  fc.constantFrom('', '12', 'true', 'null', true, false, null),
  fc.integer(),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
);
const secret = fc.oneof(leaf, fc.array(leaf, { maxLength: 2 }), fc.record({ inner: leaf }));
const sentence = fc.tuple(awkward, secretText, awkward).map((parts) => parts.join(''));
const flat = fc.record({ open: awkward, hidden: secret, msg: sentence }, { noNullPrototype: true });
const wrap = (record, depth) => (depth === 0 ? record : wrap({ n: depth, body: JSON.stringify(record) }, depth - 1));
const record = fc.tuple(flat, fc.nat(3)).map(([inner, depth]) => wrap(inner, depth));

function expectRoundTrip(masked, original) {
  expect(masked).not.toContain('Q');
  expect(masker.reveal(masked)).toBe(original);
}

describe('reveal gives back what encrypt took, types and escapes included', () => {
  test('from maskJson', () => {
    fc.assert(
      fc.property(record, (value) => {
        const line = JSON.stringify(value);
        const masked = masker.maskJson(line);
        expect(JSON.parse(masked)).toBeTypeOf('object');
        expectRoundTrip(masked, line);
      }),
      seeded,
    );
  });

  test('from mask, once the copy is written as JSON', () => {
    fc.assert(
      fc.property(record, (value) => expectRoundTrip(JSON.stringify(masker.mask(value)), JSON.stringify(value))),
      seeded,
    );
  });

  test('from maskText, in prose and in JSON after a prefix', () => {
    const line = fc.oneof(
      sentence.map((text) => `said ${text}`),
      record.map((value) => `12:00 got ${JSON.stringify(value)} back`),
    );
    fc.assert(
      fc.property(line, (text) => expectRoundTrip(masker.maskText(text), text)),
      seeded,
    );
  });

  test('from the stream', async () => {
    const line = fc.tuple(fc.constantFrom('', 'app | '), record, fc.constantFrom('\n', '\r\n'));
    const log = fc.array(line, { minLength: 1, maxLength: 5 });
    await fc.assert(
      fc.asyncProperty(log, async (lines) => {
        const text = lines.map(([prefix, value, end]) => prefix + JSON.stringify(value) + end).join('');
        expectRoundTrip(await readAll(Readable.from([Buffer.from(text)]).pipe(createMaskStream(config))), text);
      }),
      { ...seeded, numRuns: 60 },
    );
  });

  test.each([
    '{"hidden":9007199254740993,"a":{"hidden":-1.50E+3}}',
    '{"url":"https://example.org/a?hidden=Q%20%22x%22&b=1"}',
    '{"msg":"<hidden>Q &amp; A</hidden>"}',
    '{"msg":"{ hidden: \'Q\\\\\'s\', n: 1 }"}',
    'hidden="Q \\"x\\"" n=1',
    'hidden="Q C:\\temp" n=1',
    'hidden=Q1 n=1',
  ])('as it was written in %s', (line) => {
    const masked = masker.maskJson(line);
    expect(masked).toContain('pme1_');
    expectRoundTrip(masked, line);
  });

  test('with the usual escapes, where the record had others', () => {
    const masked = masker.maskJson('{"msg":"\\u00e9 Q\\u00e9\\/Z \\/"}');
    expect(masker.reveal(masked)).toBe('{"msg":"\\u00e9 Qé/Z \\/"}');
  });

  test('with scanText: false, from maskJson and maskText', () => {
    const { maskJson, maskText, reveal } = createMasker({ key, scanText: false, rules: config.rules.slice(0, 1) });
    fc.assert(
      fc.property(fc.record({ hidden: leaf }), (value) => {
        const line = JSON.stringify(value);
        expect(maskJson(line) + maskText(line)).not.toContain('Q');
        expect([reveal(maskJson(line)), reveal(maskText(line))]).toEqual([line, line]);
      }),
      seeded,
    );
  });

  test('from maskField', () => {
    fc.assert(
      fc.property(secretText, (text) => expectRoundTrip(masker.maskField('hidden', text), text)),
      seeded,
    );
  });
});

describe('keys', () => {
  const line = '{"hidden":"Quill"}';

  function revealWith(keys, text) {
    const failures = [];
    const reader = createMasker({ key: keys, onError: (failure) => failures.push(failure) });
    const output = reader.reveal(text);
    expect(reader.stats().errors).toBe(failures.length);
    expect(JSON.stringify(failures)).not.toMatch(/first-|second-|Quill/);
    return { output, messages: failures.map(({ source, message }) => `${source}: ${message}`) };
  }

  test('equal values give different tokens', () => expect(masker.maskJson(line)).not.toBe(masker.maskJson(line)));

  test('after a rotation the newest key writes, and every listed key reads', () => {
    const before = masker.maskJson(line);
    const after = createMasker({ ...config, key: [newer, key] }).maskJson(line);
    expect(revealWith([newer, key], `${before}\n${after}`)).toEqual({ output: `${line}\n${line}`, messages: [] });
    expect(revealWith(newer, `${before}\n${after}`)).toEqual({
      output: `${before}\n${line}`,
      messages: [expect.stringMatching(/^reveal: .*another key/)],
    });
  });

  test.each(['hash', 'shape'])('%s follows the newest key alone', (strategy) => {
    const under = (keys) => createMasker({ key: keys, rules: [{ match: 'hidden', strategy }] }).maskJson(line);
    expect(under([newer, key])).toBe(under(newer));
    expect(under(newer)).not.toBe(under(key));
  });

  test.each([
    ['changed', (token) => token.slice(0, 30) + (token[30] === 'a' ? 'b' : 'a') + token.slice(31)],
    ['cut short', (token) => token.slice(0, -9)],
    ['missing its middle', (token) => token.slice(0, 20) + token.slice(28)],
  ])('a token that is %s stays and is reported, and the next is restored', (_, damage) => {
    const token = masker.maskField('hidden', 'Quill');
    expect(revealWith(key, `${damage(token)} ${token}`)).toEqual({
      output: `${damage(token)} Quill`,
      messages: [expect.stringMatching(/^reveal: .*damaged/)],
    });
  });

  test('the presets leave tokens in text alone', () => {
    const hasher = createMasker({ key, rules: [{ match: 'hidden', strategy: 'hash' }] });
    const tokens = Array.from({ length: 500 }, (_, i) => [masker, hasher][i % 2].maskField('hidden', `v${i}`));
    expect(createMasker().maskText(tokens.join(' '))).toBe(tokens.join(' '));
  });
});
