// A cache of short texts in which the pass found no candidate. Hosts, levels, agents and fixed messages recur in every
// other line of a log. A slot holds the whole text, so a hash collision cannot cause a false hit.
import { MIXER } from '../../layout';
import { RECENT, RECENT_LENGTHS, RECENT_SLOTS } from './memory';

export const LONGEST_RECENT = 128;

export function forgetRecent(): void {
  memory.fill(RECENT_LENGTHS, 0, RECENT_SLOTS);
}

export function recentSlot(start: i32, end: i32): i32 {
  const length = end - start;
  const mask = length < 4 ? ((<u32>1) << (8 * length)) - 1 : <u32>-1;
  const tail = length < 4 ? 0 : load<u32>(end - 4) + load<u32>(start + ((length - 4) >> 1));
  return (((load<u32>(start) & mask) * MIXER + tail + length) * MIXER) >> 24;
}

export function isRecent(slot: i32, start: i32, length: i32): bool {
  if (<i32>load<u8>(slot, RECENT_LENGTHS) !== length) return false;
  const kept = RECENT + slot * LONGEST_RECENT;
  let same = 0;
  for (let i = 0; i === same && i < length; i += 16)
    same += ctz(~i8x16.bitmask(i8x16.eq(v128.load(start + i), v128.load(kept + i))));
  return same >= length;
}

export function remember(slot: i32, start: i32, length: i32): void {
  store<u8>(slot, length, RECENT_LENGTHS);
  for (let i = 0; i < length; i += 16) v128.store(RECENT + slot * LONGEST_RECENT + i, v128.load(start + i));
}
