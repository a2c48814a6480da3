import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { jsonLines, scratchApp } from '../support/scratch-app.js';
import { expectAllLines, file, mask } from './transport-roles.js';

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

test.each(['pino', 'pino-8'])("the manual's recipe for several targets masks each, with %s", async (pino) => {
  const page = readFileSync(new URL('../../docs/pino.md', import.meta.url), 'utf8');
  const [, recipe] = /### Several targets.*?```js\n(.*?)```/s.exec(page);
  const calls = "logger.info({ password: 'wren-1' }); logger.warn({ seat: 'wren-2' });";
  const app = scratchApp(recipe.replace("from 'pino'", `from '${pino}'`) + calls, {
    'piimask.config.json': '{ "rules": [{ "match": "seat" }] }',
  });
  expect(jsonLines((await app.run()).stdout)).toMatchObject([{ password: '[REDACTED]' }, { seat: '[REDACTED]' }]);
  const rolled = readdirSync(app.folder).find((name) => name.includes('.log'));
  expect(jsonLines(app.read(rolled))).toMatchObject([{ seat: '[REDACTED]' }]);
});
