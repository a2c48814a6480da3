// Whether a value reads as a person's name. The less its place says that it is one, the stricter the test that it gets.

import { lazyPattern } from '../regex/lazy-pattern.js';
import { withLetters } from '../regex/letters.js';
import { either } from '../regex/parts.js';
import { GIVEN_NAMES, NOT_PEOPLE } from './people.js';
import { phrasesOf, unaccented } from './spelling.js';
import { isStatusWord } from './status-words.js';

const PARTICLE = '(?:v[ao]n|de[lnr]?|della|d[aiou]s?|l[ae]|bint?|ben|al|el|te[nr]|zu|y|e)';
const NAME_WORD = String.raw`(?:(?:[dl]['\u2019]|al-|el-)?\p{Lu}[\p{L}\p{M}'\u2019-]{0,30}\.?)`;
const FULL_NAME = withLetters(`^${NAME_WORD}(?:,? (?:${PARTICLE} ){0,2}${NAME_WORD}){1,4}$`);
const ONE_NAME = lazyPattern(String.raw`^\p{Lu}[\p{Ll}\p{M}'\u2019]{1,20}(?:-?\p{Lu}\p{Ll}{1,20})?$`, 'u');
const FIRST_LETTER = lazyPattern(String.raw`(?<![\p{L}\p{M}])\p{Ll}`, 'gu');
const EAST_ASIAN = String.raw`[\u3040-\u30ff\u4e00-\u9fff\uac00-\ud7af]`;
const EAST_ASIAN_NAME = lazyPattern(`^${EAST_ASIAN}{1,5}[ \u3000]?${EAST_ASIAN}{1,5}$`, '');
const EAST_ASIAN_SURNAME = lazyPattern(`^${EAST_ASIAN}$`, '');
/** Hebrew, Arabic, the scripts of India and Thai have no capitals to tell a name by. */
const CASELESS_NAME = /^[\u0590-\u06ff\u0900-\u0e7f]{2,24}(?: [\u0590-\u06ff\u0900-\u0e7f]{1,24}){0,3}$/;
/** Directories add a team or a role to a name: `Ilse Varnholt (Sales)`, `Ilse Varnholt | Larch`. */
const ROLE = / (?:\(.{1,40}\)|\[.{1,40}\]|[|-] .{1,40})$/;
/** People add their email address or their phone number. */
const CONTACT = /,? (?:[\w.+-]+@\S+|\+\d[\d ()-]{6,20})$/;
const ADDITION = either('', ROLE, CONTACT);
const TITLE = /^(?:Mrs?|Ms|Dr|Prof)\.? /;

/** Most values fail this quick test: two words, or a character past ASCII. */
const MAY_BE_NAME = /[A-Z][^ +\t]*[ +\t]|[^\0-~]/;

let notPeople: ReadonlySet<string> | undefined;
let givenNames: ReadonlySet<string> | undefined;

/** Forms deliver a name with stray spaces, and with spaces that do not break. */
const tidied = (value: string): string =>
  /^\s|\s$|\s\s|\xa0/.test(value) ? value.trim().replace(/[ \t\xa0]+/g, ' ') : value;

/** Whether a word of a name shows a service, a team or a company, or all its words only report a state. */
export function namesNoPerson(name: string): boolean {
  notPeople ??= new Set(phrasesOf(NOT_PEOPLE));
  const words = name.split(/[ ,.-]+|(?<=[a-z]{3})(?=[A-Z])/).map((word) => word.toLowerCase());
  return (
    words.some((word) => notPeople?.has(word)) ||
    words.every((word) => word === '' || (isStatusWord(word) && !/^(?:will|may)$/.test(word)))
  );
}

/** Two or more capitalised words, of which none shows a service, a team or a company. */
export function isFullName(written: string): boolean {
  if (written.length >= 80 || !MAY_BE_NAME.test(written)) return false;
  const value = tidied(written);
  if (value.includes(' ') && CASELESS_NAME.test(value)) return true;
  // A form writes a space as `+`.
  const name = value.replace(ADDITION, '').replaceAll('+', ' ');
  return (FULL_NAME().test(name) || EAST_ASIAN_NAME().test(name)) && !namesNoPerson(name);
}

/** The same, or a first or last name alone. */
export const isPersonName = (value: string): boolean =>
  isFullName(value) ||
  CASELESS_NAME.test(value.trim()) ||
  (value.length < 44 && ONE_NAME().test(value.trim()) && !namesNoPerson(value));

/** A name as somebody may have typed it into a form: `ilse varnholt`, `de Vries`. One word in lower case is a login. */
export const isTypedName = (value: string): boolean =>
  isPersonName(value) ||
  (value.length < 80 &&
    /\S\s+\S/.test(value) &&
    isFullName(value.replace(FIRST_LETTER(), (each) => each.toUpperCase())));

/** Under a word for a name, such as `nom`, a surname may also be in capitals or be one character. */
export const isNameOrSurname = (value: string): boolean =>
  isTypedName(value) ||
  EAST_ASIAN_SURNAME().test(value) ||
  (value.length >= 4 && value === value.toUpperCase() && isPersonName(value[0] + value.slice(1).toLowerCase()));

/** A full name that starts with a common given name, which is a person's wherever it stands. */
export function isCommonName(value: string): boolean {
  if (!isFullName(value)) return false;
  givenNames ??= new Set(phrasesOf(GIVEN_NAMES));
  const words = unaccented(tidied(value).replace(ADDITION, '').replace(TITLE, '')).split(' ');
  return words.length <= 3 && givenNames.has(words[words[0].endsWith(',') ? 1 : 0]);
}
