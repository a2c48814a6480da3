import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { version } from '../../packages/core/package.json';
import { folder, KEY, MASKED, RAW, run, start } from './command.js';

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

  test.each([[[]], [['--jobs', '2']]])('stops reading while its reader does, and loses nothing (%j)', async (args) => {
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
  });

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

  test.each([
    [['-c', 'absent.json'], {}, 'absent.json: no such file'],
    [[], { 'piimask.config.json': { rules: [{ match: 'a', strategy: 'midle' }] } }, 'did you mean "middle"?'],
    [['-f', 'b'], { 'piimask.config.json': { rules: [{ match: 'a', strategy: 'hash' }] } }, 'json: rules[0].strategy'],
    [[], { 'piimask.config.json': {}, 'piimask.config.yml': '' }, 'choose one with --config'],
    [[], { 'piimask.config.ts': '' }, 'piimask.config.ts: unknown kind of file'],
    [['--preset', 'netwrok'], {}, '--preset: unknown "netwrok"; did you mean "network"?'],
  ])('a bad one exits 2 before any line is written (%j %j)', async (args, files, message) => {
    const result = await run(args, { input, cwd: folder(files) });
    expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

describe('usage', () => {
  test('--version and --help answer on standard output, under the name that was typed', async () => {
    expect(await run(['--version'], { bin })).toMatchObject({ code: 0, stdout: `${version}\n` });
    expect((await run(['--help'], { bin })).stdout).toMatch(
      /Usage: pino-piimask .*--config.*--field.*--preset.*serve/s,
    );
  });

  test.each(['mask', 'run', 'scan', 'reveal', 'hash', 'keygen', 'view', 'scramble', 'serve'])(
    'the help of %s fits 80 columns',
    async (command) => {
      const { stdout } = await run([command, '-h']);
      expect(stdout).toContain(`Usage: piimask ${command === 'mask' ? '' : `${command} `}[OPTION]`);
      expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
    },
  );

  test.each([
    [['--feild', 'a'], 'unknown option --feild'],
    [['--fields', 'a'], 'did you mean --field?'],
    [['--field'], '--field needs a value'],
    [['--field', '--stats'], '--field needs a value'],
    [['--stats=1'], '--stats takes no value'],
    [['--jobs', '0'], '--jobs takes a whole number from 1'],
    [['-o', 'a', '-o', 'b'], '-o is given twice'],
    [['scan', '-o', 'a'], 'unknown option -o; see `piimask scan --help`'],
    [['--', 'scan'], 'cannot read scan'],
    [['reveal', '--key', KEY], 'set PIIMASK_KEY'],
    [['reveal', `--key=${KEY}`], 'set PIIMASK_KEY'],
    [['reveal', KEY], 'looks like a key'],
    [['keygen', KEY], 'takes no arguments'],
  ])('%j exits 2', async (args, message) => {
    const result = await run(args, { input: RAW });
    expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
    expect(result.stderr).not.toContain(KEY);
  });
});
