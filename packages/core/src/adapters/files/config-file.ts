import { ConfigError } from '../../config/error.js';
import { parseJson, parseYaml } from '../../config/parse.js';
import { libraries } from '../../platform/node/libraries.js';
import { decodeText } from './decode.js';
import { importFile } from './modules.js';

const FORMATS = '.json, .jsonc, .yaml, .yml, .js, .mjs or .cjs';
const READ_PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  EISDIR: 'is a folder; name the file in it',
  EACCES: 'no permission to read it',
};

/** Reads a configuration file, unchecked. `name` is what errors call it. */
export async function readConfigFile(path: string, name: string): Promise<unknown> {
  let bytes: Buffer;
  try {
    bytes = await process.getBuiltinModule('node:fs/promises').readFile(path);
  } catch (error) {
    const { code = 'unknown cause' } = error as NodeJS.ErrnoException;
    throw new ConfigError(name, READ_PROBLEMS[code] ?? `cannot be read (${code})`);
  }
  if (/\.jsonc?$/i.test(path)) return parseJson(libraries.jsonc(), decodeText(bytes, name), name);
  if (/\.ya?ml$/i.test(path)) return parseYaml(libraries.yaml(), decodeText(bytes, name), name);
  if (/\.[cm]?js$/i.test(path)) return importFile(path, bytes, name);
  throw new ConfigError(name, `unknown kind of file; its name must end in ${FORMATS}`);
}
