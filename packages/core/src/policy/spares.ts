// Applies the exceptions in `catalog/spares.ts`. No other code spares a value under a preset's label.

import type { Meaning } from '../catalog/entry.js';
import { SPARES, type Spare, Where } from '../catalog/spares.js';
import { squash, wordsOf } from '../catalog/spelling.js';
import { classOfWord, type WordClass } from '../catalog/status-words.js';
import { isPlainText } from '../catalog/values.js';
import { standsAt } from '../regex/sticky.js';
import { isAlphanumeric, isLetter } from '../scan/symbols.js';
import type { Observer } from './judge.js';
import { hasEnglishWord } from './names/grammar.js';
import type { KeyKind } from './names/kinds.js';
import type { CompiledRule } from './rule.js';

/** Quotes, brackets and punctuation around a word, and the `>=` of a limit. */
const AROUND_WORD = /^(?:[("'`[]{1,2}|[<>]=?)|(?:\(s\))?[.,;:)"'`\]]{0,3}$/g;
/** A field, a package or an error, such as `body.newPassword`, `crypto/rsa` or `ValidationError`. */
const COMPOUND_NAME = /^[A-Za-z][a-z]+(?:(?:[._/][A-Za-z]|[A-Z])[a-z]+){1,4}$/;
/** A number before one of these units is a measurement, and is classed as a state: `16 bytes`. */
const UNIT = /^(?:chars|characters|bytes|digits|seconds|minutes|hours|days|ms)\b/;
/** Under these labels a three-digit number is not spared: it may be the password, PIN or CVV itself. */
const IS_CHOSEN: Partial<Record<Meaning, true>> = { password: true, pin: true, cvv: true, secret: true };

const LONGEST_WORD = 32;
const LONGEST_VALUE = 400;
const RANDOM_RUN = 14;

/** The class of a word in a sentence under this label, or undefined if the catalog does not list the word. */
export function listedAs(written: string, next: string, meaning: Meaning, key: string): WordClass | undefined {
  const isBare = isLetter(written.charCodeAt(0)) && isLetter(written.charCodeAt(written.length - 1));
  const word = isBare ? written : written.replace(AROUND_WORD, '');
  if (!isBare && /^\d{1,4}$/.test(word))
    return UNIT.test(next) ? 'state' : word.length <= (IS_CHOSEN[meaning] ? 2 : 3) ? 'noun' : undefined;
  const wordClass = classOfWord(word);
  if (wordClass === 'setting' && meaning === 'password') return 'noun';
  // `leer` and `falsch` are states after a German label. After an English one they may be the password.
  if (wordClass === 'foreign state') return /^\w+$/.test(word) && hasEnglishWord(key) ? undefined : 'state';
  if (wordClass !== undefined || !COMPOUND_NAME.test(word)) return wordClass;
  const isError = word.endsWith('Error');
  const isListed = wordsOf(isError ? word.slice(0, -'Error'.length) : word).every(
    (part) => classOfWord(part) === 'noun',
  );
  return isListed ? (isError ? 'state' : 'noun') : undefined;
}

export const reportsState = (wordClass: WordClass | undefined): boolean =>
  wordClass === 'state' || wordClass === 'setting';

function isMadeOfWords(wanted: 'status' | 'name', value: string, meaning: Meaning, key: string): boolean {
  // Fast paths: most values are one word, or a scheme and a long token.
  const second = value.indexOf(' ') + 1;
  if (second === 0 && wanted === 'status') return mayBeState(value) && reportsState(listedAs(value, '', meaning, key));
  if (value.length - second > LONGEST_WORD && !value.includes(' ', second)) return false;
  const text = value.endsWith('!') ? value.slice(0, -1) : value;
  const last = text.slice(text.lastIndexOf(' ') + 1);
  return listedAs(last, '', meaning, key) !== undefined && areListed(wanted, text, meaning, key);
}

function areListed(wanted: 'status' | 'name', value: string, meaning: Meaning, key: string): boolean {
  let hasState = wanted === 'name';
  const isListed = (word: string, i: number, words: string[]): boolean => {
    const wordClass = listedAs(word, words[i + 1] ?? '', meaning, key);
    hasState ||= reportsState(wordClass);
    return wordClass !== undefined;
  };
  return value.split(' ').every(isListed) && hasState;
}

/** A quick test. An `r` at the end stands for `Error`. */
const mayBeState = (word: string): boolean =>
  word.length <= LONGEST_WORD &&
  (classOfWord(word) !== undefined ||
    !isAlphanumeric(word.charCodeAt(word.length - 1)) ||
    word[word.length - 1] === 'r');

const isPlainGroup = (free: string | undefined, i: number): boolean =>
  i === 0 || free === undefined || isPlainText(free);

function spares(
  { form, words, holds, keys }: Spare,
  value: string,
  meaning: Meaning | undefined,
  key: string,
): boolean {
  const match = form?.exec(value);
  if (match === null || (words && !(meaning !== undefined && isMadeOfWords(words, value, meaning, key)))) return false;
  if (holds?.(value, key, meaning) === false || keys?.test(squash(key)) === false) return false;
  return match === undefined || match.every(isPlainGroup);
}

/** The spares for one meaning and position. `anyForm` joins their forms, so that one test rejects most values. */
interface Applicable {
  readonly entries: readonly Spare[];
  readonly anyForm: RegExp;
  readonly formless: readonly Spare[];
}

const applicable = new Map<Meaning | undefined, Applicable[]>();

function applicableTo(meaning: Meaning | undefined, where: number): Applicable {
  // Copy the entries so that they share one hidden class, which V8 reads much faster than the table's many.
  const entries = SPARES.filter(({ under, at, notAt = 0, forAllRules }) => {
    const isUnder = meaning ? (under?.includes(meaning) ?? true) : forAllRules;
    return isUnder && (at === undefined || (where & at) !== 0) && (where & notAt) === 0;
  }).map(({ id, says, examples, form, words, holds, keys }) => ({ id, says, examples, form, words, holds, keys }));
  const anyForm = new RegExp(entries.flatMap(({ form }) => form?.source ?? []).join('|') || '(?!)', 'iy');
  return { entries, anyForm, formless: entries.filter(({ form }) => !form) };
}

/** Whether a value ends in a long run of letters with digits, as most tokens do. Only a session id is spared then. */
function endsInRandomRun(value: string): boolean {
  // No branch depends on a character: in a random text, the processor would guess each one wrong.
  let others = value.length - RANDOM_RUN;
  let digits = 0;
  for (let at = others; others >= 0 && at < value.length; at++) {
    const code = value.charCodeAt(at);
    const digit = (0x2f - code) & (code - 0x3a);
    others = ~(digit | ((0x60 - (code | 0x20)) & ((code | 0x20) - 0x7b)));
    digits |= digit;
  }
  return others >= 0 && digits < 0;
}

/** The entry that spares this value, if any. `meaning` is that of its label, and undefined under a user's own rule. */
export function spareFor(value: string, meaning: Meaning | undefined, key: string, where: number): Spare | undefined {
  if (value.length > LONGEST_VALUE || (meaning !== 'session' && endsInRandomRun(value))) return undefined;
  const byPlace = applicable.get(meaning) ?? [];
  if (byPlace[where] === undefined) {
    byPlace[where] = applicableTo(meaning, where);
    applicable.set(meaning, byPlace);
  }
  const { entries, anyForm, formless } = byPlace[where];
  const tried = standsAt(anyForm, value, 0) ? entries : formless;
  for (let i = 0; i < tried.length; i++) if (spares(tried[i], value, meaning, key)) return tried[i];
  return undefined;
}

/** Whether a preset's rule takes a value: it has the form that a weak label requires, and no entry spares it. */
export function takes(
  { kind, isInherited }: CompiledRule,
  value: string,
  key: string,
  where: number,
  observer?: Observer,
): boolean {
  const { holds, inProse, meaning } = kind as KeyKind;
  const ownKey = isInherited ? key.slice(key.lastIndexOf('.') + 1) : key;
  if (holds?.(value, ownKey) === false || (where & Where.PROSE && inProse?.test(value.slice(0, 256)) === false))
    return false;
  const spare = spareFor(value, meaning, ownKey, isInherited ? where | Where.MEMBER : where);
  if (spare) observer?.spared?.(spare, value, key);
  return spare === undefined;
}
