// Joins the declarations that tsc has written into one file for each entry, with only what its exports can reach.
import { writeFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';

/** Writes `<target>.d.ts`, and the same as `.d.cts`, the only kind that TypeScript lets a CommonJS project import. */
export async function writeTypes(input, target) {
  const external = (name) => !name.startsWith('.') && !isAbsolute(name);
  const bundle = await rollup({ input, external, plugins: [dts()] });
  const [{ code }] = (await bundle.generate({ format: 'es' })).output;
  for (const ending of ['.d.ts', '.d.cts']) writeFileSync(target + ending, code);
}
