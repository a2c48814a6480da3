import { type Config, Mask } from 'piimask';
import { piimask } from 'piimask/winston';
import { describe, expect, test } from 'vitest';
import winston from 'winston';
import { winstonLine } from '../support/captured-loggers.js';
import { jsonLines, scratchApp } from '../support/scratch-app.js';

const { format } = winston;
const path = (value: string) => ({ type: 'path', value });
const NOTE: Config = { rules: [{ match: path('order.note') }] };

const renderers = {
  json: () => format.json(),
  prettyPrint: () => format.prettyPrint(),
  logstash: () => format.logstash(),
  'JSON of its own shape': () => format.printf(({ level, ...rest }) => JSON.stringify({ severity: level, rest })),
  'text and JSON': () => format.printf(({ level, ...rest }) => `${level} ${JSON.stringify(rest)}`),
};

/** What the compiler makes of `@Mask() notes`. */
class Customer {
  static mark: (this: unknown) => void;
  plan = 'gold';
  notes = 'wren';
  constructor() {
    Customer.mark.call(this);
  }
}
Mask()(undefined, { name: 'notes', addInitializer: (mark: () => void) => (Customer.mark = mark) } as never);

const order = (note: unknown) => () => ({ kind: 'gold', order: { note } });

/** The line must lose "wren" and keep "gold". */
const cases: [string, Config, () => object][] = [
  ['a path', NOTE, order('wren')],
  ['a path to lines of text', NOTE, order(`wren ${'word '.repeat(20)}\nwren's "second" \\ line`)],
  [
    'a path to an object',
    { rules: [{ match: path('order'), strategy: { type: 'redact', whole: true } }] },
    order('wren'),
  ],
  ['remove', { rules: [{ match: path('order.note'), strategy: 'remove' }] }, order('wren')],
  ['when', { rules: [{ match: 'note', when: { kind: 'gold' } }] }, order('wren')],
  ['a filter', { rules: [{ match: path("$.order[?$.kind=='gold']") }] }, order('wren')],
  ['allow', { allow: ['message', path('kind')] }, order('wren')],
  [
    'keep',
    { rules: [{ match: 'help', strategy: 'keep' }] },
    () => ({ help: 'gold@example.org', to: 'wren@example.org' }),
  ],
  [
    'keep by path',
    { rules: [{ match: path('shop.email'), strategy: 'keep' }] },
    () => ({ shop: { email: 'gold@example.org' }, email: 'wren@example.org' }),
  ],
  ['@Mask', {}, () => new Customer()],
  ['@Mask in a field', {}, () => ({ customer: new Customer() })],
];

describe.each(Object.entries(renderers))('with %s', (name, render) => {
  test.each(cases)('%s holds alone and as meta, before and after the line is rendered', (rule, config, fields) => {
    for (const place of [0, 1, 2]) {
      const formats = [format.splat(), render()].toSpliced(place, 0, piimask(config));
      // `logstash()` takes an object that is logged alone out of the record, and its class with it.
      const isLost = name === 'logstash' && place === 2 && rule.startsWith('@Mask');
      for (const args of isLost ? [['saved', fields()]] : [['saved', fields()], [fields()]]) {
        const line = winstonLine(formats, ...args);
        expect(line, `place ${place}`).not.toContain('wren');
        expect(line, `place ${place}`).toContain('gold');
      }
    }
  });
});

test.each([
  ['a short word', 'HIV', 'HIV / HIVE', '[REDACTED] / HIVE'],
  ['a small number', 12, '12 at 06:12', '[REDACTED] at 06:12'],
])('%s that printf printed bare goes, where it stands alone', (_name, note, printed, expected) => {
  expect(winstonLine([format.printf(() => printed), piimask(NOTE)], 'x', { order: { note } })).toBe(expected);
});

test('a rendered line is the line of the masked fields, though another field has a hidden value', () => {
  const config: Config = {
    key: 'k'.repeat(20) + 'x1y2z3'.repeat(4),
    rules: [
      { match: 'who', strategy: 'hash' },
      { match: 'cart', strategy: { type: 'redact', whole: true } },
    ],
  };
  const fields = { pin: 1, tries: 1, password: 'info', who: 'Jo Wren', cvv: 123, at: 1791234, cart: { n: 1 } };
  expect(winstonLine([format.json(), piimask(config)], 'x', fields)).toBe(
    winstonLine([piimask(config), format.json()], 'x', fields),
  );
});

test.each(['simple', 'prettyPrint'] as const)('bytes that a path hides are gone from the line of %s()', (name) => {
  const line = winstonLine([format[name](), piimask(NOTE)], 'x', {
    order: { note: Buffer.from('wren') },
    n: Buffer.from('A'),
  });
  expect(line).not.toMatch(/119|77 72/);
  expect(line).toMatch(/65|41/);
});

test('a number that is hidden leaves the JSON of simple() valid', () => {
  expect(winstonLine([format.simple(), piimask(NOTE)], 'x', { order: { note: 7 } })).toBe(
    'info: x {"order":{"note":"[REDACTED]"}}',
  );
});

test('a field under a symbol is judged by its description', () => {
  expect(winstonLine([piimask(), format.prettyPrint()], 'x', { [Symbol('password')]: 'wren' })).not.toContain('wren');
});

test('a hash in a line of text is that of the field', () => {
  const hash = piimask({ key: 'k'.repeat(20) + 'x1y2z3'.repeat(4), rules: [{ match: 'who', strategy: 'hash' }] });
  const call = ['x', { who: 'Jo Wren', pin: 1, tries: 1 }];
  expect(winstonLine([format.simple(), hash], ...call)).toBe(winstonLine([hash, format.simple()], ...call));
});

