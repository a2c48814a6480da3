// `signalsOf` of src/detectors/signals.ts, for ASCII strings without escapes. A test holds the two equal.
import { firstLanes, is } from './strings';

const AT = 1;
export const FIELD = 2;
const ANGLE = 4;
const ENCODED = 8;
const DASHES = 16;
const SCHEME = 32;
const TOKEN = 64;
const DIGITS_7 = 128;
const DIGITS_9 = 256;
export const DIGITS_12 = 512;
const ANY = 2048;

const APOSTROPHE = 16;
const SPACE = 32;

function within(block: v128, first: i8, count: i8): v128 {
  return i8x16.lt_s(i8x16.add(block, i8x16.splat(-128 - first)), i8x16.splat(-128 + count));
}

/** Looks each byte up by its two halves, for the signs that count wherever they stand. */
function signsIn(block: v128): v128 {
  const low = i8x16(33, 0, 0, 0, 0, 8, 8, 16, 0, 0, 2, 0, 4, 2, 0, 0);
  const high = i8x16(0, 0, 56, 6, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
  const nibble = i8x16.splat(15);
  return v128.and(
    i8x16.swizzle(low, v128.and(block, nibble)),
    i8x16.swizzle(high, v128.and(i16x8.shr_u(block, 4), nibble)),
  );
}

function isHexId(start: i32, end: i32): bool {
  let letters = i8x16.splat(0);
  for (let at = start; at < end; at += 16) {
    const block = v128.load(min(at, end - 16));
    const letter = inline.always(within(block, 0x61, 6));
    if (
      !i8x16.all_true(v128.or(v128.or(letter, inline.always(within(block, 0x30, 10))), inline.always(is(block, 0x2d))))
    )
      return false;
    letters = v128.or(letters, letter);
  }
  return v128.any_true(letters);
}

/** `2021-05-20T22:50`, and then only the digits and signs of seconds and a zone. */
function isTimestamp(start: i32, end: i32): bool {
  if (end - start < 20 || end - start > 32 || load<u8>(start + 13) !== 0x3a) return false;
  const head = v128.load(start);
  const digits = inline.always(within(head, 0x30, 10));
  const form = i8x16(-1, -1, -1, -1, 0x2d, -1, -1, 0x2d, -1, -1, 0x54, -1, -1, 0x3a, -1, -1);
  if (v128.any_true(v128.xor(v128.or(head, digits), form)) || load<u8>(start + 16) !== 0x3a) return false;
  let at = start + 17;
  if (!isDigit(at++) || !isDigit(at++)) return false;
  if (load<u8>(at) === 0x2e) for (const last = ++at + 9; at < last && isDigit(at); ) at++;
  const zone = <i32>load<u8>(at);
  if (zone === 0x5a) return at + 1 === end;
  if (zone !== 0x2b && zone !== 0x2d) return at === end;
  if (!isDigit(++at) || !isDigit(++at)) return false;
  if (load<u8>(++at) === 0x3a) at++;
  return isDigit(at) && isDigit(at + 1) && at + 2 === end;
}

function isDigit(at: i32): bool {
  return <u32>load<u8>(at) - 0x30 < 10;
}

/** The bits at which eight ones in a row start. */
function runsOfEight(bits: u32): u32 {
  const two = bits & (bits >> 1);
  const four = two & (two >> 2);
  return four & (four >> 4);
}

// One flat loop. Each mask holds the last block in its low half, since a run may cross into this one.
export function signalsOf(start: i32, end: i32): i32 {
  if (end - start >= 20 && ((end - start >= 32 && isHexId(start, end)) || isTimestamp(start, end))) return ANY;
  let signs = i8x16.splat(0);
  let mixed = signs;
  let schemes = signs;
  let result = ANY;
  let digits: u32 = 0;
  let words: u32 = 0;
  let dashes: u32 = 0;
  let tokens: u32 = 0;
  let longTokens: u32 = 0;
  let run = 0;
  let longestRun = 0;
  for (let at = start; at < end; at += 16) {
    const block = v128.and(v128.load(at), inline.always(firstLanes(min(end - at, 16))));
    const lower = v128.or(block, i8x16.splat(0x20));
    const digit = inline.always(within(block, 0x30, 10));
    const word = v128.or(digit, inline.always(within(lower, 0x61, 26)));
    const dash = inline.always(is(block, 0x2d));
    const underscore = inline.always(is(block, 0x5f));
    signs = v128.or(signs, inline.always(signsIn(block)));
    mixed = v128.or(mixed, v128.or(underscore, inline.always(within(block, 0x41, 26))));
    const afterB = inline.always(is(v128.or(v128.load(at - 1), i8x16.splat(0x20)), 0x62));
    schemes = v128.or(schemes, v128.and(afterB, inline.always(is(v128.or(block, i8x16.splat(0x24)), 0x65))));

    digits = (digits >> 16) | (i8x16.bitmask(digit) << 16);
    words = (words >> 16) | (i8x16.bitmask(word) << 16);
    dashes = (dashes >> 16) | (i8x16.bitmask(dash) << 16);
    tokens = (tokens >> 16) | (i8x16.bitmask(v128.or(v128.or(word, dash), underscore)) << 16);
    const eightWord = inline.always(runsOfEight(words));
    const eightToken = inline.always(runsOfEight(tokens));
    if (eightWord & (eightWord >> 7)) result |= TOKEN;
    if (dashes & (dashes >> 1)) result |= DASHES;
    longTokens |= eightToken & (eightToken >> 8);
    if (digits === 0 && run === 0) continue;

    const space = inline.always(is(block, 0x20));
    if ((i8x16.bitmask(space) << 16) & (digits << 1) & (digits << 2) & ((words & ~digits) << 3)) result |= TOKEN;
    const brackets = v128.or(inline.always(within(block, 0x28, 2)), inline.always(is(block, 0x2b)));
    const separator = v128.or(v128.or(space, brackets), inline.always(within(block, 0x2d, 2)));
    let breaks = ~i8x16.bitmask(v128.or(digit, separator)) & 0xffff;
    let rest = <i32>(digits >> 16);
    while (breaks !== 0 && run + popcnt(rest) >= 7) {
      const below = (breaks & -breaks) - 1;
      longestRun = max(longestRun, run + popcnt(rest & below));
      rest &= ~below;
      // Goes on to the first break after the next digit.
      breaks &= -(rest & -rest);
      run = 0;
    }
    run = breaks === 0 ? run + popcnt(rest) : popcnt(rest >> (32 - clz(breaks)));
    longestRun = max(longestRun, run);
  }

  let folded = i64x2.extract_lane(signs, 0) | i64x2.extract_lane(signs, 1);
  folded |= folded >>> 32;
  folded |= folded >>> 16;
  const seen = <i32>(folded | (folded >>> 8));
  result |= seen & (AT | FIELD | ANGLE | ENCODED);
  if (seen & APOSTROPHE) result |= FIELD;
  if (seen & SPACE && v128.any_true(schemes)) result |= SCHEME;
  if (longTokens !== 0 && v128.any_true(mixed)) result |= TOKEN;
  if (longestRun >= 7) result |= DIGITS_7 | (longestRun >= 9 ? DIGITS_9 : 0) | (longestRun >= 12 ? DIGITS_12 : 0);
  return result;
}
