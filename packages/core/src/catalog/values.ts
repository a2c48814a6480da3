// What values look like. Words with more than one use, and keys that we only half know, go by these.

import { either } from '../patterns/parts.js';
import { looksMasked, withoutMarkers } from '../strategies/markers.js';
import type { Meaning } from './entry.js';
import { isFullName } from './person-names.js';
import { isTechnicalTerm } from './prose.js';
import { phrasesOf, unaccented } from './spelling.js';
import { STREET_WORDS } from './streets.js';

export const isCount = (value: string): boolean => /^-?[\d.,]{1,12}[kKM]?$/.test(value);

/** A dependency such as `"cookie": "^0.7.1"`. */
export const isVersion = (value: string): boolean =>
  value.length < 24 && /^[~^>=v]{0,2}\d+\.\d+\.[\dx]+(?:-[\w.]+| \|\| [~^\d.]+)?$/.test(value);

/** Where a key is kept. A key in base64 may start with a slash too, so only the usual folders count. */
export const isFile = (value: string): boolean =>
  /^(?:(?:~|\.\.?|\/(?:etc|home|root|run|var|usr|opt|srv|app|mnt|tmp|Users))\/|[A-Z]:\\)[\w./\\ -]{1,200}$/.test(value);

export const isUuid = (value: string): boolean =>
  value.length < 40 && /^\{?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\}?$/i.test(value);

const ISO_TIME = /^(?:19|2\d)\d\d[-/]\d\d[-/]\d\d(?:[T ]\d\d:\d\d[\d:.]{0,14} ?(?:Z|UTC|[+-][\d:]{2,5})?)?$/;
/** `Tue, 12 Mar 2026 10:15:32 GMT` */
const WRITTEN_TIME = /^[A-Z][a-z]{2},? \w{1,3},? \w{3,4},? [\w :,]{4,24}$/;

export const isTimestamp = (value: string): boolean => ISO_TIME.test(value) || WRITTEN_TIME.test(value);

/** A URL, an ARN or a URN, a path, or a name with dots such as a host or a file. */
export const isLocation = (value: string): boolean =>
  /^(?:[a-z][a-z\d+]{1,15}:\/\/|[au]rn:|\/[\w.-]{1,40}\/[a-z.]|[a-z][a-z\d-]{0,40}(?:\/[a-z][\w.-]{0,60}){2})/.test(
    value,
  ) ||
  /^(?:[\w-]{1,63}\.){1,8}[a-z]{2,8}(?::\d{1,5})?$/.test(value) ||
  /^(?:[a-z][\w.-]{0,60}\/){1,12}[\w.-]{1,60}\.[a-z]{1,4}$/.test(value) ||
  isFile(value);

/** What a program prints for a thing in its memory: `0x7f3a`, and Java's `a.b.Binder@2bd79ce` and `Token{a64f992 …}`. */
export const isHandle = (value: string): boolean =>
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
  /^[^\d]{0,8}(?:\d\D{0,3}){5}/.test(value) && !/^\d+(?:\.\d+){3}$|[a-z]{3}.*\d/i.test(value) && !isTimestamp(value);

export const looksLikeDate = (value: string): boolean =>
  value.length < 40 && /(?:19|20)\d\d|\d[./-]\d\d?[./-]\d/.test(value);

/** Put in place of a marker, it makes one unbroken word read as a host, and leaves words around it as they are. */
const HOST_AND_PORT = 'host:1';

/** Node's sockets and errors call hosts, IP addresses and socket paths `address`; so do debuggers their pointers. */
export function isPostal(written: string, key: string): boolean {
  // A marker may stand for a part of a host, so only the text around it can show a postal address.
  const value = withoutMarkers(written, HOST_AND_PORT);
  if (key === 'port' || key === 'family' || /^(?:[a-z.]{2,12}:\/\/|\d{1,3}(?:\.\d{1,3}){3}\b)/.test(value))
    return false;
  if (/^(?:[a-z]+[\d-][a-z\d-]*|[A-Z]+[\d-][A-Z\d-]*)$/.test(value)) return false;
  return !/^(?:localhost|0x[\da-f]+|[/\\]\S*|[\w.*[\]%-]*:[\w.:/[\]%-]*|[\w-]+(?:\.[\w-]+)+(?:\/\d+)?)?$/i.test(value);
}

