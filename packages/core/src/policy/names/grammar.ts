// Finds the sensitive things that a key names. A catalog phrase may match anywhere among the key's words. The words
// around the phrase say whether the key holds the thing (`userPassword`) or only describes it (`passwordPolicy`).

import { wordsOf } from '../../catalog/spelling.js';
import { looksRandom } from '../../catalog/values.js';
import { ENGLISH } from '../../catalog/words/en.js';
import { FULL_NAME, type KeyKind, type Sense } from './kinds.js';
import { LONGEST_PHRASE, vocabulary } from './vocabulary.js';
import { Words } from './words.js';

const setOf = (words: string): ReadonlySet<string> => new Set(words.split(' '));

/** First words that make the key a question or a measure: `hasPassword`, `numTokens`. */
const PREDICATES = setOf(
  'has have is was should can needs need require requires no ask skip show hide enable disable use max min num count total',
);
/** The words after one of these only say whose the thing is: `passwordForAdmin`, `email_to`. */
const PREPOSITIONS = setOf('for of from to');
/** Other languages' words for these can be ambiguous. Such a word counts only if every word before it is known. */
const EASILY_MISTAKEN = setOf('name password secret token key pin');
/** For these meanings, a word for "number" may follow: `peselNumber` and `cpf_no` hold the id itself. */
const NUMBERED = setOf('id-number ssn iban');
const WORDS_FOR_NUMBER = setOf('number num no nr id code');
const PAGERS = setOf('next prev previous start first last new');
const SHORTEST_IN_RANDOM = 4;
const MOST_WORDS = 24;

const isNumber = (word: string): boolean => word.charCodeAt(0) <= 0x39;

/** Whether a text looks like a random id. `oauth2Ec2UserPin` has digits too, but fewer and longer words. */
const isRandom = (text: string): boolean => looksRandom(text) && wordsOf(text).length * 3 > text.length;

function isQualifier(word: string): boolean {
  const { qualifiers, particles } = vocabulary();
  return isNumber(word) || qualifiers.has(word) || particles.has(word);
}

/** `senhaUsuario` and `emailCliente` are a user's password and a customer's email. `tokenUser` is a user. */
function onlyQualifies(word: string, { language, kind }: Sense): boolean {
  const { people, englishPeople, falseFriends } = vocabulary();
  if (NUMBERED.has(kind.meaning) && WORDS_FOR_NUMBER.has(word)) return true;
  if (language === ENGLISH && kind.meaning === 'token' && falseFriends.has(word)) return false;
  return isQualifier(word) || (people.has(word) && (language !== ENGLISH || !englishPeople.has(word)));
}

function isDisarmed({ word, language, kind }: Sense, before: readonly string[]): boolean {
  if (before.length === 0) return word.qualified === true;
  const known = vocabulary();
  const last = before[before.length - 1];
  if (word.alone) return true;
  if (word.notAfter !== undefined) {
    const harmless = known.list(word.notAfter);
    // Also try the last two words joined: the first part of a compound may be several words, as in `nextpagetoken`.
    if (harmless.has(last) || harmless.has(before.slice(-2).join(''))) return true;
    const isTwo = (each: string): boolean => last.endsWith(each) && PAGERS.has(last.slice(0, -each.length));
    if (word.compounds && [...harmless].some(isTwo)) return true;
  }
  if (language === ENGLISH) return false;
  if (before.some((each) => known.list(language.describers).has(each))) return true;
  const isStrict = word.byValue === true && EASILY_MISTAKEN.has(kind.meaning);
  return isStrict && !before.every((each) => isQualifier(each) || known.people.has(each));
}

function kindBefore(sense: Sense, after: readonly string[], isLabel: boolean): KeyKind | undefined {
  if (after.every((word) => onlyQualifies(word, sense))) return sense.kind;
  if (isLabel) return undefined;
  if (PREPOSITIONS.has(after[0]) && after.length <= 3) return sense.kind;
  const { describers } = vocabulary();
  return after.some((word) => describers.has(word)) ? undefined : sense.kindInside;
}

/** The count of the words at the end that name a person, as `user` and `created_by` do. */
function personWords(words: readonly string[], end: number): number {
  const { people } = vocabulary();
  if (end >= 2 && people.has(words[end - 2] + words[end - 1])) return 2;
  return Number(people.has(words[end - 1]));
}

export function wordsOfKey(name: string): string[] {
  return new Words(name)
    .all()
    .slice(-MOST_WORDS)
    .map(({ text }) => text);
}

/** `author`, `userName` and `actor_display_name` may hold a person's name. */
function mayHoldName(words: readonly string[]): boolean {
  const named = words.at(-1) === 'name' ? (words.at(-2) === 'display' ? 2 : 1) : 0;
  return (
    personWords(words, words.length - named) > 0 &&
    !/^(?:client|driver|profile|manager)$/.test(words[words.length - named - 1])
  );
}

export function kindsNamedBy(name: string, words: readonly string[]): KeyKind[] {
  const isLabel = /\s/.test(name);
  const { senses } = vocabulary();
  const isQuestion = words.length > 1 && PREDICATES.has(words[0]) && !isLabel && !senses.has(words.join(''));
  // A key that is a route, a file path or a question names nothing sensitive.
  if (name[0] === '/' || isQuestion) return [];
  const found = new Set<KeyKind>(mayHoldName(words) ? [FULL_NAME] : []);
  // Ignore short phrases in a random id, which may contain `mdp` or `dob` by chance.
  const shortest = isRandom(name.slice(-128).split(/[_.-]/).at(-1) as string) ? SHORTEST_IN_RANDOM : 0;
  for (let start = 0; start < words.length; start++) {
    let phrase = '';
    for (let end = start + 1; end <= Math.min(words.length, start + LONGEST_PHRASE); end++) {
      phrase += words[end - 1];
      for (const sense of (phrase.length >= shortest && senses.get(phrase)) || []) {
        const kind = isDisarmed(sense, words.slice(0, start))
          ? undefined
          : kindBefore(sense, words.slice(end), isLabel);
        if (kind) found.add(kind);
      }
    }
  }
  return [...found];
}

/** Whether a key has an English word for a sensitive thing. */
export function hasEnglishWord(name: string): boolean {
  const { senses } = vocabulary();
  return wordsOfKey(name).some((word) => senses.get(word)?.some(({ language }) => language === ENGLISH));
}
