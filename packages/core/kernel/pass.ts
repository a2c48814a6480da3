// The one pass. It makes a bit mask for each class of symbol, works out from the masks where words, numbers and long
// runs start, and looks only those places up in the table. src/match/plain-pass.ts says the same one symbol at a time.
import * as L from '../src/match/layout';
import { each, is, within } from './lanes';
import { HIGH_HALVES, SYMBOLS } from './memory';
import { undoEscapes } from './symbols';
import { beginText, count, encodingCount, encodings, table, tryEntries, tryPlace } from './triggers';

/** A window of 64 symbols has four to look back at, 48 of its own, and twelve to look ahead. */
const BEHIND = 4;
const OWN = 48;
const OWN_BITS: u64 = (((<u64>1) << OWN) - 1) << BEHIND;
const MOST_LAYERS = 4;

v128.store(HIGH_HALVES, i8x16(1, 2, 4, 8, 16, 32, 64, -128, 0, 0, 0, 0, 0, 0, 0, 0));

function lookUp(filter: i32, hash: u32, at: i32): void {
  const bits = (1 << (hash >> 14)) | (1 << (hash >> 9));
  if ((load<i32>(filter + ((hash >> (32 - L.FILTER_BITS)) << 2)) & bits) !== bits) return;
  tryEntries(load<i32>(table + ((hash >> (32 - L.HEAD_BITS)) << 2), L.HASH_HEADS), hash, at);
}

function lookUpWord(filter: i32, at: i32, letters: i32): void {
  const packed = (load<u32>(at) | 0x20202020) & (<u32>-1 >> (32 - 8 * letters));
  inline.always(lookUp(filter, packed * L.MIXER, at));
}

/** One long loop, since V8 inlines nothing in WebAssembly. With `firstOnly` it stops once it has found something. */
function pass(start: i32, end: i32, mode: i32, firstOnly: bool): void {
  inline.always(beginText(start, end, mode !== L.IN_TEXT));
  const filter = table + (mode === L.IN_KEY ? L.KEY_FILTER : L.WORD_FILTER);
  for (let base = start - BEHIND; base + BEHIND < end; base += OWN) {
    const length = min(end - base, 64);
    let letters: u64 = 0;
    let lowers: u64 = 0;
    let digits: u64 = 0;
    let ofNumbers: u64 = 0;
    let others: u64 = 0;
    for (let i = 0; i < length; i += 16) {
      const block = v128.load(base + i);
      const signs = v128.and(
        i8x16.swizzle(v128.load(table, L.SIGN_SET), v128.and(block, each(15))),
        i8x16.swizzle(v128.load(HIGH_HALVES), v128.and(i16x8.shr_u(block, 4), each(15))),
      );
      letters |= (<u64>i8x16.bitmask(within(v128.or(block, each(0x20)), 0x61, 26))) << i;
      lowers |= (<u64>i8x16.bitmask(i16x8.shl(block, 2))) << i;
      digits |= (<u64>i8x16.bitmask(within(block, 0x30, 10))) << i;
      ofNumbers |= (<u64>i8x16.bitmask(v128.or(within(block, 0x28, 18), is(block, 0x20)))) << i;
      others |= (<u64>i8x16.bitmask(is(signs, 0))) << i;
    }
    const inText = (<u64>-1 >> (64 - length)) & (base < start ? (<u64>-1) << BEHIND : <u64>-1);
    letters &= inText;
    lowers &= letters;
    const uppers = letters ^ lowers;
    digits &= inText;

    const changes = uppers & ((lowers << 1) | ((uppers << 1) & (lowers >> 1)));
    const words = ((letters & ~(letters << 1)) | changes) & ~(digits >> 1) & OWN_BITS;
    for (let rest = words; rest !== 0; rest &= rest - 1) {
      const i = ctz(rest);
      inline.always(lookUpWord(filter, base + <i32>i, <i32>ctz(~(letters >> i) | (1 << L.WORD_LETTERS))));
    }
    const short = words & ((changes >> 1) | ((letters >> 1) & ((changes >> 2) | ((letters >> 2) & (changes >> 3)))));
    for (let rest = short; rest !== 0; rest &= rest - 1) {
      const i = ctz(rest);
      inline.always(lookUpWord(filter, base + <i32>i, <i32>ctz(changes >> (i + 1)) + 1));
    }
    const twoLetters = letters & (letters << 1);
    const endings = twoLetters & (twoLetters << 2) & (letters << 4) & ((~letters | changes) >> 1) & OWN_BITS;
    for (let rest = endings; rest !== 0; rest &= rest - 1) {
      const at = base + <i32>ctz(rest) + 1 - L.WORD_LETTERS;
      inline.always(lookUp(filter, ((load<u32>(at) | 0x20202020) ^ L.ENDING_SALT) * L.MIXER, at));
    }

    for (let rest = ~others & inText & OWN_BITS; rest !== 0; rest &= rest - 1) {
      const at = base + <i32>ctz(rest);
      tryEntries(load<i32>(table + ((<i32>load<u8>(at)) << 2), L.SIGN_HEADS), 0, at);
    }

    const alphanumerics = letters | digits;
    let numbers = ofNumbers & inText;
    numbers &= numbers >> 1;
    numbers &= numbers >> 2;
    numbers &= numbers >> 4;
    const twoDigits = digits & (digits >> 1);
    numbers |= twoDigits & (twoDigits >> 2) & (twoDigits >> 4);
    const codes = (digits >> 1) & (twoLetters << 1) & ~(alphanumerics << 3);
    for (let rest = digits & ~(digits << 1) & (numbers | codes) & OWN_BITS; rest !== 0; rest &= rest - 1)
      inline.always(tryPlace(load<i32>(table, L.NUMBER_HEAD), base + <i32>ctz(rest)));

    let runs = alphanumerics & (alphanumerics >> 1);
    runs &= runs >> 2;
    runs &= (runs >> 4) & (runs >> 8);
    for (let rest = runs & ~(alphanumerics << 1) & OWN_BITS; rest !== 0; rest &= rest - 1)
      inline.always(tryPlace(load<i32>(table, L.RUN_HEAD), base + <i32>ctz(rest)));
    if (firstOnly && count > encodingCount) return;
  }
  if (load<i32>(table, L.HAS_GRAMS) === 0) return;
  const gramFilter = table + L.GRAM_FILTER;
  for (let at = start; at + L.GRAM_SYMBOLS <= end; at += L.GRAM_STRIDE) {
    const hash = ((load<u32>(at) | 0x20202020) * L.MIXER + (<u32>load<u8>(at, 4) | 0x20)) * L.MIXER;
    inline.always(lookUp(gramFilter, hash, at));
  }
}

/**
 * Finds the candidates in a text of symbols, and returns their count. Most backslashes and percent signs stand in
 * harmless paths and URLs. So where one of the two is all that was found, the decoded text is passed too, and if that
 * holds nothing the count is 0. If it does hold something the count is negative, and the candidates are overwritten.
 */
export function findCandidates(start: i32, end: i32, mode: i32, firstOnly: bool): i32 {
  pass(start, end, mode, firstOnly);
  if (count !== 1 || encodingCount !== 1) return count;
  let from = start;
  let to = end;
  for (let layer = 0; layer < MOST_LAYERS && count === 1 && encodingCount === 1; layer++) {
    to = undoEscapes(from, to, encodings === L.SHOWS_PERCENT ? 0x25 : 0x5c);
    from = SYMBOLS;
    pass(from, to, mode, true);
  }
  return -count;
}

export function passOnly(start: i32, end: i32, mode: i32): i32 {
  pass(start, end, mode, false);
  return count;
}
