// Validates JSON and writes a tape of the values that the policy may care about. It gives up on whatever is unusual,
// and the scalar scanner takes over. Every text ends in a control character, which stops each loop here.
import {
  findKey,
  forgetIfCrowded,
  guessAfter,
  guessInside,
  LONGEST_KEY,
  lengthIfAt,
  looksAt,
  setSalt,
  storeIn,
  storeKey,
} from './keys';
import { stops, within } from './lanes';
import { CHUNK, PHRASES, REPORT, TAPE, TAPE_BYTES, TEXT, UNKNOWN, WIDE_TEXT } from './memory';
import { sharpSignals, valueSignals } from './phrases';
import { DIGITS_12 } from './signals';
import { ESCAPED as HAS_ESCAPE, met, stringEnd, WIDE } from './strings';
import { ARRAY, BOOLEAN, BYTES, ENTRY, ESCAPED, NULL, NUMBER, OBJECT, STRING, UNSEEN, writeEntry } from './tape';

export { copyAndReplace, copyOut, findPair } from './chunk';
export { CHUNK, LONGEST_TEXT, OUTPUT, REGION_BYTES, REPORT, TAPE, TAPE_BYTES, UNKNOWN, WIDE_TEXT } from './memory';

/** Every value gets an entry. */
const ALL = 1;
/** A rule will most likely decide the strings, so their signals are not worked out. */
const CLAIMED = 2;

let interest = 0;
let rootMode = 0;
let maxDepth = 0;
let maxLine = 0;
/** Where the text starts. Offsets on the tape count from here. */
let base = 0;
let top = 0;

export function configure(signals: i32, everything: bool, depth: i32, line: i32): void {
  interest = signals;
  rootMode = everything ? ALL : 0;
  maxDepth = depth;
  maxLine = line;
}

function skipSpaces(from: i32): i32 {
  let at = from;
  let code = <i32>load<u8>(at);
  while (code === 0x20 || code === 0x0d || code === 0x09 || (code === 0x0a && base === TEXT)) code = load<u8>(++at);
  return at;
}

function skipSpace(at: i32): i32 {
  return load<u8>(at) > 0x20 ? at : skipSpaces(at);
}

function digitsEnd(from: i32): i32 {
  let at = from - 16;
  let others = 0;
  while (others === 0) {
    at += 16;
    others = i8x16.bitmask(within(v128.load(at), 0x30, 10)) ^ 0xffff;
  }
  return at + ctz(others);
}

/** The end of what follows a number's integer part, or 0. */
function fractionEnd(from: i32): i32 {
  let at = from;
  if (load<u8>(at) === 0x2e) {
    at = digitsEnd(from + 1);
    if (at === from + 1) return 0;
  }
  if ((load<u8>(at) | 0x20) !== 0x65) return at;
  const sign = <i32>load<u8>(at + 1);
  const digits = at + (sign === 0x2b || sign === 0x2d ? 2 : 1);
  at = digitsEnd(digits);
  return at === digits ? 0 : at;
}

/** Scans one value and returns its end, or 0. */
function value(start: i32, mode: i32, key: i32, keyStart: i32, depth: i32): i32 {
  const first = <i32>load<u8>(start);
  let wanted = mode & ALL;
  let info = STRING;
  let end = 0;
  if (first === 0x22) {
    end = start + 1;
    let found = inline.always(stops(v128.load(end)));
    while (found === 0) {
      end += 16;
      found = inline.always(stops(v128.load(end)));
    }
    end += ctz(found);
    if (load<u8>(end) !== 0x22) {
      end = stringEnd(end);
      if (end === 0) return 0;
      info = UNSEEN | (met & HAS_ESCAPE ? ESCAPED : 0) | (met & WIDE && base === CHUNK ? BYTES : 0);
      wanted |= interest;
    } else if (mode & CLAIMED) info = UNSEEN;
    else if (interest !== 0) {
      info = inline.always(valueSignals(start + 1, end));
      wanted |= info & interest;
    }
    end++;
  } else if ((first | 0x20) === 0x7b) return container(start, mode, key, keyStart, depth + 1);
  else if (first > 0x39) {
    const word = load<u32>(start);
    info = word === 0x6c6c756e ? NULL : BOOLEAN;
    if (word === 0x736c6166 && load<u8>(start + 4) === 0x65) end = start + 5;
    else if (word === 0x65757274 || info === NULL) end = start + 4;
    else return 0;
  } else {
    const digits = first === 0x2d ? start + 1 : start;
    end = load<u8>(digits) === 0x30 ? digits + 1 : inline.always(digitsEnd(digits));
    if (end === digits) return 0;
    if (first > 0x31 && end - start >= 12) wanted |= interest & DIGITS_12;
    if (load<u8>(end) !== 0x2c) end = fractionEnd(end);
    if (end === 0) return 0;
    info = NUMBER;
  }
  if (wanted === 0) return end;
  if (top >= TAPE + TAPE_BYTES) return 0;
  inline.always(writeEntry(top, info, key, keyStart - base, start - base, end - base, top + ENTRY));
  top += ENTRY;
  return end;
}

