// What values look like. Words with more than one use, and keys that we only half know, go by these.

import { either, sequence } from '../regex/parts.js';
import { looksMasked } from '../strategies/markers.js';
import { phrasesOf, unaccented, wordsOf } from './spelling.js';
import { STREET_WORDS } from './streets.js';

export const isCount = (value: string): boolean => /^-?[\d.,]{1,12}[kKM]?$/.test(value);

/** A dependency such as `"cookie": "^0.7.1"`. */
const isVersion = (value: string): boolean =>
  value.length < 24 && /^[~^>=v]{0,2}\d+\.\d+\.[\dx]+(?:-[\w.]+| \|\| [~^\d.]+)?$/.test(value);

/** Where a key is kept. A key in base64 may start with a slash too, so only the usual folders count. */
export const isFile = (value: string): boolean =>
  /^(?:(?:~|\.\.?|\/(?:etc|home|root|run|var|usr|opt|srv|app|mnt|tmp|Users))\/|[A-Z]:\\)[\w./\\ -]{1,200}$/.test(value);

export const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/;
const WHOLE_UUID = new RegExp(`^\\{?${UUID.source}\\}?$`, 'i');

export const isUuid = (value: string): boolean => value.length < 40 && WHOLE_UUID.test(value);

const ISO_TIME = /(?:19|2\d)\d\d[-/]\d\d[-/]\d\d(?:[T ]\d\d:\d\d[\d:.]{0,14} ?(?:Z|UTC|[+-][\d:]{2,5})?)?/;
/** `Tue, 12 Mar 2026 10:15:32 GMT` and `Tue Mar 12 2026`. */
const WRITTEN_TIME =
  /(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? (?:\d\d?[ -][A-Z][a-z]{2}|[A-Z][a-z]{2},? {1,2}\d\d?),?[ -][\d :,]{4,20}(?:[A-Z]{2,4}(?:[ +-]\d{4})?)?/;
export const TIMESTAMP = either('', ISO_TIME, WRITTEN_TIME);
const WHOLE_TIMESTAMP = sequence('', '^', TIMESTAMP, '$');

export const isTimestamp = (value: string): boolean => WHOLE_TIMESTAMP.test(value);

/** A key in base64 has slashes too. */
const isBase64 = (value: string): boolean => /^[A-Za-z\d+/]{20,}={0,2}$/.test(value) && !isPlainText(value);

/** A URL, an ARN or a URN, a path, or a name with dots such as a host or a file. */
export const isLocation = (value: string): boolean =>
  /^(?:[a-z][a-z\d+]{1,15}:\/\/|[au]rn:)/.test(value) ||
  (/^(?:\/[\w.-]{1,40}\/[a-z.]|[a-z][a-z\d-]{0,40}(?:\/[a-z][\w.-]{0,60}){2})/.test(value) && !isBase64(value)) ||
  /^(?:[\w-]{1,63}\.){1,8}[a-z]{2,8}(?::\d{1,5})?$/.test(value) ||
  /^(?:[a-z][\w.-]{0,60}\/){1,12}[\w.-]{1,60}\.[a-z]{1,4}$/.test(value) ||
  isFile(value);

/** What a program prints for a thing in its memory: `0x7f3a`, and Java's `a.b.Binder@2bd79ce` and `Token{a64f992 …}`. */
const isHandle = (value: string): boolean =>
  /^(?:0x[\da-f]{1,12}$|(?:[a-z]\w*\.){2,12}[A-Z][\w$]*@[\da-f]{5,8}$|[A-Z][A-Za-z]{3,40}\{[\da-f]{6,8}(?: |$))/.test(
    value,
  );

/** Numbers with a sign between them, as in `30546173_4261722401`, are a time and a counter. */
export const isOpaque = (value: string): boolean =>
  /^(?=.*[\dA-Z])[\w%+/=.:~-]{16,}$/.test(value) &&
  !/^\d+(?:[_:.-]\d+)+$/.test(value) &&
  !isHandle(value) &&
  !isTimestamp(value);

/** Whether a value has a long run that mixes letters and digits, as no word, name or path has. */
export function looksRandom(value: string): boolean {
  if (/^\/(?:[a-z]+\/){2}|^(?:arn|https?|sha\d+):/i.test(value)) return false;
  const runs = value.match(/[A-Za-z\d]{15,}/g) ?? [];
  const mixed = /[a-z]/.test(value) && /[A-Z]/.test(value);
  return runs.some((run) => /\d[A-Za-z]+\d/.test(run) || (mixed && /[A-Z]{2}[a-z]{1,2}[A-Z]|\d[a-z]/.test(run)));
}

/** The form that a weak label such as `invite` suggests: one long random word, which is no UUID and no location. */
export function looksGenerated(value: string): boolean {
  if (!/^(?!0x)[\w+/=.~-]{16,}$/.test(value) || isUuid(value) || isLocation(value)) return false;
  // Signs may cut a key into short runs. Its case and its digits then change every few characters.
  return looksRandom(value) || (/[a-z][A-Z]/.test(value) && wordsOf(value).length * 3 > value.length);
}

/** Names of algorithms, encodings, protocols and processors. They mix letters and digits as a password does. */
const TECHNICAL_TERM = sequence(
  'i',
  '^',
  either(
    '',
    /(?:hmac-?)?(?:sha3?|[hrep]s|aes|rsa|ecdsa)[-_]?(?:1|128|192|224|256|384|512|2048|4096)/,
    /(?:md|pkcs|pbkdf|crc|utf|base|tlsv?|sslv?|http|ipv|oauth|saml|ntlmv?)[-_#]?(?:[1-8](?:\.[0-3])?|1[126]|32|58|64)/,
    /argon2(?:id|i|d)?|ed25519|chacha20|x\.?509|fido2|[2m]fa|v\d{1,2}|k8s|i18n|http\/[123](?:\.[01])?/,
    /(?:amd|arm|aarch|x86[_-]|ppc|riscv|mips|s|i|x)(?:64|32|86|386|390x)(?:el|le)?|arm(?:el|hf)|noarch/,
  ),
  /(?:[-_](?:[a-z]{2,10}|sha\d{3}|poly1305))*$/,
);

const isTechnicalTerm = (word: string): boolean => word.length < 32 && TECHNICAL_TERM.test(word);

/** Words in one case or in camel case; a short name with a number, such as `db1`; or a small number. */
const PLAIN_PART =
  /^(?:(?:[A-Z]{2,5}(?=[A-Z][a-z]))?[A-Za-z]?[a-z]{0,18}(?:[A-Z][a-z]{1,16}){0,6}(?<![A-Z][a-z][A-Z][a-z])|[A-Z]{1,16}|[a-z]{0,4}\d{1,3})$/;
const UNSPEAKABLE = /[bcdfghj-np-tvwxz]{7}/i;

/** Whether a text is only words, small numbers and the signs of a path or a sentence, so that no part of it looks random. */
export function isPlainText(text: string): boolean {
  const parts = unaccented(text).split(/[\s_.,:;/\\~*()'"-]+|\$(?=[A-Z])/);
  return parts.every((part) => (PLAIN_PART.test(part) && !UNSPEAKABLE.test(part)) || isTechnicalTerm(part));
}

/** Whether a value is no ordinary word, number, time or place, as `hunter2` and `Plum!harbor` are not. */
export function looksSecret(value: string): boolean {
  if (value.length < 6 || /\s/.test(value) || looksMasked(value) || !/[A-Za-z\u00c0-\u052f]/.test(value)) return false;
  if (!/\d|[!#$%&*+?@^~]|[a-z][A-Z]{2}[a-z]{1,2}[A-Z]/.test(value)) return false;
  const isQuantity =
    /^\d[\d.]{0,12}-?(?:[mnu]?s|[smhd]|min|sec|days?|hours?|bits?|bytes?|chars?|[kmg]i?b|st|nd|rd|th)$/i;
  return !(
    isTimestamp(value) ||
    isLocation(value) ||
    isVersion(value) ||
    isTechnicalTerm(value) ||
    isQuantity.test(value)
  );
}

export const hasDigits = (value: string, count: number): boolean => value.replace(/\D/g, '').length >= count;

export const looksLikePhone = (value: string): boolean =>
  /^[^\d]{0,8}(?:\d\D{0,3}){5}/.test(value) &&
  !/^\d+(?:\.\d+){3}$|(?!ext)[a-z]{3}.*\d/i.test(value) &&
  !isTimestamp(value);

/** A latitude and a longitude in either order, to about a hundred metres. */
export const COORDINATES = /-?\d{1,3}\.\d{3,16}(?:, ?|%2[Cc]| )-?\d{1,3}\.\d{3,16}/;

export const looksLikeDate = (value: string): boolean =>
  value.length < 40 && /(?:19|20)\d\d|\d[./-]\d\d?[./-]\d/.test(value);

/** Node's sockets and errors call hosts, IP addresses and socket paths `address`; so do debuggers their pointers. */
export function isPostal(value: string, key: string): boolean {
  if (/^(?:port|family|host(?:name)?|protocol)$/i.test(key)) return false;
  if (/^(?:[a-z.]{2,12}:\/\/|\d{1,3}(?:\.\d{1,3}){3}\b)/.test(value)) return false;
  // A postcode or a town is one word, as a host's name is.
  if (!/addr/i.test(key.slice(key.lastIndexOf('.') + 1))) return true;
  if (/^(?:[a-z][a-z\d-]*|[A-Z]+[\d-][A-Z\d-]*)$/.test(value)) return false;
  return !/^(?:0x[\da-f]+|[/\\]\S*|[\w.*[\]%-]*:[\w.:/[\]%-]*|[\w-]+(?:\.[\w-]+)+(?:\/\d+)?)?$/i.test(value);
}

let streetWords: ReadonlySet<string> | undefined;

function hasStreetWord(value: string): boolean {
  streetWords ??= new Set(phrasesOf(`${STREET_WORDS.before}, ${STREET_WORDS.after}`));
  const words = unaccented(value.toLowerCase()).split(/[ ,.]+/);
  return words.length > 1 && value !== value.toLowerCase() && words.some((word) => streetWords?.has(word));
}

export function looksLikeStreet(value: string, key: string): boolean {
  if (value.length < 6 || value.length > 200 || /^\d\.\d|[@=]/.test(value) || !isPostal(value, key)) return false;
  return /\d.* \D|\D{3}.* \d|[\u3040-\ud7af]{3}/.test(value) || hasStreetWord(value);
}
