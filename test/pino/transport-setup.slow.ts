import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { jsonLines } from '../support/scratch-app.js';
import { appWith, LOG_ONE, MASKED } from './transport-app.js';

describe('the destination', () => {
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
    const body = "logger.info({ text: '€'.repeat(999).concat(' ').repeat(1500), password: 'wren-1' });";
    const text = `${'€'.repeat(999)} `.repeat(1500);
    const { stdout } = await appWith({}, body).run();
    expect(stdout === `{"level":30,"text":"${text}","password":"[REDACTED]"}\n`).toBe(true);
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
