// `npm run build`. The stages run in order, and the lists of scripts within a stage side by side.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { ROOT } from './options.mjs';

const TSC = [createRequire(import.meta.url).resolve('typescript/lib/tsc.js'), '-b'];

const STAGES = [
  // These write source files.
  [['build/tables.mjs'], ['build/kernel.mjs', 'build/names.mjs']],
  [[TSC], ['build/bundle.mjs', 'build/schema.mjs', 'playground/build.mjs']],
  [['build/types.mjs'], ['packages/cli/scripts/place-bins.mjs']],
];

async function runInOrder(scripts) {
  for (const script of scripts) {
    const [code] = await once(spawn(process.execPath, [script].flat(), { cwd: ROOT, stdio: 'inherit' }), 'exit');
    if (code !== 0) return false;
  }
  return true;
}

for (const stage of STAGES) if ((await Promise.all(stage.map(runInOrder))).includes(false)) process.exit(1);
