import { expect } from 'vitest';
import { jsonLines, scratchApp } from '../support/scratch-app.js';

const LINES = 5000;

export const mask = (options = {}) => ({ target: 'pino-piimask', options });
export const file = (destination: string) => ({ target: 'pino/file', options: { destination } });

/** Each role, with where its lines arrive. */
export const roles: [string, object, string[]][] = [
  ['a target', mask(), ['stdout']],
  ['a target with a destination', mask({ destination: 'a.log' }), ['a.log']],
  ['a stage', { pipeline: [mask(), file('a.log')] }, ['a.log']],
  ['the last stage', { pipeline: [{ target: './pass.mjs' }, mask()] }, ['stdout']],
  ['a member of targets', { targets: [mask(), mask({ destination: 'a.log' })] }, ['stdout', 'a.log']],
  ['a stage inside targets', { targets: [{ pipeline: [mask(), file('a.log')] }, mask()] }, ['a.log', 'stdout']],
];

export const endings: [string, string, number][] = [
  ['a normal end', '', 0],
  ['process.exit', 'process.exit(3);', 3],
  ['an uncaught exception', 'throw new Error("crash");', 1],
];

export const files = {
  'pass.mjs': `import { PassThrough } from 'node:stream';
    export default () => new PassThrough();`,
  'late.mjs': `import { createWriteStream } from 'node:fs';
    import { setTimeout } from 'node:timers/promises';
    export default async () => (await setTimeout(300), createWriteStream('a.log'));`,
};

export async function expectAllLines(transport: object, outputs: string[], ending = '', exitCode = 0, host = 'pino') {
  const app = scratchApp(
    `import pino from '${host}';
    const logger = pino({ transport: ${JSON.stringify(transport)} });
    for (let n = 0; n < ${LINES}; n++) logger.info({ n, password: 'wren-' + n }, 'é😀 for user%d@example.org', n);
    ${ending}`,
    files,
  );
  const { code, stdout, stderr } = await app.run();
  expect(code, stderr).toBe(exitCode);
  if (exitCode !== 1) expect(stderr).toBe('');
  if (!outputs.includes('stdout')) expect(stdout).toBe('');
  const expected = Array.from({ length: LINES }, (_, n) => `${n} [REDACTED] é😀 for [REDACTED:email]`);
  for (const output of outputs) {
    const records = jsonLines(output === 'stdout' ? stdout : app.read(output));
    expect(records.map(({ n, password, msg }) => `${n} ${password} ${msg}`)).toEqual(expected);
  }
}
