/**
 * Makes a masked copy behave as its original does. A logger's formats call `toString`, getters and custom `inspect`
 * methods, so a plain copy would throw there, or print fields that the original does not show.
 */

import { define, isEnumerable, read } from './members.js';

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Masks what a copy's methods and getters return after the walk, as if the walk had found it in that object. */
export interface Later {
  /** Whether a rule of a key or a path applies to the object. */
  readonly isUnderRule: boolean;
  /** Masks a method's result, or the member `name`. With `fromRaw`, also masks echoes of the object's hidden values. */
  value(value: unknown, name: string | undefined, fromRaw: boolean): unknown;
  /** Returns these fields of the original, masked. */
  fields(names: readonly string[]): Record<string, unknown>;
}

type Method = (...args: unknown[]) => unknown;
type Members = Record<string | symbol, unknown>;

const BUILT_IN = new Set<unknown>([null, Array.prototype, Map.prototype, Set.prototype]);

/** Whether an object has a class or a custom `inspect` method, which a plain copy of its data would lack. */
export function hasBehaviour(source: object, prototype: object | null): boolean {
  return !(prototype === Object.prototype || BUILT_IN.has(prototype)) || (source as Members)[INSPECT] !== undefined;
}

/**
 * Runs a method on the copy, where it can only see masked fields. If it throws there, as one that needs private state
 * does, runs it on the original. Either way it may build text that no field held, so its result is masked.
 */
function run(method: Method, copy: object, source: object, args: unknown[], later: Later, name?: string): unknown {
  try {
    const result = Reflect.apply(method, copy, args);
    return Object(result) === result && name === undefined ? result : later.value(result, name, false);
  } catch {
    const result = Reflect.apply(method, source, args);
    return result === source ? copy : later.value(result, name, true);
  }
}

/** Wraps the original's method for the copy. An own method may be bound to raw data, so its result counts as raw. */
export function borrowed(name: string | symbol, copy: object, source: object, later: Later): Method {
  const method = Reflect.get(source, name) as Method;
  const onCopy: Method = (...args) => run(method, copy, source, args, later);
  const onSource: Method = (...args) => {
    const result = Reflect.apply(method, source, args);
    // A custom `inspect` returns its own object to ask for the default format. Return the copy in that case.
    return result === source ? copy : later.value(result, undefined, true);
  };
  return Object.defineProperty(Object.hasOwn(source, name) ? onSource : onCopy, 'name', { value: method.name });
}

function descriptorOf(source: object, name: string | symbol): PropertyDescriptor | undefined {
  for (let from = source; from !== null; from = Object.getPrototypeOf(from)) {
    const found = Object.getOwnPropertyDescriptor(from, name);
    if (found) return found;
  }
  return undefined;
}

/**
 * Gives the copy the original's class, through a proxy prototype that masks every member that the copy lacks.
 * `given` is asked first, so that the caller can override members.
 */
export function likened<Copy extends object>(
  copy: Copy,
  source: object,
  later: Later,
  given?: (name: string | symbol) => unknown,
): Copy {
  const builtIn: object = Object.getPrototypeOf(copy) ?? Object.prototype;

  function get(_target: object, name: string | symbol): unknown {
    const known = given?.(name);
    if (known !== undefined || name === 'toJSON') return known;
    if (name === 'constructor' || name === Symbol.toStringTag) return Reflect.get(source, name);
    if (name === '__proto__') return Object.getPrototypeOf(copy);
    const isOwn = Object.hasOwn(source, name);
    const { get: getter, enumerable } = descriptorOf(source, name) ?? {};
    // A field that the copy lacks was removed, by a rule or by a later format.
    if (isOwn && enumerable && typeof name === 'string') return undefined;
    const key = typeof name === 'string' ? name : (name.description ?? '');
    if (getter && getter === descriptorOf(builtIn, name)?.get) return getter.call(copy);
    if (getter && !isOwn) return run(getter, copy, source, [], later, key);
    const value = Reflect.get(source, name);
    if (typeof value !== 'function') return value === undefined ? undefined : later.value(value, key, false);
    return value === Reflect.get(builtIn, name) ? value : borrowed(name, copy, source, later);
  }

  for (const name of Array.isArray(copy) ? [] : Object.keys(copy)) {
    if (typeof (copy as Members)[name] === 'function') define(copy, name, borrowed(name, copy, source, later), true);
  }
  // Where these are enumerable on the original, make them so on the copy: a logger's spread then copies them too.
  for (const name of [INSPECT, 'toJSON']) {
    const method = isEnumerable(source, name) && get(copy, name);
    if (method) define(copy, name, method, true);
  }
  return Object.setPrototypeOf(copy, new Proxy(Object.create(Object.getPrototypeOf(source)), { get }));
}

/**
 * The copy of an object whose `toJSON` gave `shown`, which was masked as `json`. Its other fields may be large, as a
 * database row's connection is, so they are masked only when something reads them.
 */
export function likenedWithJson(source: object, shown: unknown, json: unknown, later: Later): object {
  const names = Object.keys(source).filter((name) => name !== 'toJSON');
  const shownNames = Object(json) === json ? Object.keys(json as object) : [];
  const shared = shownNames.filter(
    (name) => names.includes(name) && read(shown as object, name) === read(source, name),
  );
  const copy = Object.fromEntries(shared.map((name) => [name, read(json as object, name)]));
  // If `toJSON` only omits fields, `inspect` omits them too. If it returns other data, `inspect` shows all fields.
  const inspectsAll = !(INSPECT in source) && (shared.length === 0 || shared.length < shownNames.length);
  let fields: Record<string, unknown> | undefined;

  return likened(copy, source, later, (name) => {
    if (name === 'toJSON') return (): unknown => json;
    if (name === INSPECT && inspectsAll) return (): object => likened(later.fields(names), source, later);
    if (typeof name !== 'string' || !names.includes(name) || shared.includes(name)) return undefined;
    fields ??= later.fields(names);
    return typeof fields[name] === 'function' ? borrowed(name, copy, source, later) : fields[name];
  });
}

/** A `Headers`, `URLSearchParams` or `FormData` of the original's class, from its masked names and values. */
export function parametersLike(source: object, fields: Record<string, unknown>): object {
  const copy = new (source.constructor as typeof URLSearchParams)();
  for (const [name, values] of Object.entries(fields)) {
    try {
      for (const value of [values].flat()) copy.append(name, value as string);
    } catch {
      // A masked name, or a mask's character, may not be legal in a header. The header is then left out.
    }
  }
  return copy;
}

/** A `URL` that prints as this masked text, which parsing would percent-encode. Returns the text if it is no URL. */
export function urlLike(text: unknown): unknown {
  if (typeof text !== 'string' || !URL.canParse(text)) return text;
  const url = new URL(text);
  if (url.href === text) return url;
  const asText = { value: (): string => text };
  return Object.defineProperties(url, { href: { value: text }, toString: asText, toJSON: asText });
}
