import { createRequire } from 'node:module';
import { Writable } from 'node:stream';
import Fastify from 'fastify';
import pino from 'pino';
import { pinoHttp } from 'pino-http';
import { withPiimask } from 'pino-piimask';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { lineSink } from '../support/captured-loggers.js';
import { jsonLines, scratchApp } from '../support/scratch-app.js';

const require = createRequire(import.meta.url);
const bare = { base: null, timestamp: false };

describe.each(['pino', 'pino-oldest', 'pino-too-old', 'pino-8', 'pino-6'])('with %s', (name) => {
  const host: typeof pino = require(name);

  test('masks fields, messages and the bindings of children', () => {
    const sink = lineSink();
    const logger = host(withPiimask(bare), sink);
    const early = logger.child({ token: 'wren-1' });
    early.fatal({ user: { password: 'wren-2', id: 7 } }, 'from %s', 'ada@example.org');
    logger.info('password=%s', 'wren-3');
    logger.child({ cookie: 'wren-4' }).child({ step: 2 }).warn('late');
    expect(sink.lines).toEqual([
      '{"level":60,"token":"[REDACTED]","user":{"password":"[REDACTED]","id":7},"msg":"from [REDACTED:email]"}\n',
      '{"level":30,"msg":"password=[REDACTED]"}\n',
      '{"level":40,"cookie":"[REDACTED]","step":2,"msg":"late"}\n',
    ]);
  });

  test('masks each line once, whichever logger of a family speaks first', () => {
    const sink = lineSink();
    const logger = host(withPiimask(bare, { rules: [{ match: 'v', strategy: (value) => `<${value}>` }] }), sink);
    const child = logger.child({});
    for (const each of [child, logger, child, logger.child({}), logger]) each.info({ v: 'x' });
    expect(sink.lines).toEqual(Array(5).fill('{"level":30,"v":"<x>"}\n'));
  });

  test("runs the user's hooks, and masks what they add", () => {
    const sink = lineSink();
    const hooks: pino.LoggerOptions['hooks'] = {
      logMethod(args, method) {
        method.call(this, `${args[0]}!`);
      },
      streamWrite: (line) => line.replace('{', '{"apiKey":"wren-5",'),
    };
    host(withPiimask({ ...bare, hooks }), sink).info('hello');
    expect(sink.lines).toEqual(['{"apiKey":"[REDACTED]","level":30,"msg":"hello!"}\n']);
  });
});

test('with a pino that it cannot mask, it logs nothing and says so once', async () => {
  const { stdout, stderr } = await scratchApp(`
    import { withPiimask } from 'pino-piimask';
    const { logMethod } = withPiimask().hooks;
    for (const n of [1, 2]) logMethod.call({ version: '7.0.0' }, ['password=wren-' + n], console.log, 30);
  `).run();
  expect(stdout).toBe('');
  expect(stderr.match(/use pino 9\.6 or newer/g)).toHaveLength(1);
});

test('leaves the options and the logged object as they are', () => {
  const options = Object.freeze({ level: 'debug', hooks: Object.freeze({}) });
  const user = { password: 'wren-1' };
  const sink = lineSink();
  pino(withPiimask(options), sink).debug({ user });
  expect(user).toEqual({ password: 'wren-1' });
  expect(jsonLines(sink.lines[0])).toMatchObject([{ level: 20, pid: process.pid, user: { password: '[REDACTED]' } }]);
});

test('keeps CRLF, duplicate keys, big integers and lone surrogates', () => {
  const sink = lineSink();
  const logger = pino(withPiimask({ ...bare, crlf: true }), sink).child({ password: 'wren-1' });
  logger.info({
    password: 'wren-2',
    n: 2n ** 70n,
    odd: '\ud800',
    nested: JSON.parse('{"__proto__":{"token":"wren-3"}}'),
  });
  expect(sink.lines).toEqual([
    '{"level":30,"password":"[REDACTED]","password":"[REDACTED]","n":1180591620717411303424,"odd":"\ud800",' +
      '"nested":{"__proto__":{"token":"[REDACTED]"}}}\r\n',
  ]);
});

test('masks the lines that pino writes as invalid JSON', () => {
  const sink = lineSink();
  pino(withPiimask(bare), sink).info({ password: 'wren-1' }, Symbol('message') as never);
  pino(withPiimask({ ...bare, formatters: { level: () => ({}) } }), sink).info({ password: 'wren-2' });
  expect(sink.lines).toEqual([
    '{"level":30,"password":"[REDACTED]","msg":undefined}\n',
    '{,"password":"[REDACTED]"}\n',
  ]);
});

test("masks an error's text in the message, the error and the stack", () => {
  const sink = lineSink();
  pino(withPiimask(), sink).error(new Error('no route to postgres://report:heron-77@db.invalid/sales'));
  expect(sink.lines[0]).not.toContain('heron-77');
  expect(sink.lines[0].match(/db\.invalid\/sales/g)).toHaveLength(3);
});

