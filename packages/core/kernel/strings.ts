/** Set by `stringEnd` when it meets a backslash or a byte past ASCII. */
export const ESCAPED: i32 = 1;
export const WIDE: i32 = 2;
export let met: i32 = 0;

/** A bit for each quote, backslash, control character and byte past ASCII. */
export function stops(block: v128): i32 {
  const special = v128.or(i8x16.eq(block, i8x16.splat(0x22)), i8x16.eq(block, i8x16.splat(0x5c)));
  return i8x16.bitmask(v128.or(special, i8x16.lt_s(block, i8x16.splat(0x20))));
}

/** All ones in the first `count` lanes. */
export function firstLanes(count: i32): v128 {
  return i8x16.lt_s(i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), i8x16.splat(<i8>count));
}

function isHex(at: i32): bool {
  const code = <u32>load<u8>(at);
  return code - 0x30 < 10 || (code | 0x20) - 0x61 < 6;
}

function escapeEnd(at: i32): i32 {
  const code = <i32>load<u8>(at + 1);
  if (code === 0x75) return isHex(at + 2) && isHex(at + 3) && isHex(at + 4) && isHex(at + 5) ? at + 6 : 0;
  const isSign = code === 0x22 || code === 0x5c || code === 0x2f;
  return isSign || code === 0x6e || code === 0x74 || code === 0x72 || code === 0x62 || code === 0x66 ? at + 2 : 0;
}

/** The closing quote of the string that goes on here, or 0 if it is not valid. */
export function stringEnd(from: i32): i32 {
  let at = from;
  met = 0;
  while (at !== 0) {
    const found = stops(v128.load(at));
    if (found === 0) {
      at += 16;
      continue;
    }
    at += ctz(found);
    let code = <i32>load<u8>(at);
    if (code === 0x22) break;
    if (code < 0x20) return 0;
    met |= code === 0x5c ? ESCAPED : WIDE;
    if (code === 0x5c) at = escapeEnd(at);
    else while (code >= 0x80) code = load<u8>(++at);
  }
  return at;
}

export function is(block: v128, code: i8): v128 {
  return i8x16.eq(block, i8x16.splat(code));
}
