// Part of the build: tsc checks the core and writes its types, and this writes its code as one module.
// As a hundred small modules, it takes Node several times as long to load.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const options = {
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  platform: 'node',
  // For a Node.js target, esbuild would turn some literal expressions into `new RegExp` at each use.
  target: 'es2023',
  logLevel: 'warning',
};

/** Inside the bundle its `require` calls would be rewritten, and a user's bundler could no longer follow them. */
const lazyApart = {
  name: 'lazy-apart',
  setup: ({ onResolve }) => onResolve({ filter: /\/lazy\.cjs$/ }, () => ({ path: './lazy.cjs', external: true })),
};

await build({ ...options, entryPoints: ['src/config/lazy.cts'], outfile: 'dist/lazy.cjs', format: 'cjs' });
await build({
  ...options,
  entryPoints: ['src/index.ts', 'src/config/schema.ts'],
  entryNames: '[name]',
  outdir: 'dist',
  format: 'esm',
  bundle: true,
  packages: 'external',
  plugins: [lazyApart],
});
