import { compilePolicy } from '../../compile/policy.js';
import { ConfigError } from '../../config/error.js';
import type { Config, Rule } from '../../config/types.js';
import { validateConfig } from '../../config/validate.js';
import { createStrategyCompiler } from '../../strategies/compile.js';
import { KeyError, readKeys } from '../../strategies/keyring.js';
import { readConfigFile } from './config-file.js';
import { resolvePlugins } from './modules.js';

/**
 * Reads and checks a configuration file: `.json` or `.jsonc` (both with comments), `.yaml`, `.yml`, `.js`, `.mjs` or
 * `.cjs`. Plugin names are resolved from the file's folder. A fault throws a `ConfigError` that names the file.
 * A missing key or environment variable is not a fault until a masker is made.
 */
export async function loadConfig(file: string | URL): Promise<Config> {
  const { dirname, resolve } = process.getBuiltinModule('node:path');
  if (typeof file !== 'string' && !(file instanceof URL)) throw new ConfigError('loadConfig', 'expected a file name');
  const isUrl = file instanceof URL || file.startsWith('file:');
  const name = isUrl ? process.getBuiltinModule('node:url').fileURLToPath(file) : file;
  const path = resolve(name);
  const content = await readConfigFile(path, name);
  try {
    const config = validateConfig(await resolvePlugins(content as Config, dirname(path)));
    tryCompiling(config);
    return config;
  } catch (error) {
    throw error instanceof ConfigError ? new ConfigError(`${name}: ${error.place}`, error.problem) : error;
  }
}

/** Finds the errors that only compiling shows. Ignores a missing key or variable, as the environment may yet change. */
function tryCompiling(config: Config): void {
  const compileStrategy = createStrategyCompiler(config);
  const holdsKey = config.key !== undefined && readKeys(config).length > 0;
  const rules = config.rules?.map(({ strategy, match, ...conditions }, i): Rule => {
    // Compile each strategy on its own to ignore a missing key. A dummy key would not do: a plugin might keep it.
    try {
      compileStrategy(strategy, `rules[${i}].strategy`);
    } catch (error) {
      if (holdsKey || !(error instanceof KeyError)) throw error;
    }
    const isLiteral = typeof match === 'object' && 'type' in match && match.type === 'literal';
    return { ...conditions, match: isLiteral ? { type: 'literal', value: 'stand-in' } : match };
  });
  compilePolicy({ ...config, rules });
}
