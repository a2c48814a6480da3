// `signalsOf` of src/detectors/signals.ts. A test holds the two equal.
import { blockBefore, each, is, within } from './lanes';
import { SIGN_TABLES } from './memory';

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
const ESCAPE = 1024;
export const ANY = 2048;

const QUOTE = 16;
const SPACE = 32;
const BACKSLASH_OR_ESCAPE = 64 | 128;

// A byte has the bits that both its low and its high half have here.
v128.store(SIGN_TABLES, i8x16(33, 0, 16, 0, 0, 8, 8, 16, 0, 0, 2, -128, 68, 2, 0, 0));
v128.store(SIGN_TABLES + 16, i8x16(0, -128, 56, 6, 1, 64, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0));

/** The signs that count wherever they stand. */
function signsIn(block: v128): v128 {
  const low = i8x16.swizzle(v128.load(SIGN_TABLES), v128.and(block, each(15)));
  const high = i8x16.swizzle(v128.load(SIGN_TABLES + 16), v128.and(i16x8.shr_u(block, 4), each(15)));
  return v128.or(v128.and(low, high), v128.and(is(block, 0x09), each(SPACE)));
}

function isHexId(start: i32, end: i32): bool {
  let letters = i8x16.splat(0);
  for (let at = start; at < end; at += 16) {
    const block = v128.load(min(at, end - 16));
    const letter = within(block, 0x61, 6);
    if (!i8x16.all_true(v128.or(v128.or(letter, within(block, 0x30, 10)), is(block, 0x2d)))) return false;
    letters = v128.or(letters, letter);
  }
  return v128.any_true(letters);
}

function isDigit(at: i32): bool {
  return <u32>load<u8>(at) - 0x30 < 10;
}

/** `2021-05-20T22:50`, and then only the digits and signs of seconds and a zone. */
function isTimestamp(start: i32, end: i32): bool {
  const head = v128.load(start);
  const form = i8x16(-1, -1, -1, -1, 0x2d, -1, -1, 0x2d, -1, -1, 0x54, -1, -1, 0x3a, -1, -1);
  if (v128.any_true(v128.xor(v128.or(head, within(head, 0x30, 10)), form)) || load<u8>(start + 16) !== 0x3a)
    return false;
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

/** The signals for a run of this many digits that stops here. */
function digitSignals(count: i32, stop: i32, start: i32, end: i32): i32 {
  const slash = stop - count - 1;
  const after = <i32>load<u8>(stop);
  const afterWord = slash > start && load<u8>(slash) === 0x2f && (<u32>load<u8>(slash - 1) | 0x20) - 0x61 < 26;
  const inPath = afterWord && (stop === end || after === 0x2f || after === 0x3f);
  return (inPath ? 0 : DIGITS_7) | (count >= 9 ? DIGITS_9 : 0) | (count >= 12 ? DIGITS_12 : 0);
}

/** The bits at which eight ones in a row start. */
function runsOfEight(bits: u32): u32 {
  const two = bits & (bits >> 1);
  const four = two & (two >> 2);
  return four & (four >> 4);
}

// One flat loop. Each mask holds the last block in its low half, since a run may cross into this one.
export function signalsOf(start: i32, end: i32): i32 {
  const length = end - start;
  if (length >= 32 && isHexId(start, end)) return ANY;
  if (length >= 20 && length <= 32 && load<u8>(start + 13) === 0x3a && isTimestamp(start, end)) return ANY;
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
  for (let at = start; at < end; at += 16) {
    const block = blockBefore(at, end);
    const digit = within(block, 0x30, 10);
    const word = v128.or(digit, within(v128.or(block, each(0x20)), 0x61, 26));
    const dash = is(block, 0x2d);
    signs = v128.or(signs, signsIn(block));
    const afterB = is(v128.or(v128.load(at - 1), each(0x20)), 0x62);
    schemes = v128.or(schemes, v128.and(afterB, is(v128.or(block, each(0x24)), 0x65)));

    digits = (digits >> 16) | (i8x16.bitmask(digit) << 16);
    words = (words >> 16) | (i8x16.bitmask(word) << 16);
    dashes = (dashes >> 16) | (i8x16.bitmask(dash) << 16);
    if (dashes !== 0) {
      const afterDash = v128.and(is(v128.load(at - 2), 0x20), is(v128.load(at - 1), 0x2d));
      if (dashes & (dashes >> 1) || v128.any_true(v128.and(afterDash, i8x16.gt_s(block, each(0x3d))))) result |= DASHES;
    }
    if (length >= 15) {
      const underscore = is(block, 0x5f);
      mixed = v128.or(mixed, v128.or(underscore, within(block, 0x41, 26)));
      tokens = (tokens >> 16) | (i8x16.bitmask(v128.or(v128.or(word, dash), underscore)) << 16);
      const eightToken = runsOfEight(tokens);
      if (eightToken !== 0) {
        const eightWord = runsOfEight(words);
        if (eightWord & (eightWord >> 7)) result |= TOKEN;
        longTokens |= eightToken & (eightToken >> 8);
      }
    }
    if (digits === 0 && run === 0) continue;

    const space = is(block, 0x20);
    if ((i8x16.bitmask(space) << 16) & (digits << 1) & (digits << 2) & ((words & ~digits) << 3)) result |= TOKEN;
    const separator = v128.or(v128.or(space, is(block, 0x2b)), v128.or(within(block, 0x28, 2), within(block, 0x2d, 2)));
    let breaks = ~i8x16.bitmask(v128.or(digit, separator)) & 0xffff;
    let rest = <i32>(digits >> 16);
    while (breaks !== 0 && run + popcnt(rest) >= 7) {
      const below = (breaks & -breaks) - 1;
      run += popcnt(rest & below);
      if (run >= 7) result |= digitSignals(run, at + ctz(breaks), start, end);
      rest &= ~below;
      // Goes on to the first break after the next digit.
      breaks &= -(rest & -rest);
      run = 0;
    }
    run = breaks === 0 ? run + popcnt(rest) : popcnt(rest >> (32 - clz(breaks)));
  }
  if (run >= 7) result |= digitSignals(run, end, start, end);
  if (longTokens !== 0 && v128.any_true(mixed)) result |= TOKEN;
  if (!v128.any_true(signs)) return result;

  let folded = i64x2.extract_lane(signs, 0) | i64x2.extract_lane(signs, 1);
  folded |= folded >>> 32;
  folded |= folded >>> 16;
  const seen = <i32>(folded | (folded >>> 8));
  result |= seen & (AT | FIELD | ANGLE | ENCODED);
  if (seen & QUOTE) result |= FIELD;
  if (seen & BACKSLASH_OR_ESCAPE) result |= ESCAPE;
  if (seen & SPACE && v128.any_true(schemes)) result |= SCHEME;
  return result;
}
