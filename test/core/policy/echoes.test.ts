import { expect, it } from 'vitest';
import { maskBothWays, R } from '../../support/both-ways.js';

it.each([
  ['remove', ' and '],
  [{ type: 'redact', whole: true }, `${R} and ${R}`],
])('hides the leaves of a container that %j takes', (strategy, expected) => {
  const record = { y: { a: 'wren-1', b: [70_125] }, m: 'wren-1 and 70125' };
  expect(maskBothWays({ echoes: true, rules: [{ match: 'y', strategy }] }, record).m).toBe(expected);
});

it.each(['level', 'time', 'info', 'message', '7847'])(
  "leaves the logger's own fields when the password is %s",
  (password) => {
    const own = { level: 'info', time: 1797847529799, message: 'hello' };
    const masked = maskBothWays({ echoes: true, presets: ['secrets'] }, { ...own, password, note: `got ${password}` });
    expect(masked).toEqual({ ...own, password: R, note: `got ${R}` });
  },
);
