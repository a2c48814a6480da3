// Tries the entries of a trigger table at one place of a text, as scan/plain-pass.ts does.
import * as L from '../../layout';
import { alphanumericLanes } from './lanes';
import { CANDIDATES, MOST_CANDIDATES, QUEUE, TRANSITIONS } from './memory';
import { forgetRecent } from './recent';

const LOWER_CASE: u64 = ((<u64>0x20202020) << 32) | 0x20202020;

/** The address of the table in use. */
export let table = 0;
/** How many candidates the pass has found, how many of them only show an encoding, and which encodings those are. */
export let count = 0;
export let encodingCount = 0;
export let encodings = 0;
/** `tryQueue` leaves the places at which it has read a digit's value in the queue, up to this address. */
export let readsDigitsUpTo = 0;
let readsDigit = 0;
let textStart = 0;
let textEnd = 0;
let isName = false;

export function useTable(address: i32): void {
  if (table !== address) forgetRecent();
  table = address;
}

export function beginText(start: i32, end: i32, mayBeName: bool): void {
  textStart = start;
  textEnd = end;
  isName = mayBeName;
  readsDigitsUpTo = QUEUE;
  count = 0;
  encodingCount = 0;
  encodings = 0;
}

function isLetter(symbol: u32): bool {
  return (symbol | 0x20) - 0x61 < 26;
}

function endsWord(after: i32): bool {
  const symbol = <u32>load<u8>(after);
  const previous = <u32>load<u8>(after - 1);
  if (after === textEnd || !isLetter(symbol) || !isLetter(previous)) return true;
  return symbol < 0x61 && (previous >= 0x61 || (after + 1 < textEnd && <u32>load<u8>(after + 1) - 0x61 < 26));
}

function runGoesOn(after: i32): bool {
  const last = <i32>load<u8>(after - 1);
  const limit = last === L.COMBINING ? after + L.LETTERS_BETWEEN_ACCENTS : after;
  let at = after;
  while (at < limit && (isLetter(load<u8>(at)) || <i32>load<u8>(at) > L.COMBINING)) at++;
  return at < textEnd && (last === load<u8>(at) || min<i32>(last, load<u8>(at)) > L.COMBINING);
}

/** The end of an entry's text if it matches at `start`, or else 0. */
function entryEnd(entry: i32, start: i32): i32 {
  const flags = load<i32>(entry, L.ENTRY_FLAGS);
  if (flags & L.NOT_AFTER_DIGIT && !isName && start > textStart && <u32>load<u8>(start - 1) - 0x30 < 10) return 0;
  if (flags & L.INSIDE_WORD && (start === textStart || endsWord(start))) return 0;
  const fold = flags & L.EXACT_CASE ? 0 : 0x20;
  let text = table + load<i32>(entry, L.ENTRY_TEXT);
  const length = load<i32>(entry, L.ENTRY_LENGTH);
  const last = text + length;
  // Up to sixteen symbols are compared at once, and the loop starts at the first that differs.
  const folds = i8x16.splat(<i8>fold);
  const same = i8x16.bitmask(i8x16.eq(v128.or(v128.load(start), folds), v128.or(v128.load(text), folds)));
  const skipped = min(min(ctz(~same), length), textEnd - start);
  let at = start + skipped;
  text += skipped;
  for (let gap = 0; text < last; at++) {
    if (at === textEnd) return 0;
    const symbol = <u32>load<u8>(at);
    if ((symbol | fold) === (<u32>load<u8>(text) | fold)) {
      text++;
      gap = 0;
    } else if (
      isLetter(symbol) ||
      !(flags & L.JOINED) ||
      symbol - 0x30 < 10 ||
      symbol === L.BREAK ||
      symbol > <u32>L.COMBINING ||
      ++gap > L.LONGEST_GAP
    )
      return 0;
  }
  if (flags & L.LAST_OF_RUN && runGoesOn(at)) return 0;
  return flags & L.WHOLE_WORD && !endsWord(at) ? 0 : at;
}

function step(state: i32, symbol: i32): i32 {
  return load<u16>((state << 8) + (min(symbol, L.WIDE) << 1), TRANSITIONS);
}

