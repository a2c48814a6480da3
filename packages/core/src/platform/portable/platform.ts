import type { Libraries, Platform } from '../api.js';
import { extras } from './extras.js';
import * as valibot from './valibot.js';

export { readRegex } from '../small-parser.js';
export { cryptography } from './cryptography.js';
export { isUtf8, toBytes, toText, utf8Length } from './encodings.js';
export { formatValue } from './format.js';

/** Edge runtimes often have a `process` with nothing but `env`. */
export function environment(): Readonly<Record<string, string | undefined>> {
  return globalThis.process?.env ?? {};
}

export const runWithin: Platform['runWithin'] = undefined;

export const libraries: Libraries = {
  valibot: () => valibot,
  jsonPath: () => extras.jsonPath,
  re2: () => extras.re2,
  names: () => extras.names,
};
