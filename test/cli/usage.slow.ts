import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { version } from '../../packages/core/package.json';
import { folder, KEY, RAW, run } from './command.js';

const bin = fileURLToPath(new URL('../../packages/pino/bin/pino-piimask.js', import.meta.url));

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

test.each([
  [['scna', '--json'], 'did you mean scan?'],
  [['scan', '--basline', 'a'], 'did you mean --baseline?'],
  [['-stats'], 'did you mean --stats?'],
  [['scan', '--format', 'sarf'], 'did you mean sarif?'],
])('the slip in %j gets a suggestion', async (args, message) => {
  expect(await run(args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

test.each([
  [['-c', 'absent.json'], {}, 'absent.json: no such file'],
  [[], { 'piimask.config.json': { rules: [{ match: 'a', strategy: 'midle' }] } }, 'did you mean "middle"?'],
  [['-f', 'b'], { 'piimask.config.json': { rules: [{ match: 'a', strategy: 'hash' }] } }, 'json: rules[0].strategy'],
  [[], { 'piimask.config.json': {}, 'piimask.config.yml': '' }, 'choose one with --config'],
  [[], { 'piimask.config.ts': '' }, 'piimask.config.ts: unknown kind of file'],
  [['--preset', 'netwrok'], {}, '--preset: unknown "netwrok"; did you mean "network"?'],
])('a bad configuration exits 2 before any line is written (%j %j)', async (args, files, message) => {
  const result = await run(args, { input: RAW, cwd: folder(files) });
  expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});
