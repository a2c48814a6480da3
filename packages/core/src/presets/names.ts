import { late } from '../patterns/late.js';
import type { KeyKind } from './preset.js';

const WIDE_WORD = late(String.raw`\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{M}]+|[\p{Lo}\p{Lm}\p{Lt}]+|\p{N}+`, 'gu');

/** Splits `x-api-key`, `userAPIKey2` and `PIN_CODE` into lower-case words. Digits are words of their own. */
export function wordsOf(name: string): string[] {
  const words = /[^\0-\x7f]/.test(name)
    ? name.match(WIDE_WORD())
    : name.match(/[A-Z]+s(?![a-z])|[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g);
  return words ? words.map((word) => word.toLowerCase()) : [];
}

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(' '));

/** Last words that leave the thing what it is: `passwordHash`, `API_KEY_PROD`. */
const QUALIFIERS = setOf(
  'value values val hash hashed digest raw plain plaintext text str string confirm confirmation confirmed repeat again old new ' +
    'current previous header b base hex pem json encoded encrypted enc data list bytes binary input param v prod production dev staging ' +
    'live test primary secondary home work sha',
);
/** First words that make the key a question or a measure: `hasPassword`, `numTokens`. */
const PREDICATES = setOf(
  'has have is was should can needs need require requires no ask skip show hide enable disable use max min num count total',
);
/** What follows these only says whose the thing is: `passwordForAdmin`, `email_to`. */
const PREPOSITIONS = setOf('for of from to');
const LONGEST_PHRASE = 4;

const phrases = (list = ''): string[] => list.replace(/\s/g, '').split(',').filter(Boolean);

/** Builds the look-up from a key to the kinds that it names. */
export function kindFinder(kinds: readonly KeyKind[]): (name: string, words: readonly string[]) => KeyKind[] {
  const index = (list: (kind: KeyKind) => string | undefined): Map<string, KeyKind> =>
    new Map(kinds.flatMap((kind) => phrases(list(kind)).map((phrase) => [phrase, kind] as const)));
  const endings = index((kind) => kind.endings);
  const wholes = index((kind) => kind.whole);
  const tails = [...index((kind) => kind.tails)];
  const notAfter = new Map(kinds.map((kind) => [kind, phrases(kind.notAfter)]));

  function addEnding(words: readonly string[], end: number, found: KeyKind[]): void {
    let phrase = '';
    for (let start = end - 1; start >= 0 && end - start <= LONGEST_PHRASE; start--) {
      phrase = words[start] + phrase;
      const kind = endings.get(phrase) ?? (start === 0 ? wholes.get(phrase) : undefined);
      if (kind && !notAfter.get(kind)?.includes(words[start - 1])) found.push(kind);
    }
    const last = words[end - 1];
    for (const [tail, kind] of tails) {
      if (last.length <= tail.length || !last.endsWith(tail)) continue;
      const head = last.slice(0, -tail.length);
      if (!PREDICATES.has(head) && !notAfter.get(kind)?.some((word) => head.endsWith(word))) found.push(kind);
    }
  }

  return (name, words) => {
    const found: KeyKind[] = [];
    // A route or a file that is used as a key names nothing.
    if (name[0] === '/' || (words.length > 1 && PREDICATES.has(words[0]) && !/\s/.test(name))) return found;
    for (let end = words.length; end > 0; end--) {
      addEnding(words, end, found);
      const last = words[end - 1];
      if (!QUALIFIERS.has(last) && last.charCodeAt(0) > 0x39) break;
    }
    const preposition = words.findIndex((word) => PREPOSITIONS.has(word));
    if (preposition > 0 && words.length - preposition <= 3 && !/\s/.test(name)) addEnding(words, preposition, found);
    return found;
  };
}
