// Quick tests that spare most records the search for echoes. Each may say that a copy is possible where there is none.
import { each, is, within } from './lanes';
import { MOST_TOKENS, TOKEN_ENDS } from './memory';

let tokens = 0;

/** Whether an escape between two addresses may stand for a letter or a digit, and so hide a copy from `countOf`. */
export function hasEscapes(from: i32, to: i32): bool {
  let escapes = i8x16.splat(0);
  for (let at = from; at < to; at += 16) {
    const block = v128.load(at);
    const next = v128.load(at, 1);
    const byCode = inline.always(v128.and(is(block, 0x5c), v128.or(is(next, 0x75), is(next, 0x78))));
    escapes = v128.or(v128.or(escapes, byCode), inline.always(v128.or(is(block, 0x25), is(block, 0x23))));
  }
  return v128.any_true(escapes);
}

/** Counts a four-byte sequence between two addresses, and perhaps a few bytes further. */
export function countOf(from: i32, to: i32, four: u32): i32 {
  const firsts = i8x16.splat(<i8>four);
  const seconds = i8x16.splat(<i8>(four >> 8));
  const thirds = i8x16.splat(<i8>(four >> 16));
  const lasts = i8x16.splat(<i8>(four >> 24));
  let count = 0;
  for (let at = from; at < to; at += 16) {
    const head = v128.and(i8x16.eq(v128.load(at), firsts), i8x16.eq(v128.load(at, 1), seconds));
    const tail = v128.and(i8x16.eq(v128.load(at, 2), thirds), i8x16.eq(v128.load(at, 3), lasts));
    count += popcnt(i8x16.bitmask(v128.and(head, tail)));
  }
  return count;
}

/**
 * Notes a string if it is a random token, which no spare takes. A short word may stand before it, as in `Bearer …` and
 * `sid=…`.
 */
export function noteToken(start: i32, end: i32): bool {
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
  if (!hasRun || tokens === MOST_TOKENS) return false;
  store<u32>(tokens++ << 2, load<u32>(end - 4), TOKEN_ENDS);
  return true;
}

export function forgetTokens(): void {
  tokens = 0;
}

/** Whether a record holds each of the noted tokens only once. */
export function tokensAreLone(start: i32, end: i32): bool {
  for (let i = 0; i < tokens; i++) if (countOf(start, end, load<u32>(i << 2, TOKEN_ENDS)) !== 1) return false;
  return tokens === 0 || !hasEscapes(start, end);
}
