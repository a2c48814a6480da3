// Tells the ids that the pass skips. Most records have one, and it would cost more than their other text.
import * as L from '../../layout';
import { digitLanes, each, is, within } from './lanes';
import { table } from './triggers';

const UUID_DASHES: u64 = (1 << 8) | (1 << 13) | (1 << 18) | (1 << 23);
const TRACEPARENT_DASHES: u64 = (1 << 2) | ((<u64>1) << 35) | ((<u64>1) << 52);

function ofId(block: v128): v128 {
  return v128.or(v128.or(digitLanes(block), within(v128.or(block, each(0x20)), 0x61, 6)), is(block, 0x2d));
}

export function mayBeId(start: i32, end: i32): bool {
  return <u32>(end - start - 16) <= 48 && i8x16.all_true(inline.always(ofId(v128.load(start))));
}

/** Mirrors `ID` in scan/plain-pass.ts. */
export function isId(start: i32, end: i32, mode: i32): bool {
  if (!inline.always(mayBeId(start, end)) || mode === L.IN_KEY || load<i32>(table, L.HAS_HEX_TEXTS) !== 0) return false;
  if (mode !== L.IN_TEXT && load<i32>(table, L.HAS_OWN_WORDS) !== 0) return false;
  const length = end - start;
  const own = <u64>-1 >> (64 - length);
  let allowed: u64 = 0;
  let dashes: u64 = 0;
  for (let i = 0; i < length; i += 16) {
    const block = v128.load(start + i);
    allowed |= (<u64>i8x16.bitmask(inline.always(ofId(block)))) << i;
    dashes |= (<u64>i8x16.bitmask(is(block, 0x2d))) << i;
  }
  if (~allowed & own) return false;
  dashes &= own;
  if (dashes !== 0) return length === 36 ? dashes === UUID_DASHES : length === 55 && dashes === TRACEPARENT_DASHES;
  // A hash has letters between its digits, unlike a number or an IBAN. Unlike text, it has bytes past ASCII.
  const head = v128.load(start);
  const digits = i8x16.bitmask(digitLanes(head));
  const isText = (i8x16.bitmask(within(head, 0x30, 8)) & 0x5555) === 0x5555;
  return !isText && popcnt((digits << 1) & i8x16.bitmask(within(head, 0x61, 6))) >= 2;
}