/** Runs an automaton from the symbol at `from` on, forward if `direction` is 1 and backward if it is -1. */
function accepts(first: i32, from: i32, direction: i32): bool {
  if (first <= L.ACCEPT) return first === L.ACCEPT;
  const limit = from + direction * L.MOST_STEPS;
  const end = direction > 0 ? min(limit, textEnd) : max(limit, textStart - 1);
  let state = first;
  let digits = 0;
  let at = from;
  for (; at !== end && state > L.ACCEPT; at += direction) {
    const symbol = <i32>load<u8>(at);
    digits |= (0x2f - symbol) & (symbol - 0x3a);
    state = step(state, symbol);
  }
  readsDigit |= digits >>> 31;
  return state > L.ACCEPT ? at === limit || step(state, L.EDGE) === L.ACCEPT : state === L.ACCEPT;
}

function passesLuhn(from: i32): bool {
  let end = from;
  while (end < min(textEnd, from + 20) && <u32>load<u8>(end) - 0x30 < 10) end++;
  let sum = 0;
  for (let at = end - 1, shift = 0; at >= from; at--, shift ^= 1) {
    const digit = (<i32>load<u8>(at) - 0x30) << shift;
    sum += digit - 9 * <i32>(digit > 9);
  }
  return sum % 10 === 0;
}

function otherThanAlphanumeric(at: i32): i32 {
  return i8x16.bitmask(inline.always(alphanumericLanes(v128.load(at)))) ^ 0xffff;
}

/** The bit of the first symbol from here on that is no letter or digit. All bits if an automaton would not reach it. */
function bitAfterWord(from: i32): u64 {
  for (let at = from; at < from + L.MOST_STEPS; at += 16) {
    const others = inline.always(otherThanAlphanumeric(at));
    const edge = at + ctz(others | 0x10000);
    if (edge >= textEnd) return textEnd < from + L.MOST_STEPS ? (<u64>1) << L.EDGE : <u64>-1;
    if (others !== 0) return (<u64>1) << min<u64>(load<u8>(edge), L.WIDE);
  }
  return <u64>-1;
}

function bitBeforeWord(from: i32): u64 {
  for (let at = from; at > from - L.MOST_STEPS; at -= 16) {
    const others = inline.always(otherThanAlphanumeric(at - 16));
    const edge = at - clz((others << 16) | 0x8000);
    if (edge <= textStart) return textStart > from - L.MOST_STEPS ? (<u64>1) << L.EDGE : <u64>-1;
    if (others !== 0) return (<u64>1) << min<u64>(load<u8>(edge - 1), L.WIDE);
  }
  return <u64>-1;
}

/** A bit for each cue of a group that may hold, going by the symbols around the trigger's word. It has no branch. */
function possibleCues(first: i32, cues: i32, start: i32, end: i32): u64 {
  const before = inline.always(bitBeforeWord(start));
  const after = inline.always(bitAfterWord(end));
  const always = isName ? L.IN_NAMES : 0;
  let possible: u64 = 0;
  for (let cue = first + (cues - 1) * L.CUE_BYTES; cue >= first; cue -= L.CUE_BYTES) {
    const fits =
      <i32>((load<u64>(cue, L.CUE_BEFORE_WORD) & before) !== 0) &
      <i32>((load<u64>(cue, L.CUE_AFTER_WORD) & after) !== 0);
    possible = (possible << 1) | <u64>(fits | (load<i32>(cue, L.CUE_FLAGS) & always));
  }
  return possible;
}

function tryCues(group: i32, start: i32, end: i32): void {
  const first = group + L.GROUP_BYTES;
  const cues = load<i32>(group, L.GROUP_COUNT);
  let rest = cues < L.MANY_CUES ? ((<u64>1) << cues) - 1 : inline.always(possibleCues(first, cues, start, end));
  for (; rest !== 0; rest &= rest - 1) {
    const cue = first + <i32>ctz(rest) * L.CUE_BYTES;
    const flags = load<i32>(cue, L.CUE_FLAGS);
    if (flags & encodings) continue;
    const holds =
      (isName && (flags & L.IN_NAMES) !== 0) ||
      (inline.always(accepts(load<i32>(cue, L.CUE_BEFORE), start - 1, -1)) &&
        inline.always(accepts(load<i32>(cue, L.CUE_AFTER), end, 1)));
    if (!holds || (flags & L.CHECKS_LUHN && !passesLuhn(end))) continue;
    if (flags & L.SHOWS_ENCODING) encodingCount++;
    encodings |= flags & L.SHOWS_ENCODING;
    const at = CANDIDATES + min(count++, MOST_CANDIDATES - 1) * 12;
    store<i32>(at, start - textStart);
    store<i32>(at, end - textStart, 4);
    store<i32>(at, load<i32>(cue, L.CUE_ID), 8);
  }
}

