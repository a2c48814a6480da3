import { NATIONAL_IDS } from '../catalog/ids/index.js';
import { unaccented } from '../catalog/spelling.js';
import { LANGUAGES } from '../catalog/words/index.js';
import { lazyPattern } from '../regex/lazy-pattern.js';
import { BREAK, COMBINING, LONGEST_GAP, MIXER, PREFIX_SALT, WIDE } from './layout.js';

/**
 * Word processors put no-break spaces and typographic dashes into numbers, and Chinese and Japanese have a colon of
 * their own. U+FFFC stands in for a marker.
 */
const SIGNS: readonly (readonly [RegExp, symbol: number])[] = [
  [/[\xa0\u202f\u2009\u200a\u3000]/, 0x20],
  [/[\u2010-\u2015]/, 0x2d],
  [/\uff1a/, 0x3a],
  [/[\0\ufffc]/, BREAK],
  [/[\u0300-\u036f\u1100-\u11ff]|\u3099|\u309a/, COMBINING],
];
const LETTER = lazyPattern(String.raw`[\p{L}\p{N}]`, 'u');
/** Chinese, Japanese and Korean start here. */
const FIRST_UNSPACED = '\u3000';
let inCatalog: string | undefined;

function computeSymbol(character: string): number {
  const sign = SIGNS.find(([pattern]) => pattern.test(character));
  if (sign || !LETTER().test(character)) return sign?.[1] ?? WIDE;
  const lower = character.toLowerCase();
  if (character < FIRST_UNSPACED) {
    const base = unaccented(lower.replace('ς', 'σ').normalize('NFD')[0]).charCodeAt(0);
    if (base < WIDE) return lower === character ? base : base & ~0x20;
    // Russian has short triggers, which the letters of other alphabets must not spell by chance.
    return base >> 8 === 4 ? COMBINING + 1 + (base % 32) : COMBINING + 33 + (base % 31);
  }
  // There are thousands of these, and their words are short, so a hash of each would match too often by chance.
  inCatalog ??= [
    ...LANGUAGES.flatMap(({ words, people }) => [people, ...words.map(({ phrases }) => phrases)]),
    ...NATIONAL_IDS.flatMap(({ names, ambiguousNames }) => [names, ambiguousNames]),
  ].join();
  return inCatalog.includes(lower) ? COMBINING + 64 + (lower.charCodeAt(0) % 63) : 0xff;
}

const known = new Uint8Array(0x10000);

/**
 * The symbol that the pass reads for a UTF-16 unit. A Latin letter loses its accent. A letter of another script becomes
 * a hash above `COMBINING`, the same in either case, so that its words can be triggers. Other characters become `WIDE`.
 */
export function symbolOf(unit: number): number {
  if (unit < WIDE && unit > 0) return unit;
  known[unit] ||= computeSymbol(String.fromCharCode(unit));
  return known[unit];
}

export const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
export const isUpper = (code: number): boolean => code >= 0x41 && code <= 0x5a;
export const isLower = (code: number): boolean => code >= 0x61 && code <= 0x7a;
export const isLetter = (code: number): boolean => isLower(code | 0x20);
export const isAlphanumeric = (code: number): boolean => isDigit(code) || isLetter(code);

/** Whether a symbol may stand between the words of a `JOINED` trigger. */
export const isGap = (symbol: number): boolean => !isAlphanumeric(symbol) && symbol !== BREAK && symbol <= COMBINING;

/** Whether two symbols past ASCII continue one run: they are equal, or both are letters. */
export const isSameRun = (a: number, b: number): boolean => a === b || (a > COMBINING && b > COMBINING);

/** Up to four symbols as one integer, without regard to case. */
export function packed(symbols: Uint8Array, at: number, count: number): number {
  let result = 0;
  for (let i = 0; i < count; i++) result |= (symbols[at + i] | 0x20) << (8 * i);
  return result;
}

const asHashed = (symbol: number): number => (isDigit(symbol) ? 0x30 : symbol);

export const wordHash = (letters: number): number => Math.imul(letters, MIXER);

/** The second hash of a word: its first hash, mixed with the next two letters or digits at or after `from`. */
export function longerHash(hash: number, symbols: Uint8Array, from: number): number {
  let two = 0;
  for (let at = from; at < from + 2 * (LONGEST_GAP + 1) && two <= 0xff; at++)
    if (isAlphanumeric(symbols[at])) two = (two << 8) | asHashed(symbols[at]) | 0x20;
  return Math.imul(hash + two, MIXER);
}

export function gramHash(symbols: Uint8Array, at: number): number {
  return Math.imul(Math.imul(packed(symbols, at, 4), MIXER) + (symbols[at + 4] | 0x20), MIXER);
}

/** The two bits that a hash sets in its 32-bit word of a Bloom filter. */
export const filterBits = (hash: number): number => (1 << (hash >>> 14)) | (1 << (hash >>> 9));

export const prefixHash = (first: number, second: number, third: number): number =>
  wordHash(asHashed(first) | (asHashed(second) << 8) | (asHashed(third) << 16) | PREFIX_SALT);
