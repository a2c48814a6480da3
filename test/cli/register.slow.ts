import { spawn } from 'node:child_process';
import { createMasker } from 'piimask';
import { expect, it } from 'vitest';
import { jsonLines, outcomeOf, scratchApp } from '../support/scratch-app.js';
import { KEY } from './command.js';

const HASHES = { rules: [{ match: 'memberNo', strategy: 'hash' }] };
const TOKEN = createMasker({ ...HASHES, key: KEY }).maskField('memberNo', 'M-30418');

async function registered(source, files = {}) {
  const app = scratchApp(source, { 'piimask.config.json': JSON.stringify(HASHES), ...files });
  const env = { PIIMASK_KEY: KEY, DB_PASSWORD: 'heron-9920' };
  const child = spawn(process.execPath, ['--import', 'piimask/register', 'app.mjs'], { cwd: app.folder, env });
  return { ...(await outcomeOf(child)), read: app.read };
}

const FIELDS = "{ password: 'otter', memberNo: 'M-30418', note: 'heron-9920' }";
const MASKED = { password: '[REDACTED]', memberNo: TOKEN, note: '[REDACTED:secret]' };
const CONSOLE = 'new winston.transports.Console';
const OWN = `{ ...${JSON.stringify(HASHES)}, env: true }`;

it.each([
  ['pino, imported', `import { pino } from 'pino'; pino().child({ a: 1 }).info(${FIELDS})`],
  ['pino 8', `import pino from 'pino-8'; pino().info(${FIELDS})`],
  ['pino, required by a dependency', "import './dep.cjs'"],
  ['pino with a transport', `import pino from 'pino'; pino({ transport: { target: 'pino/file' } }).info(${FIELDS})`],
  [
    'pino with the hook',
    `import pino from 'pino'; import { withPiimask } from 'piimask/pino'; pino(withPiimask({}, ${OWN})).info(${FIELDS})`,
  ],
  [
    "pino with piimask's transport",
    `import pino from 'pino'; pino(pino.transport({ target: 'piimask/pino', options: ${OWN} })).info(${FIELDS})`,
  ],
  [
    "winston's default logger",
    `import winston from 'winston'; winston.add(${CONSOLE}()); winston.info('a', ${FIELDS})`,
  ],
  [
    "winston with a transport's format",
    `import winston from 'winston'; winston.createLogger({ transports: ${CONSOLE}({ format: winston.format.json() }) }).child(${FIELDS}).info('a')`,
  ],
  [
    'winston with the format',
    `import winston from 'winston'; import { piimask } from 'piimask/winston'; const { combine, json } = winston.format;
    winston.createLogger({ format: combine(combine(piimask(${OWN})), json()), transports: ${CONSOLE}() }).info('a', ${FIELDS})`,
  ],
])('masks once, with the configuration file and the environment: %s', async (_name, source) => {
  const { stdout, stderr } = await registered(source, { 'dep.cjs': `require('pino')().info(${FIELDS})` });
  expect(stderr).toBe('');
  expect(jsonLines(stdout)).toMatchObject([MASKED]);
});

it("masks winston's files", async () => {
  const { read } = await registered(`import winston from 'winston';
    winston.createLogger({ transports: new winston.transports.File({ filename: 'app.log' }) }).info('a', ${FIELDS})`);
  expect(jsonLines(read('app.log'))).toMatchObject([MASKED]);
});

it('stops the app at start-up for a bad configuration', async () => {
  const { code, stdout, stderr } = await registered("console.log('ran')", { 'piimask.config.json': '{"rulez":[]}' });
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/piimask\.config\.json: rulez/);
});
