// The kernel's exports, for ../instance.ts and record/kernel.ts. It holds no rule: it gets tables, and reports places.
import * as T from '../../tape';
import { base, beginTape, forgetSaved, record, skipSpace, top } from './json';
import { forgetIfCrowded, LONGEST_KEY, setSalt, storeKey } from './keys';
import { CHUNK, REPORT, SYMBOLS, TAPE, TEXT } from './memory';
import { findCandidates, passOnly } from './pass';
import { met, stringEnd } from './strings';
import { beginText, symbolsOfText } from './symbols';
import { useTable } from './triggers';

export { copyAndReplace, findPair } from './chunk';
export { countOf, hasEscapes } from './copies';
export { configure } from './json';
export {
  CANDIDATES,
  CHUNK,
  LONGEST_TEXT,
  MOST_CANDIDATES,
  OUTPUT,
  REGION_BYTES,
  REPLACEMENT,
  REPORT,
  SAVED,
  TABLES,
  TABLES_BYTES,
  TAPE,
  TAPE_BYTES,
  TEXT,
  TRANSITIONS,
  UNITS,
  WIDE_TEXT,
} from './memory';
export { forgetRecent } from './recent';

/** The salt tells the verdicts of one policy from those of another. */
function begin(table: i32, salt: i32, region: i32): void {
  useTable(table);
  setSalt(salt);
  forgetIfCrowded();
  forgetSaved();
  beginTape(region, TAPE);
}

/** Scans the string in `WIDE_TEXT` or `TEXT`. Returns the length of the tape, which is 0 for a harmless text, or -1. */
export function scanText(table: i32, salt: i32, length: i32, isWide: bool): i32 {
  beginText(length, isWide);
  begin(table, salt, TEXT);
  const end = record(skipSpace(TEXT), 0);
  if (end === 0 || skipSpace(end) !== TEXT + length) return -1;
  return load<i32>(TAPE) & T.HARMLESS ? 0 : (top - TAPE) >> 2;
}

/** Scans whole lines in `CHUNK`, and returns the offset of the first one not taken. Harmless ones get no tape. */
export function scanLines(table: i32, salt: i32, from: i32, to: i32, maxLine: i32): i32 {
  begin(table, salt, CHUNK);
  let at = CHUNK + from;
  let lines = 0;
  while (at < CHUNK + to && load<u8>(at) === 0x7b) {
    const entry = top;
    const end = record(at, lines);
    const newline = end === 0 ? 0 : inline.always(skipSpace(end));
    const isLine = end !== 0 && load<u8>(newline) === 0x0a && newline - at <= maxLine;
    if (!isLine || load<i32>(entry) & T.HARMLESS) beginTape(CHUNK, entry);
    if (!isLine) break;
    at = newline + 1;
    lines++;
  }
  store<i32>(REPORT, (top - TAPE) >> 2);
  store<i32>(REPORT, lines, 4);
  return at - CHUNK;
}

/**
 * Runs the pass over the string in `WIDE_TEXT`, and returns the count of candidates. The last scan's tape is untouched.
 * With `decodes`, an encoding is no candidate if the decoded text has none, as for the strings of a JSON scan.
 */
export function passText(table: i32, length: i32, mode: i32, decodes: bool): i32 {
  useTable(table);
  symbolsOfText(length);
  if (decodes) {
    const count = findCandidates(SYMBOLS, SYMBOLS + length, mode, i32.MAX_VALUE);
    if (count >= 0) return count;
    symbolsOfText(length);
  }
  return passOnly(SYMBOLS, SYMBOLS + length, mode);
}

/** Stores the verdict on a key of the text just scanned. Returns its slot, or -1. */
export function learnKey(salt: i32, start: i32, length: i32, verdict: i32): i32 {
  if (length > LONGEST_KEY) return -1;
  setSalt(salt);
  stringEnd(base + start);
  return met === 0 ? storeKey(base + start, length, verdict) : -1;
}
