import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { createLineMasker, createMasker } from 'piimask';
import { describe, expect, it } from 'vitest';

function masked(parts, size = 1 << 20, config = {}) {
  const bytes = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const masker = createLineMasker(config);
  const output = [];
  for (let at = 0; at < bytes.length; at += size) output.push(masker.write(bytes.subarray(at, at + size)));
  return { text: Buffer.concat([...output, masker.end()]).toString(), errors: masker.stats().errors };
}
const SIZES = [1, 2, 3, 7, 64, 1 << 20];
const RAW = '{"password":"hunter2","city":"上海 Søren 🙂"}\r\n';
const MASKED = RAW.replace('hunter2', '[REDACTED]');
const little = (text) => Buffer.from(text, 'utf16le');
const big = (text) => little(text).swap16();

describe('encodings in a stream', () => {
  it.each([
    ['UTF-16', [little(`\ufeff${RAW}${RAW}`)], 2],
    ['UTF-16 with no mark', [little(RAW + RAW)], 2],
    ['big-endian UTF-16', [big(`\ufeff${RAW}${RAW}`)], 2],
    ['big-endian UTF-16 with no mark', [big(RAW + RAW)], 2],
    ['UTF-16 after UTF-8', [RAW, little(`\ufeff${RAW}`)], 2],
    ['UTF-8 after UTF-16', [little(`\ufeff${RAW}`), RAW], 2],
    ['UTF-8 after big-endian UTF-16', [big(`\ufeff${RAW}`), RAW, RAW], 3],
    ['the two in turn', [RAW, little(RAW), RAW, little(`\ufeff${RAW}`), RAW], 5],
    ['UTF-8 after a mark alone', [little('\ufeff'), RAW, RAW], 2],
    ['UTF-8 after a big-endian mark alone', [big('\ufeff'), RAW, RAW], 2],
    ['one byte order after the other', [little(`\ufeff${RAW}`), big(`\ufeff${RAW}`), little(`\ufeff${RAW}`)], 3],
  ])('%s is masked, and written as UTF-8', (_, parts, count) => {
    for (const size of SIZES) expect(masked(parts, size), `${size}`).toEqual({ text: MASKED.repeat(count), errors: 0 });
  });

  it('does not take Chinese or Japanese in UTF-16 for single bytes', () => {
    const text = `你好上海\n${'あいうえおかきくけこ'.repeat(4)}\n上\nпривет\n${'═'.repeat(40)}\nનમસ્તે\n\u3000\u3000\u3000\u3000《上海》＊新舊通訊權限 😊\n`;
    for (const size of SIZES) expect(masked([little(`\ufeff${text}`)], size).text).toBe(text);
  });

  it.each([
    ['a few characters', ['got ', little('sku;qty'), '\n'], 'got sku;qty\n'],
    ['a password', ['got ', little('password=hunter2'), ' ok\n'], 'got password=[REDACTED] ok\n'],
    ['a big-endian password', ['got ', big('password=hunter2'), ' ok\n'], 'got password=[REDACTED] ok\n'],
    ['a Russian password', ['got ', little('password=ПаРоль Тут'), '\n'], 'got password=[REDACTED] Тут\n'],
    ['only the value', ['password=', little('hunter2'), '\n'], 'password=[REDACTED]\n'],
    ['only the label', [little('password='), 'hunter2\n'], 'password=[REDACTED]\n'],
    [
      'text around a password',
      ['a ', little('left'), ' pin=1234 ', little('right\n')],
      'a left pin=[REDACTED] right\n',
    ],
    [
      'several lines',
      ['got ', little('a,b,c\r\n上海\r\npin=1234'), ' ok\n'],
      'got a,b,c\r\n上海\r\npin=[REDACTED] ok\n',
    ],
  ])('reads UTF-16 inside a UTF-8 line, and the lines after it: %s', (_, parts, line) => {
    for (const size of SIZES)
      expect(masked([...parts, RAW, 'ok\n'], size).text, `${size}`).toBe(`${line}${MASKED}ok\n`);
  });

  it.each([
    ['a mark', little('\ufeffpassword=hunter2\n')],
    ['no mark', little('password=hunter2\n')],
  ])('takes a lone line feed for the end of big-endian UTF-16, before the other order with %s', (_, next) => {
    const parts = [big('\ufeffstarted\n'), '\n', next];
    for (const size of SIZES) expect(masked(parts, size).text, `${size}`).toBe('started\n\npassword=[REDACTED]\n');
  });

  it('follows a change of byte order that has no mark', () => {
    const parts = [big('\ufeffstarted\n'), little(`next\n${RAW}`), little('\ufeffpassword=hunter2\n')];
    for (const size of SIZES) expect(masked(parts, size).text).toBe(`started\nnext\n${MASKED}password=[REDACTED]\n`);
  });

  it('writes a line with UTF-16 inside it as soon as it has ended', () => {
    const line = Buffer.concat([Buffer.from('got '), little('sku;qty'), Buffer.from('\n')]);
    expect(String(createLineMasker().write(line))).toBe('got sku;qty\n');
  });

  it.each([little, big])('finds its step again after UTF-16 has lost a byte (%#)', (encode) => {
    const cut = encode('first password=hunter2\r\n');
    const parts = [encode(`\ufeff${RAW}`), cut.subarray(0, 4), cut.subarray(5), encode(RAW)];
    for (const size of SIZES) {
      const [first, second, third] = masked(parts, size).text.split(/(?<=\n)/);
      expect([first, second, third]).toEqual([MASKED, expect.stringContaining(' password=[REDACTED]'), MASKED]);
    }
  });

  it('keeps the characters of a very long line of UTF-16 whole', () => {
    const text = `a${'🙂'.repeat(40_000)}${'上海 '.repeat(2000)}\n`;
    for (const size of [4096, 1 << 20]) expect(masked([little(`\ufeff${text}`)], size).text === text).toBe(true);
  });

  it('replaces gzip among the text by a marker, counts an error, and goes on', () => {
    const noise = Array.from({ length: 300 }, (_, i) => createHash('sha256').update(`${i}`).digest('hex')).join('\n');
    for (const size of SIZES) {
      const { text, errors } = masked([RAW, gzipSync(RAW + noise), RAW, 'ok\n'], size);
      expect(text.startsWith(`${MASKED}[REDACTED:binary] piimask dropped gzip data\n`)).toBe(true);
      expect(text.endsWith(`\n${MASKED}ok\n`)).toBe(true);
      expect([text.length < 250, errors]).toEqual([true, 1]);
    }
  });
});

