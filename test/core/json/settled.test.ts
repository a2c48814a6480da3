import { createLineMasker, createMasker } from 'piimask';
import { describe, expect, it } from 'vitest';

const TOKEN = ['k8Tq2mWv', '5Lr7Xp3N', 'd6Hs4Jb9'].join('');
const KEYS = { presets: [], rules: [{ match: 'memberNo' }] };

/** A masker knows a key only once it has met it, so each record is masked twice. */
function masked(record, config = {}) {
  const line = JSON.stringify(record);
  const [masker, stream] = [createMasker(config), createLineMasker(config)];
  const [first, second] = [masker.maskJson(line), masker.maskJson(line)];
  const streamed = [1, 2].map(() => Buffer.from(stream.write(Buffer.from(`${line}\n`))).toString());
  expect([second, ...streamed]).toEqual([first, `${first}\n`, `${first}\n`]);
  expect(stream.stats().masks).toEqual(masker.stats().masks);
  return { record: JSON.parse(second), masks: masker.stats().masks };
}

describe('a record whose only secrets stand under sure keys', () => {
  it('has them replaced and counted', () => {
    expect(masked({ headers: { authorization: `Bearer ${TOKEN}`, host: 'shop' } })).toEqual({
      record: { headers: { authorization: '[REDACTED]', host: 'shop' } },
      masks: { 'secrets.authorization': 2 },
    });
  });

  it.each([TOKEN, `%6B${TOKEN.slice(1, -1)}%39`, btoa(`seen ${TOKEN}`)])('loses the copy %s too', (copy) => {
    expect(masked({ token: TOKEN, note: `got ${copy}` }).record.note).toBe('got [REDACTED]');
  });

  it('is reported to onFinding', () => {
    const paths = [];
    masked({ token: TOKEN }, { onFinding: ({ path }) => paths.push(path) });
    expect(paths).toEqual(Array(4).fill('$.token'));
  });

  it("follows a user's rule for strings and numbers, and does not count a marker", () => {
    expect(masked({ a: { memberNo: 7 }, b: { memberNo: 'x' }, memberNo: '[REDACTED]' }, KEYS)).toEqual({
      record: { a: { memberNo: '[REDACTED]' }, b: { memberNo: '[REDACTED]' }, memberNo: '[REDACTED]' },
      masks: { 'rules[0]': 4 },
    });
  });
});

it('finds what stands at any offset of a text that is too long for one pass', () => {
  const piece = 2 ** 18;
  // Each copy starts five characters earlier than the last, counted from the end of a piece.
  const part = 'password=Wombat7Kettle a%40example.org'.padEnd(piece - 5);
  const output = createMasker().maskText(' '.repeat(piece) + part.repeat(9));
  expect(output.match(/\S+/g)).toEqual(Array(9).fill(['password=[REDACTED]', '[REDACTED:email]']).flat());
});
