import fc from 'fast-check';
import type { Config } from 'piimask';
import { TOKENS } from '../../packages/core/src/catalog/tokens/index.js';

const CARD = ['4111', '1111', '1111', '1111'].join('');
export const JWT = ['eyJhbGciOiJIUzI1NiJ9', 'eyJzdWIiOiIxMjM0NSJ9', 'c2lnbmF0dXJlLW9mLXRlc3Q'].join('.');
const armour = (word: string) => `-----${word} ${['PRIVATE', 'KEY'].join(' ')}-----`;

/** The pieces that each reader of embedded formats looks for. */
export const PIECES = {
  fields: [
    'password',
    'token',
    'email',
    'user',
    'cookie',
    'Authorization',
    '=',
    ': ',
    ':',
    ' ',
    ', ',
    ';',
    '--',
    ' -p',
    ' -> ',
    'mysql',
    '\uff1a',
    '"',
    "'",
    '\n',
    'Bearer ',
  ],
  json: [
    '{',
    '}',
    '[',
    ']',
    '"password"',
    '"name"',
    '"value"',
    '"ssn"',
    '"a"',
    ':',
    ',',
    '"',
    '\\"',
    '\\\\',
    '\\n',
    '\\u0070',
    'null',
    '12',
  ],
  inspect: [
    '{ ',
    ' }',
    '[ ',
    ' ]',
    'secret: ',
    'rawHeaders: ',
    "'",
    "'cookie'",
    ', ',
    ' +\n  ',
    'Map(1) ',
    ' => ',
    '<Buffer 6f>',
    '[Object]',
    '(',
    ')',
  ],
  url: [
    'https://',
    'jo:',
    '@',
    'host.example',
    '/',
    '?',
    '&',
    '#',
    'api_key',
    'q',
    '=',
    '%3D',
    '%26',
    '%25',
    '%22',
    '%40',
    '+',
  ],
  xml: [
    '<password>',
    '</password>',
    '<a>',
    '</a>',
    '<x:token ',
    'name="pin"',
    'value="',
    '"',
    '>',
    '/>',
    '<![CDATA[',
    ']]>',
    '&lt;',
    '&gt;',
    '&quot;',
  ],
  catalog: [
    ...TOKENS.filter((_, i) => i % 25 === 0).map(({ examples }) => examples[0]),
    ...[
      'PESEL ',
      '44051401359',
      '390.533.447-05',
      'senha',
      'Passwort',
      'пароль',
      '電話',
      '비밀번호',
      'apiKey',
      'MAILGUN_KEY',
    ],
    ...[
      ' is ',
      ' ist ',
      'は',
      '090-1234-5678',
      '12 Larch Lane',
      'Odile Brandvik',
      ' <jo@example.com>',
      '=',
      ': ',
      ' ',
      '"',
    ],
  ],
  context: [
    ...['insert into t (a, password) values (?, ?)', ' -- PARAMETERS: ', 'params: ', 'Failing row contains (', 'AUTH '],
    ...['path: ', 'value: ', 'user: ', 'name: ', "'password'", "'Wombat7Kettle'", "'Odile Brandvik'", ' with value '],
    ...[btoa('{"password":"Wombat7Kettle"}'), '/reset/', '{ ', ' }', '[', ']', ', ', ' ', '\n'],
  ],
  colours: ['\u001b[32m', '\u001b[0m', '\u001b', 'pass', 'word', '=', ': ', ' ', '"'],
  detectors: [
    CARD,
    JWT,
    'jo@example.com',
    '219-09-9999',
    '+1 415 555 0132',
    'DE89 3704 0044 0532 0130 00',
    'phone ',
    ' ',
    '-',
    '.',
    '7',
    armour('BEGIN'),
    armour('END'),
    '\n',
  ],
};
const FILLERS = ['x', 'Zq9', 'é', '😀', 'k8Tq2mWv5Lr7Xp3Nd6'];

export const soupOf = (pieces: readonly string[]) =>
  fc.array(fc.constantFrom(...pieces, ...FILLERS), { maxLength: 24, size: 'max' }).map((parts) => parts.join(''));

const anySoup = fc.oneof(...Object.values(PIECES).map(soupOf), soupOf(Object.values(PIECES).flat()));
export const strings = fc.oneof(
  anySoup,
  fc.string({ unit: 'binary' }),
  fc.constantFrom('password', '--token', 'ssn', 'host', CARD, ''),
  fc.constantFrom(
    'Wombat7Kettle',
    'Odile Brandvik',
    'Secret',
    'Buffer',
    'hset',
    'auth',
    'update t set pin = ? where a = ?',
  ),
);
/** Ids that the pass skips, and texts that come close to one. */
export const ids = fc
  .tuple(
    fc.oneof(
      fc.uuid(),
      fc.stringMatching(/^00-[\da-f]{32}-[\da-f]{16}-01$/),
      fc.stringMatching(/^[\da-f]{14,66}$/),
      fc.stringMatching(/^[\da-fA-F-]{16,40}$/),
      anySoup.map((text) => Buffer.from(text).toString('hex').slice(0, 64)),
      fc.constantFrom(CARD, `1a2b-${CARD}`, 'DE89370400440532013000', 'de89370400440532013000'),
    ),
    fc.nat(),
    fc.constantFrom('', '', '', '-', '\u2013', 'g', '_', ' ', '7', 'a', 'F'),
  )
  .map(([id, place, other]) => id.slice(0, place % 70) + other + id.slice((place % 70) + other.length));
