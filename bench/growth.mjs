// How time grows with the input, and that memory does not. Needs --expose-gc.
import { createLineMasker, createMasker } from 'piimask';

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
    'password is ',
    'select a from b where c = ? ',
    'insert into t (pin) values ',
    '"pin" with value ',
    '1 Larch Lane ',
    'cGFzc3dvcmQ9',
    '["AUTH",',
  ],
];

function leastTime(work) {
  let least = Number.POSITIVE_INFINITY;
  for (let run = 0, spent = 0; run < 5 && (run < 2 || spent < 1000); run++) {
    const start = performance.now();
    work();
    least = Math.min(least, performance.now() - start);
    spent += least;
  }
  return least;
}

function nested(levels, wrap) {
  let node = { password: 'x1' };
  for (let level = 0; level < levels; level++) node = wrap(node);
  return node;
}

/** Each shape gives, for a size in bytes, the work to time. */
function shapes({ maskText, maskJson, mask }) {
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

/** Gives `{ name, small, large }`: the milliseconds for 100 kB and for 1 MB. */
export function measureGrowth() {
  return shapes(createMasker()).map(([name, workFor]) => ({
    name,
    small: leastTime(workFor(1e5)),
    large: leastTime(workFor(1e6)),
  }));
}

function heapMegabytes() {
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}

/** The memory in use after each fifth of the records, whose keys are all new. */
export function measureHeap(records = 5e6) {
  const { maskJson } = createMasker();
  return Array.from({ length: 5 }, (_, fifth) => {
    for (let i = 0; i < records / 5; i++) {
      const masked = maskJson(`{"level":30,"field_${fifth}_${i.toString(36)}_x":"v","password":"x1"}`);
      if (masked.includes('"x1"')) throw new Error('a password came through');
    }
    return heapMegabytes();
  });
}

/** A line of 2 GB: the most memory in use until its end brings the marker. */
export function measureEndlessLine() {
  const masker = createLineMasker();
  const chunk = Buffer.alloc(65_536, 'a');
  let megabytes = 0;
  for (let i = 0; i < 2e9 / chunk.length; i++) {
    masker.write(chunk);
    if (i % 500 === 0) megabytes = Math.max(megabytes, heapMegabytes());
  }
  const written = Buffer.from(masker.write(Buffer.from('\n')));
  if (!written.includes('[TRUNCATED:record]')) throw new Error('the line left no marker');
  return { megabytes };
}
