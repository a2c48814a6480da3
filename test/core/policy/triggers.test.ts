import { createLineMasker, createMasker } from 'piimask';
import { expect, test } from 'vitest';
import { maskBothWays, R, traceBothWays } from '../../support/both-ways.js';

const V = '[REDACTED:voucher]';

const spansOf = (text: string, pattern: RegExp) =>
  Array.from(text.matchAll(pattern), (match) => ({ start: match.index, end: match.index + match[0].length }));
const vouchers = (text: string) => spansOf(text, /(?:V-|gift#)\d{4}/gi);
const configWith = (voucher) => ({
  presets: [],
  plugins: [{ detectors: { voucher } }],
  rules: [{ match: { type: 'detector', value: 'voucher' } }],
});

test('a detector gets, whole, each string that holds a trigger in any case, and no other', () => {
  const seen: string[] = [];
  const find = (text: string) => {
    seen.push(text);
    return vouchers(text);
  };
  const { maskJson } = createMasker(configWith({ triggers: ['V-', 'gift#'], find }));
  const texts = ['no voucher, V 1234', 'used V-1234 and v-5678', 'a GIFT#1234', 'V-neck'];
  expect(JSON.parse(maskJson(JSON.stringify(texts)))).toEqual([texts[0], `used ${V} and ${V}`, `a ${V}`, texts[3]]);
  expect(new Set(seen)).toEqual(new Set(texts.slice(1)));
});

test('triggers change nothing that the bare function finds', () => {
  const record = { 'V-1234': 'xV-1234', url: '/?c=gift%231234', body: '{"c":"\\u0056-1234"}', list: ['é V-1234'] };
  const expected = { [V]: `x${V}`, url: `/?c=${V}`, body: `{"c":"${V}"}`, list: [`é ${V}`] };
  expect(maskBothWays(configWith(vouchers), record)).toEqual(expected);
  expect(maskBothWays(configWith({ triggers: ['V-', 'gift#'], find: vouchers }), record)).toEqual(expected);
});

test('a pattern that has no fixed text to serve as a trigger also looks under encodings', () => {
  const rules = [{ match: { type: 'pattern', value: '[a-z]+[#+]\\d{4}' } }];
  const texts = ['/?c=gift%231234', '{"c":"gift\\u00231234"}', 'gift#\x1b[1m1234'];
  expect(maskBothWays({ rules }, texts)).toEqual([`/?c=${R}`, `{"c":"${R}"}`, R]);
});

test.each(['#', 'q', '7', '№', 'Код', '🎟', ' of ', '"', 'a-trigger-that-is-longer-than-any-word-of-the-catalog'])(
  'the trigger %j is seen wherever it stands in a string',
  (trigger) => {
    const find = (text: string) => spansOf(text, new RegExp(trigger, 'g'));
    const config = configWith({ triggers: [trigger], find });
    const texts = Array.from({ length: 140 }, (_, i) => `${'x'.repeat(i)}${trigger}${'y'.repeat(i % 3)}`);
    const expected = texts.map((text) => text.replace(trigger, V));
    expect(maskBothWays(config, texts)).toEqual(expected);
    const stream = createLineMasker(config);
    const logOf = (notes: string[]) => notes.map((note) => `${JSON.stringify({ note })}\n`).join('');
    expect(String(stream.write(Buffer.from(logOf(texts))))).toBe(logOf(expected));
  },
);

test('one that throws hides the strings that it was given, and is counted', () => {
  const find = () => {
    throw new Error('broken');
  };
  const { output, failures } = traceBothWays(configWith({ triggers: ['V-'], find }), ['used V-1234', 'fine']);
  expect(output).toEqual([R, 'fine']);
  expect(failures).toMatchObject([{ source: 'detector' }]);
});

test.each([
  ['triggers', { find: vouchers }],
  ['triggers', { triggers: [], find: vouchers }],
  ['triggers', { triggers: ['V-', ''], find: vouchers }],
  ['triggers', { triggers: 'V-', find: vouchers }],
  ['triggers', { triggers: [/V-/], find: vouchers }],
  ['find', { triggers: ['V-'] }],
  ['find', { triggers: ['V-'], find: async () => [] }],
])('a bad %s is refused at start-up (%#)', (part, detector) => {
  expect(() => createMasker(configWith(detector))).toThrow(`plugins[0].detectors.voucher.${part}: `);
});