test('covers every stream of a multistream', () => {
  const [all, errors] = [lineSink(), lineSink()];
  const logger = pino(withPiimask(bare), pino.multistream([{ stream: all }, { stream: errors, level: 'error' }]));
  logger.info({ password: 'wren-1' });
  logger.error({ password: 'wren-2' });
  expect(all.lines).toEqual(['{"level":30,"password":"[REDACTED]"}\n', '{"level":50,"password":"[REDACTED]"}\n']);
  expect(errors.lines).toEqual(all.lines.slice(1));
});

test('covers every one of several transport targets', async () => {
  const app = scratchApp(`
    import pino from 'pino';
    import { withPiimask } from 'pino-piimask';
    const targets = ['a.log', 'b.log'].map((destination) => ({ target: 'pino/file', options: { destination } }));
    pino(withPiimask({ transport: { targets } })).info({ password: 'wren-1' });
  `);
  await app.run();
  for (const name of ['a.log', 'b.log']) expect(jsonLines(app.read(name))).toMatchObject([{ password: '[REDACTED]' }]);
});

test("masks Fastify's request log", async () => {
  const sink = lineSink();
  const app = Fastify({ logger: withPiimask({ stream: sink }) });
  app.post('/login', async (request) => {
    request.log.info({ body: request.body, headers: request.headers });
    throw new Error('no account for ada@example.org');
  });
  const origin = await app.listen({ host: '127.0.0.1', port: 0 });
  const headers = { authorization: 'Bearer wren-1', 'content-type': 'application/json' };
  await (
    await fetch(`${origin}/login?token=wren-2&page=3`, { method: 'POST', headers, body: '{"password":"wren-3"}' })
  ).text();
  await app.close();
  const log = sink.lines.join('');
  expect(log).not.toMatch(/wren-|ada@/);
  expect(log).toContain('/login?token=[REDACTED]&page=3');
  expect(jsonLines(log).at(-1)).toMatchObject({ msg: 'request completed', res: { statusCode: 500 } });
});

test('works as the options of pino-http', () => {
  const sink = lineSink();
  pinoHttp(withPiimask({ ...bare, autoLogging: false }), sink).logger.info({ password: 'wren-1' });
  expect(sink.lines).toEqual(['{"level":30,"password":"[REDACTED]"}\n']);
});

test.each([
  [
    'a bad configuration',
    () => withPiimask({}, { rules: [{ match: 'a', strategy: 'midle' }] }),
    /did you mean "middle"/,
  ],
  ['a configuration in place of the options', () => withPiimask({ rules: [] } as never), /comes second/],
  ['a destination in place of the options', () => withPiimask(new Writable() as never), /expected pino's options/],
  [
    "pino-http's options with a logger",
    () => withPiimask({ logger: pino() } as never),
    /ignores hooks beside "logger"/,
  ],
])('refuses %s at start-up', (_name, start, message) => {
  expect(start).toThrow(message);
});

test("hides under `nestedKey` what pino's own paths hide", () => {
  const paths = ['user.memberNo', '["x-y"].a', '*.note'];
  const strategy = { type: 'redact', text: '[Redacted]' } as const;
  const options = { ...bare, nestedKey: 'payload' };
  const [theirs, ours] = [
    { ...options, redact: paths },
    withPiimask(options, { rules: [{ match: { type: 'path', value: paths }, strategy }] }),
  ].map((each) => {
    const sink = lineSink();
    pino(each, sink).info({ user: { memberNo: 'M-1', note: 'n', id: 7 }, 'x-y': { a: 1 } });
    return sink.lines;
  });
  expect(ours).toEqual(theirs);
  expect(ours[0]).not.toContain('M-1');
});

test('refuses a logger in place of its options', () => {
  expect(() => withPiimask(pino({ enabled: false }))).toThrow('not a logger');
});

test("a logger's own name does not name a `value`, and a call's does", () => {
  const sink = lineSink();
  const logger = pino(withPiimask({ name: 'email' }), sink);
  logger.info({ value: 'five' });
  logger.child({ name: 'token' }).info({ value: 'five' });
  logger.info({ name: 'email', value: 'wren' });
  logger.child({ name: 'token', value: 'wren' }).info('x');
  pino(withPiimask(), sink).info({ name: 'password', value: 'wren' });
  const hidden = '[REDACTED]';
  expect(sink.lines.map((line) => JSON.parse(line).value)).toEqual(['five', 'five', hidden, hidden, hidden]);
});

test.each([
  ['level', 1],
  [{ type: 'path', value: 'user.level' }, 0],
])("a rule on %j gives %i warnings that pino's targets need the level", (match, count) => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const lines: string[] = [];
  const logger = pino(withPiimask({}, { rules: [{ match }] }), { write: (line) => void lines.push(line) });
  for (const level of ['gold', 'silver']) logger.info({ user: { level } });
  expect(lines.map((line) => JSON.parse(line).user.level)).toEqual(['[REDACTED]', '[REDACTED]']);
  expect(warn.mock.calls).toEqual(Array(count).fill([expect.stringContaining('several targets'), 'piimask']));
});
