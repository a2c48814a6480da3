// Quick tests that spare most records the search for echoes. Each may say that a copy is possible where there is none.
import * as T from '../../tape';
import { alphanumericLanes, digitLanes, each, is, within } from './lanes';
import { MOST_PROBES, PROBES } from './memory';

let probes = 0;

/** Whether an escape between two addresses may stand for a letter or a digit, and so hide a copy from `countOf`. */
export function hasEscapes(from: i32, to: i32): bool {
  let signs = each(0);
  for (let at = from; at < to; at += 16) {
    const block = v128.load(at);
    const next = v128.load(at, 1);
    const escapes = v128.and(is(block, 0x5c), v128.or(is(next, 0x75), is(next, 0x78)));
    signs = v128.or(signs, v128.or(escapes, v128.or(is(block, 0x25), is(block, 0x23))));
  }
  return v128.any_true(signs);
}

/** Counts a four-byte sequence between two addresses, and perhaps a few bytes further. */
export function countOf(from: i32, to: i32, four: u32): i32 {
  const fours = i32x4.splat(four);
  let sum = each(0);
  for (let at = from; at < to; at += 16) {
    const even = i32x4.add(i32x4.eq(v128.load(at), fours), i32x4.eq(v128.load(at, 2), fours));
    const odd = i32x4.add(i32x4.eq(v128.load(at, 1), fours), i32x4.eq(v128.load(at, 3), fours));
    sum = i32x4.sub(sum, i32x4.add(even, odd));
  }
  sum = i32x4.add(sum, i32x4.shuffle(sum, sum, 2, 3, 0, 1));
  return i32x4.extract_lane(sum, 0) + i32x4.extract_lane(sum, 1);
}

/** Where a value goes on after a short word and a space or a `=`, as in `Bearer …` and `sid=…`. Else its start. */
function afterWord(start: i32, end: i32): i32 {
  const block = v128.load(start);
  const lowers = i8x16.bitmask(inline.always(within(block, 0x61, 26)));
  const uppers = i8x16.bitmask(inline.always(within(block, 0x41, 26)));
  const word = start + ctz(~(lowers & 2 ? lowers | (uppers & 1) : uppers) | 0x100);
  return word < end && (load<u8>(word) === 0x3d || load<u8>(word) === 0x20) ? word + 1 : start;
}

/**
 * The flags of a value under a sure key. It is `SETTLED` if one probe would find all its copies, as for one word. It is
 * `TAKEN` if it ends in a random run, like `endsInRandomRun` of policy/spares.ts.
 */
export function noteValue(start: i32, end: i32, verdict: i32, isEscaped: bool): i32 {
  if (verdict & T.TAKES_ALL) return T.SETTLED | T.TAKEN;
  if (!(verdict & T.HAS_ECHOES) || end - start < 4) return T.SETTLED;
  const from = verdict & T.TAKES_TOKENS ? inline.always(afterWord(start, end)) : start;
  // After a word, a sign may end a part that would need a probe of its own. In a cookie, a dot does too.
  const isCookie = load<u8>(from - 1) === 0x3d;
  let cuts = <i32>isEscaped;
  for (let at = from; at < end; at += 16) {
    const block = v128.load(at);
    const signs = inline.always(isCookie ? is(block, 0x2d) : v128.or(within(block, 0x2d, 3), is(block, 0x2b)));
    const inside =
      from === start
        ? inline.always(i8x16.bitmask(v128.or(v128.or(is(block, 0x20), is(block, 0x3d)), is(block, 0x5e))))
        : ~inline.always(i8x16.bitmask(v128.or(alphanumericLanes(block), v128.or(signs, is(block, 0x5f)))));
    cuts |= inside & ((1 << min(end - at, 16)) - 1);
  }
  const tail = v128.load(end - 16);
  const own = -1 << max(0, 16 - (end - from));
  const alphanumerics = own & i8x16.bitmask(inline.always(alphanumericLanes(tail)));
  // No escape but those of `hasEscapes` stands for a letter, a digit or a byte past ASCII.
  let fours = alphanumerics | (own & i8x16.bitmask(tail));
  fours &= fours >> 1;
  fours &= fours >> 2;
  if (fours === 0 || cuts !== 0 || probes === MOST_PROBES) return 0;
  // The start of a short value tells a name from an address that has it in lower case.
  store<u32>(probes++ << 2, load<u32>(end - 16 + (end - from < 12 ? ctz(fours) : 31 - clz(fours))), PROBES);
  const isRandom = alphanumerics >> 2 === 0x3fff && i8x16.bitmask(inline.always(digitLanes(tail))) >> 2 !== 0;
  return isRandom && verdict & T.TAKES_TOKENS ? T.SETTLED | T.TAKEN : T.SETTLED;
}

export function forgetProbes(): void {
  probes = 0;
}

/** Whether a record holds each of the noted values only once. */
export function areLone(start: i32, end: i32): bool {
  for (let i = 0; i < probes; i++) if (countOf(start, end, load<u32>(i << 2, PROBES)) !== 1) return false;
  return probes === 0 || !hasEscapes(start, end);
}
