// How esbuild reads the sources, for every bundle: those of the packages, and the playground's.
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { noDescriptions, noExamples } from './examples.mjs';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const CORE = join(ROOT, 'packages/core/src');

const common = {
  absWorkingDir: ROOT,
  bundle: true,
  // For a Node.js target, esbuild would turn some literal expressions into `new RegExp` at each use.
  target: 'es2023',
  // The workspace's tsconfig would lead from `piimask` to the core's sources, and give each adapter a copy.
  // V8 runs assignments in a constructor faster than it defines class fields.
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  logLevel: 'warning',
  plugins: [noExamples],
};

/** A user's ES module bundle has no `require` for Node's own modules. This way needs none. */
const builtInModules = {
  name: 'built-in-modules',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:/ }, ({ path }) => ({ path, namespace: 'built-in' }));
    onLoad({ filter: /./, namespace: 'built-in' }, ({ path }) => ({
      contents: `module.exports = globalThis.process?.getBuiltinModule?.('${path}');
        if (!module.exports) throw new Error('this part of piimask needs ${path}, which this runtime does not have');`,
    }));
  },
};

/** What the portable build takes in place of the core's modules that need Node.js, or are too large. */
const STAND_INS = [
  { module: /^platform\/index\.js$/, standIn: 'platform/portable/platform.ts' },
  { module: /^scan\/automata\.js$/, standIn: 'scan/portable-automata.ts' },
  { module: /^(?:scan\/kernel\/instance|record\/(?:kernel|direct))\.js$/, standIn: 'scan/kernel/absent.ts' },
  { module: /^regex\/linear\.js$/, standIn: 'regex/linear-stand-in.ts', importer: join(CORE, 'regex/pattern.ts') },
  {
    module: /full-json-path\.js$/,
    standIn: 'policy/paths/full-stand-in.ts',
    importer: join(CORE, 'policy/paths/json-path.ts'),
  },
  { module: /^(?:adapters\/files|stream)\//, standIn: 'node-only.ts', importer: join(CORE, 'index.ts') },
];

const standIns = {
  name: 'stand-ins',
  setup({ onResolve }) {
    onResolve({ filter: /^\./ }, ({ path, resolveDir, importer }) => {
      const name = relative(CORE, join(resolveDir, path)).replaceAll(sep, '/');
      const entry = STAND_INS.find((each) => each.module.test(name) && (each.importer ?? importer) === importer);
      return entry && { path: join(CORE, entry.standIn) };
    });
  },
};

export const forNode = {
  ...common,
  platform: 'node',
  format: 'cjs',
  external: ['./names.cjs'],
  plugins: [...common.plugins, builtInModules],
};
export const forAnyRuntime = {
  ...common,
  platform: 'neutral',
  format: 'esm',
  plugins: [...common.plugins, noDescriptions, standIns],
};
