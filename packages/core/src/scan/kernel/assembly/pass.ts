// The prefilter. It makes a bit mask for each class of symbol, works out from the masks where words, numbers and long
// runs start, and looks only those places up in the table. scan/plain-pass.ts does the same one symbol at a time.
import * as L from '../../layout';
import { isId, mayBeId } from './ids';
import { digitLanes, each, is, letterLanes, within } from './lanes';
import { HIGH_HALVES, QUEUE, SYMBOLS, WORD_MASKS } from './memory';
import { LONGEST_RECENT, recall, recentSlot, remember } from './recent';
import { hasOtherCuts, undoEscapes, undoPercent } from './symbols';
import { beginText, count, encodingCount, encodings, readsDigitsUpTo, table, tryQueue } from './triggers';

/** A window of 64 symbols has four to look back at, 48 of its own, and twelve to look ahead. */
const BEHIND = 4;
const OWN = 48;
const OWN_BITS: u64 = (((<u64>1) << OWN) - 1) << BEHIND;
/** How many symbols are queued at a time. Each can give six places, and the queue has room for those. */
const STRETCH = 8 * OWN;
const MOST_LAYERS = 4;

v128.store(HIGH_HALVES, i8x16(1, 2, 4, 8, 16, 32, 64, -128, 0, 0, 0, 0, 0, 0, 0, 0));
for (let letters = 1; letters <= 64; letters++)
  store<u32>(letters << 2, <u32>-1 >> (32 - 8 * min(letters, L.WORD_LETTERS)), WORD_MASKS);

/** Writes a place at the end of the queue, and returns the new end. Branchless: the end moves only on a filter hit. */
function queueHash(queue: i32, filter: i32, hash: u32, at: i32, filterSize: i32 = L.FILTER_BITS): i32 {
  const word = load<u32>(filter + ((hash >> (32 - filterSize)) << 2));
  store<i32>(queue, hash);
  store<i32>(queue, at, 4);
  return queue + (((word >> (hash >> 14)) & (word >> (hash >> 9)) & 1) << 3);
}

function queueWord(queue: i32, filter: i32, at: i32, letters: i32): i32 {
  const packed = (load<u32>(at) | 0x20202020) & load<u32>(letters << 2, WORD_MASKS);
  return inline.always(queueHash(queue, filter, packed * L.MIXER, at));
}

/** Queues a sign, a number or a run. These have no hash: store the offset of their list head, and negate the place. */
function queueHead(queue: i32, head: i32, at: i32): void {
  store<i32>(queue, head);
  store<i32>(queue, -at, 4);
}

function hasShape(shapes: i32, set: i32, symbols: u64): i32 {
  const shape = (<i32>symbols & ((1 << L.SHAPE_SYMBOLS) - 1)) | set;
  return (load<u32>(shapes + ((shape >> 5) << 2)) >> shape) & 1;
}

function isLetter(block: v128): i32 {
  return i8x16.bitmask(letterLanes(block));
}

function isLower(block: v128): i32 {
  return i8x16.bitmask(i16x8.shl(block, 2));
}

function isDigit(block: v128): i32 {
  return i8x16.bitmask(digitLanes(block));
}

function isOfNumber(block: v128): i32 {
  return i8x16.bitmask(v128.or(within(block, 0x28, 18), is(block, 0x20)));
}

function isOfToken(block: v128): i32 {
  return i8x16.bitmask(i8x16.gt_s(block, each(L.FIRST_OF_TOKEN - 1)));
}

function isNoSign(block: v128, signSet: v128): i32 {
  const halves = i8x16.swizzle(v128.load(HIGH_HALVES), v128.and(i16x8.shr_u(block, 4), each(15)));
  return i8x16.bitmask(v128.andnot(is(v128.and(i8x16.swizzle(signSet, v128.and(block, each(15))), halves), 0), block));
}

function joined(first: i32, second: i32, third: i32, fourth: i32): u64 {
  return <u64>(<u32>(first | (second << 16))) | ((<u64>(<u32>(third | (fourth << 16)))) << 32);
}

/**
 * Queues the places from `from` up to `to` in the text from `start` to `end`. It is one long loop without a call, since
 * V8 inlines nothing in WebAssembly and keeps no register across a call.
 */
