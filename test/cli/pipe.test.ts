import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { folder, MASKED, RAW, run, start } from './command.js';

const bin = fileURLToPath(new URL('../../packages/pino/bin/pino-piimask.js', import.meta.url));

describe('the pipe', () => {
  test('passes each line on before the next goes in', async () => {
    const { child, seen, done } = start([], { bin });
    child.stdin.write('a\n');
    await seen('stdout', 'a\n');
    child.stdin.write(RAW);
    await seen('stdout', MASKED);
    child.stdin.end('password=hunter2');
    expect(await done).toMatchObject({ code: 0, stdout: `a\n${MASKED}password=[REDACTED]`, stderr: '' });
  });

  test.each([[[]], [['--jobs', '2']]])(
    'lets an open document go when the pipe is quiet, and still masks the rest (%j)',
    async (args) => {
      const { child, seen, done } = start(args);
      child.stdin.write(RAW);
      await seen('stdout', MASKED);
      child.stdin.write('{\n  "step": 1,\n  "credentials": [\n');
      await seen('stdout', '"credentials": [\n');
      child.stdin.end('    "hunter2"\n  ]\n}\n');
      expect((await done).stdout).toBe(`${MASKED}{\n  "step": 1,\n  "credentials": [\n    "[REDACTED]"\n  ]\n}\n`);
    },
  );

  test('ends quietly when its reader leaves, though its input stays open', async () => {
    const { child, seen, done } = start([]);
    child.stdin.write(RAW);
    await seen('stdout', MASKED);
    await once(child.stdout.destroy(), 'close');
    child.stdin.write(RAW);
    expect(await done).toMatchObject({ code: 0, stderr: '' });
  });

  test('keeps draining after the first Ctrl-C', async () => {
    const { child, seen, done } = start([], { bin });
    child.stdin.write(RAW);
    await seen('stdout', MASKED);
    child.kill('SIGINT');
    child.stdin.end('shutting down\n');
    expect(await done).toMatchObject({ code: 0, stdout: `${MASKED}shutting down\n`, stderr: '' });
  });

  test('ends on the second Ctrl-C', async () => {
    const { child, seen, done } = start([]);
    for (const step of ['one\n', 'two\n']) {
      child.stdin.write(step);
      await seen('stdout', step);
      child.kill('SIGINT');
    }
    expect((await done).signal).toBe('SIGINT');
  });
});

describe('the configuration', () => {
  const input = '{"member_no":"m1","plan":"gold","password":"x","msg":"from 203.0.113.7"}\n';
  const masked = async (args, files = {}) => JSON.parse((await run(args, { input, cwd: folder(files) })).stdout);
  const hidden = (record) => Object.keys(record).filter((key) => record[key].includes('[REDACTED'));

  test('--field with a dot also takes the nested field', async () => {
    const { stdout } = await run(['--field', 'user.no'], { input: '{"user.no":1,"a":{"user":{"no":2}},"no":3}\n' });
    expect(String(stdout)).toBe('{"user.no":"[REDACTED]","a":{"user":{"no":"[REDACTED]"}},"no":3}\n');
  });

  test('--field and --preset add to the presets', async () => {
    expect(hidden(await masked([]))).toEqual(['password']);
    expect(hidden(await masked(['--field', 'memberNo', '--field=plan']))).toEqual(['member_no', 'plan', 'password']);
    expect(hidden(await masked(['-f', 'memberNo,plan']))).toEqual(['member_no', 'plan', 'password']);
    expect(hidden(await masked(['--preset', 'network']))).toEqual(['password', 'msg']);
  });

  test("they add to the file's rules and presets, and no keep rule outranks --field", async () => {
    const rules = [{ match: 'plan', strategy: 'keep' }, { match: 'memberNo' }];
    const record = await masked(['-c', 'c.json', '-f', 'plan', '-p', 'network'], { 'c.json': { presets: [], rules } });
    expect(hidden(record)).toEqual(['member_no', 'plan', 'msg']);
  });

  test("the working folder's file is used unless another is named", async () => {
    const files = { 'piimask.config.yaml': 'rules:\n  - match: plan\n', 'other.json': {} };
    expect(hidden(await masked([], files))).toEqual(['plan', 'password']);
    expect(hidden(await masked(['--config', 'other.json'], files))).toEqual(['password']);
  });

  test('a plugin is loaded by its name', async () => {
    const files = {
      'shout.mjs': 'export default { strategies: { shout: (value) => value.toUpperCase() } };',
      'piimask.config.json': { plugins: ['./shout.mjs'], rules: [{ match: 'plan', strategy: 'shout' }] },
    };
    expect((await masked([], files)).plan).toBe('GOLD');
  });

  test('a plugin that throws hides the value, and is reported without it', async () => {
    const config = 'export default { rules: [{ match: "plan", strategy(value) { throw new Error(value); } }] };';
    const { code, stdout, stderr } = await run([], { input, cwd: folder({ 'piimask.config.mjs': config }) });
    expect([code, stderr]).toEqual([0, expect.stringContaining('failed 1 time')]);
    expect(stdout + stderr).not.toContain('gold');
  });
});
