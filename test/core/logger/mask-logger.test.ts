import { execFileSync } from 'node:child_process';
import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { format } from 'node:util';
import fc from 'fast-check';
import { type Config, createMasker, maskArguments, maskLogger } from 'piimask';
import pino from 'pino';
import { describe, expect, test } from 'vitest';
import winston from 'winston';
import { capturedWinston, lineSink } from '../../support/captured-loggers.js';

function printed(call: (log: Console) => unknown, wrap: (log: Console) => Console = maskLogger): string {
  let output = '';
  const stream = new Writable({
    write(chunk, _encoding, done) {
      output += chunk;
      done();
    },
  });
  call(wrap(new Console(stream)));
  return output.trimEnd();
}

describe('console', () => {
  test.each<[unknown[], string]>([
    [['mail to ada@example.org'], 'mail to [REDACTED:email]'],
    [['login', { password: 'wren-1', n: 1 }], "login { password: '[REDACTED]', n: 1 }"],
    [['{"token":"wren-1"}'], '{"token":"[REDACTED]"}'],
    [['password=%s tries=%d', 'wren-1', 2], 'password=[REDACTED] tries=2'],
    [['password=%s tries=%d', 'two wrens, a lark', 2], 'password=[REDACTED] tries=2'],
    [['Authorization: Bearer', 'wren1234'], 'Authorization: Bearer [REDACTED]'],
    [['ran with', '--password', 'wren-1', 'in', 3], 'ran with --password [REDACTED] in 3'],
    [['%s=%s', 'password', 'wren-1'], 'password=[REDACTED]'],
    [['%s@%s', 'ada', 'example.org'], '[REDACTED:email]'],
    [['pin=%d, %j', 4471, { token: '$&', n: '$&' }], 'pin=[REDACTED], {"token":"[REDACTED]","n":"$&"}'],
    [['password=%j', ['wren-1']], 'password=[REDACTED]'],
    [['token=%s at 5%% of %s', 'wren-1', '%s', 'next'], 'token=[REDACTED] at 5% of %s next'],
    [['GET %s', new URL('https://a.invalid/?token=wren-1')], 'GET https://a.invalid/?token=[REDACTED]'],
    [['password:', 'two wrens', 'tries:', 2], 'password: [REDACTED] tries: 2'],
    [['cookies:', { theme: 'wren-1' }, 'cart:', [1]], 'cookies: [REDACTED] cart: [ 1 ]'],
    [['%s has the password:', 'kim', 'two wrens'], 'kim has the password: [REDACTED]'],
    [['no token:', Object.assign(new Error('late'), { stack: 'Error: late' })], 'no token: [Error: late]'],
    [['card', 4012888888881881n], 'card [REDACTED:card]'],
  ])('log(%o)', (args, expected) => {
    expect(printed((log) => log.log(...args))).toBe(expected);
  });

  test.each<unknown[]>([
    [],
    [undefined, null, true, 5, 5n, Symbol('s'), Math.max],
    ['%s has %d%% of %j, %o and %O', 'kim', 5, { a: 1 }, [2], new Map([['b', 3]]), 'more'],
    ['%cstyled %s and %s', 'color: red', 'one'],
    ['100%', 'done:', 3],
    ['%s', Object.assign(Object.create(null), { a: 1 })],
  ])('prints harmless arguments as it would unwrapped: %#', (...args) => {
    const call = (log: Console) => log.info(...args);
    expect(printed(call)).toBe(printed(call, (log) => log));
  });

  test('with a format kept, prints what it prints with the format filled in', () => {
    const masker = createMasker();
    const part = fc.constantFrom(
      '%s',
      '%s',
      '%d',
      '%j',
      ' ',
      '@',
      'a.org',
      'pin=',
      '&n=',
      '5%% ',
      'to ',
      'jo@example.org',
    );
    const value = fc.constantFrom<unknown>('kim', 'two words', '', 'to jo@example.org now', 4471, '5% off');
    const calls = fc
      .array(fc.tuple(part, value), { minLength: 1, maxLength: 6 })
      .map((pairs) => [
        pairs.map(([text]) => text).join(''),
        ...pairs.filter(([text]) => text[0] === '%').map(([, argument]) => argument),
      ]);
    const holds = (args: unknown[]) => {
      const kept = maskArguments(masker, args, { keepsFormat: true });
      expect(format(...kept).replaceAll('%%', '%')).toBe(format(...maskArguments(masker, args)).replaceAll('%%', '%'));
    };
    fc.assert(fc.property(calls, holds), { seed: 3, numRuns: 1000 });
  });

  test.each<[string, (log: Console) => unknown]>([
    ['dir', (log) => log.dir({ password: 'wren-1' })],
    ['table', (log) => log.table([{ password: 'wren-1' }])],
    ['group', (log) => log.group('token=wren-1')],
    ['assert', (log) => log.assert(false, 'token=%s', 'wren-1')],
    ['trace', (log) => log.trace('token=wren-1')],
    ['a detached method', ({ warn }) => warn('token=wren-1')],
    ['a spread copy', (log) => ({ ...log }).error('token=wren-1')],
    ['an error with a cause', (log) => log.error(new Error('failed', { cause: new Error('token=wren-1') }))],
  ])('%s is masked', (_name, call) => {
    const output = printed(call);
    expect(output).toContain('[REDACTED]');
    expect(output).not.toContain('wren');
  });

  test('a placeholder changes nothing but the copy of the fields', () => {
    const fields = { given: ['wren-1'] };
    const output = printed((log) => log.info('pin={given[0]} pin={given.length} pin={__proto__.valueOf}', fields));
    expect(output).toMatch(/^pin=\{given\[0\]\} pin=\{given.length\} .*given: \[ '\[REDACTED\]' \]/);
    expect([fields, typeof fields.valueOf]).toEqual([{ given: ['wren-1'] }, 'function']);
  });

  test('is changed only when the result is assigned to it', () => {
    const call = (log: Console) => log.log('token=wren-1');
    expect(printed(call, (log) => maskLogger(log) && log)).toBe('token=wren-1');
    expect(printed(call, (log) => Object.assign(log, maskLogger(log)))).toBe('token=[REDACTED]');
  });

  test('takes a configuration, and masks each value once', () => {
    const config: Config = { rules: [{ match: 'ref', strategy: (value) => `${value}2` }] };
    const output = printed(
      (log) => log.log('ref=%s %j', 'a', { ref: 'b' }, { ref: 'c' }),
      (log) => maskLogger(log, config),
    );
    expect(output).toBe(`ref=a2 {"ref":"b2"} { ref: 'c2' }`);
  });

  test('gets a marker, and no exception, when an argument cannot be printed', () => {
    const broken = new (class Broken {
      toString(): string {
        throw new Error('wren-1');
      }
    })();
    expect(printed((log) => log.log('got %s', broken))).toMatch(/^\[REDACTED:record\]/);
  });
});

