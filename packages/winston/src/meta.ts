import { type Masker, maskArguments } from 'piimask';
import { asMessage, type Info, isObject, MESSAGE } from './info.js';

const SPREAD_CHARACTER = /((["'])\d+\2:\s*)(["'])(?:\\u[\da-f]{4}|\\.|[^\\])\3/g;

/**
 * Masks an object that `splat()` may merge over the masked record. Its fields are judged as the record's own, since a
 * rule's `when` may look at the others.
 */
export function maskMeta(masker: Masker, meta: object, info: Info, copy: Info): unknown {
  const fields = meta as Info;
  const inRecord = (own: Info): Info => masker.mask({ ...info, toJSON: undefined, ...own }) as Info;

  if (Object.getPrototypeOf(meta) === Object.prototype && typeof fields.toJSON !== 'function') {
    const reused = reuseFields(fields, info, copy);
    if (reused) return reused;
    // A key that had to be masked itself is in neither object.
    const isOwn = (name: string): boolean =>
      Object.hasOwn(meta, name) || !(name === 'toJSON' || Object.hasOwn(info, name));
    return Object.fromEntries(Object.entries(inRecord(fields)).filter(([name]) => isOwn(name)));
  }

  const alone = masker.mask(meta);
  if (typeof alone !== 'object' || alone === null || Array.isArray(alone) || ArrayBuffer.isView(alone)) return alone;
  // The copy's `toJSON` knows only its own fields. Merged into the record, it must not lose what the original shows.
  if (Object.hasOwn(alone, 'toJSON') && passesOnRecord(fields)) Reflect.deleteProperty(alone, 'toJSON');
  // Only what the masked object still shows is read again: axios's error keeps a whole socket out of its `toJSON`.
  const shown = Object.keys(meta).filter(
    (name) => name !== 'message' && typeof fields[name] !== 'function' && Object.hasOwn(alone, name),
  );
  const own = Object.fromEntries(shown.map((name) => [name, fields[name]]));
  const merged = reuseFields(own, info, copy) ?? inRecord(own);
  for (const name of shown) {
    if (Object.hasOwn(merged, name)) (alone as Info)[name] = merged[name];
    else Reflect.deleteProperty(alone, name);
  }
  return alone;
}

function passesOnRecord(fields: Info): boolean {
  const json: unknown = typeof fields.toJSON === 'function' && fields.toJSON.call({ ...fields, level: '' });
  return isObject(json) && 'level' in json;
}

/** winston spreads a call's first object into the record, so its fields have just been masked. This halves the work. */
function reuseFields(fields: Info, info: Info, copy: Info): Info | undefined {
  const masked: Info = {};
  // V8 reads `fields[name]` in such a loop without a look-up.
  for (const name in fields) {
    const value = copy[name];
    if (fields[name] !== info[name] || name === '__proto__') return undefined;
    if (value === undefined && !Object.hasOwn(copy, name)) return undefined;
    masked[name] = value;
  }
  return masked;
}

/**
 * `splat()` spreads a string for which the message has no token, one character to a field: `{ 0: 'a', 1: '@', ... }`.
 * No rule would know it in that form. `metadata()` may have moved those fields since.
 */
export function maskSpreadString(masker: Masker, info: Info, copy: Info): void {
  maskCharacters(masker, info, copy, info, copy);
  for (const name of Object.keys(copy)) {
    const [from, to] = [info[name], copy[name]];
    if (isObject(from) && isObject(to) && !Array.isArray(from)) maskCharacters(masker, info, copy, from, to);
  }
}

function maskCharacters(masker: Masker, info: Info, copy: Info, from: Info, to: Info): void {
  let text = '';
  while (typeof from[text.length] === 'string' && (from[text.length] as string).length === 1) text += from[text.length];
  if (text === '') return;
  const label = typeof info.message === 'string' ? info.message.replaceAll('%', '') : '';
  if (maskArguments(asMessage(masker, {}), [label, text])[1] === text) return;
  for (let index = 0; index < text.length; index++) to[index] = '*';
  const line = copy[MESSAGE];
  if (typeof line === 'string') copy[MESSAGE] = line.replace(SPREAD_CHARACTER, '$1$3*$3');
}
