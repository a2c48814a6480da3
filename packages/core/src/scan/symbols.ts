import { BREAK, LONGEST_GAP, MIXER, PREFIX_SALT, WIDE } from './layout.js';

/**
 * The symbol that the pass reads for a UTF-16 unit. Word processors put no-break spaces and typographic dashes into
 * numbers, and Chinese and Japanese have a colon of their own, so those map to their ASCII forms. U+FFFC, which stands
 * in for a marker, maps to `BREAK` so that it is not read as a letter.
 */
export function symbolOf(unit: number): number {
  if (unit < WIDE) return unit === 0 ? BREAK : unit;
  if (unit === 0xa0 || unit === 0x202f || unit === 0x2009 || unit === 0x200a || unit === 0x3000) return 0x20;
  if (unit === 0xfffc) return BREAK;
  if (unit >= 0x2010 && unit <= 0x2015) return 0x2d;
  return unit === 0xff1a ? 0x3a : WIDE;
}

export const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
export const isUpper = (code: number): boolean => code >= 0x41 && code <= 0x5a;
export const isLower = (code: number): boolean => code >= 0x61 && code <= 0x7a;
export const isLetter = (code: number): boolean => isLower(code | 0x20);
export const isAlphanumeric = (code: number): boolean => isDigit(code) || isLetter(code);

/** Up to four symbols as one integer, without regard to case. */
export function packed(symbols: Uint8Array, at: number, count: number): number {
  let result = 0;
  for (let i = 0; i < count; i++) result |= (symbols[at + i] | 0x20) << (8 * i);
  return result;
}

export const wordHash = (letters: number): number => Math.imul(letters, MIXER);

/** The second hash of a word: its first hash, mixed with the next two letters or digits at or after `from`. */
export function longerHash(hash: number, symbols: Uint8Array, from: number): number {
  let two = 0;
  for (let at = from; at < from + 2 * (LONGEST_GAP + 1) && two <= 0xff; at++)
    if (isAlphanumeric(symbols[at])) two = (two << 8) | symbols[at] | 0x20;
  return Math.imul(hash + two, MIXER);
}

export function gramHash(symbols: Uint8Array, at: number): number {
  return Math.imul(Math.imul(packed(symbols, at, 4), MIXER) + (symbols[at + 4] | 0x20), MIXER);
}

/** The two bits that a hash sets in its 32-bit word of a Bloom filter. */
export const filterBits = (hash: number): number => (1 << (hash >>> 14)) | (1 << (hash >>> 9));

export const prefixHash = (first: number, second: number, third: number): number =>
  wordHash(first | (second << 8) | (third << 16) | PREFIX_SALT);
