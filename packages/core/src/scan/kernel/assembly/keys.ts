// A cache of verdicts by key. A slot holds the key's bytes padded with zeros, its salt and length, then the verdict.
// Keys are compared whole, so a hash collision cannot cause a false hit.
import { KEY_SLOT_BITS } from '../../tape';
import { blockBefore } from './lanes';
import { KEYS, KEYS_BYTES } from './memory';

const SLOT_BYTES = 64;
const SLOTS = KEYS_BYTES / SLOT_BYTES;
const TAG = 48;
const VERDICT = 56;
/** Offsets of a slot's two guesses: the slot of the key that last followed it, and that of the first key inside it. */
const AFTER = 58;
const INSIDE = 60;
const MOST_PROBES = 8;
const FIRST_MIXER: i64 = ((<i64>0x1e3779b9) << 32) | 0x7f4a7c15;
const SECOND_MIXER: i64 = ((<i64>0x2545f491) << 32) | 0x4f6cdd1d;
export const LONGEST_KEY = 48;

/** Tells one policy's keys from another's. */
let salt: i64 = 0;
let used = 0;

export function setSalt(value: i32): void {
  salt = (<i64>value) << 8;
}

/** Clears the cache if it is three quarters full. Call it only between scans, when no tape refers to a slot. */
export function forgetIfCrowded(): void {
  if (used < (SLOTS * 3) / 4) return;
  memory.fill(KEYS, 0, KEYS_BYTES);
  used = 0;
}

function part(start: i32, length: i32, offset: i32): v128 {
  return blockBefore(start + offset, start + length);
}

function home(start: i32, length: i32, head: v128): i32 {
  const tail = length > 16 ? load<i64>(start + length - 8) : 0;
  const mixed = (i64x2.extract_lane(head, 0) + salt) * FIRST_MIXER + i64x2.extract_lane(head, 1) + rotl(tail, 29);
  return <i32>(((mixed ^ (mixed >>> 32)) * SECOND_MIXER) >>> (64 - KEY_SLOT_BITS));
}

function holds(at: i32, start: i32, length: i32, head: v128): bool {
  if (load<i64>(at, TAG) !== (salt | length) || v128.any_true(v128.xor(head, v128.load(at)))) return false;
  if (length <= 16) return true;
  const second = v128.xor(inline.always(part(start, length, 16)), v128.load(at, 16));
  return !v128.any_true(v128.or(second, v128.xor(inline.always(part(start, length, 32)), v128.load(at, 32))));
}

/** The slot that holds this key, or `~slot` of a free one for it, or `~SLOTS` if there is neither. */
export function findKey(start: i32, length: i32): i32 {
  const head = inline.always(part(start, length, 0));
  const first = inline.always(home(start, length, head));
  for (let probe = 0; probe < MOST_PROBES; probe++) {
    const slot = (first + probe) & (SLOTS - 1);
    const at = KEYS + slot * SLOT_BYTES;
    if (inline.always(holds(at, start, length, head))) return slot;
    if (load<i64>(at, TAG) === 0) return ~slot;
  }
  return ~SLOTS;
}

export function guessAfter(slot: i32): i32 {
  return KEYS + slot * SLOT_BYTES + AFTER;
}

/** The address of the guess at a container's first key. `slot` may be any number: a wrong guess only costs time. */
export function guessInside(slot: i32): i32 {
  return KEYS + (slot & (SLOTS - 1)) * SLOT_BYTES + INSIDE;
}

/** The length of the slot's key if it is short and occurs at `start` with `":` after it, or else 0. */
export function lengthIfAt(slot: i32, start: i32): i32 {
  const at = KEYS + slot * SLOT_BYTES;
  const length = <i32>load<u8>(at, TAG);
  const same = ctz(~i8x16.bitmask(i8x16.eq(v128.load(start), v128.load(at))));
  return same === length && load<i64>(at, TAG) === (salt | length) && load<u16>(start + length) === 0x3a22 ? length : 0;
}

export function verdictOf(slot: i32): i32 {
  return load<u16>(KEYS + slot * SLOT_BYTES, VERDICT);
}

/** Returns the key's slot, or -1 if there is no room. */
export function storeKey(start: i32, length: i32, verdict: i32): i32 {
  const found = findKey(start, length);
  if (found < 0) used++;
  if (found === ~SLOTS) return -1;
  const slot = found < 0 ? ~found : found;
  const at = KEYS + slot * SLOT_BYTES;
  for (let offset = 0; offset < LONGEST_KEY; offset += 16) v128.store(at + offset, part(start, length, offset));
  store<i64>(at, salt | length, TAG);
  store<u16>(at, verdict, VERDICT);
  return slot;
}
