// The layout of a trigger table, in bytes. The kernel imports this file too, so it holds only plain integers.

/** The pass reads one symbol for each character: its ASCII code, or `WIDE` for any other letter or sign. */
export const WIDE = 0x7f;
/** The symbol for the boundary that stands for a marker. It is no gap inside a trigger, since a value stood there. */
export const BREAK = 1;
/** What an automaton reads before the start of a text and after its end. */
export const EDGE = 0;

/** For each low half of a symbol, a bit for each high half with which it is a sign that has triggers. */
export const SIGN_SET = 0;
/** Where the filter for texts that may stand anywhere is, or 0 without such texts. It has room for a thousand secrets. */
export const GRAM_FILTER_AT = 16;
export const GRAM_FILTER_BITS = 14;
/** Not zero if it has words that a rule may match between digits. Without them, such short words in a text are passed over. */
export const HAS_OWN_WORDS = 20;
/** Not zero if it has a short text that a UUID may hold. Without one, only the long texts are looked for in a UUID. */
export const HAS_HEX_TEXTS = 24;
export const UUID_SYMBOLS = 36;
/** The first entry for each sign, then for the start of a number, then for the start of a long run. */
export const SIGN_HEADS = 32;
export const NUMBER_HEAD = SIGN_HEADS + 128 * 4;
export const RUN_HEAD = NUMBER_HEAD + 4;
/** For each sign, a bit for each symbol that may follow it in a trigger. */
export const SIGN_PAIRS = 1024;
/**
 * A bit for each shape that a number may have: which of its first twelve symbols are letters or digits. A second set is for
 * a number with a letter among the two symbols before it, as an IBAN has, or that starts with a zero, as a phone's may.
 */
export const NUMBER_SHAPES = SIGN_PAIRS + 128 * 16;
export const SHAPE_SYMBOLS = 12;
/** Two bits for each hash. They turn nearly every word away before an entry is read. */
export const WORD_FILTER = NUMBER_SHAPES + (2 << (SHAPE_SYMBOLS - 3));
export const FILTER_BITS = 13;
/** The same for keys. It also has the words that matter only there, such as `value` and `path`. */
export const KEY_FILTER = WORD_FILTER + (4 << FILTER_BITS);
/** The first entry for each hash. */
export const HASH_HEADS = KEY_FILTER + (4 << FILTER_BITS);
export const HEAD_BITS = 14;
/** Entries, their texts and their groups of cues follow, in the order in which they were added. */
export const FIRST_ENTRY = HASH_HEADS + (4 << HEAD_BITS);

export const ENTRY_HASH = 0;
export const ENTRY_NEXT = 4;
export const ENTRY_TEXT = 8;
export const ENTRY_LENGTH = 12;
/** How far the text starts before the place at which it is looked up. */
export const ENTRY_OFFSET = 16;
export const ENTRY_FLAGS = 20;
export const ENTRY_GROUP = 24;
export const ENTRY_BYTES = 28;

export const EXACT_CASE = 1;
/** Signs may stand between its letters, as in `api_key` and `API Key`. */
export const JOINED = 2;
export const LONGEST_GAP = 4;
/** A word must end where it does. */
export const WHOLE_WORD = 4;
/** The same symbol must not follow, at once or after a `-` or a `_`. */
export const LAST_OF_RUN = 8;
/** Hexadecimal ids are full of short words, so in a text one does not count straight after a digit. */
export const NOT_AFTER_DIGIT = 16;
/**
 * The entry has no text, and its length is that of the letters in its hash. Dozens of phrases may start with those, so the
 * longer ones are filed under a second hash, which also takes the next two letters or digits.
 */
export const HAS_LONGER = 32;

/** A group starts with its gate, one automaton that accepts what any of its cues would, and with the count of its cues. */
export const GROUP_GATE = 0;
export const GROUP_COUNT = 4;
export const GROUP_BYTES = 8;
export const CUE_ID = 0;
export const CUE_BEFORE = 4;
export const CUE_AFTER = 8;
export const CUE_FLAGS = 12;
export const CUE_BYTES = 16;

/** How the pass reads a text. An element of a list may be a name, and so may the value of a member such as `path`. */
export const IN_TEXT = 0;
export const IN_NAME = 1;
export const IN_KEY = 2;

/** The cue holds in a name and in a key, whatever stands around it. */
export const IN_NAMES = 1;
/** The cue shows an encoding that the kernel can undo. It is reported once for a text. */
export const SHOWS_BACKSLASHES = 2;
export const SHOWS_PERCENT = 4;
export const SHOWS_COLOURS = 8;
export const SHOWS_ENCODING = SHOWS_BACKSLASHES | SHOWS_PERCENT | SHOWS_COLOURS;

/** The two states in which an automaton stops. Each other state has a row of 128 next states. */
export const REJECT = 0;
export const ACCEPT = 1;
/** An automaton that is still running after this many symbols accepts, which keeps the pass linear. */
export const MOST_STEPS = 256;

/** A word is looked up by its first four letters, and one of five or more by its last four as well. */
export const WORD_LETTERS = 4;
/** A text that may stand anywhere is looked up by five symbols at every fourth place, so it needs eight. */
export const GRAM_SYMBOLS = 5;
export const GRAM_STRIDE = 4;
/** A number has at least this many digits and signs of numbers, and a long run this many letters and digits. */
export const SHORTEST_NUMBER = 8;
/** Digits alone are a number from this many on. */
export const SHORTEST_DIGITS = 6;
export const SHORTEST_RUN = 12;

/** A token is looked up by its first three symbols, where eight in a row are `FIRST_OF_TOKEN` or above. */
export const PREFIX_SYMBOLS = 3;
export const SHORTEST_TOKEN = 8;
export const FIRST_OF_TOKEN = 0x2b;

export const MIXER = 0x1e3779b1;
export const ENDING_SALT = 0x00808080;
export const PREFIX_SALT = 0x00800000;
