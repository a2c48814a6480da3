import { createMasker } from 'piimask';
import { describe, expect, test } from 'vitest';
import { maskBothWays, path, R, traceBothWays } from './both-ways.js';

// Backtracking over these texts would outlast any test run, so no clock is needed.
const hostile = `${'a'.repeat(5_000)}!`;
const harmless = 'a'.repeat(50);

describe.each(['(a+)+$', '(a|aa)+$', '(a*)*$', '(\\w+\\s?)+$', '(a{1,9}){2,99}$', '(?:a?){40}a{40}$'])(
  '%s',
  (source) => {
    const pattern = `^${source}`;

    test('as a regex', () => {
      const rules = [{ match: { type: 'regex', value: source } }];
      const short = hostile.slice(-70);
      expect(maskBothWays({ rules }, { [hostile]: 1, [short]: 2, [harmless]: 3 })).toEqual({
        [hostile]: 1,
        [short]: 2,
        [harmless]: R,
      });
    });

    test('as a pattern, also given as a RegExp', () => {
      for (const value of [source, new RegExp(source, 'g')]) {
        const rules = [{ match: { type: 'pattern', value } }];
        expect(maskBothWays({ rules }, [hostile, harmless])).toEqual([hostile, R]);
      }
    });

    test('as a valuePattern', () => {
      const rules = [{ match: ['a', 'b'], valuePattern: pattern }];
      expect(maskBothWays({ rules }, { a: hostile, b: harmless })).toEqual({ a: hostile, b: R });
    });

    test.each(['match', 'search'])("in JSONPath's %s()", (name) => {
      const rules = [{ match: path(`$[?${name}(@, ${JSON.stringify(pattern)})]`) }];
      expect(maskBothWays({ rules }, { a: hostile, b: harmless })).toEqual({ a: hostile, b: R });
    });
  },
);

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
