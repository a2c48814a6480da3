import fs from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { folder, MASKED, RAW, run, start } from './command.js';

const contents = (cwd) =>
  Object.fromEntries(fs.readdirSync(cwd).map((name) => [name, fs.readFileSync(join(cwd, name), 'latin1')]));

describe('several files', () => {
  test('come out in order, each on its own lines', async () => {
    const cwd = folder({ a: 'first', b: `\ufeff${RAW}`, empty: '', c: gzipSync('last\n') });
    const { stdout } = await run(['a', 'b', 'empty', '-', 'c'], { cwd, input: 'piped' });
    expect(stdout).toBe(`first\n${MASKED}piped\nlast\n`);
  });

  test('--stats ends with counts per rule, on standard error', async () => {
    const { stdout, stderr } = await run(['a', 'a', '--stats'], { cwd: folder({ a: `${RAW}password=abc123\n` }) });
    expect(stdout).toBe(`${MASKED}password=[REDACTED]\n`.repeat(2));
    expect(stderr).toMatch(/^RULE +MASKED\nsecrets\.\S+ +4\npii\.email +2\n\n4 records, 6 values masked, 0 errors\n$/);
  });
});

describe('-o', () => {
  test('rewrites its input in place, through a link, and keeps the mode', async () => {
    const cwd = folder({ 'app.log': RAW.repeat(5000) });
    fs.chmodSync(join(cwd, 'app.log'), 0o640);
    fs.symlinkSync('app.log', join(cwd, 'link'));
    expect(await run(['app.log', '-o', 'link'], { cwd })).toMatchObject({ code: 0, stdout: '', stderr: '' });
    expect(contents(cwd)).toEqual({ 'app.log': MASKED.repeat(5000), link: MASKED.repeat(5000) });
    expect(fs.statSync(join(cwd, 'app.log')).mode & 0o777).toBe(0o640);
  });

  test('compresses for a .gz name, and standard output with --gzip', async () => {
    const cwd = folder({ 'app.gz': gzipSync(RAW.repeat(9000)) });
    expect(gunzipSync((await run(['--gzip'], { input: RAW })).bytes).toString()).toBe(MASKED);
    await run(['app.gz', '-o', 'app.gz'], { cwd });
    expect(gunzipSync(fs.readFileSync(join(cwd, 'app.gz'))).toString()).toBe(MASKED.repeat(9000));
  });

  test('an input is not replaced by an output that has lost a record, though another file is', async () => {
    const log = `${RAW}${'long '.repeat(100)}\n`;
    const cwd = folder({ 'app.log': log, old: '', 'piimask.config.json': { limits: { maxRecordBytes: 100 } } });
    const result = await run(['app.log', '-o', 'app.log'], { cwd });
    expect(result).toMatchObject({ code: 2, stderr: expect.stringMatching(/not replaced.*maxRecordBytes/) });
    expect((await run(['app.log', '-o', 'old'], { cwd })).code).toBe(0);
    expect(contents(cwd)).toMatchObject({ 'app.log': log, old: expect.stringContaining('[TRUNCATED') });
  });

  test('a file is not appended to itself', async () => {
    const cwd = folder({ 'app.log': RAW });
    const result = await run(['app.log'], { cwd, wrapper: ['sh', '-c', 'exec "$@" >>app.log', 'sh'] });
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('use -o') });
    expect(contents(cwd)).toEqual({ 'app.log': RAW });
  });

  async function midway(name) {
    const cwd = folder({ old: 'old\n' });
    const started = start(['-o', name, '--grace', '0.1'], { cwd });
    started.child.stdin.write(RAW);
    await vi.waitFor(() => expect(Object.values(contents(cwd))).toContain(MASKED), 30_000);
    return { ...started, cwd };
  }

  test('a signal leaves the old file and no other', async () => {
    const { child, done, cwd } = await midway('old');
    child.kill('SIGTERM');
    expect((await done).signal).toBe('SIGTERM');
    expect(contents(cwd)).toEqual({ old: 'old\n' });
  });

  test('a pipe that Ctrl-C ends is written to a new file', async () => {
    const { child, done, cwd } = await midway('new');
    child.kill('SIGINT');
    child.stdin.end();
    expect((await done).code).toBe(0);
    expect(contents(cwd)).toEqual({ old: 'old\n', new: MASKED });
  });

  test.each([
    ['the input was interrupted', ({ child }) => child.kill('SIGINT'), 'old\n'],
    ['another program wrote to it', ({ cwd }) => fs.appendFileSync(join(cwd, 'old'), 'more\n'), 'old\nmore\n'],
  ])('an old file is kept, with the output beside it, when %s', async (reason, disturb, old) => {
    const running = await midway('old');
    disturb(running);
    running.child.stdin.end();
    const { code, stderr } = await running.done;
    expect([code, stderr]).toEqual([2, expect.stringContaining(reason)]);
    expect(contents(running.cwd)).toEqual({ old, [/old\.\w+\.partial/.exec(stderr)[0]]: MASKED });
  });
});
