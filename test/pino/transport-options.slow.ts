import { withPathsUnder } from 'piimask';
import { describe, expect, test } from 'vitest';
import { jsonLines, scratchApp } from '../support/scratch-app.js';
import { appWith, LOG_ONE, MASKED } from './transport-app.js';

describe('the destination', () => {
  test.each([
    [{}, `old\n${MASKED}`],
    [{ append: false }, MASKED],
  ])('is appended to or emptied: %j', async (options, expected) => {
    const app = appWith({ destination: 'app.log', ...options }, LOG_ONE, { 'app.log': 'old\n' });
    await app.run();
    expect(app.read('app.log')).toBe(expected);
  });

  test('gets its folder with mkdir', async () => {
    const app = appWith({ destination: 'logs/today/app.log', mkdir: true });
    await app.run();
    expect(app.read('logs/today/app.log')).toBe(MASKED);
  });

  test.each([2, '2'])('may be the descriptor %j', async (destination) => {
    expect(await appWith({ destination }).run()).toEqual({ code: 0, stdout: '', stderr: MASKED });
  });
});

describe('the configuration', () => {
  const plugin = 'export default { strategies: { size: (value) => String(value.length) } };';

  test('may hold functions when it comes from a module', async () => {
    const { stdout } = await appWith({ configFile: 'mask.mjs' }, LOG_ONE, {
      'mask.mjs': "export default { rules: [{ match: 'plan', strategy: (value) => value[0] }] };",
    }).run();
    expect(jsonLines(stdout)).toMatchObject([{ plan: 'g' }]);
  });

  test('names plugins from the working folder', async () => {
    const options = { plugins: ['./plugin.mjs'], rules: [{ match: 'memberNo', strategy: 'size' }] };
    const { stdout } = await appWith(options, LOG_ONE, { 'plugin.mjs': plugin }).run();
    expect(jsonLines(stdout)).toMatchObject([{ memberNo: '7' }]);
  });

  test('may say where a nestedKey puts the fields', async () => {
    const options = withPathsUnder('p', { rules: [{ match: { type: 'path', value: 'plan' } }] }) as object;
    const { stdout } = await appWith(options, "pino({ nestedKey: 'p' }, transport).info({ plan: 'gold' });").run();
    expect(jsonLines(stdout)).toMatchObject([{ p: { plan: '[REDACTED]' } }]);
  });

  test('is not upset by the options that pino adds for custom levels and dedupe', async () => {
    const { stdout } = await scratchApp(`
      import pino from 'pino';
      pino({ customLevels: { audit: 35 }, transport: { target: 'pino-piimask', dedupe: true } }).audit({ token: 'wren-1' });
    `).run();
    expect(jsonLines(stdout)).toMatchObject([{ level: 35, token: '[REDACTED]' }]);
  });
});

test("a line of 1,500,000 short words, longer than pino's shared buffer, stays whole", async () => {
  const { stdout } = await appWith({}, "logger.info({ text: '€ '.repeat(1_500_000), password: 'wren-1' });").run();
  expect(stdout === `{"level":30,"text":"${'€ '.repeat(1_500_000)}","password":"[REDACTED]"}\n`).toBe(true);
});
