import { once } from 'node:events';
import { withPathsUnder } from 'piimask';
import { describe, expect, test } from 'vitest';
import { jsonLines, scratchApp } from '../support/scratch-app.js';

const LOG_ONE = "logger.info({ memberNo: 'M-30418', plan: 'gold', password: 'wren-1' });";

function appWith(options: object, body = LOG_ONE, files: Record<string, string> = {}) {
  return scratchApp(
    `import pino from 'pino';
    const transport = pino.transport({ target: 'pino-piimask', options: ${JSON.stringify(options)} });
    const logger = pino({ base: null, timestamp: false }, transport);
    ${body}`,
    files,
  );
}

const MASKED = '{"level":30,"memberNo":"M-30418","plan":"gold","password":"[REDACTED]"}\n';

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

  test('is left as it is when the configuration is bad', async () => {
    const app = appWith({ destination: 'app.log', append: false, presets: ['secret'] }, LOG_ONE, {
      'app.log': 'old\n',
    });
    expect((await app.run()).code).toBe(1);
    expect(app.read('app.log')).toBe('old\n');
  });
});

describe('the configuration', () => {
  const plugin = 'export default { strategies: { size: (value) => String(value.length) } };';

  test("comes from a file, whose rules stay on behind the options' own", async () => {
    const { stdout } = await appWith(
      { configFile: 'conf/mask.yaml', rules: [{ match: 'plan', strategy: 'size' }] },
      LOG_ONE,
      { 'conf/mask.yaml': 'plugins: [./plugin.mjs]\nrules:\n  - match: [memberNo, plan]\n', 'conf/plugin.mjs': plugin },
    ).run();
    expect(jsonLines(stdout)).toEqual([{ level: 30, memberNo: '[REDACTED]', plan: '4', password: '[REDACTED]' }]);
  });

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

  test.each([
    [{ rules: [{ match: 'a', strategy: 'midle' }] }, 'did you mean "middle"?'],
    [{ destinaton: 'app.log' }, 'did you mean "destination"'],
    [{ destination: true }, 'destination: expected a path'],
    [{ destination: 'missing/app.log' }, 'ENOENT'],
    [{ mkdir: 'yes' }, 'mkdir: expected true or false'],
    [{ configFile: 'missing.yaml' }, 'missing.yaml: no such file'],
    [{ plugins: ['./missing.mjs'] }, 'plugins[0]: cannot find'],
  ])('stops the app, with nothing logged, when it is %j', async (options, message) => {
    const { code, stdout, stderr } = await appWith(options).run();
    expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
    expect(stderr).toContain(message);
    expect(stderr).not.toContain('wren-1');
  });
});

describe('lines', () => {
  test('that are not JSON are masked and kept, with their line ends', async () => {
    const input = 'token=wren-1\r\n\nnull\n{,"password":"wren-2"}\n{"password":"wren-3"}\r\nlast secret=wren-4';
    const { stdout } = await appWith({}, `transport.write(${JSON.stringify(input)});`).run();
    expect(stdout).toBe(input.replace(/wren-\d/g, '[REDACTED]'));
  });

  test.each([MASKED, '{\n'])('come out while the app runs on: %j', async (line) => {
    const child = appWith({}, `transport.write(${JSON.stringify(line)}); process.stdin.resume();`).start();
    expect(String((await once(child.stdout, 'data'))[0])).toBe(line);
  });

  test("longer than pino's shared buffer stay whole", async () => {
    const { stdout } = await appWith({}, "logger.info({ text: '€ '.repeat(1_500_000), password: 'wren-1' });").run();
    expect(stdout === `{"level":30,"text":"${'€ '.repeat(1_500_000)}","password":"[REDACTED]"}\n`).toBe(true);
  });

  test('past the limit become a marker with their level', async () => {
    const body = `logger.warn({ text: 'x'.repeat(2000) }); ${LOG_ONE}`;
    const { stdout } = await appWith({ limits: { maxRecordBytes: 1024 } }, body).run();
    expect(jsonLines(stdout)).toMatchObject([
      { level: 40, msg: expect.stringContaining('TRUNCATED') },
      { plan: 'gold' },
    ]);
  });
});
