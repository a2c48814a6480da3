import { expect, test } from 'vitest';
import { folder, MASKED, RAW, run } from './command.js';

const withStrategy = (body) => ({
  log: RAW.repeat(20_000),
  'piimask.config.mjs': `import { threadId } from 'node:worker_threads';
    export default { rules: [{ match: 'password', strategy: () => ${body} }] };`,
});

test('the work is shared among that many threads', async () => {
  const { stdout } = await run(['log', '--jobs', '3'], { cwd: folder(withStrategy('"thread" + threadId')) });
  expect(new Set(stdout.match(/thread\d+/g))).toEqual(new Set(['thread0', 'thread1', 'thread2']));
});

test('a thread that dies loses no line', async () => {
  const cwd = folder(withStrategy('threadId > 0 ? process.exit(1) : "[REDACTED]"'));
  const { code, stdout, stderr } = await run(['log', '--jobs', '2'], { cwd });
  expect([code, stdout === MASKED.repeat(20_000)]).toEqual([0, true]);
  expect(stderr).toContain('a worker thread stopped');
});
