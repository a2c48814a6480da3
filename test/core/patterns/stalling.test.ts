import { createMasker } from 'piimask';
import { describe, expect, test } from 'vitest';
import { maskBothWays, path, R, traceBothWays } from '../../support/both-ways.js';
import { hostile, testEveryPlace } from './stalling.js';

describe.each(['(a+)+$', '(a|aa)+$'])('%s', testEveryPlace);

test('an expression that a filter takes from the record cannot stall either', () => {
  const rules = [{ match: path('$.list[?search(@, $.pattern)]') }];
  expect(maskBothWays({ rules }, { pattern: '(a+)+b', list: [hostile, 'ab'] }).list).toEqual([hostile, R]);
  const { output, stats } = traceBothWays({ rules }, { pattern: '(a+)+(?=b)', list: [hostile] });
  expect([output.list, stats.errors]).toEqual([[R], 1]);
});

test.each([
  ['match.value', { match: { type: 'regex', value: '(a+)+(?=b)' } }],
  ['match.value', { match: { type: 'pattern', value: /(a|a)*\1b/ } }],
  ['valuePattern', { match: 'a', valuePattern: '(?=(a+)+b)' }],
])('what can be exponential and needs backtracking is refused in %s', (place, rule) => {
  expect(() => createMasker({ rules: [rule] })).toThrow(
    `rules[0].${place}: this regular expression can take exponential`,
  );
});

test('a search that runs out of time hides the string and is counted', () => {
  const masker = createMasker({ presets: [], rules: [{ match: { type: 'pattern', value: '\\w+\\w+(?=@)' } }] });
  expect(masker.mask({ a: hostile, b: 'fine' })).toEqual({ a: R, b: 'fine' });
  expect(masker.stats().errors).toBe(1);
});
