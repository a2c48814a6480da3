import { createMasker } from 'piimask';
import { describe, expect, test } from 'vitest';
import { label, maskBothWays, path, R } from '../../support/both-ways.js';

describe('key matchers', () => {
  test.each([
    ['contains', 'mail', ['mail', 'userEMAILs'], ['mai_l']],
    ['contains', 'a.b', ['xa.b'], ['axb']],
    ['exact', 'member_no', ['memberNo', 'MEMBER-NO', 'member.no', 'Member No'], ['memberNos', 'oldMemberNo']],
    ['exact', 'prénom', ['PRÉNOM'], ['prenom']],
    ['word', 'pin', ['cardPin', 'PIN_CODE', 'pin'], ['shipping', 'pinned']],
    ['word', 'member no', ['oldMemberNo', 'member_no_2'], ['memberNote', 'noMember']],
    ['regex', 'log(in|on)|user', ['LOGIN', 'logon', 'user'], ['logins', 'myuser']],
    ['regex', /^x-\d$/, ['X-1'], ['x-12']],
  ])('%s %s takes %j and leaves %j', (type, value, taken, left) => {
    const record = Object.fromEntries([...taken, ...left].map((key) => [key, 'v']));
    const output = maskBothWays({ rules: [{ match: { type, value } }] }, record);
    expect(Object.keys(output).filter((key) => output[key] === R)).toEqual(taken);
  });

  test.each(['tel', { type: 'regex', value: 'te.' }, path('tel'), path('$.tel')])(
    '%j sees through escapes',
    (match) => {
      expect(createMasker({ rules: [{ match }] }).maskJson('{"t\\u0065l":"x"}')).toBe(`{"t\\u0065l":"${R}"}`);
    },
  );
});

describe('which rule wins', () => {
  const matchers = [
    'note',
    { type: 'contains', value: 'ot' },
    { type: 'word', value: 'note' },
    { type: 'regex', value: 'n.*' },
    path('a.note'),
    path('$..note'),
  ];

  test.each(matchers.map((_, i) => i))('the first of those that match, whatever its type (%i)', (first) => {
    const ordered = [...matchers.slice(first), ...matchers.slice(0, first)];
    const rules = ordered.map((match, i) => ({ match, strategy: label(`rule ${i}`) }));
    expect(maskBothWays({ rules }, { a: { note: 'x' } })).toEqual({ a: { note: 'rule 0' } });
  });

  test('the innermost key, though its rule comes later', () => {
    const rules = ['outer', 'inner'].map((match) => ({ match, strategy: label(match) }));
    expect(maskBothWays({ rules }, { outer: { a: 1, inner: [2, { outer: 3 }] } })).toEqual({
      outer: { a: 'outer', inner: ['inner', { outer: 'outer' }] },
    });
  });

  test('a rule before a preset, and the preset still for the rest', () => {
    const config = { presets: undefined, rules: [{ match: 'email', strategy: 'email' }] };
    expect(maskBothWays(config, { email: 'ann@example.org', password: 'x' })).toEqual({
      email: 'a**@example.org',
      password: R,
    });
  });

  test("a preset's inner key before a rule's outer one", () => {
    const config = { presets: ['secrets'], rules: [{ match: 'user', strategy: 'middle' }] };
    expect(maskBothWays(config, { user: { nick: 'anna', password: 'hunter2' } })).toEqual({
      user: { nick: 'a**a', password: R },
    });
  });

  test('a key before a detector', () => {
    const config = { presets: ['pii'], rules: [{ match: 'to', strategy: label('key') }] };
    expect(maskBothWays(config, { to: 'ann@example.org' })).toEqual({ to: 'key' });
  });

  test("a rule's detector before the preset's", () => {
    const config = { presets: ['pii'], rules: [{ match: { type: 'detector', value: 'email' }, strategy: 'email' }] };
    expect(maskBothWays(config, { msg: 'to ann@example.org.' })).toEqual({ msg: 'to a**@example.org.' });
  });
});

describe('a matched container', () => {
  const record = { v: { text: 'abc', n: 1234, yes: true, none: null, list: [[], {}, 'de'] } };

  test('keeps its shape and its nulls; numbers become strings, and booleans are redacted', () => {
    expect(maskBothWays({ rules: [{ match: 'v', strategy: 'full' }] }, record)).toEqual({
      v: { text: '***', n: '****', yes: R, none: null, list: [[], {}, '**'] },
    });
  });

  test('becomes one string under whole, whatever matches inside it', () => {
    const rules = [
      { match: 'n', strategy: 'full' },
      { match: 'v', strategy: { type: 'redact', whole: true } },
    ];
    expect(maskBothWays({ rules }, { ...record, w: { v: [] } })).toEqual({ v: R, w: { v: R } });
  });

  test('keeps its JSON types under shape', () => {
    const { v } = maskBothWays({ key: 'k'.repeat(32), rules: [{ match: 'v', strategy: 'shape' }] }, record);
    expect(v).toMatchObject({ text: expect.stringMatching(/^(?!abc)[a-z]{3}$/), n: expect.any(Number), yes: R });
    expect(String(v.n)).toMatch(/^(?!1234)\d{4}$/);
  });
});

