import { stops } from './lanes';

/** Set by `stringEnd` when it meets a backslash or a byte past ASCII. */
export const ESCAPED: i32 = 1;
export const WIDE: i32 = 2;
export let met: i32 = 0;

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

/** The address of the closing quote of the string that contains `from`, or 0 if the string is not valid. */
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
