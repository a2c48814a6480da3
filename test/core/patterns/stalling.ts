import { expect, test } from 'vitest';
import { maskBothWays, path, R } from '../../support/both-ways.js';

// Backtracking over these texts would outlast any test run, so no clock is needed.
export const hostile = `${'a'.repeat(5_000)}!`;
const harmless = 'a'.repeat(50);

/** Tests an expression that backtracks in each place that takes one. It must match fifty a's. */
export function testEveryPlace(source: string): void {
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
}
