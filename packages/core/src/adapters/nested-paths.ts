import type { Config } from '../config/types.js';
import { type WrappingConfig, wrapperKeys } from '../policy/wrappers.js';

/**
 * For loggers that may put a call's fields under one key. With the result, an object under that top-level key is a
 * root too: paths, `allow`, `when` and `$` in a filter read it as they would read the same fields without the key.
 */
export function withPathsUnder(key: string, config: Config | undefined): Config | undefined {
  // Only `rules` and `allow` depend on where the root is.
  if (config?.rules === undefined && config?.allow === undefined) return config;
  const wrapping: WrappingConfig = { ...config, $under: [...wrapperKeys(config), key] };
  return wrapping;
}
