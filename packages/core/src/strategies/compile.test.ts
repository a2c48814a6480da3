import { createHmac, hkdfSync } from 'node:crypto';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createStrategyCompiler } from './compile.js';
import { createRevealer } from './reveal.js';

const key = 'fixture-'.repeat(4);
const otherKey = 'another-'.repeat(4);
const context = { rule: 'r', options: {}, type: 'string', key: 'k', path: '', detector: undefined, written: undefined };
const run = (spec, value, more = {}, config = { key }) =>
  createStrategyCompiler(config)(spec, 'here').mask(value, { ...context, ...more });

function reveal(text, config = { key }) {
  const reports = [];
  return { text: createRevealer(config, (message) => reports.push(message))(text), reports };
}

afterEach(() => vi.unstubAllEnvs());

describe('strategies without a key', () => {
  test.each([
    ['full', 'a😀', '**'],
    ['middle', 'ab', '**'],
    [{ type: 'middle', keepLeft: 2, keepRight: 2 }, '😀😀x😀😀', '😀😀*😀😀'],
    [{ type: 'middle', keepLeft: 4, text: '…' }, 'abc', '…'],
    ['length', '😀'.repeat(8), '😀😀😀*'],
    ['L4*6R4', '12345678', '******'],
    ['L4*6?R4', '12345', '*****'],
    ['•3R2', 'abcdef', '•••ef'],
    ['L1?2?', 'abcdef', 'a??'],
    ['email', 'zoë@bücher.example', 'z**@bücher.example'],
    ['email', 'j@a.io', '******'],
    ['email', 'jo@a.io x=1', '***********'],
    ['phone', '5551234567', '(555) ***-4567'],
    ['phone', '+44 20 7946 0958', '+** ** **** 0958'],
    ['phone', '+4512345678', '+******5678'],
    ['phone', '12345', '*****'],
    ['phone', '2024-01-15', '**********'],
    ['phone', '192.168.1.20', '************'],
    ['card', '378282246310005', '****-****-****-0005'],
    ['card', '1234', '****'],
    ['ssn', '123-45-6789', '***-**-6789'],
    ['ssn', '1234567890', '**********'],
  ])('%j turns %s into %s', (spec, value, masked) => expect(run(spec, value)).toBe(masked));

  test('redact names the detector unless it has a text', () => {
    expect(run(undefined, 'x', { detector: 'email' })).toBe('[REDACTED:email]');
    expect(run({ type: 'redact', text: '' }, 'x', { detector: 'email' })).toBe('');
  });

  test('a bad format names its option', () => {
    expect(() => run({ type: 'format', value: 'R4' }, 'x')).toThrow(/^here\.value: not a mask format/);
  });
});

describe('keys', () => {
  test('a missing or short key is an error that does not show it', () => {
    vi.stubEnv('PIIMASK_KEY', '');
    expect(() => run('hash', 'x', {}, {})).toThrow(/^here: needs a key.*keygen/);
    expect(() => run('shape', 'x', {}, { key: [key, 'hunter2'] })).toThrow(
      /^here: key 2 of 2 is too short(?!.*hunter)/,
    );
  });

  test('the environment holds a list, newest first', () => {
    vi.stubEnv('PIIMASK_KEY', `${otherKey}, ${key}\n`);
    expect(run('hash', 'x', {}, {})).toBe(run('hash', 'x', {}, { key: otherKey }));
    expect(reveal(run('encrypt', 'old'), {})).toEqual({ text: 'old', reports: [] });
  });
});

describe('stored tokens', () => {
  // Users keep these in their logs. If this fails, add a new version of the format; do not change the file.
  const fixture = JSON.parse(readFileSync(new URL('fixtures/tokens-v1.json', import.meta.url), 'utf8'));

  test.each(fixture.derived)('$strategy of $value is as in the first release', ({ strategy, value, type, result }) => {
    expect(run(strategy, value, { type })).toEqual(result);
  });

  test.each(fixture.encrypted)('a token of the first release gives $revealed', ({ masked, revealed }) => {
    expect(reveal(masked)).toEqual({ text: revealed, reports: [] });
  });

  test('hash follows its documented recipe', () => {
    const subkey = Buffer.from(hkdfSync('sha256', key, 'piimask', 'hash/1', 32));
    const hex = createHmac('sha256', subkey).update('zoë').digest('hex');
    const letters = hex.replace(/./g, (digit) => 'abcdefghijklmnop'[Number.parseInt(digit, 16)]);
    expect(run({ type: 'hash', length: 64 }, 'zoë')).toBe(`pmh1_${letters}`);
    expect(run('hash', '42', { type: 'number' })).toBe(run('hash', '42'));
  });
});

