import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { type Config, createLineMasker, createMaskStream } from 'piimask';
import { describe, expect, it } from 'vitest';

function masked(log: string | Buffer, config?: Config) {
  const masker = createLineMasker(config);
  return Buffer.concat([masker.write(Buffer.from(log)), masker.end()]);
}
const maskedText = (log: string, config?: Config) => masked(log, config).toString();

describe('a stream', () => {
  it('keeps blank lines, CRLF and a missing last line end', () => {
    expect(maskedText('{"pin":1234}\r\n\r\n\npin=1234')).toBe('{"pin":"[REDACTED]"}\r\n\r\n\npin=[REDACTED]');
  });

  it('passes bytes that are not UTF-8, beside what it hides', () => {
    const latin1 = (text: string) => Buffer.from(text, 'latin1');
    expect(masked(latin1('{"m":"caf\xe9 \xc3\xa9 pin=1234 \xff"}\n\xfe pin=1234\n'))).toEqual(
      latin1('{"m":"caf\xe9 \xc3\xa9 pin=[REDACTED] \xff"}\n\xfe pin=[REDACTED]\n'),
    );
  });

  it('masks a pretty-printed document as one record', () => {
    const config = { rules: [{ match: { type: 'path', value: '$[*].id' } }] };
    const pretty = (id: unknown, secret: string) =>
      `${JSON.stringify([{ id, credentials: { a: [secret] } }], null, 2)}\n`;
    expect(maskedText(pretty(7, 's3'), config)).toBe(pretty('[REDACTED]', '[REDACTED]'));
  });

  it('does not take the records after one that was cut short for its rest', () => {
    const masker = createLineMasker();
    expect(masker.write(Buffer.from('{"a":1,\n{"pin":1234}\n')).toString()).toBe('{"a":1,\n{"pin":"[REDACTED]"}\n');
  });

  it('follows a matched container over the indented lines of any printer', () => {
    const log = (value: string) => `login {\n  credentials: {\n    a: '${value}'\n  },\n  b: 'kept'\n}\n`;
    expect(maskedText(log('s3'))).toBe(log('[REDACTED]'));
  });

  it.each([
    ['bare', (line: string) => line],
    ['after a prefix', (line: string) => `2024-05-01 12:00:00 INFO ${line}`],
    ['in records', (line: string) => JSON.stringify({ level: 30, msg: line })],
  ])('hides a private key whose lines come %s, and nothing after it', (_name, wrap) => {
    const key = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey.export({ type: 'pkcs8', format: 'pem' });
    const lines = String(key).trim().split('\n');
    const result = maskedText(`${[...lines, 'done'].map(wrap).join('\n')}\n`).split('\n');
    expect(result).toEqual([
      ...[lines[0], ...lines.slice(1, -1).map(() => '[REDACTED:private-key]'), ...lines.slice(-1), 'done'].map(wrap),
      '',
    ]);
  });

  it('writes the marker for an endless line at once, and goes on after it', () => {
    const masker = createLineMasker({ limits: { maxRecordBytes: 1000 } });
    const marker = JSON.parse(masker.write(Buffer.from(`{"level":40,"msg":"${'x'.repeat(2000)}`)).toString());
    expect(marker).toMatchObject({ level: 40, msg: expect.stringContaining('maxRecordBytes') });
    expect(masker.write(Buffer.from('xxxx"}\nnext\n')).toString()).toBe('next\n');
    expect(masker.stats()).toMatchObject({ records: 2, limits: { maxRecordBytes: 1 } });
  });

  it('is right when masking makes a chunk many times as long', () => {
    const config = { rules: [{ match: 'a', strategy: { type: 'redact', text: '•'.repeat(100) } }] };
    expect(maskedText('{"a":1}\n'.repeat(9000), config)).toBe(`{"a":"${'•'.repeat(100)}"}\n`.repeat(9000));
  });

  it('tells the line of each finding', () => {
    const lines: unknown[] = [];
    masked('{"a":1}\n{"pin":1234}\ntext\n{\n"pin":1234\n}\n{"pin":1234}\n', {
      onFinding: ({ line }) => lines.push(line),
    });
    expect(lines).toEqual([2, 4, 7]);
  });
});

describe('createMaskStream', () => {
  it('writes an unfinished document when its input goes quiet, and still hides the rest of it', async () => {
    const stream = createMaskStream();
    stream.write('{\n  "credentials": {\n');
    expect(String((await once(stream, 'data'))[0])).toBe('{\n  "credentials": {\n');
    const rest = once(stream, 'data');
    stream.end('    "a": "s3"\n');
    expect(String((await rest)[0])).toBe('    "a": "[REDACTED]"\n');
  });

  it('asks the writer to wait while nothing reads', () => {
    const stream = createMaskStream();
    let accepted = 0;
    while (accepted < 1000 && stream.write(`${'x'.repeat(1023)}\n`)) accepted++;
    expect(accepted).toBeLessThan(200);
  });
});