const keys = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.constantFrom(
      'a',
      'b',
      'msg',
      'password',
      'userEmail',
      'name',
      'key',
      'value',
      'auth',
      'rawHeaders',
      ...['path', 'input', 'user', 'sql', 'params', 'args', 'kind', 'type', 'data', 'senha', 'pesel', 'address'],
      'level',
      '__proto__',
      '',
    ),
  },
  fc.constantFrom(
    'jo@example.com',
    'al@example.com',
    'pässword',
    'a"b',
    'x'.repeat(16),
    `${'x'.repeat(24)}_password`,
    `${'long'.repeat(13)}Token`,
  ),
  fc.string({ unit: 'binary', maxLength: 6 }),
);
const numbers = fc.oneof(
  fc.integer(),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
  fc.constant(Number(CARD)),
);

const { value, object } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 5, depthSize: 'medium' },
    strings,
    strings,
    numbers,
    fc.constantFrom(true, false, null),
    tie('array'),
    tie('object'),
  ),
  array: fc.array(tie('value'), { maxLength: 4 }),
  object: fc.array(fc.tuple(keys, tie('value')), { maxLength: 5 }).map((members) => Object.fromEntries(members)),
}));
export const values = fc.oneof(value, object, object);

/** JSON with odd spacing, and with some letters written as escapes. */
export const documents = fc
  .tuple(values, fc.constantFrom('', '', ' ', '\t'), fc.boolean(), fc.boolean())
  .map(([data, indent, oneLine, escapes]) => {
    const text = JSON.stringify(data, null, indent);
    const spaced = oneLine ? text.replaceAll('\n', ' ') : text;
    return escapes
      ? spaced.replace(/\\.|[w@é]/g, (found) => (found.length > 1 ? found : `\\u00${found.charCodeAt(0).toString(16)}`))
      : spaced;
  });

/** A document with one place cut, dropped or overwritten. */
export const damaged = fc
  .tuple(documents, fc.nat(), fc.constantFrom('', ...'{}[]",:\\ 0-.eEtu\n\u0000\u0122'), fc.constantFrom(0, 1, 1, 1e9))
  .map(([text, place, insert, drop]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + insert + text.slice(at + drop);
  });

/** A log as bytes: JSON, text, CRLF, and now and then a byte that is not UTF-8. */
export const logs = fc
  .tuple(
    fc.array(fc.tuple(fc.oneof(documents, documents, damaged, anySoup), fc.constantFrom('\n', '\n', '\r\n', '')), {
      maxLength: 6,
    }),
    fc.array(fc.tuple(fc.nat(), fc.constantFrom(0x80, 0xc3, 0xed, 0xf0, 0xff)), { maxLength: 2 }),
  )
  .map(([lines, strays]) => {
    const bytes = Buffer.from(lines.flat().join(''));
    for (const [place, byte] of strays) if (bytes.length > 0) bytes[place % bytes.length] = byte;
    return bytes;
  });

/** Between them these reach every way in which the kernel is set up, and every kind of edit. */
export const CONFIGS: readonly Config[] = [
  {},
  { presets: [], scanText: false, rules: [{ match: { type: 'contains', value: ['pass', 'email'] } }] },
  {
    presets: ['secrets', 'network'],
    rules: [
      { match: 'a', strategy: 'remove' },
      { match: 'b', strategy: 'keep' },
      { match: 'msg', strategy: { type: 'full', maskChar: '•' } },
    ],
  },
  {
    rules: [
      { match: { type: 'path', value: ['$..a[1]', '$.b[-1]', 'msg.*'] }, strategy: 'middle' },
      { match: 'name', when: { a: true } },
    ],
  },
  { allow: ['msg', 'a'], limits: { maxDepth: 3 } },
  { echoes: true, urlSegments: true },
  {
    pairs: [['a', 'b']],
    rules: [
      { match: 'k8 tq' },
      { match: { type: 'literal', value: ['Zq9', 'Tq2mWv5Lr7X'] } },
      { match: { type: 'pattern', value: 'Lr\\dX' }, strategy: 'full' },
    ],
  },
  { limits: { maxStringLength: 20 }, rules: [{ match: 'b', strategy: { type: 'redact', whole: true } }] },
];
