import type { Masker } from 'piimask';

/** winston's record of one call. */
export type Info = Record<string | symbol, unknown>;

export const LEVEL = Symbol.for('level');
/** The finished line, once a format such as `json()` has run. */
export const MESSAGE = Symbol.for('message');
/** The call's arguments after the message. */
export const SPLAT = Symbol.for('splat');

export const REDACTED = '[REDACTED]';

const READ_BY_FORMATS = ['level', 'message', 'timestamp', 'label', 'ms'];

/** A masked copy of the fields, without the symbols. An `Error` stays one, for a later `errors()`. */
export function maskFields(masker: Masker, info: Info): Info {
  const masked = masker.mask(info);
  const isRecord = typeof masked === 'object' && masked !== null && !Array.isArray(masked);
  const copy = isRecord ? (masked as Info) : { message: masked };
  if (typeof info.toJSON === 'function' || Object.getPrototypeOf(info) !== Object.prototype) {
    // The caller's object is the record: its `toJSON` knows nothing of winston's fields, and its class may have them.
    const missing = READ_BY_FORMATS.filter((name) => name in info && !(name in copy));
    Object.assign(copy, masker.mask(Object.fromEntries(missing.map((name) => [name, info[name]]))));
  }
  if (!isRecord) copy.level ??= info.level;
  return copy;
}

/** Masks text as the record's message, so that `allow`, `when` and rules on that field apply to it. */
export function asMessage(masker: Masker, info: Info): Pick<Masker, 'mask' | 'maskText'> {
  return { mask: masker.mask, maskText: (message) => String(maskFields(masker, { ...info, message }).message ?? '') };
}
