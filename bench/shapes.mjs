// Large inputs that are hard to mask: one unit repeated, bodies full of secrets, and wide or deep records.
import { inspect } from 'node:util';

const UNITS = [
  ...[
    'a',
    '1',
    'a@',
    'a.',
    '"',
    "'",
    '\\',
    'a=',
    '<a>',
    '{"a":',
    '%25',
    ' ',
    '1 ',
    '[',
    '-',
    'a:',
    '\n',
    'é',
    '&amp;',
    '\u001b[0m',
  ],
  ...[
    'password=x1 ',
    'jo@example.com ',
    'password=',
    'password:{',
    '<password>',
    '"password":"',
    'Bearer ',
    'eyJ',
    'mysql -a b ',
    'mysql -pa ',
    'a://a:',
    '{"a":1}\n',
    'name=ssn,value=1,',
    'User(name=Ab Cd, ',
    '<user><name>Ab Cd</name>',
    '$4\r\nAUTH\r\n',
    'CN=a,',
  ],
  ...[
    'ghp_',
    'pesel ',
    'пароль: ',
    'Посылка прибыла. 包裹已送达。',
    'a\u0301',
    'password is ',
    'select a from b where c = ? ',
    'insert into t (pin) values ',
    '"pin" with value ',
    '1 Larch Lane ',
    'cGFzc3dvcmQ9',
    '["AUTH",',
  ],
];

const users = (count) =>
  Array.from({ length: count }, (_, i) => ({
    id: i,
    email: `a${i}@example.org`,
    password: `plum${i}tree`,
    phone: `+1415${5_550_000 + i}`,
  }));
const eachField = (rows, write) =>
  rows.map((row, i) => Object.entries(row).map(([key, value]) => write(key, value, i)));
const BODIES = {
  objects: (rows) => rows,
  'JSON in a string': (rows) => JSON.stringify(rows),
  'printed objects': (rows) => inspect(rows, { maxArrayLength: null }),
  'a form': (rows) =>
    String(new URLSearchParams(eachField(rows, (key, value, i) => [`users[${i}][${key}]`, value]).flat())),
  logfmt: (rows) =>
    eachField(rows, (key, value) => `${key}=${value}`)
      .map((row) => row.join(' '))
      .join('\n'),
  XML: (rows) =>
    eachField(rows, (key, value) => `<${key}>${value}</${key}>`)
      .map((row) => `<user>${row.join('')}</user>`)
      .join(''),
};

function nested(levels, wrap) {
  let node = { password: 'x1' };
  for (let level = 0; level < levels; level++) node = wrap(node);
  return node;
}

/** Each shape gives, for a size in bytes, the work to time. */
export function shapes({ maskText, maskJson, mask }) {
  const on = (run, make) => (size) => run.bind(null, make(size));
  const repeated = (unit) => (size) => unit.repeat(size / unit.length);
  const wide = (size) =>
    Object.fromEntries(Array.from({ length: size / 20 }, (_, i) => [`k${i}${i % 9 ? '' : '_token'}`, 'value']));
  const echoing = (size) =>
    Array.from({ length: size / 50 }, (_, i) => ({ password: `Plum-${i}-tree`, was: `Plum-${i - 1}-tree` }));
  return [
    ...UNITS.flatMap((unit) => [
      [`${JSON.stringify(unit)} repeated, as text`, on(maskText, repeated(unit))],
      [
        `${JSON.stringify(unit)} repeated, in a record`,
        on(maskJson, (size) => JSON.stringify({ msg: repeated(unit)(size) })),
      ],
    ]),
    ...Object.entries(BODIES).map(([name, write]) => [
      `users, as ${name}`,
      on(maskJson, (size) => JSON.stringify({ body: write(users(size / 100)) })),
    ]),
    ['a wide record', on(maskJson, (size) => JSON.stringify(wide(size)))],
    ['a wide object', on(mask, wide)],
    ['hidden values that are all different', on(maskJson, (size) => JSON.stringify(echoing(size)))],
    ['hidden values that are all different, in an object', on(mask, echoing)],
    ['a deep record', on(maskJson, (size) => `${'{"a":'.repeat(size / 6)}1${'}'.repeat(size / 6)}`)],
    ['a deep object', on(mask, (size) => nested(size / 6, (a) => ({ a })))],
    ['one object, many times', on(mask, (size) => new Array(size / 20).fill({ password: 'x1' }))],
    ['objects that each hold the next twice', on(mask, (size) => nested(size / 5000, (a) => ({ a, b: a })))],
  ];
}
