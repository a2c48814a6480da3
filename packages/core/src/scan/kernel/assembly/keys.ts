// A cache of verdicts by key. A slot holds the key's bytes with `":` after them, and then the last harmless value that
// the key had. All of that is compared byte for byte, so a hash collision cannot cause a false hit.
import { KEY_SLOT_BITS, KEY_SLOTS } from '../../tape';
import { blockBefore } from './lanes';
import { KEY_INDEX, KEYS, KEYS_BYTES } from './memory';

const SLOT_BYTES = 64;
const TEXT_BYTES = 48;
/** Tells one policy's keys from another's. */
const SALT = 48;
export const KEY_LENGTH = 52;
/** The length of the member that is kept, and the `INFO` of its value. */
export const MEMBER_LENGTH = 53;
export const MEMBER_INFO = 60;
export const VERDICT = 54;
/** A slot's two guesses: the slot of the key that last followed it, and that of the first key inside it. */
export const AFTER = 56;
const INSIDE = 58;
const MOST_PROBES = 32;
const FIRST_MIXER: i64 = ((<i64>0x1e3779b9) << 32) | 0x7f4a7c15;
const SECOND_MIXER: i64 = ((<i64>0x2545f491) << 32) | 0x4f6cdd1d;
export const LONGEST_KEY = TEXT_BYTES - 2;

let salt = 0;
/** Slots are given out in order, so that the keys of one record lie together in memory. The first stays empty. */
let used = 1;

export function setSalt(value: i32): void {
  salt = value;
}

/** Clears the cache if it is three quarters full. Call it only between scans, when no tape refers to a slot. */
export function forgetIfCrowded(): void {
  if (used < (KEY_SLOTS * 3) / 4) return;
  memory.fill(KEYS, 0, KEYS_BYTES);
  used = 1;
}

export function addressOf(slot: i32): i32 {
  return KEYS + slot * SLOT_BYTES;
}

function sameLanes(first: i32, second: i32): u64 {
  return <u64>(<u32>i8x16.bitmask(i8x16.eq(v128.load(first), v128.load(second))));
}

/** How many of the bytes from `start` on are those of the slot at `at`. */
export function sameBytes(at: i32, start: i32): i32 {
  const same = inline.always(
    sameLanes(at, start) | (sameLanes(at + 16, start + 16) << 16) | (sameLanes(at + 32, start + 32) << 32),
  );
  return load<i32>(at, SALT) === salt ? <i32>ctz(~same) : -1;
}

/** The slot that holds this key. If there is none, the negated address of a free place in the index, or else -1. */
export function findKey(start: i32, length: i32): i32 {
  const head = inline.always(blockBefore(start, start + length));
  const tail = length > 16 ? load<i64>(start + length - 8) : 0;
  const mixed = (i64x2.extract_lane(head, 0) + salt) * FIRST_MIXER + i64x2.extract_lane(head, 1) + rotl(tail, 29);
  const first = <i32>(((mixed ^ (mixed >>> 32)) * SECOND_MIXER) >>> (63 - KEY_SLOT_BITS));
  for (let probe = 0; probe < MOST_PROBES; probe++) {
    const place = KEY_INDEX + 2 * ((first + probe) & (2 * KEY_SLOTS - 1));
    const slot = <i32>load<u16>(place);
    if (slot === 0) return -place;
    const at = addressOf(slot);
    if (<i32>load<u8>(at, KEY_LENGTH) === length && inline.always(sameBytes(at, start)) >= length) return slot;
  }
  return -1;
}

/** The address of the guess at a container's first key. `slot` may be any number: a wrong guess only costs time. */
export function guessInside(slot: i32): i32 {
  return addressOf(slot & (KEY_SLOTS - 1)) + INSIDE;
}

/** Returns the key's slot, or -1 if there is no room. */
export function storeKey(start: i32, length: i32, verdict: i32): i32 {
  let slot = findKey(start, length);
  if (slot < 0) {
    if (slot === -1 || used === KEY_SLOTS) return -1;
    store<u16>(-slot, used);
    slot = used++;
  }
  const at = addressOf(slot);
  for (let i = 0; i < TEXT_BYTES; i += 16) v128.store(at + i, v128.load(start + i));
  store<u16>(at + length, 0x3a22);
  store<i32>(at, salt, SALT);
  store<u8>(at, length, KEY_LENGTH);
  store<u8>(at, TEXT_BYTES + 1, MEMBER_LENGTH);
  store<u16>(at, verdict, VERDICT);
  return slot;
}

/**
 * Keeps a harmless member, from after its opening quote to after that of the next member. It must be ASCII: in `TEXT`,
 * one byte stands for every character past Latin-1.
 */
export function storeMember(at: i32, start: i32, end: i32, info: i32): void {
  const first = v128.load(start);
  const second = v128.load(start, 16);
  const third = v128.load(start, 32);
  if (end - start > TEXT_BYTES || i8x16.bitmask(v128.or(first, v128.or(second, third))) !== 0) return;
  v128.store(at, first);
  v128.store(at, second, 16);
  v128.store(at, third, 32);
  store<u8>(at, end - start, MEMBER_LENGTH);
  store<i32>(at, info, MEMBER_INFO);
}
