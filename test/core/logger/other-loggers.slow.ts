import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { scratchApp } from '../../support/scratch-app.js';

const LOGTAPE = `import { configure, getLogger, lazy } from '@logtape/logtape';
  await configure({
    sinks: { out: (record) => console.log(record.category, record.message.join(''), record.properties) },
    loggers: [{ category: 'app', sinks: ['out'] }, { category: ['logtape', 'meta'], sinks: [] }],
  });`;

/** How each logger is made, and calls that each print a secret with "wren" in it and the word "seen". */
const loggers: [string, string, string[]][] = [
  [
    'consola',
    `import { createConsola } from 'consola'; const log = wrap(createConsola({ level: 5, throttle: 0 }));`,
    [
      `log.withTag('wren@example.org').info('seen')`,
      `log.start('seen token=%s', 'wren-1')`,
      `log.box('seen wren@example.org')`,
      `log.info.raw('seen', { password: 'wren-1' })`,
      `log.create({ defaults: { tag: 'wren@example.org' } }).fail('seen')`,
      `log.withDefaults({ tag: 'wren@example.org' }).ready({ message: 'seen', args: [{ token: 'wren-1' }] })`,
      `log.wrapAll(); console.info('seen token=wren-1'); process.stdout.write('seen token=wren-2'); log.restoreAll()`,
    ],
  ],
  [
    'loglevel',
    `import loglevel from 'loglevel'; const log = wrap(loglevel); log.setLevel('info');`,
    [
      `log.info('seen', { password: 'wren-1' })`,
      `log.getLogger('db').warn('seen token=wren-1')`,
      `log.getLoggers().db.warn('seen token=wren-1')`,
    ],
  ],
  [
    'tslog',
    `import { Logger } from 'tslog'; const log = wrap(new Logger({ type: 'json' }));`,
    [
      `log.info('seen', { token: 'wren-1' })`,
      `log.getSubLogger({ name: 'db', prefix: ['wren@example.org'] }, { cookie: 'wren-2' }).warn('seen token=wren-1')`,
      `log.error(new Error('seen wren@example.org'))`,
      `log.getSubLogger({}, { cookie: () => 'wren-1' }).info('seen')`,
    ],
  ],
  [
    'log4js',
    `import log4js from 'log4js';
    const layout = { type: 'pattern', pattern: '%p %X{token} %m' };
    log4js.configure({ appenders: { out: { type: 'stdout', layout } }, categories: { default: { appenders: ['out'], level: 'info' } } });
    const log = wrap(log4js).getLogger('db');`,
    [
      `log.mark('seen token=wren-1')`,
      `log.log('warn', 'seen token=%s', 'wren-1')`,
      `log.addContext('token', 'wren-1'); log.info('seen')`,
    ],
  ],
  [
    'bunyan',
    `import bunyan from 'bunyan'; const log = wrap(bunyan.createLogger({ name: 'app', serializers: bunyan.stdSerializers }));`,
    [
      `log.child({ cookie: 'wren-1' }).info('seen token=%s', 'wren-2')`,
      `log.error(new Error('seen wren@example.org'))`,
      `log.info({ req: { method: 'seen', connection: {}, headers: { cookie: 'wren-1' } } })`,
      `const ring = new bunyan.RingBuffer({ limit: 9 });
      log.child({ cookie: 'wren-1', streams: [{ type: 'raw', stream: ring }] }).info('seen'); console.log(ring.records)`,
    ],
  ],
  [
    'LogTape',
    `${LOGTAPE} const log = wrap(getLogger('app'));`,
    [
      `log.getChild('db').with({ cookie: 'wren-1' }).info('seen')`,
      `log.info('password={password} {state}', { password: 'wren-1', state: 'seen' })`,
      `log.info('seen password={given}', { given: 'wren-1' })`,
      `log.info('100% seen password={ given }', { given: 'wren-1' })`,
      `log.info('password={users[0].given} {users[0]?.state}', { users: [{ given: 'wren-1', state: 'seen' }] })`,
      `log.with({ cookie: lazy(() => 'wren-1'), state: lazy(() => 'seen') }).info('later')`,
      `log.info('seen token={given}', () => ({ given: 'wren-1' }))`,
      `log.info('seen', () => ({ token: 'wren-1' }))`,
      `log.info\`seen postgres://app:\${'wren-1'}@db/x\``,
      `log.info((l) => l\`seen password=\${'wren-1'}\`)`,
    ],
  ],
  [
    'debug',
    `import createDebug from 'debug'; createDebug.enable('app*'); const log = wrap(createDebug('app'));`,
    [
      `log('seen token=%s', 'wren-1')`,
      `log.extend('db')('seen %O', { password: 'wren-1' })`,
      `log.enabled && log.call(null, 'seen token=wren-1')`,
      `wrap(createDebug)('app:x')('seen token=wren-1')`,
    ],
  ],
  [
    'winston',
    `import winston from 'winston'; const log = wrap(winston.createLogger()); log.add(new winston.transports.Console());`,
    [
      `log.startTimer().done({ message: 'seen', token: 'wren-1' })`,
      `log.write({ level: 'info', message: 'seen token=wren-1' })`,
    ],
  ],
];

