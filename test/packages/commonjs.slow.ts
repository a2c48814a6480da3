import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { SUBPATHS, typedApp } from '../support/consumer-app.js';
import { jsonLines } from '../support/scratch-app.js';
import { CHECKOUT, run } from './programs.js';
import { emptyProject, HOSTS, tarball } from './project.js';
import { sharedCases } from './shared-cases.js';

const JEST = ['jest@30.5.2', 'jest-environment-jsdom@30.5.2'];
const project = emptyProject();

beforeAll(async () => {
  await project.install('--ignore-scripts', tarball('root'), ...HOSTS, ...JEST);
});

test.each(['node', 'jsdom'])('every entry works under Jest as it comes, in its %s environment', async (environment) => {
  cpSync(new URL('apps/jest.cjs', import.meta.url), join(project.folder, 'app.test.cjs'));
  project.write('cases.json', JSON.stringify(sharedCases()));
  const report = JSON.parse(await run(project.folder, project.bin('jest'), ['--json', '--env', environment]));
  expect(report).toMatchObject({ success: true, numPendingTests: 0 });
  expect(report.numPassedTests).toBeGreaterThan(10);
});

test.each([
  ['node16', ['--module', 'node16']],
  // What TypeScript 5 assumes for `commonjs`, and so what a NestJS app has.
  ['commonjs and node10', ['--module', 'commonjs', '--moduleResolution', 'node10', '--ignoreDeprecations', '6.0']],
  ['commonjs and bundler', ['--module', 'commonjs', '--moduleResolution', 'bundler']],
])('a CommonJS project compiles under %s, and runs', async (_, module) => {
  const options = ['--strict', '--target', 'es2022', '--types', 'node', '--skipLibCheck', ...module];
  const file = project.write('typed.ts', typedApp(SUBPATHS));
  expect(await run(project.folder, join(CHECKOUT, 'node_modules/.bin/tsc'), [...options, file])).toBe('');
  const output = await run(project.folder, process.execPath, ['typed.js']);
  expect(output).toContain('"msg":"a"');
});

test('import and require give the very same exports', async () => {
  const entries = ['piimask', ...Object.values(SUBPATHS)];
  const source = `import { createRequire } from 'node:module';
    for (const entry of ${JSON.stringify(entries)}) {
      const [imported, required] = [await import(entry), createRequire(import.meta.url)(entry)];
      const names = new Set([...Object.keys(imported), ...Object.keys(required)]);
      console.log(entry, names.size > 0 && [...names].every((name) => imported[name] === required[name]));
    }`;
  const output = await run(project.folder, process.execPath, [project.write('same.mjs', source)]);
  expect(output.trim().split('\n')).toEqual(entries.map((entry) => `${entry} true`));
});

test('a secret that is added through one of import and require is hidden by an adapter from the other', async () => {
  const source = `import { createRequire } from 'node:module';
    import pino from 'pino';
    const loaders = [(entry) => import(entry), createRequire(import.meta.url)];
    for (const [adds, logs] of [loaders, loaders.toReversed()]) {
      const logger = pino((await logs('piimask/pino')).withPiimask(), pino.destination({ sync: true }));
      const forget = (await adds('piimask')).addSecret('wren-of-7-hedges');
      logger.info('saw wren-of-7-hedges');
      forget();
      logger.info('saw wren-of-7-hedges');
    }`;
  const records = jsonLines(await run(project.folder, process.execPath, [project.write('secret.mjs', source)]));
  const pair = [expect.stringMatching(/^saw \[REDACTED\S*\]$/), 'saw wren-of-7-hedges'];
  expect(records.map(({ msg }) => msg)).toEqual([...pair, ...pair]);
});