let streetWords: ReadonlySet<string> | undefined;

function hasStreetWord(value: string): boolean {
  streetWords ??= new Set(phrasesOf(`${STREET_WORDS.before}, ${STREET_WORDS.after}`));
  const words = unaccented(value.toLowerCase()).split(/[ ,.]+/);
  return words.length > 1 && value !== value.toLowerCase() && words.some((word) => streetWords?.has(word));
}

/** A token counts as no longer than its marker, so that a value is judged alike before and after it is masked. */
const AFTER_START_OF_TOKEN = /(?<=[\w.+/-]{10})[\w.+/-]{20,}/g;

export function looksLikeStreet(written: string, key: string): boolean {
  if (!isPostal(written, key) || /[@=]/.test(written)) return false;
  const value = written.length > 200 ? written.slice(0, 8192).replace(AFTER_START_OF_TOKEN, '') : written;
  if (value.length < 6 || value.length > 200 || /^\d\.\d/.test(value)) return false;
  return /\d.* \D|\D{3}.* \d|[\u3040-\ud7af]{3}/.test(value) || hasStreetWord(value);
}

const VALIDATOR_WORDS = [
  /\b(?:must|should|cannot|can't|may not) (?:not )?(?:be|contain|have|match|include|start|end)\b/,
  /\b(?:is|are) (?:not )?(?:required|invalid|missing|allowed|a valid|valid|shorter|longer|already|too (?:short|long|weak|common))\b/,
  /^(?:too (?:short|long|small|big|weak)|invalid|required|expected|please (?:enter|provide)|has already been|is required)\b/,
  /\balready (?:in use|exists|taken|registered)\b|\b(?:has expired|not found|is incorrect)\.?$/,
  /\b(?:do|does) not match\b|\bfail(?:s|ed) (?:to match|for (?:value|path))\b/,
];
const VALIDATOR_MESSAGE = new RegExp(VALIDATOR_WORDS.map(({ source }) => source).join('|'), 'i');
const FIELD = String.raw`\S{0,40}(?:pass|pw|secret|token|jwt|key|credential|auth|session|cookie|signature|otp|pin|code|mail|phone|mobile|name|birth|dob|date|address|street|ssn|card|cv[cv]|iban|account|user|number|field|value|input|string|type|format|length|security|character)\S{0,40}`;
/** A passphrase or a rejected value may have a validator's words in it, but does not start with a field or a verb. */
const MESSAGE_START = either(
  'i',
  /^(?:(?:you )?must|invalid or|should|can(?:not|'t)|may not|is|too|does|has|already|not found|required|please (?:enter|provide))\b/,
  new RegExp(`^(?:(?:the|this|that|your|an?) )?(?:[a-z]{2,12},? )?${FIELD}(?: |$)`),
);
/** The reader of messages finds the value in one that names its field in quotes. */
const QUOTES_FIELD = /^["'`][\w.[\]]{1,80}["'`] |\b[Pp]ath ["`][\w.]{1,80}["`]/;
const REPEATS_VALUE = /\b(?:received|got):? ["'`\d]|\d{5}|\d{3}[ -]\d{2}/i;
/** What other redactors and templates leave in a value's place. */
const LEFT_OUT =
  /^(?:\*{3,}|\.{3}|-|\[\]|\{\}|\[?(?:redacted|filtered|hidden|masked)\]?|<[a-z _]{3,24}>|HIDDEN_DUE_TO_\w+)$/i;
const SETTING =
  /^(?:true|false|yes|no|on|off|none|n\/a|not ?set|unknown|enabled|disabled|required|optional|allow|deny|read|write|present|absent|missing|valid|invalid|expired|always|never|daily|weekly|asc|desc|string|number|date)$/i;
/** Where a cloud keeps a secret or a key, and the id that stands for no id. */
const POINTER =
  /^(?:arn:aws[\w:/+=.@-]+|alias\/[\w/-]+|projects\/[\w-]+\/(?:secrets|locations)\/[\w/-]+|0{8}(?:-0{4}){3}-0{12})$/;
const LEFT_OUT_OR_SETTING = new RegExp(`${LEFT_OUT.source}|${SETTING.source}`, 'i');

function isValidatorMessage(value: string): boolean {
  if (!VALIDATOR_MESSAGE.test(value)) return false;
  return QUOTES_FIELD.test(value) || (MESSAGE_START.test(value) && !REPEATS_VALUE.test(value));
}

/** A password may be any word, and Read, On and No are people's names. */
const mayBeAnyWord = (value: string, meaning: Meaning): boolean =>
  meaning === 'password' || (meaning === 'name' && /^[A-Z][a-z]{1,3}$/.test(value));

/** What a sensitive key holds in place of the thing: nothing, a validator's message, or a setting. */
export function holdsNothing(value: string, meaning: Meaning): boolean {
  // Every value under a sensitive key comes here, so the cheap tests come first.
  const first = value.charCodeAt(0);
  if (value.length < 32 && !(first >= 0x30 && first <= 0x39)) {
    if (value === '' || value === 'Required') return true;
    if (LEFT_OUT_OR_SETTING.test(value)) return !mayBeAnyWord(value, meaning) || LEFT_OUT.test(value);
  }
  if ((first === 0x61 || first === 0x70 || first === 0x30) && POINTER.test(value)) return true;
  const space = value.length < 1024 ? value.indexOf(' ') : -1;
  if (space < 1 || space > 40 || (space === 6 && (first | 0x20) === 0x62)) return false;
  return /^\S+ \S{1,40}(?: |$)/.test(value) && isValidatorMessage(value);
}

const DESCRIBING_MEMBER = new RegExp(
  `(?:${[
    'expir(?:es|y|ation|ed)(?:_?(?:in|at|on|date|time))?|(?:created|updated|issued|rotated|changed|used)(?:_?(?:at|on|date))?',
    '(?<!user_?|nick_?|first_?|last_?)name|title|description|label|arn|value_?from|seconds|level|complexity|question|location|_by',
    'type|kind|action|role|effect|status|state|method|algorithm|provider|region|issuer|audience|version|mode|format',
    'message|stack|path|length|(?<!ac)count|required|enabled|verified|secure|same_?site|http_?only|max_?age|domain',
  ].join('|')})$|^(?:alg|typ|iss|aud|exp|iat|nbf|ttl|min|max)$`,
  'i',
);

/** Whether a member of an object under a secret's key tells about the secret, as its scope and its expiry do. */
export function describesSecret(value: string, key: string): boolean {
  if (/^(?:value|current|new|old)$/i.test(key) || (/name$/i.test(key) && isFullName(value))) return false;
  if (isTimestamp(value) || /^(?:[A-Z][A-Za-z]{2,40}Error$|S-1-\d[\d-]*$)/.test(value)) return true;
  // A time or a size may be a long number. A name or a state that is one may be a code.
  if (/^\d{6,}$/.test(value) && /(?:name|title|label|description|message|state|question)$/i.test(key)) return false;
  if (/scopes?$/i.test(key)) return !looksRandom(value);
  return DESCRIBING_MEMBER.test(key) && (!looksSecret(value) || /^[a-z]+(?:[-_.:/][a-z]+\d?)*(?:-\d)?$/.test(value));
}

const RECORD_KEEPING =
  /^(?:_?id|object|url|use|label)$|(?:type|kind|status|version|(?<!ac)count|(?:created|updated)_?(?:at|on)?)$/i;

/** Whether a member of an object under a personal key only files it, as `type: "home"` does. */
export const filesEntry = (value: string, key: string): boolean =>
  RECORD_KEEPING.test(key) && !value.includes('@') && (isTimestamp(value) || !/\d[ .-]?\d{3}|^\d.* \D/.test(value));
