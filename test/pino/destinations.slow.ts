import { once } from 'node:events';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { jsonLines, scratchApp } from '../support/scratch-app.js';

const LINES = 5000;
const ALL = Array.from({ length: LINES }, (_, n) => `${n} [REDACTED]`);
const summary = (log: string) => jsonLines(log).map(({ n, password }) => `${n} ${password}`);

const appSource = (transport: object, after = '') => `
  import pino from 'pino';
  const transport = pino.transport(${JSON.stringify(transport)});
  const logger = pino(transport);
  const log = (n) => logger.info({ n, password: 'wren-' + n, padding: 'x '.repeat(100) });
  ${after}`;
const LOG_ALL = `for (let n = 0; n < ${LINES}; n++) log(n);`;
const stageBefore = (target: string, options = {}) => ({ pipeline: [{ target: 'pino-piimask' }, { target, options }] });

test('a slow reader of standard output gets every line, also after process.exit', async () => {
  const child = scratchApp(appSource({ target: 'pino-piimask' }, `${LOG_ALL} process.exit(0);`)).start();
  let log = '';
  for await (const chunk of child.stdout) {
    log += chunk;
    await setTimeout(10);
  }
  expect(summary(log)).toEqual(ALL);
});

test('a slow next stage gets every line', async () => {
  const app = scratchApp(
    appSource(
      stageBefore('./slow.mjs'),
      `
    for (let n = 0; n < ${LINES}; n++) {
      log(n);
      if (n % 100 === 0) await new Promise((resolve) => setTimeout(resolve));
    }`,
    ),
    {
      'slow.mjs': `import { appendFileSync } from 'node:fs';
      import { Writable } from 'node:stream';
      const write = (chunk, _encoding, done) => setTimeout(() => done(appendFileSync('app.log', chunk)), 10);
      export default () => new Writable({ highWaterMark: 1, write });`,
    },
  );
  expect(await app.run()).toEqual({ code: 0, stdout: '', stderr: '' });
  expect(summary(app.read('app.log'))).toEqual(ALL);
});

test('a reader that leaves does not stop the app', async () => {
  const body = `log(0); process.stdin.resume().on('end', () => { ${LOG_ALL} console.error('done'); });`;
  const child = scratchApp(appSource({ target: 'pino-piimask' }, body)).start();
  await once(child.stdout, 'data');
  await once(child.stdout.destroy(), 'close');
  child.stdin.end();
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['done\n', [0, null]]);
});

const REPORT_ERROR = `process.stdin.resume();
  transport.once('error', (error) => { console.error(error.message); process.stdin.destroy(); transport.on('error', () => {}); });
  log(0);`;

test.skipIf(!existsSync('/dev/full'))("a full disk is the transport's error, and no line goes elsewhere", async () => {
  const transport = { target: 'pino-piimask', options: { destination: '/dev/full' } };
  const { stdout, stderr } = await scratchApp(appSource(transport, REPORT_ERROR)).run();
  expect(stdout).toBe('');
  expect(stderr).toMatch(/^ENOSPC[^\n]*\n$/);
});

test('a next stage that fails is reported, and has seen only masked data', async () => {
  const { stdout, stderr } = await scratchApp(appSource(stageBefore('./failing.mjs'), REPORT_ERROR), {
    'failing.mjs': `import { Writable } from 'node:stream';
      export default () => new Writable({ write: (chunk, _encoding, done) => done(new Error('refused ' + chunk)) });`,
  }).run();
  expect(stdout).toBe('');
  expect(stderr).toMatch(/^refused .*"password":"\[REDACTED\]"/);
});

test('pino-roll rotates masked files, and no line is lost or split', async () => {
  // The app goes on until it has seen two rotations, however slow the machine is.
  const body = `import { readdirSync } from 'node:fs';
    await new Promise((resolve) => transport.once('ready', resolve));
    let n = 0;
    while (n < 1000 || readdirSync('logs').length < 3) {
      for (const end = n + 50; n < end; n++) log(n);
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
    console.log(n);`;
  const app = scratchApp(appSource(stageBefore('pino-roll', { file: 'logs/app.log', size: '64k' }), body), {
    'logs/app.1.log': '',
  });
  const { stdout, stderr } = await app.run();
  expect(stderr).toBe('');
  const names = readdirSync(join(app.folder, 'logs')).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  expect(names.length).toBeGreaterThanOrEqual(3);
  const lines = names.flatMap((name) => summary(app.read(`logs/${name}`)));
  expect(lines).toEqual(Array.from({ length: Number(stdout) }, (_, n) => `${n} [REDACTED]`));
});

test.skipIf(process.platform === 'win32').each([
  ['is moved', `renameSync('app.log', 'app.log.1');`],
  ['is moved and made anew', `renameSync('app.log', 'app.log.1'); writeFileSync('app.log', '', { mode: 0o600 });`],
  ['is copied and emptied', `copyFileSync('app.log', 'app.log.1'); truncateSync('app.log');`],
])("after the file %s, lines go to the new one, with pino/file's options", async (_name, rotate) => {
  const buffering = { sync: true, minLength: 4096, contentMode: 'utf8' };
  const options = { destination: 'app.log', append: false, mode: 0o600, fsync: true, ...buffering };
  const body = `import { copyFileSync, renameSync, truncateSync, writeFileSync } from 'node:fs';
    await new Promise((resolve) => transport.once('ready', resolve));
    log(0); transport.flushSync(); ${rotate} log(1);`;
  const app = scratchApp(appSource({ target: 'pino-piimask', options }, body));
  expect(await app.run()).toEqual({ code: 0, stdout: '', stderr: '' });
  expect([summary(app.read('app.log.1')), summary(app.read('app.log'))]).toEqual([[ALL[0]], [ALL[1]]]);
  expect(statSync(join(app.folder, 'app.log')).mode & 0o777).toBe(0o600);
});

test.each([
  ['a target', { target: 'pino-piimask', options: { destination: 'app.log' } }],
  ['a stage', stageBefore('./at-once.mjs')],
])('as %s, it has written every line when a flush returns', async (_role, transport) => {
  const body = `import { readFileSync } from 'node:fs';
    await new Promise((resolve) => transport.once('ready', resolve));
    const late = [];
    for (let n = 0; n < 400; n++) {
      log(n);
      if (n % 2) transport.flushSync();
      else await new Promise((resolve) => { const alive = setInterval(() => {}, 50); logger.flush(() => resolve(clearInterval(alive))); });
      if (!readFileSync('app.log', 'latin1').includes('"n":' + n + ',')) late.push(n);
    }
    console.log(late);`;
  const app = scratchApp(appSource(transport, body), {
    'app.log': '',
    'at-once.mjs': `import { appendFileSync } from 'node:fs';
      import { Writable } from 'node:stream';
      export default () => new Writable({ write: (chunk, _encoding, done) => done(appendFileSync('app.log', chunk)) });`,
  });
  expect(await app.run()).toEqual({ code: 0, stdout: '[]\n', stderr: '' });
});