describe('remove', () => {
  const rules = [{ match: 'x', strategy: 'remove' }];

  test('takes members of every type', () => {
    const record = { list: [null, true, 1, 's', [1], { a: 1 }].map((x) => ({ x, y: 1 })), only: { x: 1 } };
    expect(maskBothWays({ rules }, record)).toEqual({ list: Array(6).fill({ y: 1 }), only: {} });
  });

  test('counts elements as they stood', () => {
    const config = {
      rules: [{ match: path(['a[0]', 'a[1]', '$.a[-1]']), strategy: 'remove' }, { match: path('a[2]') }],
    };
    expect(maskBothWays(config, { a: [0, 1, 2, 3, 4] })).toEqual({ a: [R, 3] });
  });

  test('takes only the span out of text', () => {
    const config = { rules: [{ match: { type: 'detector', value: 'email' }, strategy: 'remove' }] };
    expect(maskBothWays(config, { msg: 'to <ann@example.org>' })).toEqual({ msg: 'to <>' });
  });

  test('empties the values of JSON in a string, which stays valid', () => {
    const { body } = maskBothWays({ rules }, { body: '[{"x":1,"a":2},{"x":["b"]}]' });
    expect(JSON.parse(body)).toEqual([{ x: '', a: 2 }, { x: '' }]);
  });

  test('gives the empty string from maskField', () => expect(createMasker({ rules }).maskField('x', 'v')).toBe(''));
});

describe('keep', () => {
  const presets = ['secrets', 'pii'];

  test('exempts a value from the presets and from the search', () => {
    const record = { email: 'ann@example.org', raw: 'password=hunter2' };
    expect(maskBothWays({ presets, rules: [{ match: ['email', 'raw'], strategy: 'keep' }] }, record)).toEqual(record);
  });

  test('leaves the keys inside a container to their own rules', () => {
    const config = { presets, rules: [{ match: 'shop', strategy: 'keep' }] };
    expect(maskBothWays(config, { shop: { about: 'help@example.org', password: 'x' } })).toEqual({
      shop: { about: 'help@example.org', password: R },
    });
  });

  test('exempts a known text from a detector', () => {
    const config = { presets, rules: [{ match: { type: 'literal', value: 'help@example.org' }, strategy: 'keep' }] };
    expect(maskBothWays(config, { msg: 'help@example.org, ann@example.org, selfhelp@example.org' })).toEqual({
      msg: 'help@example.org, [REDACTED:email], [REDACTED:email]',
    });
  });
});

describe('span matchers', () => {
  test('a pattern hides its group named value, each time', () => {
    const rules = [{ match: { type: 'pattern', value: 'seat (?<value>\\d+[A-F])' }, strategy: 'full' }];
    expect(maskBothWays({ rules }, { a: ['seat 12A,\n"seat 3F"'] })).toEqual({ a: ['seat ***,\n"seat **"'] });
  });

  test('a literal is found as it is, JSON-escaped and percent-encoded', () => {
    const value = 'p"ä s/s&1';
    const forms = [value, JSON.stringify(value).slice(1, -1), encodeURIComponent(value), 'p%22%C3%A4+s%2Fs%261'];
    const record = { list: forms.map((form) => `saw ${form} there`) };
    expect(maskBothWays({ rules: [{ match: { type: 'literal', value } }] }, record)).toEqual({
      list: Array(4).fill(`saw ${R} there`),
    });
  });

  test('scanText: false leaves strings to keys and paths', () => {
    const rules = [{ match: 'a' }, { match: { type: 'pattern', value: 'x' } }];
    expect(maskBothWays({ scanText: false, rules }, { a: 'x', b: 'x a=1' })).toEqual({ a: R, b: 'x a=1' });
  });
});

test('lets no name beside a value keep it inside a matched container', () => {
  const rules = [{ match: 'id', strategy: 'keep' }, { match: 'vault' }];
  const record = { vault: [['id', 'wren-1'], { key: 'id', value: 'wren-2' }] };
  expect(JSON.stringify(maskBothWays({ rules }, record))).not.toContain('wren');
});

test("gives a user's rule the SQL parameter of its column, and leaves the statement", () => {
  const sql = 'update members set member_no = $1, plan = $2 where id = $3';
  const masked = maskBothWays({ rules: [{ match: 'memberNo' }] }, { sql, params: ['M-30418', 'gold', 7] });
  expect(masked).toEqual({ sql, params: [R, 'gold', 7] });
});

test('takes two columns of a statement for no name and its value', () => {
  const msg = (value: string) => `INSERT INTO "m" ("member_no","plan") VALUES ($1,$2); "${value}", "gold"`;
  expect(maskBothWays({ rules: [{ match: 'memberNo' }] }, { msg: msg('M-30418') })).toEqual({ msg: msg(R) });
});
