// A scanner writes what it finds on a tape: six integers for each value, in the order of the text. A container's entry
// comes before those of its contents. The kernel imports this file too, so it holds only plain integers.

/** The kind and the flags. */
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

export const KIND = 7;
export const STRING = 0;
export const NUMBER = 1;
export const BOOLEAN = 2;
export const NULL = 3;
export const OBJECT = 4;
export const ARRAY = 5;
/** A container past `maxDepth`. Its contents have no entries. */
export const DEEP = 6;
/** A live value that holds no data, such as `undefined` or a function. */
export const OTHER = 7;

/** The string holds a backslash. */
export const ESCAPED = 8;
/** The string is part of a chunk and holds bytes past ASCII, which must be decoded. */
export const BYTES = 16;
/** The one pass found no candidate in the string. */
export const NO_CANDIDATES = 32;
/** Neither the key nor anything in the value is a trigger. It stays, unless a key above or a member beside it says otherwise. */
export const HARMLESS = 64;
/** The key means nothing to the policy. */
export const PLAIN_KEY = 128;
/** The object has a member that those beside it may decide, such as a `value`. */
export const HAS_CONTEXT = 256;

/** The cursor has something to do when the walk enters this value. The scanners of JSON never set it. */
export const HOOKED = 1 << 29;

/** The kernel may have saved a string's candidates. These bits of `INFO` then have their count, and the index of the first. */
export const SAVED_COUNT_SHIFT = 10;
export const MOST_SAVED_COUNT = 63;
export const SAVED_INDEX_SHIFT = 16;

// What the kernel keeps about a key.

export const KEY_SLOT_BITS = 14;
export const KEY_SLOTS = 1 << KEY_SLOT_BITS;

/** Its value is not harmless. */
export const LOOK = 1;
/** Nor is anything inside its value. */
export const LOOK_INSIDE = 2;
/** A rule will most likely take its strings whole, so the pass does not read them. */
export const TAKEN_WHOLE = 4;
/** It is no key: the value is an element of a list, and may name the next one. */
export const ELEMENT = 8;
/** Its value may name a field or a shape. The entry's `INFO` has this bit too. */
export const NAMING = 512;
/** The members beside it may decide its value. */
export const IN_CONTEXT = 16;
/** Its value is not harmless, unless it is an object. */
export const LOOK_AT_LEAVES = 1024;
/** It shows a shape to the members beside it, or to those of its own object. */
export const SHOWS = 2048;
export const HEADS = 4096;
/** The policy has seen it, and knows it by its slot. */
export const JUDGED = 32;
