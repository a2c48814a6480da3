import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import type { Config } from 'piimask';
import { describe, expect, test } from 'vitest';
import winston from 'winston';
import { piimask } from 'winston-piimask';
import { capturedWinston } from '../support/captured-loggers.js';
import { jsonLines, scratchApp } from '../support/scratch-app.js';

const { format } = winston;
const oldest: typeof winston = createRequire(import.meta.url)('winston-oldest');
const config: Config = {
  rules: [
    { match: { type: 'path', value: '**.member.no' } },
    { match: 'ref', when: { level: 'warn' } },
    { match: 'gone', strategy: 'remove' },
  ],
};
const DB_URL = 'postgres://report:wren-1@db.invalid/sales';

/** Every secret holds "wren". The last item is what must still be in the line, given `splat()` and `errors()`. */
const calls: [string, (logger: winston.Logger) => unknown, string][] = [
  ['fields', (log) => log.info('login', { user: { password: 'wren-1', plan: 'gold' } }), 'gold'],
  ['a field that a path names', (log) => log.info('login', { member: { no: 'wren-1', plan: 'gold' } }), 'gold'],
  ['a record', (log) => log.log({ level: 'info', message: 'login', token: 'wren-1' }), 'login'],
  ['an object as the message', (log) => log.info({ password: 'wren-1', plan: 'gold' }), 'info'],
  ['a message', (log) => log.info('mail to wren@example.org bounced'), 'bounced'],
  ["a child's fields", (log) => log.child({ apiKey: 'wren-1' }).info('login'), 'login'],
  ['an error', (log) => log.error(new Error(`no route to ${DB_URL}`)), 'db.invalid'],
  ['an error as the message', (log) => log.log({ level: 'error', message: new Error(DB_URL) as never }), 'db.invalid'],
  [
    'an error after a message',
    (log) => log.error('failed', Object.assign(new Error(DB_URL), { token: 'wren-2' })),
    'db.invalid',
  ],
  ['%s after a name', (log) => log.info('user=%s password=%s', 'kim', 'wren-1'), 'user=kim'],
  ['%s with several words', (log) => log.info('password=%s tries=%d', 'the wren & "wren"; wren', 2), 'tries=2'],
  ['%s in a URL', (log) => log.info('GET /a?token=%s&page=%d', 'x&wren=1', 2), 'page=2'],
  ['%s with an email', (log) => log.info('hello %s', 'wren@example.org'), 'hello'],
  ['%j', (log) => log.info('got %j', { password: 'wren-1', plan: 'gold' }), 'gold'],
  ['%o', (log) => log.info('got %o', { user: { password: 'wren-1', plan: 'gold' } }), 'gold'],
  [
    'fields after the tokens',
    (log) => log.info('hello %s', 'kim', { token: 'wren-1' }, { cookie: 'wren-2' }),
    'hello kim',
  ],
  ['an object after a name', (log) => log.info('password=%j sent', { was: 'wren-1' }), 'sent'],
  ['a field with a condition', (log) => log.warn('paid', { ref: 'wren-1', gone: 'wren-2' }), 'paid'],
  ['a field with a condition, after the tokens', (log) => log.warn('paid %d', 5, { ref: 'wren-1' }), 'paid 5'],
  [
    "an error's field with a condition",
    (log) => log.warn('paid', Object.assign(new Error('late'), { ref: 'wren-1' })),
    'late',
  ],
  ['a second object', (log) => log.info('login', { plan: 'gold' }, { password: 'wren-1' }), 'gold'],
  [
    'a splat field',
    (log) => log.log({ level: 'info', message: 'to %s, token=%s', splat: ['kim', 'wren-1'] }),
    'to kim',
  ],
];

const renderers = {
  json: () => format.json(),
  simple: () => format.simple(),
  prettyPrint: () => format.prettyPrint({ colorize: true }),
  logstash: () => format.logstash(),
};

describe.each([
  ['winston', winston],
  ['the oldest winston', oldest],
])('with %s', (_name, host) => {
  describe.each(Object.entries(renderers))('and %s()', (_renderer, render) => {
    test.each(calls)('%s: safe at every place in combine, and on the transport', async (_call, call, kept) => {
      const others = () => [format.errors({ stack: true }), format.splat(), format.timestamp(), render()];
      const loggers = [0, 1, 2, 3, 4].map((place) =>
        capturedWinston(format.combine(...others().toSpliced(place, 0, piimask(config))), { host }),
      );
      loggers.push(capturedWinston(format.combine(...others()), { host, onTransport: piimask(config) }));
      for (const [place, { logger, infos, lines }] of loggers.entries()) {
        call(logger);
        expect(await lines(), `place ${place}`).toEqual([expect.stringContaining(kept)]);
        // A transport may read any part of the record: the Http one sends its fields.
        expect(inspect(infos, { depth: null }), `place ${place}`).not.toContain('wren');
      }
    });
  });
});