/** Tries a chain of entries. Returns the count of hashed letters if it has a `HAS_LONGER` entry, or else 0. */
function tryEntries(first: i32, hash: i32, at: i32): i32 {
  let letters = 0;
  for (let next = first; next !== 0; next = load<i32>(table + next, L.ENTRY_NEXT)) {
    const entry = table + next;
    if (load<i32>(entry, L.ENTRY_HASH) !== hash) continue;
    if (load<i32>(entry, L.ENTRY_FLAGS) === L.HAS_LONGER) {
      letters = load<i32>(entry, L.ENTRY_LENGTH);
      continue;
    }
    readsDigit |= load<i32>(entry, L.ENTRY_FLAGS) & L.HAS_DIGIT;
    const start = at - load<i32>(entry, L.ENTRY_OFFSET);
    // Compare eight symbols first, which rejects most entries. Go on only if the mismatch may be a `JOINED` separator.
    const head = load<u64>(start) | LOWER_CASE;
    const same = <i32>ctz(head ^ (load<u64>(table + load<i32>(entry, L.ENTRY_TEXT)) | LOWER_CASE)) >> 3;
    if (same < min(load<i32>(entry, L.ENTRY_LENGTH), 8)) {
      if (!(load<i32>(entry, L.ENTRY_FLAGS) & L.JOINED)) continue;
      const symbol = <u32>load<u8>(start + same);
      if (isLetter(symbol) || symbol - 0x30 < 10 || symbol > <u32>L.COMBINING) continue;
    }
    if (start < textStart) continue;
    const end = entryEnd(entry, start);
    if (end !== 0) tryCues(table + load<i32>(entry, L.ENTRY_GROUP), start, end);
  }
  return letters;
}

/** `longerHash` of scan/symbols.ts. */
function longerHash(hash: u32, from: i32): u32 {
  let two: u32 = 0;
  const last = min(textEnd, from + 2 * (L.LONGEST_GAP + 1));
  for (let at = from; at < last && two <= 0xff; at++) {
    const symbol = <u32>load<u8>(at);
    if (isLetter(symbol)) two = (two << 8) | symbol | 0x20;
    else if (symbol - 0x30 < 10) two = (two << 8) | 0x30;
  }
  return (hash + two) * L.MIXER;
}

/** Tries the queued places. Numbers and runs each have one entry without a text, whose gate rejects most of them. */
export function tryQueue(last: i32, most: i32): void {
  /** The sign that last revealed an encoding. It is skipped from then on, since an encoding is reported only once. */
  let shown: u32 = 0;
  let kept = QUEUE;
  for (let queue = QUEUE; queue < last && count - encodingCount <= most; queue += 8) {
    const hash = load<u32>(queue);
    const place = load<i32>(queue, 4);
    readsDigit = 0;
    if (place < 0 && hash >= <u32>L.NUMBER_HEAD) {
      const group = table + load<i32>(table + load<i32>(table + hash), L.ENTRY_GROUP);
      if (inline.always(accepts(load<i32>(group, L.GROUP_GATE), -place, 1))) tryCues(group, -place, -place);
    } else if (place > 0 || hash !== shown) {
      const first = load<i32>(table + (place < 0 ? hash : L.HASH_HEADS + ((hash >> (32 - L.HEAD_BITS)) << 2)));
      const before = encodings;
      const letters = inline.always(tryEntries(first, place < 0 ? 0 : hash, abs(place)));
      if (letters !== 0) {
        const longer = inline.always(longerHash(hash, place + letters));
        inline.always(
          tryEntries(load<i32>(table + ((longer >> (32 - L.HEAD_BITS)) << 2), L.HASH_HEADS), longer, place),
        );
      }
      if (encodings !== before && load<i32>(table + first, L.ENTRY_NEXT) === 0) shown = hash;
    }
    store<u64>(kept, load<u64>(queue));
    kept += readsDigit === 0 ? 0 : 8;
  }
  readsDigitsUpTo = kept;
}
