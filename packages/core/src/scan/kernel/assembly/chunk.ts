import { CHUNK, OUTPUT, REPLACEMENT } from './memory';

/** Copies bytes to the output. It may write a little past the end, which the next copy overwrites. */
function copyOut(from: i32, to: i32, target: i32): void {
  const shift = OUTPUT + target - from;
  for (let at = from; at < to; at += 32) {
    v128.store(at + shift, v128.load(at));
    v128.store(at + shift, v128.load(at, 16), 16);
  }
}

/** Copies the bytes between two addresses to the output, and after them those at an offset in `REPLACEMENT`. Returns the end. */
export function copyAndReplace(from: i32, to: i32, target: i32, offset: i32, length: i32): i32 {
  inline.always(copyOut(from, to, target));
  inline.always(copyOut(REPLACEMENT + offset, REPLACEMENT + offset + length, target + to - from));
  return target + to - from + length;
}

/** The first offset in the chunk that has `first`, with `second` three bytes later, or else `to`. */
export function findPair(from: i32, to: i32, first: i32, second: i32): i32 {
  const firsts = i8x16.splat(<i8>first);
  const seconds = i8x16.splat(<i8>second);
  for (let at = from; at < to; at += 32) {
    const low = v128.and(i8x16.eq(v128.load(at, CHUNK), firsts), i8x16.eq(v128.load(at, CHUNK + 3), seconds));
    const high = v128.and(i8x16.eq(v128.load(at, CHUNK + 16), firsts), i8x16.eq(v128.load(at, CHUNK + 19), seconds));
    if (v128.any_true(v128.or(low, high))) return min(at + ctz(i8x16.bitmask(low) | (i8x16.bitmask(high) << 16)), to);
  }
  return to;
}
