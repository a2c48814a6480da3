// Finds personal data in prose: a name before an email address or after a role, and a street with a house number.

import { GIVEN_NAMES } from '../../catalog/people.js';
import { isCommonName, isFullName, isPersonName, namesNoPerson } from '../../catalog/person-names.js';
import { phrasesOf, triggersOf, wordsOf } from '../../catalog/spelling.js';
import { isStatusWord } from '../../catalog/status-words.js';
import { STREET_WORDS } from '../../catalog/streets.js';
import { ENGLISH } from '../../catalog/words/en.js';
import { namesThing } from '../../policy/context/roles.js';
import { type KeyKind, SHAPE_KINDS } from '../../policy/names/kinds.js';
import { lazyPattern } from '../../regex/lazy-pattern.js';
import { withLetters } from '../../regex/letters.js';
import { matchAt } from '../../regex/sticky.js';
import { IN_NAMES } from '../../scan/layout.js';
import { addressAt } from '../detectors/email.js';
import { plainValue } from '../search.js';
import type { Reader } from './reader.js';

const MAILBOX = SHAPE_KINDS.find(({ id }) => id === 'mailbox') as KeyKind;
const QUOTED_NAME = /(?<=["']([^"<>\n]{2,80})["'] ?<)/dy;
const BARE_NAME = withLetters(
  String.raw`(?<=(?<![\p{L}\d])((?:[\p{Lu}\p{Lo}][\p{L}\p{M}'\u2019.-]{0,30} (?:[a-z]{1,3} ){0,2}){0,3}[\p{Lu}\p{Lo}][\p{L}\p{M}'\u2019.-]{0,30})(?: ?<| [([]))`,
  'dy',
);
/** The start of a header's value or of a list item. Only there does one word before an address count as a name. */
const IN_HEADER = /(?<=^|(?:\b(?:to|from|b?cc|by|author|sender)[:=]?|>,) ?|["'])/iy;

function nameBefore(text: string, address: number): [number, number] | undefined {
  const quoted = matchAt(QUOTED_NAME, text, address);
  if (quoted) return isPersonName(quoted[1]) ? quoted.indices?.[1] : undefined;
  const [from, end] = matchAt(BARE_NAME(), text, address)?.indices?.[1] ?? [0, 0];
  let start = from;
  // Drop leading words that are not names: a sentence starts with a capital too (`Invited Jo Smith`, `Sent to Jo`).
  for (const word of text.slice(from, end).split(' ').slice(0, -1)) {
    if (
      !(/^[a-z]|^(?:[A-Z][a-z]{3,}(?:ed|ing)|User|Email)$/.test(word) || isStatusWord(word)) ||
      (start === from && /^(?:Will|May|An)$/.test(word))
    )
      break;
    start += word.length + 1;
  }
  const name = text.slice(start, end);
  return isFullName(name) || (isPersonName(name) && text[address - 1] === '<' && matchAt(IN_HEADER, text, start))
    ? [start, end]
    : undefined;
}

export const displayNames: Reader = {
  cues: [{ on: { texts: ['@'] }, before: /[a-z\x7f."'](?: ?<| [([])[\w\x7f.+'-]+/i }],
  open: (search, text) => (place) => {
    const address = addressAt(text, place.start);
    const span = address && nameBefore(text, address.start);
    if (!span) return;
    const { policy } = search;
    const { rules, name } = policy.keys.get('fullName');
    // Use the rules of the name in `{ name, address }`: this is the same name, and the evidence is no stronger.
    const mailbox = [...rules.filter(({ kind }) => !kind), ...policy.rulesOfKind(MAILBOX)];
    search.guess({ rules: mailbox, outer: undefined }, name, span[0], plainValue(text, ...span));
  },
};

const ROLE_BEFORE = lazyPattern(
  `(?<=(?<![a-z])(?:${phrasesOf(`${ENGLISH.people}, name, named, dear, hi, hello, mr, mrs, ms, dr`).join('|')})(?:[.,]| is)? ["']?)`,
  'iy',
);
const TWO_NAMES = withLetters(String.raw`\p{Lu}\p{Ll}+ (?:\p{Lu}\.? )?\p{Lu}[\p{L}'\u2019-]{0,30}\p{L}(?![\w=(])`, 'y');

const KEY_BEFORE = /(?<=(\w{1,40})["']? ?[:=] ?["']?)/y;
/** Keys that may hold a name, such as DynamoDB's `S` for a string. A bare `name` is judged with its object instead. */
const NAMING_KEY = /(?<!^|^display_?)name$|(?:^cn|by|identity|value|^s|^from|^to)$/i;

/** `fromName` and `account_name` may hold a person's name, and `productName` does not. */
function mayNamePerson(key = ''): boolean {
  return NAMING_KEY.test(key) && !namesThing(wordsOf(key).slice(0, -1));
}

/**
 * Reads a name with a common given name after a role, as in `Created user John Smith`, or under a key that may hold one.
 * In a record, the cue also makes the walk look at the object that holds such a name.
 */
export const commonNames: Reader = {
  cues: [
    { on: { marks: phrasesOf(GIVEN_NAMES).map((name) => `${name} `) }, after: /[A-Z][a-z.' \x7f]/, flags: IN_NAMES },
  ],
  open(search, text) {
    return ({ start }) => {
      const written = matchAt(TWO_NAMES(), text, start)?.[0];
      if (!written || !isCommonName(written)) return;
      const end = start + written.length;
      const key = start === 0 ? search.key : matchAt(KEY_BEFORE, text, start)?.[1];
      const isValue = /^(?:$|["',;\n])/.test(text.charAt(end)) && mayNamePerson(key);
      if (!isValue && !matchAt(ROLE_BEFORE(), text, start)) return;
      const { chain, name } = search.policy.keys.get('fullName');
      search.guess(chain, name, start, plainValue(text, start, end));
    };
  },
};

/** A regex source that matches any of the words, with or without accents. `firstLetter` sets the case of the first. */
function wordsSource(list: string, firstLetter: (letter: string) => string): string {
  const words = [...new Set([...list.split(/,\s*/), ...phrasesOf(list)])].sort((a, b) => b.length - a.length);
  return `(?:${words.map((word) => firstLetter(word[0]) + word.slice(1)).join('|')})`;
}

function streetSource(): string {
  const capital = (letter: string): string => letter.toUpperCase();
  const anyCase = (letter: string): string => `[${letter}${letter.toUpperCase()}]`;
  const house = String.raw`[1-9]\d{0,4}[A-Za-z]?`;
  const word = String.raw`(?:\p{Lu}[\p{Ll}'\u2019-][\p{L}'\u2019-]{0,24}|\d{1,3}(?:st|nd|rd|th)|[NSEW]\.?)`;
  const name = `(?:(?:de|del|des|du|d[aio]s?|della|l[ae]s?|los) ){0,2}(?:[dl]['\u2019])?${word}(?: (?:(?:de|d[aiou]s?|la) )?${word}){0,2}`;
  const { after, before, endings } = STREET_WORDS;
  const houseFirst = [
    `${word}(?: ${word}){0,2} ${wordsSource(after, capital)}`,
    `${wordsSource(before, anyCase)}\\.? ${name}`,
  ];
  const houseLast = [
    `(?:${wordsSource(before, capital)}\\.?|${wordsSource(before, anyCase)}\\.) ${name}`,
    String.raw`\p{Lu}[\p{L}-]{2,30}(?:${wordsSource(endings, anyCase)}|str\.)`,
    String.raw`${word}(?: ${word})? (?:${wordsSource(endings, capital)}|Str\.|(?:Sokak|Caddesi|Sok\.|Cad\.) No:?)`,
  ];
  return String.raw`(?<![\p{L}\d:./_=#-])(?:${house},? (?:${houseFirst.join('|')})|(?:${houseLast.join('|')}),? (?:(?:n[º°o]|д)\.? ?)?${house}(?![.:/]\d))(?![\p{L}\d_(=])`;
}

const STREET = withLetters(streetSource, 'g');
const CAPITALISED = withLetters(String.raw`\p{Lu}\p{Ll}+`);
const REACH = 100;

export const streets: Reader = {
  cues: [
    { on: { words: triggersOf(STREET_WORDS.after) }, before: /\d[A-Za-z]?,? (?:[A-Z\d\x7f][a-z\x7f.'-]* ){1,3}/ },
    { on: { words: triggersOf(STREET_WORDS.before) }, after: /\.? (?:[a-z']+ ?){0,2}[A-Z\x7f][a-z\x7f]/ },
    {
      on: { stems: triggersOf(STREET_WORDS.endings), words: ['str', 'sokak', 'caddesi', 'sok', 'cad'] },
      after: /\.?,? (?:No:? )?\d/,
    },
    { on: { stems: ['str'] }, after: /\. ?\d/ },
    { on: 'wide', after: /[a-z]*(?: [A-Za-z]+){0,2}[.,]? \d{1,4}[A-Za-z]?\W/ },
  ],
  open(search, text) {
    /** The text before this offset has been searched for addresses. */
    let done = 0;
    return (place) => {
      if (place.end <= done) return;
      const street = STREET();
      const near = text.slice(0, place.end + REACH);
      const { chain, name } = search.policy.keys.get('street');
      done = Math.max(done, place.start - REACH);
      // Stop at a match that starts after this candidate: it has a candidate of its own.
      for (let match = matchAt(street, near, done); match && match.index <= place.end; match = street.exec(near)) {
        done = street.lastIndex;
        // Require a word that could be a name: `2 Disk Drive` and `500 Connection Close` only look like addresses.
        const word = CAPITALISED().exec(match[0])?.[0];
        if (word && !namesNoPerson(word)) search.guess(chain, name, match.index, plainValue(text, match.index, done));
      }
      done = Math.max(done, place.start - REACH / 2);
    };
  },
};
