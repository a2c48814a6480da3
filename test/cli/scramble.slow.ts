import { describe, expect, test } from 'vitest';
import { lines, parsed, run } from './command.js';

describe('scramble', () => {
  const records = Array.from({ length: 20 }, (_, id) => ({ id, name: 'widget', tags: ['a', 'b'], size: { w: 1.5 } }));
  const scramble = (args, input = lines(records)) => run(['scramble', ...args], { input });

  test('a seed repeats its result, which is JSON line for line', async () => {
    const [a, b, c] = await Promise.all(['1', '1', '2'].map((seed) => scramble(['--seed', seed, '--chaos', '50'])));
    expect([a.stdout === b.stdout, a.stdout === c.stdout, parsed(a.stdout).length]).toEqual([true, false, 20]);
  });

  test('--chaos 0 changes nothing, and text passes with a notice', async () => {
    const input = `${lines(records)}\nplain text\r\n${JSON.stringify(records, null, 2)}`;
    expect(await scramble(['--chaos', '0'], input)).toMatchObject({
      code: 0,
      stdout: input,
      stderr: expect.stringContaining('line 22'),
    });
  });

  test('a pretty-printed document is one document, and the options reach the scrambler', async () => {
    const args = ['--seed', '3', '--chaos', '100', '--values-only', '--null-odds', '0', '--starting-point', '$.size'];
    const result = JSON.parse((await scramble(args, JSON.stringify(records[0], null, 2))).stdout);
    expect(result).toEqual({ ...records[0], size: { w: expect.any(Number) } });
    expect(result.size.w).not.toBe(1.5);
  });

  test.each([
    ['--chaos', '101'],
    ['--starting-point', '$['],
    ['--values-only', '--structure-only'],
  ])('%s %s exits 2', async (...args) => {
    expect(await scramble(args)).toMatchObject({ code: 2, stderr: expect.stringContaining(args[0]) });
  });
});
