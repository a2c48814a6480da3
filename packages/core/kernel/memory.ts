// The fixed layout of the kernel's memory. Each region has slack after it, for loads that run past a text's end.

/** Pages that are never touched take no memory, so there is room for a long text. */
export const LONGEST_TEXT: i32 = 1 << 21;
export const REGION_BYTES: i32 = 1 << 18;
const SLACK: i32 = 64;

/** After `scanLines`: the length of the tape, and the count of lines. */
export const REPORT: i32 = 1024;
/** The count of phrases that want a verdict, then the address and the length of each. */
export const UNKNOWN: i32 = 1040;
export const MOST_UNKNOWN: i32 = 16;
export const FIRST_LANES: i32 = 1280;
export const SIGN_TABLES: i32 = 1408;
export const SPLATS: i32 = 2048;
export const KEYS: i32 = SPLATS + 256 * 16;
export const KEYS_BYTES: i32 = 4096 * 64;
export const TAPE: i32 = KEYS + KEYS_BYTES;
export const TAPE_BYTES: i32 = 24 << 17;
/** A JavaScript string as UTF-16, and the same with one byte for each unit. */
export const WIDE_TEXT: i32 = TAPE + TAPE_BYTES + SLACK;
export const TEXT: i32 = WIDE_TEXT + 2 * LONGEST_TEXT + SLACK;
export const CHUNK: i32 = TEXT + LONGEST_TEXT + SLACK;
/** Where the masked form of a chunk is put together. */
export const OUTPUT: i32 = CHUNK + REGION_BYTES + SLACK;
export const PHRASES: i32 = OUTPUT + REGION_BYTES + SLACK;
/** Short strings that were found to have no signals. */
export const VALUES: i32 = PHRASES + KEYS_BYTES;
