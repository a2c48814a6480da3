/** A field of an error, and whether a loop over the error would meet it. */
export type ErrorField = readonly [name: string, enumerable: boolean];

const ALWAYS = ['name', 'message', 'stack'];

export function isError(value: object): value is Error {
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';
}

/** An error's own fields, and its class's getters, which would throw or show raw data if they ran on the copy. */
export function fieldsOf(error: Error, withOwn: boolean): ErrorField[] {
  const fields = new Map<string, boolean>();
  for (const name of Object.getOwnPropertyNames(error)) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(error, name);
    if (withOwn || !enumerable) fields.set(name, enumerable);
  }
  for (
    let from = Object.getPrototypeOf(error);
    from && Object.getPrototypeOf(from);
    from = Object.getPrototypeOf(from)
  ) {
    if (from === Error.prototype) break;
    // As the copy's own fields they must not be enumerable, or JSON would show what it leaves out of the original.
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(from))) {
      if (get && !fields.has(name)) fields.set(name, false);
    }
  }
  for (const name of ALWAYS) if (!fields.has(name)) fields.set(name, false);
  return [...fields];
}

export function define(target: object, name: string | symbol, value: unknown, enumerable: boolean): void {
  Object.defineProperty(target, name, { value, enumerable, writable: true, configurable: true });
}

/** A real error of the same class, with no fields yet. */
export function blankLike(error: Error): Error {
  const copy = new Error();
  // Before it has the class, whose getters V8 would ask for the stack's first line.
  delete copy.stack;
  Object.setPrototypeOf(copy, Object.getPrototypeOf(error));
  return copy;
}
