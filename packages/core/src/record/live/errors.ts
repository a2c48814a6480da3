import { borrowed, INSPECT, type Later, likened } from './likeness.js';
import { define, isEnumerable, type Put, readAll } from './members.js';

/** A field of an error, and whether it is enumerable. */
type ErrorField = readonly [name: string, enumerable: boolean];

const ALWAYS = ['name', 'message', 'stack'];

export function isError(value: object): value is Error {
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';
}

/** An error's own fields, and its class's getters, which would throw or show raw data if they ran on the copy. */
function fieldsOf(error: Error, withOwn: boolean): ErrorField[] {
  const fields = new Map<string, boolean>();
  for (const name of Object.getOwnPropertyNames(error)) {
    const enumerable = isEnumerable(error, name);
    if (withOwn || !enumerable) fields.set(name, enumerable);
  }
  for (
    let from = Object.getPrototypeOf(error);
    from && Object.getPrototypeOf(from);
    from = Object.getPrototypeOf(from)
  ) {
    if (from === Error.prototype) break;
    // Getters become own fields of the copy. Make them non-enumerable, or JSON would show more than for the original.
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(from))) {
      if (get && !fields.has(name)) fields.set(name, false);
    }
  }
  for (const name of ALWAYS) if (!fields.has(name)) fields.set(name, false);
  return [...fields];
}

/** A real error of the same class, with no fields yet. */
function blankLike(error: Error): Error {
  const copy = new Error();
  // Delete the stack before setting the prototype, or V8 would call the class's getters for the stack's first line.
  delete copy.stack;
  Object.setPrototypeOf(copy, Object.getPrototypeOf(error));
  return copy;
}

/** The members of an error that are masked, and how its copy is built from them. */
interface ReadError {
  readonly names: string[];
  readonly values: unknown[];
  build(each: (put: Put) => void, later: Later): Error;
}

/** Reads an error. If `toJSON` returns an object, its fields replace the enumerable ones: axios's hold a socket. */
export function readError(source: Error, keepsTypes: boolean): ReadError {
  const { toJSON } = source as { toJSON?: unknown };
  const shown: unknown = typeof toJSON === 'function' ? toJSON.call(source) : source;
  const chosen =
    typeof shown === 'object' && shown !== null && shown !== source && !Array.isArray(shown) ? shown : undefined;
  const chosenNames = Object.keys(chosen ?? {});
  const fields = fieldsOf(source, !chosen).filter(([name]) => !chosenNames.includes(name));
  const ownNames = fields.map(([name]) => name);

  function build(each: (put: Put) => void, later: Later): Error {
    const copy = blankLike(source);
    const json: Record<string, unknown> = {};
    each((name, value, i) => {
      const isChosen = i < chosenNames.length;
      if (isChosen) define(json, name, value, true);
      // Leave fields that only `toJSON` returns off the copy, so that a logger that never calls it does not show them.
      if (isChosen && keepsTypes && !(chosenNames[i] in source)) return;
      const isHidden = isChosen && !isEnumerable(source, name) && (name in source || value === undefined);
      define(copy, name, value, isChosen ? !isHidden : fields[i - chosenNames.length][1]);
    });
    if (typeof Reflect.get(source, INSPECT) === 'function')
      define(copy, INSPECT, borrowed(INSPECT, copy, source, later), false);
    // Wrap the methods of a subclass: they may need private state, or fields that `toJSON` has left out.
    if (keepsTypes && Object.getPrototypeOf(source) !== Error.prototype)
      likened(Object.setPrototypeOf(copy, Error.prototype), source, later);
    if (typeof toJSON !== 'function') return copy;
    const other = chosen || shown === source ? undefined : later.value(shown, undefined, false);
    const isField = keepsTypes && isEnumerable(source, 'toJSON');
    define(copy, 'toJSON', shown === source ? undefined : (): unknown => (chosen ? json : other), isField);
    return copy;
  }

  const values = [...readAll(chosen ?? {}, chosenNames), ...readAll(source, ownNames)];
  return { names: [...chosenNames, ...ownNames], values, build };
}
