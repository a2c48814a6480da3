import { ConfigError } from './config/error.js';
import { readConfigFile } from './config/load.js';
import { resolvePlugins } from './config/modules.js';
import type { Config } from './config/types.js';
import { validateConfig } from './config/validate.js';

export { defineConfig } from './config/define.js';
export { resolvePlugins };

/**
 * Reads and checks a configuration file: `.json` or `.jsonc` (both with comments), `.yaml`, `.yml`, `.js`, `.mjs` or
 * `.cjs`. Plugin names are resolved from the file's folder. A fault throws a `ConfigError` that names the file.
 */
export async function loadConfig(file: string | URL): Promise<Config> {
  const { dirname, resolve } = process.getBuiltinModule('node:path');
  if (typeof file !== 'string' && !(file instanceof URL)) throw new ConfigError('loadConfig', 'expected a file name');
  const isUrl = file instanceof URL || file.startsWith('file:');
  const name = isUrl ? process.getBuiltinModule('node:url').fileURLToPath(file) : file;
  const path = resolve(name);
  const content = await readConfigFile(path, name);
  try {
    return validateConfig(await resolvePlugins(content as Config, dirname(path)));
  } catch (error) {
    throw error instanceof ConfigError ? new ConfigError(`${name}: ${error.place}`, error.problem) : error;
  }
}
