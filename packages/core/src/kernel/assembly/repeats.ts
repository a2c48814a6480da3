// A quick look for copies of a hidden span in the text that was last scanned. It may see a copy where there is none, and
// record/remainder.ts then takes a closer look.
import { base } from './json';
import { is, stops } from './lanes';
import { hasEscapedLetter } from './strings';

const LONG_RUN = 6;
const MOST_PARTS = 8;

function isAlphanumeric(code: u32): bool {
  return code - 0x30 < 10 || (code | 0x20) - 0x61 < 26;
}

/** Whether up to eight bytes also stand in another stretch of the text. */
function standsIn(probe: i32, length: i32, from: i32, to: i32): bool {
  const mask = <u64>-1 >> (64 - 8 * length);
  const firsts = v128.load8_splat(probe);
  const lasts = v128.load8_splat(probe + length - 1);
  for (let at = from; at < to; at += 16) {
    const both = v128.and(i8x16.eq(v128.load(at), firsts), i8x16.eq(v128.load(at + length - 1), lasts));
    for (let rest = i8x16.bitmask(both); rest !== 0; rest &= rest - 1) {
      const place = at + ctz(rest);
      if (place + length <= to && ((load<u64>(place) ^ load<u64>(probe)) & mask) === 0) return true;
    }
  }
  return false;
}

/** The length of the run that `runEnd` has found, up to eight. */
let runLength = 0;

/** The end of the last long run of letters and digits in a part's last word, or else of the longest. */
function runEnd(start: i32, end: i32): i32 {
  let best = 0;
  runLength = 0;
  for (let at = end - 1, stop = end; at >= start && runLength < 8; at--) {
    const code = <u32>load<u8>(at);
    if (isAlphanumeric(code)) {
      if (stop - at <= runLength) continue;
      best = stop;
      runLength = stop - at;
    } else if (runLength >= LONG_RUN || (runLength > 0 && (code === 0x20 || code === 0x3d))) break;
    else stop = at;
  }
  return best;
}

/** Each cookie of a header, and each value of an object, is a part with a look of its own. */
export function mayRepeat(spanStart: i32, spanEnd: i32, from: i32, to: i32): bool {
  const start = base + spanStart;
  const end = base + spanEnd;
  let part = start;
  let parts = 0;
  for (let at = start; at <= end && !hasEscapedLetter; at += 16) {
    const block = v128.load(at);
    const signs = stops(block) | i8x16.bitmask(v128.or(v128.or(is(block, 0x3b), is(block, 0x2c)), is(block, 0x25)));
    for (
      let rest = end - at < 16 ? (signs & ((1 << (end - at)) - 1)) | (1 << (end - at)) : signs;
      rest !== 0;
      rest &= rest - 1
    ) {
      const stop = at + ctz(rest);
      const sign = <i32>load<u8>(stop);
      // The letters of an escape are no part of the value.
      if (stop < end && sign !== 0x22 && sign !== 0x3b && sign !== 0x2c) return true;
      const run = stop > part ? runEnd(part, stop) : 0;
      if (run === 0 && stop - part > 1) return true;
      part = stop + 1;
      if (run === 0) continue;
      const probe = run - runLength;
      if (
        ++parts > MOST_PARTS ||
        standsIn(probe, runLength, base + from, start) ||
        standsIn(probe, runLength, end, base + to)
      )
        return true;
    }
  }
  return parts === 0;
}
