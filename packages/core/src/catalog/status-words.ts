// The closed list of words in which a log speaks of a secret without holding it. `spares.ts` says when they spare a value.

import { LANGUAGES } from './words/index.js';

/** How a thing stands. Nobody chooses one of these as a password, so each can be all of a spared value. */
const STATES = `accepted absent attempt attempts authenticated blank cached cannot can't changed chauthtok checking configured couldn't
  created defined deleted denied deprecated disabled doesn't duplicate empty enabled eof error errors exceeded exceeds exists expected expire expired
  expires failed failure fails fetching finished forbidden found generated granted illegal incorrect insufficient invalid
  invalidated isn't issued loaded loading longer malformed masked match maxlength minlength mismatch missing must n/a
  notset optional parsing path pending present provided queued received redacted refreshed refreshing refused
  rejected renewed renewing required requires retrying revoked rotated saved sending sent shorter skipped skipping started
  starting stopped stored succeeded successful successfully taken timed timeout too unable unauthenticated unauthorized
  unavailable unchanged unexpected unknown unset unsupported updated valid validated validating verified verifying waiting`;

/** What a setting or a schema holds. Somebody may choose one as a password, so under that label they are mere nouns. */
const SETTINGS = `active all allow allowed always anonymous array asc bad boolean closed daily date deny desc done fail false
  filtered hidden inactive include int never no none number object off ok omit on open passed read reset same-origin set
  string success true weekly write wrong yes
  basic bearer digest jwt ldap mfa oauth oauth2 oidc saml sso base64 es256 hs256 hs512 rs256 sha-256 sha256 utf-8`;

/** A run of words that starts with one of these is a sentence. */
const GRAMMAR = `a about after already an and any are as at be because been before being but by can could did do does for from
  had has have if in instead into is it its may no not now of or please should than that the then this through to using
  via was we were when while will with without would you your`;

/** The rest of what validators and error messages say. They spare nothing without a word of the first two lists. */
const NOUNS = `access account address api argument asn1 attribute auth authentication authorization based bcrypt between big birth
  body byte bytes card cast change character characters chars check cli client code common confirm confirmation connect connection
  contain contains context cookie credential credentials crypto current cvv data day days deadline decode dial dictionary digit digits directory
  dob email end enter entirely entry equal expiry fetch field file first flag format get given greater hash header hour hours iban id included insecure
  input items json key last least left length less letter letters long lowercase making manipulation max maximum message min
  minimum minute minutes more most ms name needs new null numbers numeric old one only option parameter parse password pattern peer
  permission phone pin policy provide refresh request response retry rpc rsa scope second seconds secret security server service
  session short signature small sms special ssn status step structure such symbol tcp token tokens try type undefined
  unique until update uppercase use user username validation validator value verification verify weak word x509`;

export type WordClass = 'state' | 'foreign state' | 'setting' | 'grammar' | 'noun';

/** A word that stands in two lists has the class of the first. */
export const STATUS_WORDS: Readonly<Record<WordClass, readonly string[]>> = {
  state: STATES.split(/\s+/),
  setting: SETTINGS.split(/\s+/),
  grammar: GRAMMAR.split(/\s+/),
  noun: NOUNS.split(/\s+/),
  'foreign state': LANGUAGES.flatMap(({ states }) => states.split(/[, ]+/)),
};

const LONGEST = 16;
const CLASSES = new Map(
  Object.entries(STATUS_WORDS)
    .reverse()
    .flatMap(([wordClass, words]) => words.map((word) => [word, wordClass as WordClass] as const)),
);

/** Most words that are asked about are secrets. Their length and their first and last letters turn them away. */
const outlineOf = (word: string): number =>
  (word.length << 10) | ((word.charCodeAt(0) & 31) << 5) | (word.charCodeAt(word.length - 1) & 31);
const OUTLINES = new Uint8Array((LONGEST + 1) << 10);
for (const word of CLASSES.keys()) OUTLINES[outlineOf(word)] = 1;

/** The class of a word that is written in lower case, in capitals, or with a capital first. */
export function classOfWord(word: string): WordClass | undefined {
  const isAsciiAround = (word.charCodeAt(0) | word.charCodeAt(word.length - 1)) < 0x80;
  if (word.length > LONGEST || (isAsciiAround && OUTLINES[outlineOf(word)] === 0)) return undefined;
  const lower = word.toLowerCase();
  const wordClass = CLASSES.get(lower);
  return wordClass && (word.slice(1) === lower.slice(1) || word === word.toUpperCase()) ? wordClass : undefined;
}

/** Whether a word reports a state or joins a sentence, and so is no part of a name. */
export function isStatusWord(word: string): boolean {
  const wordClass = classOfWord(word);
  return wordClass !== undefined && wordClass !== 'noun';
}
