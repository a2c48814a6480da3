// Quick tests that spare most records the search for echoes. Each may say that a copy is possible where there is none.
import { each, is, within } from './lanes';

/** Counts a four-byte sequence between two addresses, perhaps too often. Returns -1 if an escape there may hide it. */
export function countOf(from: i32, to: i32, four: u32): i32 {
  const firsts = i8x16.splat(<i8>four);
  const lasts = i8x16.splat(<i8>(four >> 24));
  let count = 0;
  let escapes = i8x16.splat(0);
  for (let at = from; at < to; at += 16) {
    const block = v128.load(at);
    const next = v128.load(at, 1);
    const byCode = inline.always(v128.and(is(block, 0x5c), v128.or(is(next, 0x75), is(next, 0x78))));
    escapes = v128.or(v128.or(escapes, byCode), inline.always(v128.or(is(block, 0x25), is(block, 0x23))));
    const both = v128.and(i8x16.eq(block, firsts), i8x16.eq(v128.load(at, 3), lasts));
    for (let rest = i8x16.bitmask(both); rest !== 0; rest &= rest - 1)
      count += <i32>(load<u32>(at + ctz(rest)) === four);
  }
  return v128.any_true(escapes) ? -1 : count;
}

/**
 * Whether a string is a random token that its record holds only once. A short word may stand before it, as in `Bearer …`
 * and `sid=…`. No spare takes such a value and it has no echo, so a preset's rule can take it with no further test.
 */
export function isLoneToken(start: i32, end: i32, recordStart: i32, recordEnd: i32): bool {
  let word = start;
  while (word < start + 8 && (<u32>load<u8>(word) | 0x20) - 0x61 < 26) word++;
  // The value of a cookie ends at a dot, and would need a probe of its own.
  const isCookie = load<u8>(word) === 0x3d;
  let hasRun = false;
  for (let at = isCookie || load<u8>(word) === 0x20 ? word + 1 : start; at < end; at += 16) {
    const block = v128.load(at);
    const digits = i8x16.bitmask(inline.always(within(block, 0x30, 10)));
    const alphanumerics = digits | i8x16.bitmask(inline.always(within(v128.or(block, each(0x20)), 0x61, 26)));
    const signs = inline.always(v128.or(v128.or(is(block, 0x2d), is(block, 0x5f)), is(block, isCookie ? 0x2d : 0x2e)));
    if (at + ctz(~(alphanumerics | i8x16.bitmask(signs))) < min(end, at + 16)) return false;
    hasRun = hasRun || (alphanumerics === 0xffff && digits !== 0);
  }
  return hasRun && countOf(recordStart, recordEnd, load<u32>(end - 4)) === 1;
}
