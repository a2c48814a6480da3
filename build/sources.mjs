import { build } from 'esbuild';
import { CORE } from './options.mjs';

/** Imports the exports of some of the core's source files, which the built core does not show. */
export async function importSources(paths, plugins = []) {
  const { outputFiles } = await build({
    stdin: { contents: paths.map((path) => `export * from './${path}.js';`).join('\n'), resolveDir: CORE },
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'node',
    external: ['./names.cjs'],
    logLevel: 'error',
    plugins,
  });
  return importCode(outputFiles[0].contents);
}

export const importCode = (code) => import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
