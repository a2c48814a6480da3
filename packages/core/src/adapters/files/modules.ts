import { ConfigError, isQuotable } from '../../config/error.js';
import type { Plugin } from '../../config/plugin.js';
import { isObject } from '../../config/schema-parts.js';
import type { Config } from '../../config/types.js';
import { libraries } from '../../platform/node/libraries.js';
import { encodingOf } from './decode.js';

// Try both names: a git install has only the package `piimask`, and a registry install has one package for each part.
const OTHER_NAME: Readonly<Record<string, string>> = { 'piimask-fake': 'piimask/fake', 'piimask/fake': 'piimask-fake' };

/**
 * Replaces the module names in `plugins` with the modules' default exports. Names and relative paths are resolved
 * from `baseDirectory`, and names that are not found there from piimask itself.
 */
export async function resolvePlugins(config: Config, baseDirectory: string): Promise<Config> {
  // Leave a malformed configuration for the validator to report.
  if (!isObject(config) || !Array.isArray(config.plugins)) return config;
  const plugins: Plugin[] = [];
  for (const [index, plugin] of config.plugins.entries()) {
    plugins.push(typeof plugin === 'string' ? await importPlugin(plugin, baseDirectory, `plugins[${index}]`) : plugin);
  }
  return { ...config, plugins };
}

async function importPlugin(name: string, baseDirectory: string, place: string): Promise<Plugin> {
  const url = await locate(name, baseDirectory);
  const shown = isQuotable(name) || /[/.]|piimask/.test(name) ? `"${name}"` : 'this module';
  if (url === undefined) {
    const fix = /^[./]/.test(name) ? 'there is no such file' : 'install it, or give a path that starts with "./"';
    throw new ConfigError(place, `cannot find ${shown} from ${baseDirectory}; ${fix}`);
  }
  try {
    const module = await importUrl(url);
    return module.default?.default ?? module.default ?? (module as Plugin);
  } catch (error) {
    throw new ConfigError(place, `${shown} failed to load: ${describeFailure(error)}`);
  }
}

async function locate(name: string, baseDirectory: string): Promise<string | undefined> {
  const { resolve } = process.getBuiltinModule('node:path');
  const { pathToFileURL } = process.getBuiltinModule('node:url');
  const { createRequire } = process.getBuiltinModule('node:module');
  if (name.startsWith('file:')) return name;
  // Use a library: Node cannot resolve an `import` from another folder, and `require` cannot see an ESM-only package.
  const { moduleResolve } = await import('import-meta-resolve').catch((error): typeof import('import-meta-resolve') =>
    requireInstead(error, 'import-meta-resolve', libraries.ownFile()),
  );
  const base = pathToFileURL(resolve(baseDirectory, 'piimask.config')).href;
  const ownFile = libraries.ownFile();
  const parents = name.startsWith('.') || !ownFile ? [base] : [base, pathToFileURL(ownFile).href];
  const names = Object.hasOwn(OTHER_NAME, name) ? [name, OTHER_NAME[name]] : [name];
  const resolvers = [
    (each: string, parent: string): URL => moduleResolve(each, new URL(parent), new Set(['node', 'import'])),
    (each: string, parent: string): URL => pathToFileURL(createRequire(parent).resolve(each)),
  ];
  for (const parent of parents) {
    for (const resolver of resolvers) {
      for (const each of names) {
        try {
          return resolver(each, parent).href;
        } catch {
          // Not found this way.
        }
      }
    }
  }
  return undefined;
}

/** Imports a user's file. The inline comments tell bundlers to leave it to be resolved at run time. */
function importUrl(url: string): Promise<{ default?: Plugin & { default?: Plugin } }> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ url).catch((error) => {
    const exports: { __esModule?: true } = requireInstead(
      error,
      process.getBuiltinModule('node:url').fileURLToPath(url),
    );
    return exports.__esModule ? exports : { default: exports };
  });
}

/** Falls back to `require` under Jest, which by default has no `import()`. Any other failure is rethrown. */
function requireInstead<T>(failure: NodeJS.ErrnoException, name: string, from = name): T {
  if (!/^ERR_VM_DYNAMIC_IMPORT|--experimental-vm-modules/.test(`${failure?.code} ${failure?.message}`)) throw failure;
  const jestModule = process.getBuiltinModule('node:module');
  try {
    return jestModule.createRequire(from)(name);
  } catch (error) {
    // Jest's `require` cannot load an ES module either. Use Node's, from the class that Jest's `Module` extends.
    const nodeModule: Partial<typeof jestModule> = Object.getPrototypeOf(jestModule);
    if (!nodeModule.createRequire) throw error;
    return nodeModule.createRequire(from)(name);
  }
}

let loads = 0;

/** The default export of a configuration file. Each call runs the file anew, past both of Node's module caches. */
export async function importFile(path: string, bytes: Uint8Array, name: string): Promise<unknown> {
  if (encodingOf(bytes) !== 'utf-8') throw new ConfigError(name, 'Node.js cannot run UTF-16; save the file as UTF-8');
  const { pathToFileURL } = process.getBuiltinModule('node:url');
  const version = `load=${++loads}`;
  let module: { default?: unknown };
  try {
    const loader = process.getBuiltinModule('node:module').createRequire(path);
    delete loader.cache[process.getBuiltinModule('node:fs').realpathSync(path)];
    module = await importUrl(`${pathToFileURL(path).href}?${version}`);
  } catch (error) {
    const line = String((error as Error | undefined)?.stack).match(new RegExp(`\\?${version}(:\\d+:\\d+)`))?.[1];
    throw new ConfigError(name + (line ?? ''), `failed to load: ${describeFailure(error)}`);
  }
  const config = module.default;
  if (config === undefined) throw new ConfigError(name, 'exports no configuration; add `export default { ... }`');
  return isObject(config) && config.__esModule ? config.default : config;
}

/** Describes a load error without its message, which can quote a key in the source. A missing module's is safe. */
function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) return 'it threw; run it with node to see why';
  const { code } = error as NodeJS.ErrnoException;
  if (code?.endsWith?.('MODULE_NOT_FOUND')) return `${error.message.split('\n')[0]}; install it`;
  if (/^Unexpected token 'export'|^Cannot use import statement/.test(error.message))
    return 'Node.js reads it as CommonJS; give it the ending .mjs';
  return `it threw ${error.name}; run it with node to see why`;
}
