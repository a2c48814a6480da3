// Comparisons of sixteen bytes at once. V8 builds a vector constant anew at each use, in several steps, so the
// constants are loaded from memory instead.
import { FIRST_LANES, SPLATS } from './memory';

for (let code = 0; code < 256; code++) v128.store(SPLATS + code * 16, i8x16.splat(<i8>code));
v128.store(FIRST_LANES, i8x16.splat(-1));

export function each(code: i32): v128 {
  return v128.load(SPLATS + (code & 0xff) * 16);
}

export function is(block: v128, code: i32): v128 {
  return i8x16.eq(block, each(code));
}

export function within(block: v128, first: i32, count: i32): v128 {
  return i8x16.gt_s(each(count - 128), i8x16.add(block, each(-128 - first)));
}

/** Loads sixteen bytes at `at`, and zeroes those at or after `end`. */
export function blockBefore(at: i32, end: i32): v128 {
  return v128.and(v128.load(at), v128.load(FIRST_LANES + 16 - min(end - at, 16)));
}

export function digitLanes(block: v128): v128 {
  return within(block, 0x30, 10);
}

export function letterLanes(block: v128): v128 {
  return within(v128.or(block, each(0x20)), 0x61, 26);
}

export function alphanumericLanes(block: v128): v128 {
  return v128.or(digitLanes(block), letterLanes(block));
}

/** A bit for each quote, backslash, control character and byte past ASCII. */
export function stops(block: v128): i32 {
  return i8x16.bitmask(v128.or(v128.or(is(block, 0x22), is(block, 0x5c)), i8x16.gt_s(each(0x20), block)));
}
