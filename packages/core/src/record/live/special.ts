import { isUtf8, toBytes, toText } from '../../platform/index.js';
import { withoutNoise } from '../../scan/noise.js';
import { applyEdits, type Edit } from '../../text/edit.js';
import type { Marks } from './decorator.js';
import { INSPECT, type Later, urlLike } from './likeness.js';
import type { Put } from './members.js';

/** Extra data for a value that is not a primitive, a plain object or an array, or that is a field with `@Mask`. */
export interface Special {
  /** The text that rules and detectors see for a leaf such as a `Date`. */
  text?: string;
  /** Returns that text with binary noise blanked out, for the search. Absent if all of it is searched. */
  searched?: () => string;
  /** Returns the new value after applying these edits to that text. */
  edited?: (edits: readonly Edit[]) => unknown;
  /** Builds a container from its members, which `each` hands out. */
  build?: (each: (put: Put) => void, later: Later) => unknown;
  /** Makes the copy behave as the original does. */
  finish?: (copy: unknown, later: Later) => unknown;
  /** The containers above the object, then the object itself; and the `@Mask` fields of its class. */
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
  // Detect Node's `Buffer` by its static `isBuffer`, since other runtimes have no `Buffer` global.
  return 'isBuffer' in type ? type.from(buffer) : new type(buffer);
}

/** Reads an object that prints as one string, such as a `Date`. It keeps its type unless that string is masked. */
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
