import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { folder, MASKED, RAW, run } from './command.js';

const maskFile = (content, ...args) => run(['in.log', ...args], { cwd: folder({ 'in.log': content }) });
const wide = (text) => Buffer.from(text, 'utf16le');
const latin1 = (text) => Buffer.from(text, 'latin1');
const log = (line) => `${line}Søren 🙂 started\n${line}`;
const crlf = (text) => text.replaceAll('\n', '\r\n');
const pretty = (value) => `${JSON.stringify(value, null, 2)}\n`;

describe('files as people have them', () => {
  const docker = (line) => `${JSON.stringify({ log: line, stream: 'stdout', time: '2026-01-01T00:00:00Z' })}\n`;
  test.each([
    ['a byte-order mark', (line) => `\ufeff${log(line)}`],
    ['CRLF', (line) => crlf(log(line))],
    ['no last newline', (line) => log(line).trimEnd()],
    ['blank lines', (line) => `\n\n${line} \n\n${line}\n`],
    ['a Docker wrapper', (line) => docker(line) + docker(line)],
    ['a Kubernetes wrapper', (line) => `2026-01-01T00:00:00.000000001Z stdout F ${line}`.repeat(2)],
    ['a Compose prefix', (line) => `api-1  | ${line}`],
    ['a pretty-printed document', (line) => pretty({ event: JSON.parse(line) })],
    ['a pretty-printed array', (line) => crlf(pretty([JSON.parse(line), JSON.parse(line)]))],
    ['nothing', () => ''],
  ])('%s is kept, and masked like any other', async (_, form) => {
    expect(await maskFile(form(RAW))).toMatchObject({ code: 0, stdout: form(MASKED), stderr: '' });
  });

  test('a matched container is masked over all its lines', async () => {
    const document = (value) =>
      pretty({ id: 7, credentials: { user: value, list: [value, { deep: value }] }, ok: 'yes' });
    expect((await maskFile(`start\n${document('hunter2')}`)).stdout).toBe(`start\n${document('[REDACTED]')}`);
  });

  test('a private key is masked over all its lines', async () => {
    const body = ['a', 'b', 'c'].map((seed) => createHash('sha384').update(seed).digest('base64'));
    const fence = (word) => `-----${word} RSA ${'PRIVATE'} KEY-----`;
    const { stdout } = await maskFile(['loaded', fence('BEGIN'), ...body, fence('END'), 'ready', ''].join('\n'));
    for (const line of body) expect(stdout).not.toContain(line.slice(0, 12));
    expect(stdout).toMatch(/^loaded\n.*\nready\n$/s);
  });

  test('bytes that are not UTF-8 pass through', async () => {
    const form = (secret) => latin1(`caf\xe9 \xff\xfe password=${secret}\n{"city":"K\xf6ln","token":"${secret}"}\n`);
    expect((await maskFile(form('hunter2'))).bytes).toEqual(form('[REDACTED]'));
  });

  test('control bytes in a log do not make it binary', async () => {
    const form = (line) => `8=FIX.4.4\x019=5\x0135=0\x01\n\x1b[31mred\x1b[0m\n${'\0'.repeat(500)}\n${line}`;
    expect(await maskFile(form(RAW))).toMatchObject({ code: 0, stdout: form(MASKED) });
  });

  test('the hole that rotation by truncation leaves is left out', async () => {
    const result = await maskFile(Buffer.concat([Buffer.alloc(300_000), Buffer.from(RAW)]));
    expect(result).toMatchObject({ code: 0, stdout: MASKED, stderr: expect.stringContaining('300000 NUL bytes') });
  });

  test('UTF-16 lines that were appended to a UTF-8 file are masked', async () => {
    const result = await maskFile(Buffer.concat([Buffer.from(RAW), wide(crlf(`\ufeff${RAW}\n${RAW}`))]));
    expect(result.stdout).toBe(MASKED + crlf(`${MASKED}\n${MASKED}`));
    expect(result.stderr).toContain('UTF-16');
  });

  test('a line over the limit becomes a marker, and is reported', async () => {
    const cwd = folder({ 'piimask.config.json': { limits: { maxRecordBytes: 1000 } } });
    const { stdout, stderr } = await run([], { cwd, input: `${'hunter2 '.repeat(100_000)}\n${RAW}` });
    expect(stdout.split('\n')).toEqual([expect.stringContaining('[TRUNCATED'), MASKED.trim(), '']);
    expect(stderr).toContain('1 record longer than limits.maxRecordBytes became a marker');
  });
});