/** A container keeps its entry only if it is wanted or something in it is. */
function container(start: i32, outer: i32, ownKey: i32, ownKeyStart: i32, depth: i32): i32 {
  if (depth > maxDepth || top >= TAPE + TAPE_BYTES) return 0;
  const entry = top;
  top += ENTRY;
  const isObject = load<u8>(start) === 0x7b;
  const closer = isObject ? 0x7d : 0x5d;
  let at = inline.always(skipSpace(start + 1));
  let inner = outer;
  let guess = inline.always(guessInside(depth === 1 ? -1 : ownKey));
  for (let index = 0; index > 0 || load<u8>(at) !== closer; index++) {
    const keyStart = at;
    let key = index;
    // One element may name the next in a list that starts with a string, and after a flag, which may be escaped.
    if (!isObject && load<u8>(at) === 0x22 && (index === 0 || load<u8>(at + 1) === 0x2d || load<u8>(at + 1) === 0x5c))
      inner |= ALL;
    let mode = inner;
    if (isObject) {
      if (load<u8>(at++) !== 0x22) return 0;
      // Records repeat their order of keys, and to check a guess is quicker than to find the key's end and hash it.
      key = load<u16>(guess);
      const length = inline.always(lengthIfAt(key, at));
      if (length !== 0) at += length + 2;
      else {
        let end = at + ctz(inline.always(stops(v128.load(at))) | 0x10000);
        key = -1;
        if (load<u8>(end) === 0x22) key = inline.always(findKey(at, end - at));
        else {
          end = stringEnd(end);
          if (end === 0 || (met & WIDE && base === CHUNK)) return 0;
          if (met === 0 && end - at <= LONGEST_KEY) key = findKey(at, end - at);
        }
        if (key < 0) key = ~(end - at);
        else store<u16>(guess, key);
        at = inline.always(skipSpace(end + 1));
        if (load<u8>(at++) !== 0x3a) return 0;
      }
      if (key < 0) mode |= ALL;
      else {
        guess = inline.always(guessAfter(key));
        if (inline.always(looksAt(key))) mode = ALL | CLAIMED;
      }
      at = inline.always(skipSpace(at));
    }
    at = inline.always(value(at, mode, key, keyStart, depth));
    if (at === 0) return 0;
    at = inline.always(skipSpace(at));
    if (load<u8>(at) !== 0x2c) break;
    at = inline.always(skipSpace(at + 1));
  }
  if (load<u8>(at++) !== closer) return 0;
  if (top === entry + ENTRY && !(outer & ALL)) top = entry;
  else
    inline.always(
      writeEntry(entry, isObject ? OBJECT : ARRAY, ownKey, ownKeyStart - base, start - base, at - base, top),
    );
  return at;
}

function begin(salt: i32, region: i32): void {
  setSalt(salt);
  forgetIfCrowded();
  store<i32>(UNKNOWN, 0);
  base = region;
  top = TAPE;
}

/** Writes one byte for each unit of `WIDE_TEXT`, 0xff for a wide one, and a zero after them. */
function narrow(length: i32, target: i32): void {
  const widest = i16x8.splat(0xff);
  for (let i = 0; i < length; i += 16) {
    const low = i16x8.min_u(v128.load(i * 2, WIDE_TEXT), widest);
    v128.store(target + i, i8x16.narrow_i16x8_u(low, i16x8.min_u(v128.load(i * 2, WIDE_TEXT + 16), widest)));
  }
  store<u8>(target + length, 0);
}

/** Scans the string in `WIDE_TEXT`. Returns the length of the tape, or -1. */
export function scanText(salt: i32, length: i32): i32 {
  narrow(length, TEXT);
  begin(salt, TEXT);
  const start = skipSpace(TEXT);
  const end = value(start, rootMode, 0, start, 0);
  return end !== 0 && skipSpace(end) === TEXT + length ? (top - TAPE) >> 2 : -1;
}

/** Scans whole lines in `CHUNK`, and returns the offset of the first that it did not take. */
export function scanLines(salt: i32, from: i32, to: i32): i32 {
  begin(salt, CHUNK);
  let at = CHUNK + from;
  let lines = 0;
  while (at < CHUNK + to && load<u8>(at) === 0x7b) {
    const entry = top;
    const end = container(at, rootMode, lines, at, 1);
    const newline = end === 0 ? 0 : inline.always(skipSpace(end));
    if (end === 0 || load<u8>(newline) !== 0x0a || newline - at > maxLine) {
      top = entry;
      break;
    }
    at = newline + 1;
    lines++;
  }
  store<i32>(REPORT, (top - TAPE) >> 2);
  store<i32>(REPORT, lines, 4);
  return at - CHUNK;
}

/** The signals of the string in `WIDE_TEXT`, or -1 if it may hold a wide space, dash or colon. It leaves a scan as it is. */
export function signalsOfText(salt: i32, length: i32): i32 {
  setSalt(salt);
  store<i32>(UNKNOWN, 0);
  // Past the end there would be what is left of an earlier string.
  v128.store(length * 2, i8x16.splat(0), WIDE_TEXT);
  for (let i = 0; i < length; i += 8) {
    const units = v128.load(i * 2, WIDE_TEXT);
    const punctuation = i16x8.eq(i16x8.shr_u(units, 6), i16x8.splat(0x2000 >> 6));
    const others = v128.or(i16x8.eq(units, i16x8.splat(0xa0)), i16x8.eq(units, i16x8.splat(<i16>0xff1a)));
    if (v128.any_true(v128.or(punctuation, others))) return -1;
  }
  narrow(length, WIDE_TEXT);
  return sharpSignals(WIDE_TEXT, WIDE_TEXT + length);
}

/** Stores the verdict on a key of the text just scanned. Returns its slot, or -1. */
export function learnKey(salt: i32, start: i32, length: i32, look: bool): i32 {
  if (length > LONGEST_KEY) return -1;
  setSalt(salt);
  stringEnd(base + start);
  return met === 0 ? storeKey(base + start, length, look) : -1;
}

export function learnPhrase(salt: i32, address: i32, length: i32, look: bool): void {
  setSalt(salt);
  storeIn(PHRASES, address, length, look);
}