describe('a mention of a private key', () => {
  const armour = `-----BEGIN ${'PRIVATE'} KEY-----`;
  const digest = (encoding) => createHash('sha384').update('a').digest(encoding);
  it.each([`must start with ${armour} but does not`, `must start with ${armour}`])(
    'leaves later records: %s',
    (msg) => {
      const later = `${JSON.stringify({ commit: digest('hex'), etag: digest('base64'), msg: 'done' })}\n`.repeat(40);
      const { text } = masked([`${JSON.stringify({ msg })}\n`, later]);
      expect(text.slice(text.indexOf('\n') + 1)).toBe(later);
    },
  );
});

describe('the marker for a record', () => {
  const config = { limits: { maxRecordBytes: 100 } };
  const long = 'x,"}'.repeat(20_000);
  const marker = expect.stringContaining('[TRUNCATED:record]');
  const time = '2026-01-02T03:04:05.678Z';
  it.each([
    [
      { level: 'debug', time: 1767323045678, message: long },
      { level: 'debug', time: 1767323045678, message: marker },
    ],
    [
      { a: { level: 10 }, msg: long, level: 40, time },
      { level: 40, time, msg: marker },
    ],
    [
      { '@timestamp': time, message: long, 'log.level': 'warn' },
      { '@timestamp': time, 'log.level': 'warn', message: marker },
    ],
    [
      { level: 'ada@example.org', time: '4111111111111111', long },
      { level: 50, msg: marker },
    ],
  ])('keeps its level, time, message key and line end, and nothing else (%#)', (record, expected) => {
    const line = `${JSON.stringify(record)}\r\n`;
    const results = [
      createMasker(config).maskJson(line),
      masked([line], 1 << 20, config).text,
      masked([line], 1 << 16, config).text,
    ];
    for (const result of results) expect([JSON.parse(result), result.slice(-2)]).toEqual([expected, '\r\n']);
  });
});