function queuePlaces(start: i32, end: i32, from: i32, to: i32, tableAt: i32, filter: i32, skipped: u64): i32 {
  let queue = QUEUE;
  const signSet = v128.load(tableAt, L.SIGN_SET);
  for (let base = from - BEHIND; base + BEHIND < to; base += OWN) {
    const a = v128.load(base);
    const b = v128.load(base, 16);
    const c = v128.load(base, 32);
    const d = v128.load(base, 48);
    const inText = (<u64>-1 >> (64 - min(end - base, 64))) & (base < start ? (<u64>-1) << BEHIND : <u64>-1);
    const letters = inText & inline.always(joined(isLetter(a), isLetter(b), isLetter(c), isLetter(d)));
    const digits = inText & inline.always(joined(isDigit(a), isDigit(b), isDigit(c), isDigit(d)));
    const alphanumerics = letters | digits;
    const starts = alphanumerics & ~(alphanumerics << 1) & OWN_BITS;
    const twoLetters = letters & (letters << 1);

    let tokens = inText & inline.always(joined(isOfToken(a), isOfToken(b), isOfToken(c), isOfToken(d)));
    tokens &= tokens >> 1;
    tokens &= tokens >> 2;
    tokens &= tokens >> 4;
    let numbers = inText & inline.always(joined(isOfNumber(a), isOfNumber(b), isOfNumber(c), isOfNumber(d)));
    numbers &= numbers >> 1;
    numbers &= numbers >> 2;
    numbers &= numbers >> 4;
    const twoDigits = digits & (digits >> 1);
    numbers |= twoDigits & (twoDigits >> 2) & (twoDigits >> 4);
    numbers |= twoDigits & (twoLetters << 1) & ~(alphanumerics << 3);
    // Hexadecimal ids are full of short runs of letters between digits. Start no word in one, and no number after it.
    const afterDigit = letters & (digits << 1);
    numbers &= ~((afterDigit | (letters & ((afterDigit | (letters & (afterDigit << 1))) << 1))) << 1);
    const betweenDigits = afterDigit & (letters >> 1) & ((digits >> 2) | ((letters >> 2) & (digits >> 3)));
    const lowers = letters & inline.always(joined(isLower(a), isLower(b), isLower(c), isLower(d)));
    const uppers = letters ^ lowers;
    const changes = uppers & ((lowers << 1) | ((uppers << 1) & (lowers >> 1)));
    const others = inline.always(
      joined(isNoSign(a, signSet), isNoSign(b, signSet), isNoSign(c, signSet), isNoSign(d, signSet)),
    );

    for (let rest = (~others | (letters & (digits >> 1))) & inText & OWN_BITS; rest !== 0; rest &= rest - 1) {
      const at = base + <i32>ctz(rest);
      const sign = <i32>load<u8>(at);
      const next = select<i32>(load<u8>(at, 1), L.EDGE, at + 1 < end);
      inline.always(queueHead(queue, L.SIGN_HEADS + (sign << 2), at));
      queue += ((load<u32>(tableAt + (sign << 5) + ((next >> 5) << 2), L.SIGN_PAIRS) >> next) & 1) << 3;
    }
    for (let rest = digits & ~(digits << 1) & numbers & OWN_BITS; rest !== 0; rest &= rest - 1) {
      const i = ctz(rest);
      const at = base + <i32>i;
      const isJoint = <i32>(load<u8>(at - 1) === 0x20) | <i32>(load<u8>(at - 1) === 0x2d);
      const isAfterLetter = <i32>((letters << 1) >> i) | (<i32>((letters << 2) >> i) & isJoint);
      const set = ((isAfterLetter & 1) | <i32>(load<u8>(at) === 0x30)) << L.SHAPE_SYMBOLS;
      const fits =
        inline.always(hasShape(tableAt + L.NUMBER_SHAPES, set, alphanumerics >> i)) &
        inline.always(hasShape(tableAt + L.DIGIT_SHAPES, set, digits >> i));
      inline.always(queueHead(queue, L.NUMBER_HEAD, at));
      queue += fits << 3;
    }
    let runs = alphanumerics & (alphanumerics >> 1);
    runs &= runs >> 2;
    runs &= (runs >> 4) & (runs >> 8);
    for (let rest = runs & starts; rest !== 0; rest &= rest - 1, queue += 8)
      inline.always(queueHead(queue, L.RUN_HEAD, base + <i32>ctz(rest)));
    for (let rest = tokens & starts; rest !== 0; rest &= rest - 1) {
      const at = base + <i32>ctz(rest);
      const three = load<u32>(at) & 0xffffff & ~((((<u32>(digits >> ctz(rest)) & 7) * 0x4081) & 0x10101) * 15);
      queue = inline.always(queueHash(queue, filter, (three | L.PREFIX_SALT) * L.MIXER, at));
    }

    const endings = twoLetters & (twoLetters << 2) & (letters << 4) & ((~letters | changes) >> 1) & OWN_BITS;
    for (let rest = endings; rest !== 0; rest &= rest - 1) {
      const at = base + <i32>ctz(rest) + 1 - L.WORD_LETTERS;
      queue = inline.always(queueHash(queue, filter, ((load<u32>(at) | 0x20202020) ^ L.ENDING_SALT) * L.MIXER, at));
    }
    const words = ((letters & ~(letters << 1)) | changes) & ~((digits >> 1) | (betweenDigits & skipped)) & OWN_BITS;
    const short = words & ((changes >> 1) | ((letters >> 1) & ((changes >> 2) | ((letters >> 2) & (changes >> 3)))));
    for (let rest = short; rest !== 0; rest &= rest - 1) {
      const i = ctz(rest);
      queue = inline.always(queueWord(queue, filter, base + <i32>i, <i32>ctz(changes >> (i + 1)) + 1));
    }
    const notLetters = ~letters;
    for (let rest = words; rest !== 0; rest &= rest - 1) {
      const i = ctz(rest);
      queue = inline.always(queueWord(queue, filter, base + <i32>i, <i32>ctz(notLetters >> i)));
    }
  }
  return queue;
}

