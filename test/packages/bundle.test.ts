import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { inProcessApp, MASKED_RECORD, PACKAGES } from '../support/consumer-app.js';
import { jsonLines, scratchApp } from '../support/scratch-app.js';

// pino and winston are CommonJS, and need this in an ES module bundle.
const REQUIRE =
  "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);";

test.each([
  ['cjs', 'bundle.cjs', ''],
  ['esm', 'bundle.mjs', REQUIRE],
] as const)('a minified %s bundle runs with no node_modules', async (format, file, banner) => {
  const { folder } = scratchApp(inProcessApp('import', PACKAGES));
  const { metafile, warnings } = await build({
    entryPoints: [join(folder, 'app.mjs')],
    outfile: join(folder, file),
    bundle: true,
    minify: true,
    platform: 'node',
    format,
    banner: { js: banner },
    // Otherwise the workspace's own tsconfig would lead from the built packages back to the sources.
    tsconfigRaw: {},
    metafile: true,
    logLevel: 'silent',
  });
  expect(warnings.map(({ text }) => text)).toEqual([]);
  rmSync(join(folder, 'node_modules'));

  const output = execFileSync(process.execPath, [file], { cwd: folder, env: {}, encoding: 'utf8' });
  expect(jsonLines(output)).toMatchObject(Array(5).fill(MASKED_RECORD));

  // Every module that the core and the adapters can ever load is among the inputs.
  const inputs = Object.keys(metafile.inputs);
  expect(inputs).toContainEqual(expect.stringContaining('packages/core/dist/index.cjs'));
  expect(inputs.filter((path) => /faker|fast-json-stringify/.test(path))).toEqual([]);
});
