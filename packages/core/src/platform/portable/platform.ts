import type { AsyncStorage, Libraries, Platform } from '../api.js';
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

/** Vercel's edge runtime has the class as a global, and Cloudflare's has Node's module under a flag. */
export function asyncStorage<T>(): AsyncStorage<T> | undefined {
  const Storage =
    Reflect.get(globalThis, 'AsyncLocalStorage') ??
    globalThis.process?.getBuiltinModule?.('async_hooks')?.AsyncLocalStorage;
  return Storage && new Storage();
}

export const runWithin: Platform['runWithin'] = undefined;

export const libraries: Libraries = {
  valibot: () => valibot,
  jsonPath: () => extras.jsonPath,
  re2: () => extras.re2,
  names: () => extras.names,
};