async function linesOf(formats: winston.Logform.Format[], call: (logger: winston.Logger) => unknown) {
  const { logger, lines } = capturedWinston(format.combine(...formats));
  call(logger);
  return lines();
}

test.each<[string, (logger: winston.Logger) => unknown]>([
  ['fields', (log) => log.info('hello', { n: 1, at: new Date(0), list: [null, true], big: 5n })],
  ['tokens', (log) => log.info('%s has %d%% of %j and %o', 'kim', 5, { a: 1 }, [2], { more: 3 })],
  ['too few arguments', (log) => log.info('%s and %s', 'kim')],
  ['percent-encoding', (log) => log.info('GET %s took %d ms', '/caf%c3%a9/%d0%b0', 4)],
  [
    'an object with a toString',
    (log) =>
      log.info(
        'id %s',
        new (class Id {
          toString = () => 'id-7';
        })(),
      ),
  ],
  [
    'meta whose toJSON passes all on',
    (log) =>
      log.info('%d', 5, {
        n: 1,
        toJSON() {
          return { ...this };
        },
      }),
  ],
  ['a number', (log) => log.info(5 as never)],
  ['no arguments', (log) => (log.info as () => void)()],
])('a harmless call with %s is written as it would be without the format', async (_name, call) => {
  for (const others of [() => [format.splat(), format.json()], () => [format.simple()]]) {
    const expected = await linesOf(others(), call);
    for (let place = 0; place <= others().length; place++) {
      expect(await linesOf(others().toSpliced(place, 0, piimask()), call), `place ${place}`).toEqual(expected);
    }
  }
});

test('a value is masked once, so that its hash is the same wherever the format stands', async () => {
  const hashing = { key: 'k'.repeat(20) + 'x1y2z3'.repeat(4), rules: [{ match: 'ref', strategy: 'hash' }] };
  const tokens = new Set<string | undefined>();
  for (const place of [0, 1, 2]) {
    const lines = await linesOf([format.splat(), format.json()].toSpliced(place, 0, piimask(hashing)), (log) => {
      log.info('a', { ref: 'wren1' });
      log.info('ref=%s', 'wren1');
      log.info('%j', { ref: 'wren1' });
    });
    const [field, text, object] = jsonLines(lines.join('\n'));
    tokens.add(field.ref).add(text.message.slice('ref='.length)).add(JSON.parse(object.message).ref);
  }
  expect([...tokens]).toEqual([expect.not.stringContaining('wren1')]);
});

test('a field that an earlier printf printed without its name is masked in the line', async () => {
  const print = format.printf(({ message, password }) => `${message} / ${password}`);
  expect(await linesOf([print, piimask()], (log) => log.info('login', { password: 'wren-1' }))).toEqual([
    'login / [REDACTED]',
  ]);
});

test('colours stay', async () => {
  const formats = [format.colorize({ all: true }), format.simple(), piimask()];
  const call = (value: string) => (log: winston.Logger) => log.info(`password: ${value}`);
  expect(await linesOf(formats, call('wren-1'))).toEqual(await linesOf(formats.slice(0, 2), call('[REDACTED]')));
});

test.each([0, 1, 2])('a string that splat() spreads into characters is masked, at place %d', async (place) => {
  const lines = await linesOf([format.splat(), format.json()].toSpliced(place, 0, piimask()), (log) => {
    log.info('mail to', 'wren@example.org');
    log.info('password:', 'wren-1');
  });
  expect(lines).toHaveLength(2);
  for (const record of jsonLines(lines.join('\n'))) expect(Object.values(record).join('')).not.toContain('wren');
});

test('a string that splat() has spread is masked after metadata() has moved it', async () => {
  const formats = [format.splat(), format.metadata(), format.json(), piimask()];
  const [line] = await linesOf(formats, (log) => log.info('password:', 'wren-1'));
  expect(Object.values(JSON.parse(line).metadata).join('')).toBe('******');
});

test.each([
  [['%d%% of token=%s', 5, 'wren-1', { plan: 'gold' }], '5% of token=[REDACTED]'],
  [['%s token=%s', '5%d', 'wren-1', { plan: 'gold' }], '5%d token=[REDACTED]'],
])('a filled-in message keeps its percent signs and its fields: %j', async ([message, ...args], expected) => {
  const [line] = await linesOf([piimask(), format.splat(), format.json()], (log) =>
    log.info(message as string, ...args),
  );
  expect(JSON.parse(line)).toEqual({ level: 'info', message: expected, plan: 'gold' });
});

