// Writes each package's code and entry files. types.mjs adds their declarations.
//
//   index.cjs    the code for Node.js, as one module: as a hundred, it takes several times as long to load
//   index.js     the same for `import`. It only passes index.cjs on, so that a program has one copy
//   tables.json  the core's automata and its default trigger table, which index.cjs reads
//   names.cjs    the core's search for names in prose, which index.cjs loads for the preset `names`
//   portable.js  the code for other runtimes, from src/portable.ts if there is one, where `exports` names it
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, transform } from 'esbuild';
import { withConstants } from './constants.mjs';
import { CORE, forAnyRuntime, forNode, ROOT } from './options.mjs';
import { PARTS } from './parts.mjs';
import { privateNames } from './private-names.mjs';
import { shrunk } from './shrink.mjs';
import { importCode } from './sources.mjs';

const CORE_DIST = join(ROOT, 'packages/core/dist');
/** Imports that add a large library or word list to the portable core. */
const EXTRAS = {
  jsonpath: 'policy/paths/portable.ts',
  re2: 'regex/portable.ts',
  names: 'text/prose-names/portable.ts',
};

async function buildPart({ folder, path, manifest }) {
  const [index, dist, bundle] = ['src/index.ts', 'dist', 'dist/index.cjs'].map((name) => join(path, name));
  const own = { entryPoints: [index], packages: 'external' };
  await build({
    ...forNode,
    ...own,
    plugins: [...forNode.plugins, tablesAsJson(dist)],
    outfile: bundle,
  });
  writeFileSync(bundle, inAscii(withConstants(readFileSync(bundle, 'utf8'))));
  writeFileSync(join(dist, 'bridge.cjs'), BRIDGE);
  const names = await exportedNames(own);
  writeFileSync(join(dist, 'index.js'), importEntry(names));

  if (JSON.stringify(manifest.exports).includes('portable.js')) {
    const entryPoints = { portable: [join(path, 'src/portable.ts'), index].find(existsSync) };
    if (folder === 'core') for (const [name, file] of Object.entries(EXTRAS)) entryPoints[name] = join(CORE, file);
    const mangleProps = folder === 'core' ? privateNames(CORE) : undefined;
    await build({
      ...forAnyRuntime,
      ...own,
      entryPoints,
      mangleProps,
      minifySyntax: folder === 'core',
      outdir: dist,
      splitting: true,
      chunkNames: 'shared-[hash]',
    });
    const portable = join(dist, 'portable.js');
    if (folder === 'core') writeFileSync(portable, await shrunk(readFileSync(portable, 'utf8')));
  }
  if (folder !== 'core') writeSubpath(folder, manifest.name, names);
}

/** The built tables are half of the core's size, and V8 reads them several times as fast from JSON as from code. */
const tablesAsJson = (dist) => ({
  name: 'tables-as-json',
  setup({ onLoad, onResolve }) {
    onResolve({ filter: /^\.\/tables\.json$/ }, ({ path }) => ({ path, external: true }));
    onLoad({ filter: /[/\\]scan[/\\]built\.ts$/ }, async ({ path }) => {
      const { code } = await transform(readFileSync(path, 'utf8'), { loader: 'ts' });
      const tables = await importCode(code);
      writeFileSync(join(dist, 'tables.json'), JSON.stringify({ ...tables }));
      return { contents: `export const { ${Object.keys(tables)} } = require('./tables.json');` };
    });
  },
});

/** esbuild leaves such characters in regular expressions. One of them doubles the source's size in V8, and slows its loading. */
function inAscii(code) {
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return code.replace(/[^\0-\x7f]/g, escaped);
}

async function exportedNames(options) {
  const { metafile } = await build({ ...forNode, ...options, format: 'esm', write: false, metafile: true });
  return Object.values(metafile.outputs)[0].exports;
}

// index.js reaches index.cjs through this, for two reasons. Before Node imports a CommonJS module, it reads all of it in
// search of exports. And on Node 20, one that throws while it is imported ends the process even if the error is caught.
const BRIDGE = "if (typeof exports === 'object') exports.load = () => require('./index.cjs');\n";

// Vite's dev server runs each file that it inlines as an ES module, so there the bridge exports nothing. Node's own loader
// then takes over, and gives the copy that `require` gets. Bundlers need the bridge, since they cannot follow this way.
// Outside a `try`, esbuild would warn of `import.meta` in a CommonJS bundle.
const LOAD = `import { load } from './bridge.cjs';
let part = load?.();
try {
  part ??= process.getBuiltinModule('node:module').createRequire(import.meta.url)('./index.cjs');
} catch (cause) {
  throw new Error(\`piimask could not be loaded: \${cause.message}\`, { cause });
}
`;

function importEntry(names) {
  const lines = names.map((name) =>
    name === 'default' ? 'export default part.default;' : `export const ${name} = part.${name};`,
  );
  return `${LOAD}${lines.join('\n')}\n`;
}

/** Installed as separate packages, `piimask/pino` is a file in the core that passes on `pino-piimask`. */
function writeSubpath(folder, name, names) {
  const write = (ending, text) => writeFileSync(join(CORE_DIST, `part-${folder}${ending}`), text);
  const passOn = `export * from '${name}';\n${names.includes('default') ? `export { default } from '${name}';\n` : ''}`;
  for (const ending of ['.js', '.d.ts', '.d.cts']) write(ending, passOn);
  const lines = names.map((each) => `exports.${each} = part.${each};\n`);
  const marked = "Object.defineProperty(exports, '__esModule', { value: true });";
  write('.cjs', `const part = require('${name}');\n${marked}\n${lines.join('')}`);
}

for (const { path } of PARTS) {
  rmSync(join(path, 'dist'), { recursive: true, force: true });
  mkdirSync(join(path, 'dist'));
}
await Promise.all(PARTS.map(buildPart));
await build({
  ...forNode,
  entryPoints: [join(CORE, 'text/prose-names/index.ts')],
  outfile: join(CORE_DIST, 'names.cjs'),
});
for (const [format, ending] of [
  ['cjs', 'cjs'],
  ['esm', 'js'],
]) {
  const outfile = join(CORE_DIST, `testing.${ending}`);
  await build({
    ...forAnyRuntime,
    format,
    platform: 'node',
    entryPoints: [join(CORE, 'adapters/testing.ts')],
    outfile,
  });
}
// Installed as separate packages, `piimask/register` is a part of piimask-cli.
writeFileSync(
  join(CORE_DIST, 'part-register.js'),
  "await import(new URL('dist/register/index.js', import.meta.resolve('piimask-cli/package.json')).href);\n",
);
// It must wait for its configuration, which `require` cannot do.
writeFileSync(
  join(CORE_DIST, 'register.cjs'),
  "throw new Error('load piimask/register with --import, not with require');\n",
);
// Node.js loads these libraries by itself when they are needed, so there the extras are empty.
for (const ending of ['.js', '.cjs']) writeFileSync(join(CORE_DIST, `empty${ending}`), '');
for (const ending of ['.d.ts', '.d.cts']) writeFileSync(join(CORE_DIST, `empty${ending}`), 'export {};\n');
