import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folder, MASKED, RAW, start } from './command.js';

test.each([[[]], [['--jobs', '2']]])(
  'the pipe stops reading while its reader does, and loses nothing (%j)',
  async (args) => {
    const { child, seen, done } = start(args);
    child.stdin.write(RAW);
    await seen('stdout', MASKED);
    child.stdout.pause();
    const block = RAW.repeat(1000);
    let blocks = 0;
    // On a slow machine this stops early, which cannot fail the test. Without backpressure it runs to the end.
    for (let taken = true; taken && blocks < 300; blocks++) {
      taken = await new Promise((resolve) => {
        child.stdin.write(block, () => resolve(true));
        setTimeout(resolve, 500, false);
      });
    }
    expect(blocks).toBeLessThan(100);
    child.stdout.resume();
    child.stdin.end();
    expect((await done).stdout === MASKED.repeat(1 + 1000 * blocks)).toBe(true);
  },
);

test('run slows the program while its reader waits, and loses nothing', async () => {
  const program = `for (let i = 0; i < 60; i++) fs.writeFileSync(1, ${JSON.stringify(RAW)}.repeat(1000)); fs.writeFileSync('done', '')`;
  const cwd = folder();
  const { child, seen, done } = start(['run', '--', process.execPath, '-e', program], { cwd });
  await seen('stdout', MASKED);
  child.stdout.pause();
  await new Promise((resolve) => setTimeout(resolve, 1200));
  expect(existsSync(join(cwd, 'done'))).toBe(false);
  child.stdout.resume();
  expect((await done).stdout === MASKED.repeat(60_000)).toBe(true);
});
