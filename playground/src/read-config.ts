import * as jsonc from '@humanwhocodes/momoa';
import * as yaml from 'yaml';
import { parseJson, parseYaml } from '../../packages/core/src/config/parse.js';
import type { Config } from '../../packages/core/src/config/types.js';

/** Reads the editor's text as `loadConfig` reads a file, with the same messages. The result is not checked yet. */
export function readConfig(text: string): Config {
  const isJson = /^\s*(?:\{\s*["/]|\/[/*])/.test(text);
  return (isJson ? parseJson(jsonc, text, 'line') : parseYaml(yaml, text, 'line')) as Config;
}
