import { MARKERS } from 'piimask';
import type { Shape } from './shape.js';

export const REDACTED = MARKERS.redacted;

/**
 * Copies what a shape declares into plain data, and puts a marker where a value does not fit. Left to itself,
 * fast-json-stringify would quote such a value in an error, or turn it into `true`, `0` or `{}`.
 */
export function conform(root: unknown, rootShape: Shape, maxDepth: number): unknown {
  const ancestors = new Set<object>();

  /** Takes the holder and the key, so that a getter that throws costs only its own value. */
  const copyAt = (holder: object, key: string | number, shape: Shape): unknown => {
    try {
      return copy(Reflect.get(holder, key), shape);
    } catch {
      return REDACTED;
    }
  };

  const copy = (live: unknown, shape: Shape): unknown => {
    const value = hasToJson(live) ? live.toJSON() : live;
    if (value === null) return null;
    if (typeof value !== 'object') return conformScalar(value, shape);
    const isList = Array.isArray(value) || value instanceof Set;
    if (shape.types && !shape.types.has(isList ? 'array' : 'object')) return REDACTED;
    if (ancestors.has(live as object)) return '[Circular]';
    if (ancestors.size >= maxDepth) return REDACTED;
    ancestors.add(live as object);
    try {
      if (isList) return copyElements(Array.isArray(value) ? value : [...value], shape);
      return copyMembers(value instanceof Map ? Object.fromEntries(value) : value, shape);
    } finally {
      ancestors.delete(live as object);
    }
  };

  const copyElements = (list: unknown[], shape: Shape): unknown[] => {
    const elements: unknown[] = [];
    for (let index = 0; index < list.length; index++) {
      const element = shape.element(index);
      if (element === undefined) break;
      elements.push(copyAt(list, index, element) ?? null);
    }
    return elements;
  };

  const copyMembers = (object: object, shape: Shape): object => {
    // No prototype, or the writer would find `constructor` and `toString` on every object.
    const members: Record<string, unknown> = Object.create(null);
    for (const name of shape.hasOthers ? new Set([...shape.names, ...Object.keys(object)]) : shape.names) {
      if (name === '__proto__' && !Object.hasOwn(object, name)) continue;
      const member = shape.member(name);
      const value = member && copyAt(object, name, member);
      if (value !== undefined) members[name] = value;
    }
    return members;
  };

  return copyAt([root], 0, rootShape) ?? null;
}

function hasToJson(value: unknown): value is { toJSON(): unknown } {
  return typeof value === 'object' && value !== null && 'toJSON' in value && typeof value.toJSON === 'function';
}

function conformScalar(value: unknown, { types, marked }: Shape): unknown {
  if (value === undefined || typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (typeof value === 'number' && !Number.isFinite(value)) return null;
  const type = typeof value === 'bigint' ? 'number' : (typeof value as 'string' | 'number' | 'boolean');
  if (marked || types === undefined || types.has(type)) {
    if (typeof value !== 'bigint') return value;
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  }
  if (types.has('string')) return String(value);
  const number = Number(value);
  return types.has('number') && Number.isFinite(number) && String(number) === value ? number : REDACTED;
}
