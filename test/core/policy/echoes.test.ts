import { createMasker } from 'piimask';
import { describe, expect, it } from 'vitest';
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

describe('with `echoes` unset', () => {
  const presets = ['secrets', 'pii', 'payment'];
  const copyOf = (key, value, config = {}) => {
    const masked = maskBothWays({ presets, ...config }, { before: `saw ${value} today`, [key]: value, after: [value] });
    expect(masked[key]).toBe(R);
    expect(masked.before).toBe(`saw ${masked.after[0]} today`);
    return masked.after[0];
  };
  const distinctive = [
    ['password', 'plum-tree-41'],
    ['password', 'correct horse battery'],
    ['token', 'k8Tq2mWvX4'],
    ['otp', '482913'],
    ['fullName', 'Ada Marsh'],
    ['street', 'Heron Wharf 14b'],
    ['dateOfBirth', '1984-03-17'],
  ];
  const ordinary = [
    ['password', 'postgres'],
    ['password', 'admin'],
    ['pin', '2026'],
    ['firstName', 'Ada'],
    ['token', 'value1'],
  ];

  it.each(distinctive)('hides the copies of the %s %j, before it and after it', (key, value) => {
    expect(copyOf(key, value)).toBe(R);
    expect(copyOf(key, value, { echoes: false })).toBe(value);
  });

  it.each(ordinary)('leaves the copies of the %s %j, which reads as ordinary text', (key, value) => {
    expect(copyOf(key, value)).toBe(value);
    expect(copyOf(key, value, { echoes: true })).toBe(value.length < 4 ? value : R);
  });

  it("follows a user's rule only where a preset would have hidden the value too", () => {
    const rules = [{ match: ['memberNo', 'password'] }];
    expect(copyOf('memberNo', 'k8Tq2mWvX4', { rules })).toBe('k8Tq2mWvX4');
    expect(copyOf('password', 'k8Tq2mWvX4', { rules })).toBe(R);
  });

  it('hides a short value only as a whole word', () => {
    expect(maskBothWays({ presets }, { otp: '482913', a: 'at 1797482913000, sent 482913' }).a).toBe(
      `at 1797482913000, sent ${R}`,
    );
  });

  it("hides a header's token where it stands without its scheme", () => {
    const record = { authorization: 'Bearer k8Tq2mWvX4', msg: 'k8Tq2mWvX4 has expired' };
    expect(maskBothWays({ presets }, record).msg).toBe(`${R} has expired`);
  });

  it.each([
    ['percent escapes', 'plum/tree-41', '/?q=plum%2Ftree-41', `/?q=${R}`],
    ['backslashes', 'plum"tree-41', '{"q":"plum\\"tree-41"}', `{"q":"${R}"}`],
    ['colours', 'plum/tree-41', 'saw plum/\x1b[1mtree-41', `saw ${R}`],
  ])('hides a copy under %s, in a string that holds nothing else', (_name, password, text, expected) => {
    for (const echoes of [undefined, true]) {
      expect(maskBothWays({ presets, echoes }, { password, text }).text).toBe(expected);
    }
  });

  it('forgets a value at the end of its record', () => {
    const { maskJson } = createMasker();
    maskJson('{"password":"plum-tree-41","a":"plum-tree-41"}');
    expect(maskJson('{"pin":4471,"a":"plum-tree-41"}')).toBe(`{"pin":"${R}","a":"plum-tree-41"}`);
  });

  // To look for each value in all of the record would outlast the test, so no clock is needed.
  it('finishes a record with 100,000 hidden values', () => {
    const rows = Array.from({ length: 100_000 }, (_, i) => ({ password: `plum-${i}-tree` }));
    const record = { msg: 'saw plum-99999-tree and plum-100000-tree', rows };
    const expected = JSON.stringify({ msg: `saw ${R} and plum-100000-tree`, rows: rows.map(() => ({ password: R })) });
    const { mask, maskJson } = createMasker();
    expect(maskJson(JSON.stringify(record)) === expected).toBe(true);
    expect(JSON.stringify(mask(record)) === expected).toBe(true);
  });
});
