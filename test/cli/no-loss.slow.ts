import fs from 'node:fs';
import { join } from 'node:path';
import { constants, gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { sharedData } from '../support/shared-data.js';
import { folder, MASKED, RAW, run, start } from './command.js';

const joined = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const numbered = (line) => Array.from({ length: 5000 }, (_, i) => line.replace('30', i * 7919)).join('');
const maskFile = (content, ...args) => run(['in', ...args], { cwd: folder({ in: content }) });

describe('gzip', () => {
  const packed = gzipSync(numbered(RAW));
  const unfinished = gzipSync(numbered(RAW), { finishFlush: constants.Z_SYNC_FLUSH });
  test.each([
    ['text after its end', joined(packed, 'trailing text\n'), 'damaged'],
    ['a wrong checksum', joined(packed.subarray(0, -8), 'abcd', packed.subarray(-4)), 'damaged'],
    ['a broken block', joined(unfinished, [0xff, 0xff, 0xff], packed), 'damaged'],
    ['half a second member', joined(packed, packed.subarray(0, 12)), 'cut off'],
  ])('with %s gives every good line, and then an error', async (_, bytes, fault) => {
    const { code, stdout, stderr } = await maskFile(bytes);
    expect([code, stdout === numbered(MASKED), stderr]).toEqual([2, true, expect.stringContaining(fault)]);
  });

  test('is read on after padding, and with a name in its header', async () => {
    const named = joined([0x1f, 0x8b, 8, 8, 0, 0, 0, 0, 0, 3], 'app.log\0', gzipSync(RAW).subarray(10));
    const result = await maskFile(joined(gzipSync('first\n'), Buffer.alloc(512), named, Buffer.alloc(3)));
    expect(result).toMatchObject({ code: 0, stdout: `first\n${MASKED}`, stderr: '' });
  });

  test('on standard output is finished when the input fails', async () => {
    const { code, bytes } = await maskFile(packed.subarray(0, -4), '-z');
    expect([code, String(gunzipSync(bytes)) === numbered(MASKED)]).toEqual([2, true]);
  });

  test('after text becomes a marker, and fails both masking and scan', async () => {
    const input = joined('today\n', gzipSync(RAW));
    const failed = { code: 2, stderr: expect.stringContaining('gzip data among the text') };
    expect(await run([], { input })).toMatchObject({
      ...failed,
      stdout: 'today\n[REDACTED:binary] piimask dropped gzip data\n',
    });
    expect(await run(['scan'], { input })).toMatchObject(failed);
  });
});

test('UTF-8 lines that were appended to a UTF-16 file are masked', async () => {
  const result = await maskFile(joined(Buffer.from('\ufeffstarted\r\n', 'utf16le'), RAW));
  expect(result).toMatchObject({ code: 0, stdout: `started\r\n${MASKED}`, stderr: expect.stringContaining('UTF-16') });
});

describe('-o', () => {
  test('writes through a link whose target does not exist yet', async () => {
    const cwd = folder();
    fs.symlinkSync('real.log', join(cwd, 'link'));
    await run(['-o', 'link'], { cwd, input: RAW });
    expect([fs.readlinkSync(join(cwd, 'link')), fs.readFileSync(join(cwd, 'real.log'), 'utf8')]).toEqual([
      'real.log',
      MASKED,
    ]);
  });

  test.each([
    ['a record that failed', 'plain\n', '{ plugins: [{ before: (text) => JSON.stringify(JSON.parse(text)) }] }'],
    ['a subtree that is too deep', '{"a":{"b":{"c":1}}}\n', '{ limits: { maxDepth: 2 } }'],
    ['gzip among the text', joined(RAW, gzipSync(RAW)), '{}'],
  ])('leaves its input alone after %s', async (_, log, config) => {
    const cwd = folder({ log, 'piimask.config.mjs': `export default ${config};` });
    expect(await run(['log', '-o', 'log'], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('not replaced'),
    });
    expect(fs.readFileSync(join(cwd, 'log'))).toEqual(Buffer.from(log));
  });
});

describe('after SIGTERM the pipe', () => {
  test('goes on until its input ends', async () => {
    const { child, seen, done } = start(['--grace', '60']);
    for (const line of ['one\n', 'two\n']) {
      child.stdin.write(line);
      await seen('stdout', line);
      child.kill('SIGTERM');
    }
    child.stdin.end(RAW);
    expect(await done).toMatchObject({ code: 0, stdout: `one\ntwo\n${MASKED}`, stderr: '' });
  });

  test('writes the whole lines that it holds, and stops, when the grace period is over', async () => {
    const { child, seen, done } = start(['--grace', '0.2']);
    child.stdin.write('one\n{\n  "name": "shop",\nmail to ada@exa');
    await seen('stdout', 'one\n');
    child.kill('SIGTERM');
    expect(await done).toMatchObject({ signal: 'SIGTERM', stdout: 'one\n{\n  "name": "shop",\n' });
  });
});

const logs = sharedData('logs');
test.runIf(logs)("the pipe loses no line of other people's logs, and breaks no record", async () => {
  const names = fs.readdirSync(logs, { recursive: true }).filter((name) => name.endsWith('.log'));
  const input = joined(...names.flatMap((name) => [fs.readFileSync(join(logs, name)), '\n']));
  const { code, stdout, stderr } = await run([], { input });
  const kinds = (text) =>
    text.split('\n').map((line) => {
      try {
        return typeof JSON.parse(line);
      } catch {
        return line === '' ? 'blank' : 'text';
      }
    });
  expect([code, stderr, names.length > 5]).toEqual([0, '', true]);
  expect(kinds(stdout)).toEqual(kinds(String(input)));
  expect(stdout).not.toContain('piimask dropped');
});
