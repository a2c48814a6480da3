// The fixed layout of the kernel's memory. Each region has slack around it, for loads that run past a text's ends.
// Pages that are never touched take no memory, so there is room for a long text and for many tables.

import { KEY_SLOTS, MOST_SAVED } from '../../tape';

export const LONGEST_TEXT: i32 = 1 << 21;
export const REGION_BYTES: i32 = 1 << 18;
const SLACK: i32 = 128;

/** After `scanLines`: the length of the tape, and the count of lines. */
export const REPORT: i32 = 1024;
export const FIRST_LANES: i32 = 1280;
export const HIGH_HALVES: i32 = 1408;
/** Four bytes of each value that a record has under a sure key. */
export const PROBES: i32 = 1792;
export const MOST_PROBES: i32 = 16;
export const SPLATS: i32 = 2048;
/** The start, the end and the cue of each candidate. */
export const CANDIDATES: i32 = SPLATS + 256 * 16;
export const MOST_CANDIDATES: i32 = 1 << 19;
/** For each length of a word, the bit mask that selects the letters to hash. */
export const WORD_MASKS: i32 = CANDIDATES + MOST_CANDIDATES * 12;
/** The places that have passed the filters, and whose entries are to be tried. */
export const QUEUE: i32 = WORD_MASKS + 512;
/** The candidates of the strings on the tape. */
export const SAVED: i32 = QUEUE + (1 << 15);
export const RECENT_LENGTHS: i32 = SAVED + MOST_SAVED * 12;
export const RECENT_SLOTS: i32 = 512;
export const RECENT: i32 = RECENT_LENGTHS + RECENT_SLOTS;
export const RECENT_BYTES: i32 = 320;
export const KEYS: i32 = RECENT + RECENT_SLOTS * RECENT_BYTES;
/** The slots are followed by a hash table with twice as many places. */
export const KEY_INDEX: i32 = KEYS + KEY_SLOTS * 64;
export const KEYS_BYTES: i32 = KEY_SLOTS * 68;
/** The symbol for each UTF-16 unit, which the build works out with `symbolOf`. */
export const UNITS: i32 = KEYS + KEYS_BYTES;
export const TAPE: i32 = UNITS + (1 << 16);
export const TAPE_BYTES: i32 = 24 << 18;
/** A JavaScript string as UTF-16, and the same with one byte for each unit. */
export const WIDE_TEXT: i32 = TAPE + TAPE_BYTES + SLACK;
export const TEXT: i32 = WIDE_TEXT + 2 * LONGEST_TEXT + SLACK;
/** One string with its escapes undone, as the pass reads it. */
export const SYMBOLS: i32 = TEXT + LONGEST_TEXT + SLACK;
export const CHUNK: i32 = SYMBOLS + LONGEST_TEXT + SLACK;
/** Where the masked form of a chunk or a text is put together, and the bytes that the next edit puts in. */
export const REPLACEMENT: i32 = CHUNK + REGION_BYTES / 2;
export const OUTPUT: i32 = CHUNK + REGION_BYTES + SLACK;
/** The automata of the cues, and then the trigger tables of the policies in use. */
export const TRANSITIONS: i32 = OUTPUT + REGION_BYTES + SLACK;
export const TABLES: i32 = TRANSITIONS + (1 << 21);
export const TABLES_BYTES: i32 = 1 << 23;
