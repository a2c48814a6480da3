import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { BIN, folder, RAW, run } from './command.js';

const contents = (cwd) =>
  Object.fromEntries(fs.readdirSync(cwd).map((name) => [name, fs.readFileSync(join(cwd, name), 'latin1')]));
const has = (program, ...args) => spawnSync(program, args).status === 0;

describe('-o', () => {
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
