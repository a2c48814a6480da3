/** Stands in for the value of a getter that threw. */
export const THREW = Symbol('threw');

export function read(source: object, name: string | number): unknown {
  try {
    return (source as Record<string, unknown>)[name];
  } catch {
    return THREW;
  }
}

export function readAll(source: object, names: readonly string[]): unknown[] {
  return names.map((name) => read(source, name));
}

/** The values for `Object.keys(source)`. `Object.values` is several times as fast, if no getter interferes. */
export function readOwn(source: object, names: readonly string[]): unknown[] {
  try {
    const values = Object.values(source);
    return values.length === names.length ? values : readAll(source, names);
  } catch {
    return readAll(source, names);
  }
}

/** Tests the string tag, which also matches the undici package's classes and does not make Node load its `fetch`. */
export function isParameters(source: object): source is Iterable<[string, string]> {
  const tag = (source as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
  return (tag === 'Headers' || tag === 'URLSearchParams' || tag === 'FormData') && Symbol.iterator in source;
}

/** Turns name and value pairs into an object. A name that occurs more than once gets an array of its values. */
export function grouped(parameters: Iterable<[string, string]>): Record<string, unknown> {
  const groups = new Map<string, string[]>();
  for (const [name, value] of parameters) {
    if (!groups.get(name)?.push(value)) groups.set(name, [value]);
  }
  return Object.fromEntries([...groups].map(([name, values]) => [name, values.length === 1 ? values[0] : values]));
}

export const isEnumerable = (source: object, name: string | symbol): boolean =>
  Object.prototype.propertyIsEnumerable.call(source, name);

/** Takes a masked member, and its index in the original. */
export type Put = (name: string, value: unknown, index: number) => void;

/** Unlike an assignment, this runs no setter, and takes `__proto__` as any other name. */
export function define(target: object, name: string | symbol, value: unknown, enumerable: boolean): void {
  Object.defineProperty(target, name, { value, enumerable, writable: true, configurable: true });
}
