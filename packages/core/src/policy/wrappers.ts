import type { Config } from '../config/types.js';
import { compilePaths } from './paths/machine.js';
import type { PathNode, PathState } from './paths/state.js';

/** A top-level key under which a logger puts a call's fields, such as pino's `nestedKey` or winston's `message`. */
export interface Wrapper {
  readonly key: string;
  /** The root state of the paths that name this key explicitly, as `payload.user.id` does. */
  readonly naming: PathState | undefined;
}

/** Carries the wrapper keys as plain data, because pino copies a transport's options into a worker thread. */
export interface WrappingConfig extends Config {
  $under?: readonly string[];
}

const NO_NODE: PathNode = { siblingCount: () => 0, value: () => null, root: () => null };

export function wrapperKeys(config: WrappingConfig | undefined): readonly string[] {
  return Array.isArray(config?.$under) ? config.$under : [];
}

/** The configuration as its author wrote it, without `$under`. */
export function withoutWrappers(config: WrappingConfig | undefined): Config | undefined {
  if (wrapperKeys(config).length === 0) return config;
  const { $under: _keys, ...written } = config as WrappingConfig;
  return written;
}

export function compileWrappers(
  keys: readonly string[],
  paths: Parameters<typeof compilePaths>[0],
): Wrapper[] | undefined {
  if (keys.length === 0) return undefined;
  return keys.map((key) => {
    const naming = paths.filter((path) => {
      // A path names the key if another key leads to a different state. A wildcard leads all keys to the same one.
      const root = compilePaths([path]);
      return root.child(key, NO_NODE) !== root.child(`${key}\0`, NO_NODE);
    });
    return { key, naming: naming.length > 0 ? compilePaths(naming) : undefined };
  });
}

/** Follows two sets of paths at once. */
export function bothPaths(a: PathState | undefined, b: PathState | undefined): PathState | undefined {
  if (!a || !b) return a ?? b;
  return {
    matches: [...new Set([...a.matches, ...b.matches])].sort((x, y) => x - y),
    child: (step, node) => bothPaths(a.child(step, node), b.child(step, node)),
  };
}

/** The objects that a record holds under these wrappers. */
export function wrappedIn(record: unknown, wrappers: readonly Wrapper[] | undefined): object[] {
  const values = wrappers?.map(({ key }) => (record as Record<string, unknown> | undefined)?.[key]) ?? [];
  return values.filter((value) => typeof value === 'object' && value !== null);
}

/** Lifts a record's wrapped fields to its top level, so that a condition sees them as if there were no wrapper. */
export function unwrapped(record: unknown, wrappers: readonly Wrapper[] | undefined): unknown {
  const wrapped = wrappedIn(record, wrappers);
  return wrapped.length === 0 ? record : Object.fromEntries([...wrapped, record as object].flatMap(Object.entries));
}