describe('a logger called as error(message, error, context)', () => {
  class Recorder {
    readonly #calls: unknown[][] = [];
    error(...args: unknown[]): this {
      this.#calls.push(args);
      return this;
    }
    calls(): unknown[][] {
      return this.#calls;
    }
  }

  test.each(['failed for ada@example.org', 'GET /caf%c3%a9?token=wren-0'])('keeps the three apart after %j', (text) => {
    const logger = maskLogger(Object.freeze(new Recorder()));
    const thrown = Object.assign(new TypeError('token=wren-1'), { code: 'E7' });
    logger.error(text, thrown, { password: 'wren-2', job: 3 });
    const [[message, error, context]] = logger.calls() as [[string, Error, object]];
    expect(message).toMatch(/^(failed for |GET \/caf.*token=)\[REDACTED/);
    expect(error).toBeInstanceOf(Error);
    expect(error).toMatchObject({ message: 'token=[REDACTED]', code: 'E7' });
    expect(error.stack).not.toContain('wren');
    expect(context).toEqual({ password: '[REDACTED]', job: 3 });
    expect(thrown.message).toBe('token=wren-1');
  });

  test('stays masked when calls are chained', () => {
    expect(maskLogger(new Recorder()).error('a').error('token=wren-1').calls()).toEqual([['a'], ['token=[REDACTED]']]);
  });
});

test("pino's children, custom levels and level changes work through it", () => {
  const sink = lineSink();
  const logger = maskLogger(pino({ base: null, timestamp: false, customLevels: { audit: 35 } }, sink));
  logger.debug('off');
  logger.level = 'debug';
  logger.debug({ password: 'wren-1' }, 'token=%s', 'wren-2');
  logger.child({ cookie: 'wren-3' }).audit('token=wren-4');
  expect(sink.lines).toEqual([
    '{"level":20,"password":"[REDACTED]","msg":"token=[REDACTED]"}\n',
    '{"level":35,"cookie":"[REDACTED]","msg":"token=[REDACTED]"}\n',
  ]);
});

test("winston's log(level, ...) keeps its level under an allow-list", async () => {
  const { logger, lines } = capturedWinston(winston.format.json());
  maskLogger(logger, { allow: ['plan'] }).log('warn', 'hello', { plan: 'gold', city: 'Leeds' });
  expect((await lines()).map((line) => JSON.parse(line))).toEqual([
    { level: 'warn', message: '[REDACTED]', plan: 'gold', city: '[REDACTED]' },
  ]);
});

test('what is no logger is refused at start-up', () => {
  expect(() => maskLogger({ rules: [] })).toThrow(/expected a logger/);
  expect(() => maskLogger(undefined as never)).toThrow(/expected a logger/);
});

test("under `echoes`, a call's text loses what its objects have had masked", () => {
  const wrap = (log: Console) => maskLogger(log, { echoes: true });
  expect(printed((log) => log.info('bad %s', 'wren-1', { password: 'wren-1' }), wrap)).toBe(
    "bad [REDACTED] { password: '[REDACTED]' }",
  );
});

test('an object after a weak label is hidden, whatever random numbers the process draws', () => {
  const script = `Math.random = () => Number.parseInt('abcdefghij', 36) / 36 ** 10;
    const { maskArguments, createMasker } = require('piimask');
    console.log(...maskArguments(createMasker(), ['cookies:', { theme: 'wren-1' }]));`;
  expect(execFileSync(process.execPath, ['-e', script], { encoding: 'utf8', env: {} })).toBe('cookies: [REDACTED]\n');
});
