// Joins the declarations that tsc has written into one file for each entry, with only what its exports can reach.
import { writeFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { ROOT } from './options.mjs';
import { PARTS } from './parts.mjs';

/** Writes `<target>.d.ts`, and the same as `.d.cts`, the only kind that TypeScript lets a CommonJS project import. */
async function writeTypes(input, target) {
  const external = (name) => !name.startsWith('.') && !isAbsolute(name);
  const bundle = await rollup({ input, external, plugins: [dts()] });
  const [{ code }] = (await bundle.generate({ format: 'es' })).output;
  for (const ending of ['.d.ts', '.d.cts']) writeFileSync(target + ending, code);
}

for (const { path } of PARTS) await writeTypes(join(path, '.types/index.d.ts'), join(path, 'dist/index'));
await writeTypes(join(ROOT, 'packages/core/.types/adapters/testing.d.ts'), join(ROOT, 'packages/core/dist/testing'));
