import { lazyPattern } from '../regex/lazy-pattern.js';

const ASCII_WORD = /[A-Z]+s(?![a-z])|[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g;
const WIDE_WORD = lazyPattern(
  String.raw`\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{M}]+|[\p{Lo}\p{Lm}\p{Lt}\p{M}]+|\p{N}+`,
  'gu',
);
const WITHOUT_STROKE: Readonly<Record<string, string>> = { ß: 'ss', ł: 'l', ı: 'i', ø: 'o', đ: 'd', æ: 'ae' };

export const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text);

/** A global expression for the words of a text: `x-api-key` and `userAPIKey` have three each. Digits are words of their own. */
export const wordPattern = (isPlain: boolean): RegExp => (isPlain ? ASCII_WORD : WIDE_WORD());

export function wordsOf(name: string): string[] {
  return name.match(wordPattern(isAscii(name)))?.map((word) => word.toLowerCase()) ?? [];
}

/** Lower-case text without its accents, as people write keys when they keep to ASCII. */
export function unaccented(text: string): string {
  if (isAscii(text)) return text;
  const bare = text.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
  return bare.replace(/[ßłıøđæ]/g, (letter) => WITHOUT_STROKE[letter]).normalize();
}

/** A key without regard to case, spaces and the signs `_`, `.` and `-`. */
export const squash = (name: string): string => name.toLowerCase().replace(/[\s_.-]+/g, '');

/** The phrases of a list in the catalog. */
export const phrasesOf = (list = ''): string[] => (list === '' ? [] : unaccented(list).split(/,\s*/));

/** The phrases for the prefilter, which reads `ß` and `æ` as one letter each. */
export const triggersOf = (list = ''): string[] => [
  ...new Set([list, list.replaceAll('ß', 's').replaceAll('æ', 'a')].flatMap(phrasesOf)),
];

/** The phrases, each written as one word. */
export const joinedPhrasesOf = (list = ''): string[] =>
  list === ''
    ? []
    : unaccented(list)
        .replace(/[^,\w\u0080-\uffff]+/g, '')
        .split(',');
