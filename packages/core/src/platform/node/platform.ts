import type { Context, Script } from 'node:vm';
import type { AsyncStorage, Encoding, Libraries } from '../api.js';
import { libraries as loaders } from './libraries.js';

export { cryptography } from './cryptography.js';
export { readRegex } from './regex-tree.js';

export const libraries: Libraries = loaders;

export const { isUtf8 } = process.getBuiltinModule('node:buffer');

export function toBytes(text: string, encoding: Encoding): Uint8Array {
  return Buffer.from(text, encoding);
}

export function toText(bytes: Uint8Array, encoding: Encoding): string {
  const buffer = bytes instanceof Buffer ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return buffer.toString(encoding);
}

export function utf8Length(text: string): number {
  return Buffer.byteLength(text);
}

export function environment(): Readonly<Record<string, string | undefined>> {
  return process.env;
}

export function formatValue(placeholder: string, value: unknown): string {
  return process.getBuiltinModule('node:util').format(placeholder, value);
}

export function asyncStorage<T>(): AsyncStorage<T> | undefined {
  return new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)<T>();
}

let sandbox: { script: Script; context: Context } | undefined;

function runInSandbox<T>(milliseconds: number, task: () => T): T {
  if (!sandbox) {
    const vm = process.getBuiltinModule('node:vm');
    sandbox = { script: new vm.Script('task()'), context: vm.createContext({}) };
  }
  sandbox.context.task = task;
  try {
    return sandbox.script.runInContext(sandbox.context, { timeout: milliseconds });
  } finally {
    sandbox.context.task = undefined;
  }
}

/** Undefined on Bun, which checks the timeout only after a regex has finished, and so cannot interrupt one. */
export const runWithin: typeof runInSandbox | undefined = process.versions.bun ? undefined : runInSandbox;
