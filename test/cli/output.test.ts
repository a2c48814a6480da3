import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { BIN, folder, MASKED, RAW, run, start } from './command.js';

const contents = (cwd) =>
  Object.fromEntries(fs.readdirSync(cwd).map((name) => [name, fs.readFileSync(join(cwd, name), 'latin1')]));
const has = (program, ...args) => spawnSync(program, args).status === 0;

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

  const files = { 'app.log': RAW.repeat(5000), 'cut.gz': gzipSync(RAW.repeat(5000)).subarray(0, -20), old: 'old\n' };
  // A limit on file size fails a write part-way, as a full disk does.
  const limited = { wrapper: ['sh', '-c', 'ulimit -f 64 && exec "$@"', 'sh'] };
  test.each([
    ['a missing file', ['app.log', 'absent', '-o', 'old'], 'cannot read absent: no such file', {}],
    ['a folder', ['app.log', '.', '-o', 'new'], 'cannot read .: it is a directory', {}],
    ['a cut-off gzip', ['app.log', 'cut.gz', '-o', 'old'], 'cut.gz: the gzip data is cut off', {}],
    ['a cut-off gzip in place', ['cut.gz', '-o', 'cut.gz', '--jobs', '2'], 'cut.gz: the gzip data is cut off', {}],
    ['a missing output folder', ['app.log', '-o', 'absent/new'], 'cannot write absent/new: no such file', {}],
    ['a write that fails', ['app.log', '-o', 'app.log'], 'cannot write app.log: file too large', limited],
    ['the same with jobs', ['app.log', '-o', 'app.log', '-j', '2'], 'cannot write app.log: file too large', limited],
  ])('%s gives a message and changes no file', async (_, args, message, options) => {
    const cwd = folder(files);
    const before = contents(cwd);
    const result = await run(args, { cwd, ...options });
    expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
    expect(contents(cwd)).toEqual(before);
  });

  // Root reads any file, unless it gives that right up.
  const wrapper = process.getuid() === 0 ? ['setpriv', '--bounding-set=-dac_override,-dac_read_search'] : ['env'];
  test.runIf(has(...wrapper, 'true'))('a file without permission gives a message and changes no file', async () => {
    const cwd = folder({ locked: RAW, old: 'old\n' });
    fs.chmodSync(join(cwd, 'locked'), 0);
    const result = await run(['locked', '-o', 'old'], { cwd, wrapper });
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('cannot read locked: permission denied') });
    expect(fs.readFileSync(join(cwd, 'old'), 'utf8')).toBe('old\n');
  });

  test.runIf(fs.existsSync('/dev/full'))('a full disk is named, for -o and for standard output', async () => {
    const full = { code: 2, stderr: expect.stringMatching(/^piimask: cannot write .*the disk is full \(ENOSPC\)\n$/) };
    expect(await run(['-o', '/dev/full'], { input: RAW })).toMatchObject(full);
    expect(await run([], { input: RAW, wrapper: ['sh', '-c', 'exec "$@" >/dev/full', 'sh'] })).toMatchObject(full);
  });

  test('a last write that standard output takes only in part is an error', async () => {
    const wrapper = ['sh', '-c', 'ulimit -f 1 && exec "$@" >out', 'sh'];
    expect((await run(['in'], { cwd: folder({ in: RAW.repeat(50) }), wrapper })).code).toBe(2);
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

test.runIf(has('script', '--version'))(
  'a terminal shows progress, rate and time left, and then clears it',
  async () => {
    // The work is made long by a plugin that waits, so that this holds on a machine of any speed.
    const slow = `export default { plugins: [{ before(text) {
    if (text.includes('wait')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600);
    return text;
  } }] };`;
    const cwd = folder({ 'piimask.config.mjs': slow, 'app.log': `wait\n${RAW.repeat(8000)}` });
    const command = `'${process.execPath}' '${BIN}' app.log -o out`;
    const { stdout } = spawnSync('script', ['-qec', command, '/dev/null'], { cwd, encoding: 'utf8' });
    expect(stdout).toMatch(/\[#+-+\] +\d+% {2}\d+ kB of 536 kB {2}[\d.]+ k?B\/s {2}[\dms ]+ left/);
    expect(stdout.endsWith('\r\x1b[K')).toBe(true);
    expect((await run(['app.log', '-o', 'out'], { cwd })).stderr).toBe('');
  },
);
