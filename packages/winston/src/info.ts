import type { Masker } from 'piimask';

/** winston's record of one call. */
export type Info = Record<string | symbol, unknown>;

export const LEVEL = Symbol.for('level');
/** The finished line, once a format such as `json()` has run. */
export const MESSAGE = Symbol.for('message');
/** The call's arguments after the message. */
export const SPLAT = Symbol.for('splat');

const READ_BY_FORMATS = ['level', 'message', 'timestamp', 'label', 'ms'];
/** These route a crash: a transport skips it without `handleExceptions`, and the handlers' transports take nothing else. */
const CRASH_FLAGS: readonly string[] = ['exception', 'rejection'];

export function isObject(value: unknown): value is Info {
  return typeof value === 'object' && value !== null;
}

/** Sets a field whatever the record's class has under that name, such as a getter. */
export function put(info: Info, name: string, value: unknown): void {
  const enumerable = Object.getOwnPropertyDescriptor(info, name)?.enumerable ?? true;
  Object.defineProperty(info, name, { value, enumerable, writable: true, configurable: true });
}

/** A masked copy of the fields, without the symbols. An `Error` stays one, for a later `errors()`. */
export function maskFields(masker: Masker, info: Info): Info {
  const masked = masker.mask(info);
  if (!isObject(masked) || Array.isArray(masked)) return { level: info.level, message: masked };
  if (typeof info.toJSON !== 'function' || typeof masked.toJSON !== 'function') return masked;

  // The caller's object is the record. If its `toJSON` passes on the level, it would pass on later formats' fields too.
  const json: unknown = info instanceof Error ? undefined : masked.toJSON();
  const copy = isObject(json) && Object.hasOwn(json, 'level') ? json : masked;
  // Formats and transports spread the record, and read these whatever `toJSON` leaves out.
  const missing = READ_BY_FORMATS.filter((name) => Object.hasOwn(info, name) && !Object.hasOwn(copy, name));
  const fields = masker.mask(Object.fromEntries(missing.map((name) => [name, info[name]]))) as Info;
  for (const [name, value] of Object.entries(fields)) put(copy, name, value);
  return copy;
}

/** Masks text as the record's message, so that `allow`, `when` and rules on that field apply to it. */
export function asMessage(masker: Masker, info: Info): Pick<Masker, 'mask' | 'maskText'> {
  const maskText = (message: string): string => {
    const { toJSON: _toJSON, ...fields } = info;
    return String(maskFields(masker, { ...fields, message }).message ?? '');
  };
  return { mask: masker.mask, maskText };
}

/** Puts back the flags that hold no data. A marker is not `true`, and in the place of `false` it would count as set. */
export function keepCrashFlags(info: Info, copy: Info): void {
  for (const flag of CRASH_FLAGS) {
    // A getter is not run a second time.
    const field = flag in info && Object.getOwnPropertyDescriptor(info, flag);
    if (field && 'value' in field && (field.value === true || !field.value)) put(copy, flag, field.value);
  }
}

/** A marker keeps what routes its record. */
export function markerFor(record: unknown, message: string): Info {
  const marker: Info = { level: undefined, message };
  try {
    const info = record as Info;
    marker.level = info[LEVEL];
    for (const flag of CRASH_FLAGS) if (info[flag] === true) marker[flag] = true;
  } catch {
    // The record cannot be read, which is why it needs a marker.
  }
  return marker;
}
