import type { Config } from './types.js';

/** Returns the configuration as it is. It gives a JavaScript configuration file its types. */
export function defineConfig(config: Config): Config {
  return config;
}