test("a message that the record's class provides stays", async () => {
  class Login {
    get message() {
      return 'by wren@example.org';
    }
  }
  const print = format.printf(({ message }) => String(message));
  expect(await linesOf([piimask(), print], (log) => log.info(new Login()))).toEqual(['by [REDACTED:email]']);
});

test('an allow-list applies to the message, the fields and the arguments', async () => {
  const lines = await linesOf([piimask({ allow: ['message'] }), format.splat(), format.json()], (log) =>
    log.info('hello %s', 'kim', { plan: 'gold' }),
  );
  expect(lines).toEqual(['{"level":"info","message":"hello kim","plan":"[REDACTED]"}']);
});

test("the caller's objects are not changed, and other transports get them as they are", async () => {
  const record = { level: 'info', message: 'login', headers: Object.freeze({ cookie: 'wren-1' }) };
  const error = new Error(DB_URL);
  const { logger, lines } = capturedWinston(format.errors({ stack: true }), { onTransport: piimask() });
  const raw: unknown[] = [];
  logger.on('data', (info) => raw.push(info.headers?.cookie ?? info.message));
  logger.log(record).error(error);
  await lines();
  expect(raw).toEqual(['wren-1', DB_URL]);
  expect([record.headers.cookie, error.message]).toEqual(['wren-1', DB_URL]);
});

test('a record whose toJSON leaves out the message is written without it, and other formats still get it', async () => {
  const record = { message: 'login', toJSON: () => ({ password: 'wren-1' }) };
  const lines = await linesOf([piimask(), format.json()], (log) => log.info(record));
  expect(lines).toEqual(['{"password":"[REDACTED]"}']);
  const print = format.printf((info) => `${{ ...info }.level} ${info.message}`);
  expect(await linesOf([piimask(), print], (log) => log.info(record))).toEqual(['info login']);
});

test('what cannot be read becomes a marker, and nothing is thrown', async () => {
  const unreadable = {
    message: 'login',
    password: 'wren-1',
    get splat() {
      throw new Error('wren-2');
    },
  };
  const lines = await linesOf([piimask(), format.json()], (log) => {
    log.info(unreadable);
    log.info('token=%j', 5n);
    log.info('next');
  });
  expect(lines.join()).not.toContain('wren');
  expect(jsonLines(lines.join('\n')).map(({ level }) => level)).toEqual(['info', 'info', 'info']);
});

test("an uncaught exception is masked by the logger's format", async () => {
  const { code, stdout, stderr } = await scratchApp(`
    import winston from 'winston';
    import { piimask } from 'winston-piimask';
    const format = winston.format.combine(piimask(), winston.format.json());
    const logger = winston.createLogger({ format, exitOnError: false, transports: [new winston.transports.Console({ handleExceptions: true })] });
    setImmediate(() => { throw new Error('${DB_URL}'); });
  `).run();
  expect(code).toBe(0);
  expect(stdout + stderr).not.toContain('wren');
  expect(jsonLines(stdout)).toMatchObject([{ exception: true, stack: expect.stringContaining('db.invalid') }]);
});

test('a bad configuration throws at start-up', () => {
  expect(() => piimask({ presets: ['secret' as never] })).toThrow(/did you mean "secrets"/);
});

test.each<[string, Config, (logger: winston.Logger) => unknown]>([
  [
    'a path, in an object logged alone',
    { rules: [{ match: { type: 'path', value: ['a.b', '$.c'] } }] },
    (log) => log.info({ a: { b: 'wren-1' }, c: 'wren-2' }),
  ],
  [
    'an echo of a field that splat() adds',
    { echoes: true },
    (log) => log.info('bad %s', 'wren-1', { password: 'wren-1' }),
  ],
  ["an object's message after a name", {}, (log) => log.info('password:', { message: 'wren-1' })],
])('hides %s', async (_name, own, call) => {
  const lines = await linesOf([piimask(own), format.splat(), format.json()], call);
  expect(lines).toEqual([expect.stringContaining('[REDACTED]')]);
  expect(lines[0]).not.toContain('wren');
});

test('the marker for a long record has its level and a message', async () => {
  const print = format.printf(({ level, message }) => `${level.toUpperCase()} ${message}`);
  const lines = await linesOf([piimask({ limits: { maxRecordBytes: 100 } }), print], (log) =>
    log.info('a'.repeat(200)),
  );
  expect(lines).toEqual([expect.stringMatching(/^INFO \[TRUNCATED:record\]/)]);
});
