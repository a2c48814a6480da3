import { addSecret, createLineMasker, createMasker } from 'piimask';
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

it('does not take a value for the last harmless one because their other scripts are equally long', () => {
  const masker = createMasker();
  const mask = (msg) => JSON.parse(masker.maskJson(JSON.stringify({ msg, level: 30 }))).msg;
  const messages = [...Array(4).fill('статус: Wombat7'), 'пароль: Wombat7'];
  expect(messages.map(mask).slice(3)).toEqual(['статус: Wombat7', 'пароль: [REDACTED]']);
});

it('writes all of a chunk whose replacements outgrow it', () => {
  const text = '•'.repeat(30_000);
  const config = { presets: [], rules: [{ match: 'a', strategy: { type: 'redact', text } }] };
  const short = { presets: [], rules: [{ match: 'a', strategy: { type: 'redact', text: 'x'.repeat(200) } }] };
  const through = (own, count) =>
    createLineMasker(own)
      .write(Buffer.from('{"a":1,"b":"é"}\n'.repeat(count)))
      .toString();
  expect(through(config, 3)).toBe(`{"a":"${text}","b":"é"}\n`.repeat(3));
  expect(through(short, 9000)).toBe(`{"a":"${'x'.repeat(200)}","b":"é"}\n`.repeat(9000));
});

describe('a masker that has met the keys', () => {
  const line = JSON.stringify({ token: TOKEN, note: 'Wombat7Kettle', city: 'Köln', level: 30 });
  const warm = (config?) => {
    const masker = createMasker(config);
    for (let i = 0; i < 4; i++) masker.maskJson(line);
    return masker;
  };

  it('hides a secret that is added later', () => {
    const masker = warm();
    const forget = addSecret('Wombat7Kettle');
    const output = masker.maskJson(line);
    forget();
    expect(output).not.toContain('Wombat7Kettle');
  });

  it.each(['«gone»', '消', 'a"b', 'x'.repeat(70)])('writes the constant %s', (text) => {
    const masker = warm({ rules: [{ match: 'token', strategy: { type: 'redact', text } }] });
    expect(JSON.parse(masker.maskJson(line))).toEqual({ ...JSON.parse(line), token: text });
  });
});

it.each([
  ['card 4111111111111111 cvv 737', 'card [REDACTED:card] cvv [REDACTED]'],
  ['card 4111111111111111, account number 55012349', 'card [REDACTED:card], account number [REDACTED]'],
  ['phone +14155550132 pin 4821', 'phone [REDACTED:phone] pin [REDACTED]'],
])('reads each label in %s, though a detector has taken the first number', (text, expected) => {
  expect(createMasker().maskText(text)).toBe(expected);
});

it.each([
  [{ fullName: 'Ada Brandvik', seen: 'Ada' }],
  [{ password: 'was Wombat7Kettle,hT5sdf8J', seen: 'Wombat7Kettle' }],
])('hides the copy of a part of a value in %j', (record) => {
  expect(masked(record).record.seen).toBe('[REDACTED]');
});

it.each([
  [
    'Wombat7Kettle',
    { sql: 'UPDATE users SET password = $1', params: ['Wombat7Kettle'] },
    { rules: [{ match: 'sql' }] },
  ],
  ['482913', { recipient: 'jo@corp', code: '482913' }, { rules: [{ match: 'recipient' }] }],
  ['482913', { to: '+14155550132', code: '482913' }, { presets: ['secrets'] }],
  ['Wombat7Kettle', { sql: 'exec p @password', params: ['Wombat7Kettle'] }, {}],
  ['555 01', { FilterExpression: 'begins_with(phone, :q)', ExpressionAttributeValues: { ':q': '555 01' } }, {}],
  ['Ilse', { to: 'jo@corp', name: 'Ilse' }, {}],
  ['Smith', { id: 7, name: 'Smith, John' }, {}],
])('hides %s by its neighbour in %j, also once the keys are known', (secret, record, config) => {
  expect(JSON.stringify(masked(record, config).record)).not.toContain(secret);
});
