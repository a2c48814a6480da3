// A cache of short texts in which the pass found no candidate. Most of a log is a few messages with changing numbers,
// so a text also matches if only its digits differ. The pass chooses its places without regard to their values, and a
// slot keeps those places at which it then read one. A slot holds the whole text, so a hash collision does no harm.
import { digitLanes, is } from './lanes';
import { QUEUE, RECENT, RECENT_BYTES, RECENT_LENGTHS, RECENT_SLOTS } from './memory';

export const LONGEST_RECENT = 255;
/** A slot starts with the address that its text had, the size of its places, and those places as the queue has them. */
const PLACES_SIZE = 4;
const PLACES = 8;
const TEXT = RECENT_BYTES - LONGEST_RECENT - 1;
const BIT_6: u64 = ((<u64>0x40404040) << 32) | 0x40404040;
const MIXER: u64 = ((<u64>0x1e3779b9) << 32) | 0x7f4a7c15;

export function forgetRecent(): void {
  memory.fill(RECENT_LENGTHS, 0, RECENT_SLOTS);
}

/** Clears the low half of each byte that is no letter, and so the value of each digit. */
function outline(bytes: u64): u64 {
  return bytes & ~(((~bytes & BIT_6) >> 6) * 15);
}

export function recentSlot(start: i32, length: i32): i32 {
  const skipped = max(length - 8, 0);
  const head = inline.always(outline(load<u64>(start) << (8 * (8 + skipped - length))));
  const rest = inline.always(outline(load<u64>(start + (skipped >> 1))) * MIXER + outline(load<u64>(start + skipped)));
  return <i32>(((rotl(head * MIXER, 29) + (skipped === 0 ? 0 : rest) + length) * MIXER) >> 32) & (RECENT_SLOTS - 1);
}

/** Queues the places that are left to try in a text, and returns the queue's end. Returns 0 if the slot has another text. */
export function recall(slot: i32, start: i32, length: i32): i32 {
  if (<i32>load<u8>(slot, RECENT_LENGTHS) !== length) return 0;
  const at = RECENT + slot * RECENT_BYTES;
  let size = 0;
  for (let i = 0; i < length; i += 16) {
    const block = v128.load(start + i);
    const kept = v128.load(at + i, TEXT);
    const others = ~i8x16.bitmask(i8x16.eq(block, kept)) & ((1 << min(length - i, 16)) - 1);
    if (others === 0) continue;
    // A leading zero changes which numbers the pass looks at.
    const zeros = v128.andnot(v128.or(is(block, 0x30), is(kept, 0x30)), digitLanes(v128.load(start + i - 1)));
    size = load<i32>(at, PLACES_SIZE);
    if (size < 0 || others & ~i8x16.bitmask(v128.andnot(v128.and(digitLanes(block), digitLanes(kept)), zeros)))
      return 0;
  }
  const shift = start - load<i32>(at);
  for (let i = 0; i < size; i += 8) {
    const place = load<i32>(at + i, PLACES + 4);
    store<i32>(i, load<i32>(at + i, PLACES), QUEUE);
    store<i32>(i, place < 0 ? place - shift : place + shift, QUEUE + 4);
  }
  return QUEUE + size;
}

/** The queue holds `size` bytes of places at which a digit was read. If that is negative, only the same text will match. */
export function remember(slot: i32, start: i32, length: i32, size: i32): void {
  const at = RECENT + slot * RECENT_BYTES;
  store<u8>(slot, length, RECENT_LENGTHS);
  store<i32>(at, start);
  store<i32>(at, size > TEXT - PLACES ? -1 : size, PLACES_SIZE);
  for (let i = 0; i < TEXT - PLACES; i += 8) store<u64>(at + i, load<u64>(i, QUEUE), PLACES);
  for (let i = 0; i < length; i += 16) v128.store(at + i, v128.load(start + i), TEXT);
}
