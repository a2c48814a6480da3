import type { PresetName } from '../config/types.js';
import type { Meaning, Reading, ValueTest } from './entry.js';
import { isFullName, isNameOrSurname } from './person-names.js';
import * as value from './values.js';

/** What follows from a word's meaning, in any language. */
export interface Sensitivity extends Reading {
  /** The rule is called `<preset>.<rule>`. Default for `rule`: the meaning. */
  readonly preset: PresetName;
  readonly rule?: string;
  /** What a value must look like under a word that goes by its value. */
  readonly looksLike: ValueTest;
  /** What follows the word in a sentence, as in `the code is 482913`. Without it, sentences are not read. */
  readonly inSentence?: 'secret' | 'code' | 'phone' | 'date' | 'number' | 'cvv';
}

const HAS_DIGIT = /\d/;
const secret = { preset: 'secrets', looksLike: value.looksSecret } as const;
const digits =
  (count: number): ValueTest =>
  (text) =>
    text.length < 48 && value.hasDigits(text, count) && !value.isTimestamp(text) && !value.isLocation(text);
const isCode: ValueTest = (text) => /^\d{3}[ -]?\d{1,5}$|^(?=.*\d)[A-Z\d-]{5,12}$/.test(text);
const isOwner: ValueTest = (text, key) => /name$|^(?:to|from|b?cc)$/i.test(key) && isFullName(text);
/** What was sent to an address or a number, or what the sender signs in with. */
const isCodeOrKey: ValueTest = (text, key) =>
  /^(?:code|key)$/i.test(key) && (isCode(text, key) || value.looksSecret(text));
const isNumber = (text: string): boolean => /^[\d\s()+./x-]+$/.test(text) || value.hasDigits(text, 5);
const ADDRESS_PART =
  /^(?:value|address|local(?:_?part)?|user|old|new|current|primary|work|home|personal|body|text|html|content|raw|snippet|s)$/i;
/** What a query compares a column with: `{ email: { contains: … } }`. */
const FILTER = /^[_$]?(?:value|eq|equals|in|contains|i?like|(?:starts|ends)_?with|regex|query)$/i;
const number = { inProse: HAS_DIGIT, extent: 'number' } as const;

/** In the order in which their rules are tried. */
export const MEANINGS: Readonly<Record<Meaning, Sensitivity>> = {
  password: { ...secret, inSentence: 'secret' },
  secret: { ...secret, inSentence: 'secret' },
  token: { ...secret, inSentence: 'secret' },
  key: { ...secret, inSentence: 'secret' },
  credentials: secret,
  authorization: { ...secret, extent: 'credentials' },
  cookie: { ...secret, extent: 'cookies' },
  session: { ...secret, looksLike: value.isOpaque },
  'one-time-code': { preset: 'secrets', looksLike: isCode, inSentence: 'code' },
  pin: { preset: 'secrets', looksLike: isCode, inSentence: 'code' },
  signature: secret,
  // A parameter of an SQL statement, or a value of a row, whose column is not known. No word has this meaning.
  parameter: {
    ...secret,
    members: 'none',
    looksLike: (text) => !/^(?:-?\d{1,3}(?:\.\d{1,4})?|null|true|false|[tf]|)$/i.test(text),
  },
  email: {
    preset: 'pii',
    looksLike: (text) => text.includes('@'),
    inProse: /@|%40/,
    // An object here is more often a message than an address. The detector finds the addresses in it.
    members: (text, key) =>
      ADDRESS_PART.test(key) ||
      FILTER.test(key) ||
      isOwner(text, key) ||
      isCodeOrKey(text, key) ||
      (text.includes('@') && !/id$|subject/i.test(key)),
  },
  phone: {
    preset: 'pii',
    looksLike: value.looksLikePhone,
    members: (text, key) =>
      isOwner(text, key) || isCodeOrKey(text, key) || FILTER.test(key) || (isNumber(text) && !value.isTimestamp(text)),
    inProse: /\d.*\d.*\d/,
    extent: 'number',
    inSentence: 'phone',
  },
  name: { preset: 'pii', looksLike: isNameOrSurname, extent: 'name' },
  'birth-date': {
    preset: 'pii',
    looksLike: value.looksLikeDate,
    inProse: HAS_DIGIT,
    extent: 'phrase',
    inSentence: 'date',
  },
  address: { preset: 'pii', looksLike: value.looksLikeStreet, extent: 'phrase' },
  ssn: { preset: 'pii', looksLike: digits(9), ...number },
  'id-number': { preset: 'pii', looksLike: digits(5), ...number, inSentence: 'number' },
  card: { preset: 'payment', looksLike: digits(12), ...number, inSentence: 'number' },
  cvv: { preset: 'payment', looksLike: (text) => /^\d{3,4}$/.test(text), inProse: HAS_DIGIT, inSentence: 'cvv' },
  iban: { preset: 'payment', looksLike: digits(10), ...number },
  account: { preset: 'payment', looksLike: digits(6), ...number, inSentence: 'number' },
  'ip-address': { preset: 'network', rule: 'address', looksLike: digits(4) },
  coordinates: { preset: 'location', looksLike: digits(3) },
  'postal-code': { preset: 'location', looksLike: digits(1) },
  'device-id': { preset: 'device', rule: 'id', looksLike: digits(1) },
  'wifi-name': { preset: 'device', looksLike: Boolean },
  prompt: { preset: 'llm', looksLike: Boolean },
};

export const ruleName = (meaning: Meaning): string =>
  `${MEANINGS[meaning].preset}.${MEANINGS[meaning].rule ?? meaning}`;
