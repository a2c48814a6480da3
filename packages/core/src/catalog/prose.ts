import { lazyPattern } from '../patterns/lazy-pattern.js';
import { LANGUAGES } from './words/index.js';

/** What stands after `token:` or `--password` when a line speaks of the thing and does not hold it. */
const STATUS_WORDS = new Set(
  `a an the this that it its is was are were be been has have had not no yes none nil null undefined unknown empty n/a
  to for from in on off of or and if with without at by as too must should can cannot can't could couldn't does doesn't
  did will would may please ok okay done set unset present absent found missing required optional valid invalid expired
  expires revoked denied refused rejected accepted granted allowed forbidden unauthorized unauthenticated authenticated
  failed failure fail passed error errors success successful successfully succeeded enabled disabled active inactive
  pending queued sent received changed change updated update reset created create deleted delete read write list get
  rotated rotate refresh refreshed verified verify verification validation mismatch incorrect wrong bad weak malformed
  unable unexpected unsupported unavailable timeout timed permission connection authentication signature request requested
  started starting stopped loaded loading using checking skipped skipping provided configured generated issued stored saved
  redacted hidden masked filtered string number boolean object option flag argument field value user username name id
  email phone minimum maximum length basic bearer digest oauth oauth2 jwt saml ldap oidc sso mfa anonymous
  all true false chauthtok via instead because when while than then but into through`.split(/\s+/),
);
const FOREIGN_STATES = new Set(
  LANGUAGES.flatMap(({ states }) => states.split(', ')).filter((word) => !STATUS_WORDS.has(word)),
);
for (const word of FOREIGN_STATES) STATUS_WORDS.add(word);

/** `leer` and `falsch` are states after a German label. After an English one they may be the password. */
export const isForeignState = (word: string): boolean => FOREIGN_STATES.has(word) && /^[a-z]+$/.test(word);

/** Names of algorithms, encodings, protocols and processors. They mix letters and digits as a password does. */
const TECHNICAL_TERM = new RegExp(
  `^(?:${[
    /(?:hmac-?)?(?:sha|md|[hrep]s|aes|rsa|ecdsa|pkcs|pbkdf|crc|utf|base|tlsv?|sslv?|http|ipv|oauth|saml|ntlmv?)[-_#]?\d[\d.]{0,3}/,
    /argon2(?:id|i|d)?|ed25519|chacha20|x\.?509|fido2|[2m]fa|v\d{1,2}/,
    /(?:amd|arm|aarch|x86[_-]|ppc|riscv|mips|s|i|x)(?:64|32|86|386|390x)(?:el|le)?|arm(?:el|hf)|noarch/,
  ]
    .map(({ source }) => source)
    .join('|')})(?:[-_][a-z]{2,10}\\d{0,4})*$`,
  'i',
);

/** Words that somebody might choose as a password, and so count as prose only with more words after them. */
const OPENING_WORDS = new Set(
  `about after already attempt attempting before context doing entry expected fetching file finished got header illegal
  line looks needs never nothing only parsing path processing raise reading refreshing renewing retrying retype
  return returned running seems sending sorry step still successfully trying validating verifying waiting we you your`.split(
    /\s+/,
  ),
);

const SIGN_OR_CAUSE = lazyPattern(String.raw`^(?:[^\p{L}\p{N}]{1,3}|[A-Za-z]+:)$`, 'u');

export function opensSentence(word: string): boolean {
  return OPENING_WORDS.has(word.toLowerCase());
}

export function isStatusWord(word: string): boolean {
  if (word.length >= 20) return false;
  const bare = word.toLowerCase().replace(/[.,;:!?)]+$/, '');
  return STATUS_WORDS.has(bare) || isTechnicalTerm(bare);
}

export function isTechnicalTerm(word: string): boolean {
  return word.length < 32 && TECHNICAL_TERM.test(word);
}

/** Whether an unquoted value after a key in a sentence is only more of the sentence, or a placeholder. */
export function isProse(value: string): boolean {
  const space = value.indexOf(' ');
  const first = space === -1 ? value : value.slice(0, space);
  // `Bearer abc` is a credential, though `bearer` alone is not.
  if (space !== -1 && /^(?:basic|bearer|digest|oauth|jwt)$/i.test(first)) {
    const rest = value.slice(space + 1);
    return isStatusWord(rest) || isPlaceholder(rest);
  }
  // `token: refresh: timed out` is a chain of causes.
  return isStatusWord(first) || isPlaceholder(first) || SIGN_OR_CAUSE().test(first);
}

/** What templates, prepared statements and other redactors write where a value would be. */
export function isPlaceholder(value: string): boolean {
  return /^(?:\*+|\?|\$\d{1,2}|<[a-z _-]+>|%[sdjoOv]|\$\{\w+\}|\((?:null|none|not|empty)\)?)$/.test(value);
}

/** How languages print the lack of a value. */
export function isNothing(value: string): boolean {
  return value.length < 10 && /^(?:null|undefined|None|nil|<nil>|NULL|\.\.\.)$/.test(value);
}