describe('shape', () => {
  const form = (text) => text.replace(/\d/g, '0').replace(/[a-z]/g, 'a').replace(/[A-Z]/g, 'A');

  test('keeps the form and changes the value', () => {
    fc.assert(
      fc.property(fc.stringMatching(/^[ -~]{0,12}[a-z0-9]$/), (value) => {
        expect(form(run('shape', value))).toBe(form(value));
        expect(run('shape', value)).not.toBe(value);
      }),
      { seed: 4 },
    );
  });

  test('leaves no letter, digit or pictograph of any script, and hides bare punctuation', () => {
    expect(run('shape', 'Éß-山田 ٣😀')).toMatch(/^[A-Z][a-z]-[a-z]{2} \d[a-z]$/);
    expect(run('shape', '!?!')).toBe('***');
  });

  test('a number stays a JSON number', () => {
    const numbers = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.bigInt(), fc.nat(99));
    fc.assert(
      fc.property(numbers.map(String), (value) => {
        const { json } = run('shape', value, { type: 'number' });
        expect([typeof JSON.parse(json), form(json)]).toEqual(['number', form(value)]);
      }),
      { seed: 4, numRuns: 300 },
    );
  });

  test.each(['4111 1111 1111 1111', '378282246310005', '5555-5555-5555-4444'])('%s stays Luhn-valid', (card) => {
    const digits = [...run('shape', card).replace(/\D/g, '')].reverse();
    const doubled = digits.map((digit, i) => (i % 2 ? digit * 2 : digit)).join('');
    expect([...doubled].reduce((sum, digit) => sum + Number(digit), 0) % 10).toBe(0);
  });

  test('values with one start do not get one start', () => {
    expect(run('shape', 'aaaaaaaaaaaa1').slice(0, 12)).not.toBe(run('shape', 'aaaaaaaaaaaa2').slice(0, 12));
  });
});

describe('reveal', () => {
  const awkward = 'a"b\\c\n\ud800';
  const whole = run('encrypt', awkward);
  const span = run('encrypt', awkward, { written: awkward });
  const number = run('encrypt', '1.50', { type: 'number' });
  const json = JSON.stringify;

  test.each([
    ['a record', (s, n) => `{"a":${json(s)},"n":${n}}`],
    ['a record after a prefix', (s, n) => `web-1 | {"a":${json(s)},"n":${n}}`],
    ['a record wrapped by Docker', (s, n) => json({ log: `{"a":${json(s)},"n":${n}}\n` })],
    ['a record wrapped twice', (s, n) => json([json([`{"a":${json(s)},"n":${n}}`])])],
  ])('restores a string and a number in %s', (_, write) => {
    expect(reveal(write(whole, `"${number}"`))).toEqual({ text: write(awkward, '1.50'), reports: [] });
  });

  test.each([
    ['text', (s) => `x${s}y${s}${s}`],
    ['a key and a value', (s) => json({ [s]: `hi ${s}` })],
    ['a document of several lines', (s) => json({ a: [`hi ${s}`] }, null, 2)],
    ['mixed lines', (s) => `${json({ a: `hi ${s}` })}\r\nsaid ${s}\n`],
    ['a record after a prefix', (s) => `{web-1} | ${json({ a: `say "hi" ${s}` })}`],
  ])('restores a span in %s', (_, write) => {
    expect(reveal(write(span))).toEqual({ text: write(awkward), reports: [] });
  });

  test('any changed character leaves the token in place, with one report', () => {
    for (let at = 'pme1_'.length; at < whole.length; at++) {
      const damaged = `${whole.slice(0, at)}${whole[at] === 'a' ? 'b' : 'a'}${whole.slice(at + 1)}`;
      expect(reveal(damaged)).toEqual({ text: damaged, reports: [expect.stringMatching(/damaged|another key/)] });
    }
  });

  test('a token that is cut short does not hide the next', () => {
    const cut = whole.slice(0, 30);
    expect(reveal(cut + number)).toEqual({ text: `${cut}1.50`, reports: ['a token is damaged or cut short'] });
  });

  test('a wrong key and no key are told apart', () => {
    vi.stubEnv('PIIMASK_KEY', '');
    expect(reveal(whole, { key: otherKey })).toEqual({
      text: whole,
      reports: [expect.stringContaining('another key')],
    });
    expect(reveal(whole, {})).toEqual({ text: whole, reports: [expect.stringContaining('without a key')] });
  });
});
