import { isUtf8, toBytes, toText } from '../../platform/index.js';
import { withoutNoise } from '../../scan/noise.js';
import { applyEdits, type Edit } from '../../text/edit.js';
import type { Marks } from './decorator.js';
import { INSPECT, type Later, urlLike } from './likeness.js';
import type { Put } from './members.js';

/** What a value needs that is no primitive, plain object or array, or that is a field with `@Mask`. */
export interface Special {
  /** The text by which a leaf such as a `Date` is judged. */
  text?: string;
  /** The part of that text which is searched, where it is not all. */
  searched?: () => string;
  /** Gives the value for that text with these edits. */
  edited?: (edits: readonly Edit[]) => unknown;
  /** Builds a container from its members, which `each` hands out. */
  build?: (each: (put: Put) => void, later: Later) => unknown;
  /** Makes the copy behave as the original does. */
  finish?: (copy: unknown, later: Later) => unknown;
  /** The object with the containers above it, and the `@Mask` fields of its class. */
  ancestors?: readonly object[];
  marks?: Marks;
  /** The `@Mask` fields of the object that this is a member of. */
  markedBy?: Marks;
}

type Bytes = ArrayBufferView | ArrayBuffer;

interface ViewType {
  new (buffer: ArrayBufferLike): unknown;
  from(buffer: ArrayBufferLike): unknown;
}

function viewOf(source: Bytes): Uint8Array {
  return ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
}

/** A copy of the same type. Cloning a view would copy all of the buffer under it. */
function copyOfBytes(source: Bytes): unknown {
  const { buffer } = viewOf(source).slice();
  if (!ArrayBuffer.isView(source)) return buffer;
  const type = source.constructor as ViewType;
  // Node's `Buffer` is known by its own method, since other runtimes have no such global.
  return 'isBuffer' in type ? type.from(buffer) : new type(buffer);
}

/** An object that prints as one string. It stays what it is, unless that string has to change. */
export function leafFor(source: object, keepsTypes = false): { copy: unknown; special: Special } | undefined {
  if (source instanceof Date && !(INSPECT in source))
    return { copy: new Date(source), special: { text: source.toJSON() ?? '' } };
  if (source instanceof RegExp) return { copy: new RegExp(source), special: { text: String(source) } };
  if (keepsTypes && source instanceof URL && Object.getPrototypeOf(source) === URL.prototype)
    return { copy: source.href, special: { text: source.href, finish: urlLike } };
  if (!ArrayBuffer.isView(source) && !(source instanceof ArrayBuffer)) return undefined;
  // Bytes are masked as the text that they hold. Those under a rule become a string, and the rest stay bytes.
  const bytes = viewOf(source);
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
  const edited = (edits: readonly Edit[]): unknown => toBytes(applyEdits(toText(bytes, encoding), edits), encoding);
  return {
    copy: copyOfBytes(source),
    special: {
      text: toText(bytes, encoding),
      searched: encoding === 'utf8' ? undefined : () => toText(withoutNoise(bytes), encoding),
      edited,
    },
  };
}