async function output(source: string): Promise<string> {
  const { code, stdout, stderr } = await scratchApp(source).run();
  expect(code, stderr).toBe(0);
  return stdout + stderr;
}

test.each(loggers)('maskLogger masks the everyday calls of %s', async (_name, setUp, calls) => {
  const run = (wrap: string) =>
    output(`import { maskLogger } from 'piimask'; const wrap = ${wrap}; ${setUp}\n${calls.join(';\n')}`);
  const [bare, masked] = await Promise.all([run('(logger) => logger'), run('maskLogger')]);
  expect(bare.split('wren').length).toBeGreaterThan(calls.length);
  expect(masked).not.toContain('wren');
  expect(masked).not.toContain('=undefined');
  expect(masked.split('seen').length).toBe(bare.split('seen').length);
});

describe('the recipe in the manual', () => {
  const manual = readFileSync(new URL('../../../docs/other-loggers.md', import.meta.url), 'utf8');
  const recipe = (name: string) => new RegExp(`### ${name}\n.*?\`\`\`js\n(.*?)\`\`\``, 's').exec(manual)?.[1];

  test.each([
    [
      'bunyan',
      `import { createServer } from 'node:http';
      const server = createServer((req, res) => res.end(log.info({ req }))).listen(0, '127.0.0.1', async () => {
        await fetch('http://127.0.0.1:' + server.address().port + '/a?token=wren-1', { headers: { cookie: 'wren-2' } });
        server.close().closeAllConnections();
      });`,
      /"method":"GET","url":"\/a\?token=\[REDACTED\]".*"cookie":"\[REDACTED\]"/,
    ],
    [
      'LogTape',
      `import { getLogger, lazy } from '@logtape/logtape';
      getLogger('app').with({ cookie: lazy(() => 'wren-2') }).info('password={password} by {id}', { password: 'wren-1', id: 7 });
      getLogger('app').info\`for \${'wren@example.org'}\`;`,
      /password=..\[REDACTED\].. by 7.*for ..\[REDACTED:email\]/s,
    ],
    ['log4js', `log4js.getLogger().info('token=%s', 'wren-1', { pin: 'wren-2' });`, /app\.mjs:\d+ token=\[REDACTED\]/],
    ['tslog', `log.getSubLogger().info('token=wren-1', { pin: 'wren-2' });`, /app\.mjs:\d+.*token=\[REDACTED\]/s],
    [
      'debug',
      `createDebug.enable('*'); createDebug('app')('token=%s %o', 'wren-1', { pin: 'wren-2' });`,
      /token=\[REDACTED\]/,
    ],
  ])('for %s masks what it logs', async (name, calls, expected) => {
    const printed = await output(`${recipe(name)}\n${calls}`);
    expect(printed).toMatch(expected);
    expect(printed).not.toContain('wren');
  });
});