function queueGrams(from: i32, to: i32, end: i32, filter: i32, first: i32): i32 {
  let queue = first;
  for (let at = from; at < min(to, end - L.GRAM_SYMBOLS + 1); at += L.GRAM_STRIDE) {
    const hash = ((load<u32>(at) | 0x20202020) * L.MIXER + (<u32>load<u8>(at, 4) | 0x20)) * L.MIXER;
    queue = inline.always(queueHash(queue, filter, hash, at, L.GRAM_FILTER_BITS));
  }
  return queue;
}

/** It stops soon after it has found more than `most` candidates, not counting encodings. */
function pass(start: i32, end: i32, mode: i32, most: i32): void {
  inline.always(beginText(start, end, mode !== L.IN_TEXT));
  const filter = table + (mode === L.IN_KEY ? L.KEY_FILTER : L.WORD_FILTER);
  const skipped = mode === L.IN_TEXT && load<i32>(table, L.HAS_OWN_WORDS) === 0 ? <u64>-1 : 0;
  for (let from = start; from < end && count - encodingCount <= most; from += STRETCH) {
    const to = min(end, from + STRETCH);
    let last = isId(start, end, mode) ? QUEUE : queuePlaces(start, end, from, to, table, filter, skipped);
    const gramFilter = load<i32>(table, L.GRAM_FILTER_AT);
    if (gramFilter !== 0) last = queueGrams(from, to, end, table + gramFilter, last);
    if (last !== QUEUE) tryQueue(last, most);
  }
}

/**
 * Finds the candidates in a text of symbols, and returns their count. Most backslashes and percent signs stand in
 * harmless paths and URLs, and most colours around harmless words. So if one of these is the only candidate, this
 * decodes the text and runs the pass again. It returns 0 if the decoded text has no candidate. If it may have one, the
 * count is negative and the stored candidates are overwritten.
 */
export function findCandidates(start: i32, end: i32, mode: i32, most: i32): i32 {
  const length = end - start;
  if (inline.always(mayBeId(start, end)) && load<i32>(table, L.GRAM_FILTER_AT) === 0 && isId(start, end, mode))
    return 0;
  if (length === 0) return 0;
  const slot = mode === L.IN_TEXT && length <= LONGEST_RECENT ? inline.always(recentSlot(start, length)) : -1;
  const last = slot < 0 ? 0 : inline.always(recall(slot, start, length));
  if (last === QUEUE) return 0;
  if (last === 0) pass(start, end, mode, most);
  else {
    inline.always(beginText(start, end, false));
    tryQueue(last, most);
  }
  if (count === 0 && last === 0 && slot >= 0)
    remember(slot, start, length, load<i32>(table, L.HAS_DIGIT_TEXTS) !== 0 ? -1 : readsDigitsUpTo - QUEUE);
  if (count !== 1 || encodingCount !== 1) return count;
  let from = start;
  let to = end;
  for (let layer = 0; layer < MOST_LAYERS && count === 1 && encodingCount === 1; layer++) {
    // Give up if the segment edges are not known here: a cue may match at such an edge, so nothing can be ruled out.
    if (encodings === L.SHOWS_BACKSLASHES && hasOtherCuts(from, to)) break;
    if (encodings === L.SHOWS_PERCENT) to = undoPercent(from, to);
    else to = undoEscapes(from, to, encodings === L.SHOWS_COLOURS ? 0x1b : 0x5c);
    from = SYMBOLS;
    pass(from, to, mode, 0);
  }
  return -count;
}

export function passOnly(start: i32, end: i32, mode: i32): i32 {
  pass(start, end, mode, i32.MAX_VALUE);
  return count;
}
