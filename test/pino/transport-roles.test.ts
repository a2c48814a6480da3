import { describe, expect, test } from 'vitest';
import { jsonLines, scratchApp } from '../support/scratch-app.js';

const LINES = 5000;

const mask = (options = {}) => ({ target: 'pino-piimask', options });
const file = (destination: string) => ({ target: 'pino/file', options: { destination } });

/** Each role, with where its lines arrive. */
const roles: [string, object, string[]][] = [
  ['a target', mask(), ['stdout']],
  ['a target with a destination', mask({ destination: 'a.log' }), ['a.log']],
  ['a stage', { pipeline: [mask(), file('a.log')] }, ['a.log']],
  ['the last stage', { pipeline: [{ target: './pass.mjs' }, mask()] }, ['stdout']],
  ['a member of targets', { targets: [mask(), mask({ destination: 'a.log' })] }, ['stdout', 'a.log']],
  ['a stage inside targets', { targets: [{ pipeline: [mask(), file('a.log')] }, mask()] }, ['a.log', 'stdout']],
];

const endings: [string, string, number][] = [
  ['a normal end', '', 0],
  ['process.exit', 'process.exit(3);', 3],
  ['an uncaught exception', 'throw new Error("crash");', 1],
];

const files = {
  'pass.mjs': `import { PassThrough } from 'node:stream';
    export default () => new PassThrough();`,
  'late.mjs': `import { createWriteStream } from 'node:fs';
    import { setTimeout } from 'node:timers/promises';
    export default async () => (await setTimeout(300), createWriteStream('a.log'));`,
};

async function expectAllLines(transport: object, outputs: string[], ending = '', exitCode = 0, host = 'pino') {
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

describe.each(roles)('as %s', (_role, transport, outputs) => {
  test.each(endings)('5,000 lines arrive masked and in order after %s', (_name, ending, exitCode) =>
    expectAllLines(transport, outputs, ending, exitCode),
  );

  test('so they do with the oldest pino', () => expectAllLines(transport, outputs, '', 0, 'pino-oldest'));

  test('a process that logs nothing ends cleanly', async () => {
    const source = `import pino from 'pino'; pino({ transport: ${JSON.stringify(transport)} });`;
    expect(await scratchApp(source, files).run()).toEqual({ code: 0, stdout: '', stderr: '' });
  });
});

test('it is a stage also when the next one loads slowly', () =>
  expectAllLines({ pipeline: [mask(), { target: './late.mjs' }] }, ['a.log']));

test('a stage with a destination writes there too', () =>
  expectAllLines({ pipeline: [mask({ destination: 'b.log' }), file('a.log')] }, ['a.log', 'b.log']));

test('pino-pretty gets masked lines, to the last', async () => {
  const pretty = { target: 'pino-pretty', options: { sync: true, singleLine: true, ignore: 'time,pid,hostname' } };
  const { stdout } = await scratchApp(`
    import pino from 'pino';
    const logger = pino({ transport: ${JSON.stringify({ pipeline: [mask(), pretty] })} });
    for (let n = 0; n < 500; n++) logger.info({ password: 'wren-' + n }, 'line %d', n);
    process.exit(0);
  `).run();
  const lines = stdout.trimEnd().split('\n');
  expect(lines).toHaveLength(500);
  expect(lines[499]).toContain('line 499');
  expect(lines.filter((line) => !line.includes('{"password":"[REDACTED]"}'))).toEqual([]);
});

test('a sibling in targets gets the raw lines, as the manual warns', async () => {
  const app = scratchApp(`
    import pino from 'pino';
    pino({ transport: ${JSON.stringify({ targets: [mask(), file('a.log')] })} }).info({ password: 'wren-1' });
  `);
  expect(jsonLines((await app.run()).stdout)).toMatchObject([{ password: '[REDACTED]' }]);
  expect(jsonLines(app.read('a.log'))).toMatchObject([{ password: 'wren-1' }]);
});
