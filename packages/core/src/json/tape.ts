/**
 * A scanner writes what it finds on a tape: six integers for each value, in the order of the text. A container's entry
 * comes before those of its contents. The kernel writes the same layout (kernel/tape.ts), but leaves out dull values.
 */

/** The kind, the flags, and in the low twelve bits a string's signals. */
export const INFO = 0;
/** An element's index. For a member, the kernel's slot of its key, or else `~length` of the key between its quotes. */
export const KEY = 1;
/** Where the key's opening quote stands. */
export const KEY_START = 2;
export const START = 3;
export const END = 4;
/** The entry after this one and its contents. */
export const NEXT = 5;
export const ENTRY = 6;

export const SIGNALS = 0xfff;
export const KIND = 7 << 12;
export const STRING = 0;
export const NUMBER = 1 << 12;
export const BOOLEAN = 2 << 12;
export const NULL = 3 << 12;
export const OBJECT = 4 << 12;
export const ARRAY = 5 << 12;
/** A container past `maxDepth`. Its contents have no entries. */
export const DEEP = 6 << 12;

/** The string holds a backslash. */
export const ESCAPED = 1 << 15;
/** The scanner has not worked out the string's signals. */
export const UNSEEN = 1 << 16;
/** The string is part of a chunk and holds bytes past ASCII, which must be decoded. */
export const BYTES = 1 << 17;
