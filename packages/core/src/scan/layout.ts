// The layout of a trigger table, in bytes. The kernel imports this file too, so it holds only plain integers.

/** The pass reads one symbol for each character (see `symbolOf`). Automata read all from `WIDE` up as `WIDE`. */
export const WIDE = 0x7f;
/** An accent or a part of a syllable that is written apart. No trigger matches across one, so it is a trigger itself. */
export const COMBINING = 0x80;
/** The symbol that stands in for a marker. A `JOINED` trigger never skips it as a gap, since a value stood there. */
export const BREAK = 1;
/** What an automaton reads before the start of a text and after its end. */
export const EDGE = 0;

/**
 * A bitmap of the ASCII symbols that have sign entries: one byte for each low nibble, with one bit for each high nibble.
 * A letter before a digit is a sign too.
 */
export const SIGN_SET = 0;
/** The offset of the n-gram filter for texts that match anywhere, or 0 if none. It has room for a thousand secrets. */
export const GRAM_FILTER_AT = 16;
export const GRAM_FILTER_BITS = 14;
/** Not zero if the table has words of a user's rule. Otherwise the pass skips short words between digits in a text. */
export const HAS_OWN_WORDS = 20;
/** Not zero if the table has a short text that may occur in an id. Otherwise only long texts are sought in an id. */
export const HAS_HEX_TEXTS = 24;
/** Not zero if the values of digits decide where the pass looks: a digit is a sign, or there are n-grams. */
export const HAS_DIGIT_TEXTS = 28;
/** The first entry for each sign or letter past ASCII, then for the start of a number, then for the start of a long run. */
export const SIGN_HEADS = 32;
export const NUMBER_HEAD = SIGN_HEADS + 256 * 4;
export const RUN_HEAD = NUMBER_HEAD + 4;
/** For each sign, a bit for each symbol that may follow it in a trigger. */
export const SIGN_PAIRS = 1088;
/**
 * A bit for each shape that a number may have: which of its first twelve symbols are letters or digits. A second set
 * is for a number with a leading zero (a phone number), or after a letter and perhaps a space or a dash (an IBAN).
 * Two more sets follow, for which of the symbols are digits.
 */
export const NUMBER_SHAPES = SIGN_PAIRS + 256 * 32;
export const DIGIT_SHAPES = NUMBER_SHAPES + 1024;
export const SHAPE_SYMBOLS = 12;
/** A Bloom filter with two bits for each hash. It rejects nearly every word before an entry is read. */
export const WORD_FILTER = DIGIT_SHAPES + 1024;
export const FILTER_BITS = 13;
/** The same filter for keys. It also has the words that matter only in keys, such as `value` and `path`. */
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
/** How many symbols the entry's text starts before the position at which it is looked up. */
export const ENTRY_OFFSET = 16;
export const ENTRY_FLAGS = 20;
export const ENTRY_GROUP = 24;
export const ENTRY_BYTES = 28;

export const EXACT_CASE = 1;
/** Separators may occur between the trigger's letters, as in `api_key` and `API Key`. */
export const JOINED = 2;
export const LONGEST_GAP = 4;
/** The trigger must end at the end of a word. */
export const WHOLE_WORD = 4;
/** The trigger must end a run of symbols past ASCII (see `isSameRun`). A few letters do not end a run of accents. */
export const LAST_OF_RUN = 8;
export const LETTERS_BETWEEN_ACCENTS = 8;
/** In a text, the trigger does not match straight after a digit: hexadecimal ids are full of short words. */
export const NOT_AFTER_DIGIT = 16;
/**
 * The entry only points to a second lookup: it has no text, and its length is the count of hashed letters. Dozens of
 * phrases may start with those, so longer ones are indexed by a second hash that adds the next two letters or digits.
 */
export const HAS_LONGER = 32;

/** The trigger must start inside a word. It is the ending of a stem, which has another entry for the start of a word. */
export const INSIDE_WORD = 64;
/** The trigger has a digit. All hashes read every digit as 0. */
export const HAS_DIGIT = 128;

/** A group starts with its gate (one automaton that accepts what any of its cues would) and the count of its cues. */
export const GROUP_GATE = 0;
export const GROUP_COUNT = 4;
export const GROUP_BYTES = 8;
export const CUE_ID = 0;
export const CUE_BEFORE = 4;
export const CUE_AFTER = 8;
export const CUE_FLAGS = 12;
/**
 * 64 bits each, for the symbols (by their low six bits) that the cue allows before and after the word around its trigger.
 * A name has a dozen cues, and these rule most of them out before an automaton runs.
 */
export const CUE_BEFORE_WORD = 16;
export const CUE_AFTER_WORD = 24;
export const CUE_BYTES = 32;
/** The fewest cues of a group for which that test pays. */
export const MANY_CUES = 4;
export const MOST_CUES = 63;

/** The modes of the pass. `IN_NAME` is for what may be a name: an array element, or the value of a key like `path`. */
export const IN_TEXT = 0;
export const IN_NAME = 1;
export const IN_KEY = 2;

/** In a name or a key, the cue holds without testing `before` and `after`. */
export const IN_NAMES = 1;
/** The cue detects an encoding that the kernel can decode. Each encoding is reported once for a text. */
export const SHOWS_BACKSLASHES = 2;
export const SHOWS_PERCENT = 4;
export const SHOWS_COLOURS = 8;
export const SHOWS_ENCODING = SHOWS_BACKSLASHES | SHOWS_PERCENT | SHOWS_COLOURS;
/** The digits after the trigger must pass Luhn's check. */
export const CHECKS_LUHN = 16;

/** The two states in which an automaton stops. Each other state has a row of 128 next states. */
export const REJECT = 0;
export const ACCEPT = 1;
/** An automaton that is still running after this many symbols accepts, which keeps the pass linear. */
export const MOST_STEPS = 256;

/** A word is looked up by its first four letters, and one of five or more by its last four as well. */
export const WORD_LETTERS = 4;
/** A text that matches anywhere is looked up by five symbols at every fourth offset, so it needs at least eight. */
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