test('the usual call reads each field once', () => {
  let reads = 0;
  const user = Object.defineProperty({}, 'plan', { get: () => ++reads, enumerable: true });
  winstonLine([piimask({ echoes: false }), format.json()], 'saved', { user });
  expect(reads).toBe(1);
});

test('under an allow-list, a rendered line keeps only the words that the masked record shows', () => {
  const print = format.printf(
    ({ level, message, city }) => `${level.toUpperCase()}: ${message} ${`${city}`.toUpperCase()}`,
  );
  expect(winstonLine([print, piimask({ allow: ['message'] })], 'moved to', { city: 'Leeds' })).toBe(
    'INFO: moved to [REDACTED]',
  );
});

test.each([
  [['sent 50%off to ann@example.org', { diagnosis: 'flu' }], 'sent 50%off to [REDACTED:email]'],
  [['%s has password=%s', 'kim', 'wren'], '%s has password=[REDACTED]'],
  [['GET /caf%c3%a9?token=wren-1', { plan: 'gold' }], 'GET /caf%c3%a9?token=[REDACTED]'],
])('without splat(), no argument is printed: %j', (args, expected) => {
  expect(winstonLine([piimask(), format.printf(({ message }) => String(message))], ...args)).toBe(expected);
});

test('a string that splat() has spread is masked under any key of metadata()', () => {
  const formats = [format.splat(), format.metadata({ key: 'meta' }), piimask(), format.json()];
  expect(Object.values(JSON.parse(winstonLine(formats, 'login', 'jo@example.org')).meta).join('')).toBe('*'.repeat(14));
});

test('a later printf can use the methods of what was logged', () => {
  const print = format.printf(({ url, headers }) => `${(url as URL).pathname} ${(headers as Headers).get('cookie')}`);
  const fields = { url: new URL('http://a.test/x'), headers: new Headers({ cookie: 'wren' }) };
  expect(winstonLine([piimask(), print], 'x', fields)).toBe('/x [REDACTED]');
});

test('the marker stands in for a line that was rendered from a record that is too long', () => {
  const formats = [format.printf(({ password }) => `${password}`), piimask({ limits: { maxRecordBytes: 150 } })];
  expect(JSON.parse(winstonLine(formats, 'x', { big: 'x'.repeat(300), password: 'wren' }))).toEqual({
    level: 'info',
    message: expect.stringContaining('maxRecordBytes'),
  });
});

test.each([
  ['exceptionHandlers', "throw new Error('x'.repeat(2000));"],
  ['rejectionHandlers', "Promise.reject(new Error('x'.repeat(2000)));"],
])('the marker for a long crash reaches %s', async (handlers, crash) => {
  const { stdout } = await scratchApp(`
    import winston from 'winston';
    import { piimask } from 'piimask/winston';
    const format = winston.format.combine(piimask({ limits: { maxRecordBytes: 1000 } }), winston.format.json());
    winston.createLogger({ format, exitOnError: false, ${handlers}: [new winston.transports.Console()] });
    ${crash}
  `).run();
  expect(jsonLines(stdout)).toMatchObject([{ level: 'error', message: expect.stringContaining('maxRecordBytes') }]);
});

describe.each<[string, Config]>([
  ['an allow list', { allow: ['message'] }],
  ['a rule that removes the flags', { rules: [{ match: ['exception', 'rejection'], strategy: 'remove' }] }],
])('under %s', (_name, config) => {
  test.each([
    ['piimask(config), json()', 'exception', "throw new Error('crashed');"],
    ['json(), piimask(config)', 'exception', "throw new Error('crashed');"],
    ['piimask(config), json()', 'rejection', "Promise.reject(new Error('crashed'));"],
  ])('with %s, the %s goes where it would without piimask', async (formats, flag, crash) => {
    const { stdout } = await scratchApp(`
      import winston from 'winston';
      import { piimask } from 'piimask/winston';
      const { combine, json } = winston.format;
      const config = ${JSON.stringify(config)};
      for (const [run, format] of [['bare', json()], ['masked', combine(${formats})]]) {
        const to = (name) => [new winston.Transport({ log(info, done) {
          console.log(JSON.stringify({ run, got: [name, info.${flag}, JSON.parse(info[Symbol.for('message')]).${flag}] }));
          done();
        } })];
        const logger = winston.createLogger({ format, exitOnError: false, transports: to('log'), ${flag}Handlers: to('crashes') });
        logger.info('fine', { ${flag}: false });
      }
      setImmediate(() => { ${crash} });
    `).run();
    const [bare, masked] = ['bare', 'masked'].map((name) =>
      jsonLines(stdout).flatMap(({ run, got }) => (run === name ? [got] : [])),
    );
    expect(bare).toContainEqual(['crashes', true, true]);
    // A line that is already rendered is still subject to the rules.
    const routes = (list: unknown[][]) => (formats.startsWith('json') ? list.map((got) => got.slice(0, 2)) : list);
    expect(routes(masked)).toEqual(routes(bare));
  });
});

test('data under the name of a crash flag is masked', () => {
  const info = { level: 'error', message: 'failed', exception: 'wren', rejection: { note: 'wren' } };
  expect(piimask({ allow: ['message'] }).transform(info)).toMatchObject({
    exception: '[REDACTED]',
    rejection: { note: '[REDACTED]' },
  });
});
