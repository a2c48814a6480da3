// A scanner writes what it finds on a tape: six integers for each value, in the order of the text. A container's entry
// comes before those of its contents. The kernel imports this file too, so it holds only plain integers.

/** The kind and the flags. */
export const INFO = 0;
/** An element's index. For a member, the kernel's slot of its key, or else `~length` of the key between its quotes. */
export const KEY = 1;
/** The offset of the key's opening quote. */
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
/** The prefilter found no candidate in the string. */
export const NO_CANDIDATES = 32;
/** The key and the value have no trigger. The value stays, unless a key above it or a sibling brings a rule. */
export const HARMLESS = 64;
/** No rule or context of the policy refers to the key. */
export const PLAIN_KEY = 128;
/** The object has a member, such as `value`, whose siblings may decide whether it is masked. */
export const HAS_CONTEXT = 256;

/**
 * Set by the kernel on a leaf that is `HARMLESS`, or that stands under a `SURE` key and has no copy. A container has it
 * if all its contents do, so a record with this flag needs no walk.
 */
export const SETTLED = 1 << 30;
/** Likewise, for a leaf that is `HARMLESS` or that its rule is sure to take. Nobody needs to read it. */
export const TAKEN = 1 << 31;

/** The cursor has something to do when the walk enters this value. The scanners of JSON never set it. */
export const HOOKED = 1 << 29;

/** If the kernel has saved a string's candidates, these bits of `INFO` hold their count and the index of the first. */
export const SAVED_COUNT_SHIFT = 10;
export const MOST_SAVED_COUNT = 63;
export const SAVED_INDEX_SHIFT = 16;
export const MOST_SAVED = 1 << 13;

// The kernel's cache of keys: its size, and the flags of a verdict on a key.

export const KEY_SLOT_BITS = 14;
export const KEY_SLOTS = 1 << KEY_SLOT_BITS;

/** The key's value is never `HARMLESS`, so the walk must visit it. */
export const LOOK = 1;
/** Nothing inside the key's value is `HARMLESS` either. */
export const LOOK_INSIDE = 2;
/** A rule will most likely take the strings under the key whole, so the prefilter skips them. */
export const TAKEN_WHOLE = 4;
/** There is no key: the value is an element of an array, and may be the name of the next element. */
export const ELEMENT = 8;
/** The key's value may name a field or a shape. The entry's `INFO` has this bit too. */
export const NAMING = 512;
/** The member's siblings may decide whether its value is masked. */
export const IN_CONTEXT = 16;
/** The key's value is never `HARMLESS`, unless it is an object. */
export const LOOK_AT_LEAVES = 1024;
/** The key identifies a shape: that of the object that holds it (`SHOWS`), or that of its own value (`HEADS`). */
export const SHOWS = 2048;
export const HEADS = 4096;
/** The key's first rule writes a constant. It takes every string and number, or every random token, or must be asked. */
export const SURE = 8192;
export const TAKES_ALL = 64;
export const TAKES_TOKENS = 256;
/** The copies of the key's value are hidden too. */
export const HAS_ECHOES = 16384;
/** The verdict came from the policy, so JavaScript can look the key up by its slot. */
export const JUDGED = 32;
