// Writes a string as the symbols that the pass reads: one byte for each UTF-16 unit, with escapes undone.
import { EDGE, WIDE } from '../../layout';
import { is, stops } from './lanes';
import { SYMBOLS, TEXT, UNITS, WIDE_TEXT } from './memory';

function symbolOf(unit: i32): i32 {
  return load<u8>(unit, UNITS);
}

/** Parses `count` hexadecimal digits. Returns -1 if one is not valid. */
export function hexValue(from: i32, count: i32): i32 {
  let value = 0;
  for (let at = from; at < from + count; at++) {
    const digit = <u32>load<u8>(at) - 0x30;
    const letter = (<u32>load<u8>(at) | 0x20) - 0x61;
    if (digit > 9 && letter > 5) return -1;
    value = (value << 4) | (digit <= 9 ? digit : letter + 10);
  }
  return value;
}

/** Writes one byte for each unit of `WIDE_TEXT`, 0xff for a wide one, and a zero after them. */
function narrow(length: i32, target: i32): void {
  const widest = i16x8.splat(0xff);
  for (let i = 0; i < length; i += 16) {
    const low = i16x8.min_u(v128.load(i * 2, WIDE_TEXT), widest);
    v128.store(target + i, i8x16.narrow_i16x8_u(low, i16x8.min_u(v128.load(i * 2, WIDE_TEXT + 16), widest)));
  }
  store<u8>(target + length, 0);
}

let isTextWide = false;

export function beginText(length: i32, isWide: bool): void {
  isTextWide = isWide;
  if (isWide) narrow(length, TEXT);
  else store<u8>(length, 0, TEXT);
}

export function symbolsOfText(length: i32): void {
  inline.always(narrow(length, SYMBOLS));
  for (let i = 0; i < length; i += 16) {
    const block = v128.load(i, SYMBOLS);
    for (let rest = i8x16.bitmask(v128.or(block, is(block, 0))); rest !== 0; rest &= rest - 1) {
      const at = i + ctz(rest);
      store<u8>(at, symbolOf(load<u16>(at * 2, WIDE_TEXT)), SYMBOLS);
    }
  }
}

/** Set by the decoding functions below to the address after what they have read. */
let next = 0;

function backslashEscape(at: i32, end: i32): i32 {
  const code = at + 1 < end ? <i32>load<u8>(at + 1) : 0;
  const digits = code === 0x75 ? 4 : code === 0x78 ? 2 : 0;
  next = at + 2 + digits;
  const unit = digits !== 0 && next <= end ? hexValue(at + 2, digits) : -1;
  if (unit >= 0) return symbolOf(unit);
  if (code === 0x6e || code === 0x72 || code === 0x74) return code === 0x6e ? 0x0a : code === 0x72 ? 0x0d : 0x09;
  if (code === 0x62 || code === 0x66) return code === 0x62 ? 0x08 : 0x0c;
  if (code === 0x22 || code === 0x5c || code === 0x2f || code === 0x27 || code === 0x60) return code;
  next = at + 1;
  return 0x5c;
}

/** Reads one byte that is `width` symbols wide: 1 if literal, 3 if percent-encoded. Returns -1 if there is none. */
function byteAt(at: i32, end: i32, width: i32): i32 {
  if (at + width > end) return -1;
  return width === 1 ? load<u8>(at) : load<u8>(at) === 0x25 ? hexValue(at + 1, 2) : -1;
}

/** Reads one character of UTF-8. One of four bytes gives two symbols, as it has two units. */
function utf8Character(at: i32, end: i32, width: i32): i32 {
  const first = byteAt(at, end, width);
  const second = byteAt(at + width, end, width);
  next = at + width;
  if (first < 0x80) return symbolOf(first);
  if (first < 0xc2 || (second & ~0x3f) !== 0x80) return WIDE;
  next += width;
  if (first < 0xe0) return symbolOf(((first & 0x1f) << 6) | (second & 0x3f));
  const third = byteAt(next, end, width);
  if ((third & ~0x3f) !== 0x80) return WIDE;
  next += width;
  const unit = ((first & 0xf) << 12) | ((second & 0x3f) << 6) | (third & 0x3f);
  return first >= 0xf0 || unit < 0x800 ? WIDE : symbolOf(unit);
}

