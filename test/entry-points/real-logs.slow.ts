import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createMasker } from 'piimask';
import { expect, test } from 'vitest';
import { jsonLines, scratchApp } from '../support/scratch-app.js';
import { sharedData } from '../support/shared-data.js';

const folder = sharedData('logs');

const PINO = `import pino from 'pino'; import { withPiimask } from 'piimask/pino';`;
const WINSTON = `import winston from 'winston'; import { piimask } from 'piimask/winston';
  const { combine, json } = winston.format;
  const logTo = (format) => {
    const logger = winston.createLogger({ format, transports: [new winston.transports.Console()] });
    return { info: (fields, message) => logger.log({ ...fields, level: 'info', message }) };
  };`;

test.skipIf(!folder).each([
  ["pino's hook", `${PINO} const logger = pino(withPiimask());`],
  ["pino's transport", `${PINO} const logger = pino({ transport: { target: 'piimask/pino' } });`],
  ['winston', `${WINSTON} const logger = logTo(combine(piimask(), json()));`],
  ['winston, after json()', `${WINSTON} const logger = logTo(combine(json(), piimask()));`],
])("%s masks other people's logs, and loses no line", async (_name, setUp) => {
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.log'));
  const lines = files.flatMap((name) => readFileSync(join(folder, name), 'utf8').split('\n').filter(Boolean));
  const source = `import { readFileSync } from 'node:fs';
    ${setUp}
    const parsed = (line) => { try { return JSON.parse(line); } catch { return undefined; } };
    for (const [n, line] of JSON.parse(readFileSync('lines.json')).entries()) {
      const record = parsed(line);
      logger.info({ n, record, password: 'wren-' + n }, record ? 'for wren@example.org' : line);
    }`;
  const { code, stdout, stderr } = await scratchApp(source, { 'lines.json': JSON.stringify(lines) }).run();
  expect([code, stderr]).toEqual([0, '']);
  expect(lines.length).toBeGreaterThan(2000);
  expect(jsonLines(stdout).map(({ n }) => n)).toEqual([...lines.keys()]);
  expect(stdout).not.toMatch(/wren[-@]|piimask dropped/);
});

test.skipIf(!folder)("a second masking changes nothing in other people's logs", () => {
  const { maskJson } = createMasker();
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.log'));
  const masked = files.flatMap((name) => readFileSync(join(folder, name), 'utf8').split('\n').map(maskJson));
  expect(masked.filter((line) => maskJson(line) !== line)).toEqual([]);
});
