// The fixed layout of the kernel's memory. Each region has slack after it, for loads that run past a text's end.

/** Pages that are never touched take no memory, so there is room for a long text. */
export const LONGEST_TEXT: i32 = 1 << 21;
export const REGION_BYTES: i32 = 1 << 18;
const SLACK: i32 = 64;

/** After a scan: the length of the tape, the count of lines, and the start and length of a phrase to judge. */
export const REPORT: i32 = 1024;
export const KEYS: i32 = 2048;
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
export const PHRASES_BYTES: i32 = 1024 * 64;