/** Decodes the inside of a valid JSON string, in `TEXT` or in the chunk. Returns the end of the symbols. */
export function symbolsOfString(start: i32, end: i32): i32 {
  let target = SYMBOLS;
  for (let at = start; at < end; ) {
    const block = v128.load(at);
    const plain = ctz(stops(block) | 0x10000);
    v128.store(target, block);
    at += plain;
    target += plain;
    if (plain === 16 || at === end) continue;
    if (load<u8>(at) === 0x5c) {
      store<u8>(target++, inline.always(backslashEscape(at, end)));
      at = next;
    }
    for (; load<i8>(at) < 0; at = next) {
      next = at + 1;
      if (at >= SYMBOLS) store<u8>(target++, inline.always(utf8Character(at, end, 1)));
      else store<u8>(target++, symbolOf(isTextWide ? load<u16>((at - TEXT) * 2, WIDE_TEXT) : load<u8>(at)));
    }
  }
  return target;
}

/** The end of the colour code that starts here, or 0. Mirrors `COLOURS` in text/layers/encodings.ts. */
function colourEnd(start: i32, end: i32): i32 {
  let at = start + 2;
  if (at >= end || load<u8>(start + 1) !== 0x5b || load<u8>(at) === 0x52) return 0;
  while (at < end && at - start < 66 && (<u32>load<u8>(at) - 0x30 < 12 || load<u8>(at) === 0x3f)) at++;
  return at < end && (<u32>load<u8>(at) | 0x20) - 0x61 < 26 ? at + 1 : 0;
}

/** The address of the first occurrence of a symbol, or `end`. */
function placeOf(symbol: i32, from: i32, end: i32): i32 {
  const wanted = i8x16.splat(<i8>symbol);
  for (let at = from; at < end; at += 16) {
    const found = i8x16.bitmask(i8x16.eq(v128.load(at), wanted));
    if (found !== 0) return min(at + ctz(found), end);
  }
  return end;
}

/** Whether `escapedSegments` may also cut the text at a single quote, or at a line end inside an open string. */
export function hasOtherCuts(start: i32, end: i32): bool {
  return placeOf(0x27, start, end) < end || placeOf(0x0a, placeOf(0x22, start, end), end) < end;
}

/**
 * Decodes backslash escapes and writes `EDGE` for each double quote between segments, or strips colour codes. It writes
 * to `SYMBOLS`, which may also be its input, and returns the end of the output.
 */
export function undoEscapes(start: i32, end: i32, sign: i32): i32 {
  let target = SYMBOLS;
  for (let at = start; at < end; at = next) {
    const found = inline.always(placeOf(sign, at, end));
    for (; at < found; at++) {
      const symbol = <i32>load<u8>(at);
      store<u8>(target++, symbol === 0x22 && sign === 0x5c ? EDGE : symbol);
    }
    if (at === end) break;
    next = sign === 0x5c ? 0 : colourEnd(at, end);
    if (next !== 0) continue;
    next = at + 1;
    store<u8>(target++, sign === 0x5c ? backslashEscape(at, end) : sign);
  }
  return target;
}

function endsSegment(symbol: u32): bool {
  return symbol === 0x20 || symbol - 9 < 5 || symbol === 0 || (symbol | 4) === 0x26 || (symbol | 2) === 0x3e;
}

/** Decodes percent escapes. Like `percentSegments`, it keeps only the runs that have one, with `EDGE` between them. */
export function undoPercent(start: i32, end: i32): i32 {
  let target = SYMBOLS;
  for (let at = placeOf(0x25, start, end), done = start; at < end; at = placeOf(0x25, done, end)) {
    while (at > done && !endsSegment(load<u8>(at - 1))) at--;
    if (target !== SYMBOLS) store<u8>(target++, EDGE);
    for (; at < end && !endsSegment(load<u8>(at)); at = next) {
      const symbol = <i32>load<u8>(at);
      next = at + 1;
      store<u8>(target++, symbol === 0x25 && byteAt(at, end, 3) >= 0 ? utf8Character(at, end, 3) : symbol);
    }
    done = at;
  }
  return target;
}
