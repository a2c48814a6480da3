import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { folder, MASKED, RAW, run, start } from './command.js';

const maskFile = (content, ...args) => run(['in.log', ...args], { cwd: folder({ 'in.log': content }) });
const wide = (text) => Buffer.from(text, 'utf16le');
const latin1 = (text) => Buffer.from(text, 'latin1');
const log = (line) => `${line}Søren 🙂 started\n${line}`;

test.each([
  ['UTF-16 with a mark', wide(`\ufeff${log(RAW)}`)],
  ['UTF-16 without one', wide(log(RAW))],
  ['big-endian UTF-16', wide(`\ufeff${log(RAW)}`).swap16()],
  ['big-endian UTF-16 without a mark', wide(log(RAW)).swap16()],
  ['gzip', gzipSync(log(RAW))],
  ['gzip in several members', Buffer.concat([gzipSync(RAW), gzipSync(log(RAW).slice(RAW.length))])],
  ['gzip twice', gzipSync(gzipSync(log(RAW)))],
  ['UTF-16 in gzip', gzipSync(wide(`\ufeff${log(RAW)}`))],
])('%s gives what the clean file gives, as a file and on standard input', async (_, input) => {
  const expected = { code: 0, stdout: log(MASKED), stderr: '' };
  expect(await maskFile(input)).toMatchObject(expected);
  expect(await run([], { input })).toMatchObject(expected);
});

test.each([
  ['UTF-16', wide(`\ufeff${log(RAW)}`)],
  ['gzip', gzipSync(log(RAW))],
])('%s may arrive a byte at a time', async (_, bytes) => {
  const { child, done } = start(['first.log', '-'], { cwd: folder({ 'first.log': 'ready\n' }) });
  await new Promise((resolve) => child.stdout.once('data', resolve));
  for (const byte of bytes)
    await new Promise((resolve) => child.stdin.write(Buffer.of(byte), () => setTimeout(resolve, 1)));
  child.stdin.end();
  expect((await done).stdout).toBe(`ready\n${log(MASKED)}`);
});

describe('input that is no log', () => {
  const noise = Buffer.concat(Array.from({ length: 64 }, (_, i) => createHash('sha256').update(String(i)).digest()));
  test.each([
    ['a zip archive', latin1('PK\x03\x04\x14\0\0\0app.log\n')],
    ['zstd -dc', latin1('\x28\xb5\x2f\xfd\x04\x58')],
    ['a PNG image', latin1('\x89PNG\r\n\x1a\n\0\0')],
    ['a tar archive', gzipSync(latin1(`${'app.log'.padEnd(257, '\0')}${'ustar'.padEnd(255, '\0')}${RAW}`))],
    ['UTF-32', latin1('\xff\xfe\0\0a\0\0\0\n\0\0\0')],
    ['control bytes', noise],
    ['nothing but NUL bytes', Buffer.alloc(5000)],
  ])('names the cause: %s', async (cause, bytes) => {
    const result = await maskFile(bytes);
    expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('in.log: binary input') });
    expect(result.stderr).toContain(cause);
  });

  test('a cut-off gzip gives its whole lines, and then an error', async () => {
    const lines = (line) => Array.from({ length: 3000 }, (_, i) => line.replace('30', i * 7919)).join('');
    const packed = gzipSync(lines(RAW));
    const { code, stdout, stderr } = await maskFile(packed.subarray(0, packed.length / 2));
    expect([code, stderr]).toEqual([2, expect.stringContaining('in.log: the gzip data is cut off')]);
    expect(stdout.split('\n').length).toBeGreaterThan(1000);
    expect(stdout.endsWith('\n') && lines(MASKED).startsWith(stdout)).toBe(true);
  });

  test('a damaged gzip is named as such', async () => {
    const packed = gzipSync(RAW);
    packed[packed.length - 6] ^= 1;
    expect(await maskFile(packed)).toMatchObject({ code: 2, stderr: expect.stringContaining('gzip data is damaged') });
  });
});
