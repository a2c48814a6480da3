import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';

describe.each(['pino', 'pino-8'])('the browser build of %s', (host) => {
  let bundle: string;

  beforeAll(async () => {
    // For a browser, esbuild refuses any module of Node's.
    const { outputFiles } = await build({
      stdin: {
        contents: `export { default as pino } from '${host}'; export { withPiimask } from 'piimask/pino';`,
        resolveDir: fileURLToPath(new URL('.', import.meta.url)),
      },
      bundle: true,
      platform: 'browser',
      globalName: 'app',
      tsconfigRaw: {},
      write: false,
      logLevel: 'silent',
    });
    bundle = outputFiles[0].text;
  });

  /** Runs with no `process` and no `Buffer`, and gives all that reached the console or `sent`. */
  function run(source: string): unknown[][] {
    const calls: unknown[][] = [];
    const note =
      (name: string) =>
      (...args: unknown[]) =>
        void calls.push([name, ...args]);
    const console = Object.fromEntries(['log', 'info', 'warn', 'error', 'debug'].map((name) => [name, note(name)]));
    const globals = { console, sent: note('sent'), TextEncoder, TextDecoder, URL, atob, btoa, crypto };
    runInNewContext(`${bundle}\nconst { pino, withPiimask } = app; ${source}`, globals);
    return calls;
  }

  test.each([
    '{}',
    '{ asObject: true }',
    '{ serialize: true }',
    '{ write: sent }',
    '{ write: { info: sent } }',
    '{ transmit: { send: sent } }',
  ])('with browser: %s, it gets what it would get for masked data', (browser) => {
    const calls = (options: string, secret: string) => `
      const logger = pino(${options}({ timestamp: false, browser: ${browser} }, { rules: [{ match: 'memberNo' }] }));
      logger.child({ cookie: '${secret}' }).info({ memberNo: '${secret}', body: new Uint8Array([7]) }, 'hello %s', 'kim');
      logger.fatal('token=${secret}');
      logger.debug('off');`;
    const shown = (source: string) => inspect(run(source), { depth: null }).replace(/ts: \d+/g, '');
    const masked = shown(calls('withPiimask', 'wren-1'));
    expect(masked).toContain('kim');
    expect(masked).toBe(shown(calls('((options) => options)', '[REDACTED]')));
  });

  test('an error is masked', () => {
    const [[, error]] = run(`pino(withPiimask()).error(new Error('for wren@example.org'));`);
    expect((error as Error).message).toBe('for [REDACTED:email]');
  });
});
