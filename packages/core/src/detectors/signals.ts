/**
 * Signals are the cheap facts about a string that decide which readers and detectors look at it.
 * The kernel works out the same bits sixteen bytes at a time (kernel/signals.ts); a test holds the two equal.
 */

/** `@` */
export const AT = 1;
/** `=`, `:` or a quote */
export const FIELD = 2;
/** `<` */
export const ANGLE = 4;
/** `%` or `&` */
export const ENCODED = 8;
/** `--`, or a space and a dash before a letter or `>`, as in ` -p` and ` ->`. */
export const DASHES = 16;
/** A space, and `be` or `ba` in any case: perhaps "Bearer" or "Basic". */
export const SCHEME = 32;
/** Something code-like: 15 letters and digits in a row, 16 with `-` and `_` in mixed case, or `a12 ` as in an IBAN. */
export const TOKEN = 64;
/** At least this many digits with nothing but spaces and `.-+()` between them. An id in a path, as in `orders/1234567`, is not seven. */
export const DIGITS_7 = 128;
export const DIGITS_9 = 256;
export const DIGITS_12 = 512;
/** A backslash or the escape character. */
export const ESCAPE = 1024;
/** Set for every string. */
export const ANY = 2048;

/** The colon of Chinese and Japanese text. */
export const WIDE_COLON = 0xff1a;

const DIGIT = 1 << 12;
const LETTER = 1 << 13;
const MIXED = 1 << 14;
const JOINER = 1 << 15;
const SEPARATOR = 1 << 16;
const SPACE = 1 << 17;
const HEX_LETTER = 1 << 18;
const NOT_HEX = 1 << 19;

const CLASSES = new Int32Array(128);
for (const [pattern, bits] of [
  [/@/, AT],
  [/[=:'"]/, FIELD],
  [/</, ANGLE],
  [/[%&]/, ENCODED],
  [/\\/, ESCAPE],
  [/\d/, DIGIT],
  [/[a-z]/i, LETTER],
  [/[A-Z_]/, MIXED],
  [/[_-]/, JOINER],
  [/[ .+()-]/, SEPARATOR],
  [/ /, SPACE],
  [/[a-f]/, HEX_LETTER],
  [/[^\da-f-]/, NOT_HEX],
] as const) {
  for (let code = 0; code < 128; code++) if (pattern.test(String.fromCharCode(code))) CLASSES[code] |= bits;
}
CLASSES[0x1b] |= ESCAPE;
CLASSES[0x09] |= SPACE;

/** No-break and thin spaces and typographic dashes, which word processors put into numbers. */
function wideClass(code: number): number {
  if (code === WIDE_COLON) return FIELD | NOT_HEX;
  return code === 0xa0 || code === 0x202f || (code >= 0x2009 && code <= 0x2015) ? SEPARATOR | NOT_HEX : NOT_HEX;
}

const TIMESTAMP = /^(?=.{20})\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{0,9})?(?:Z|[+-]\d\d:?\d\d)?$/;

// One flat loop: it runs over every string of a live object.
export function signalsOf(text: string): number {
  let seen = ANY;
  let previous = 0;
  let word = 0;
  let token = 0;
  let longestToken = 0;
  let digits = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const bits = code < 128 ? CLASSES[code] : wideClass(code);
    seen |= bits;
    if (bits & DIGIT) digits++;
    else if (!(bits & SEPARATOR)) {
      if (digits >= 7) seen |= digitSignals(text, digits, i);
      digits = 0;
    }
    if (bits & (DIGIT | LETTER)) {
      if (++word === 15) seen |= TOKEN;
      if (++token > longestToken) longestToken = token;
      if ((previous | 0x20) === 0x62 && (code | 0x24) === 0x65) seen |= SCHEME;
    } else {
      if (code === 0x20 && digits >= 2 && word >= 3 && endsLikeIbanHead(text, i)) seen |= TOKEN;
      if (code === 0x2d && (previous === 0x2d || (previous === 0x20 && startsOption(text.charCodeAt(i + 1)))))
        seen |= DASHES;
      word = 0;
      if (!(bits & JOINER)) token = 0;
      else if (++token > longestToken) longestToken = token;
    }
    previous = code;
  }
  // A UUID, a trace id or a hash, and nothing else.
  if (text.length >= 32 && (seen & (HEX_LETTER | NOT_HEX)) === HEX_LETTER) return ANY;
  if (seen & FIELD && text.length <= 32 && TIMESTAMP.test(text)) return ANY;
  if (!(seen & SPACE)) seen &= ~SCHEME;
  if (longestToken >= 16 && seen & MIXED) seen |= TOKEN;
  if (digits >= 7) seen |= digitSignals(text, digits, text.length);
  return seen & (ANY * 2 - 1);
}

/** The signals for a run of this many digits that stops here. */
function digitSignals(text: string, count: number, stop: number): number {
  const afterWord = text[stop - count - 1] === '/' && (CLASSES[text.charCodeAt(stop - count - 2)] & LETTER) !== 0;
  const inPath = afterWord && (stop === text.length || text[stop] === '/' || text[stop] === '?');
  return (inPath ? 0 : DIGITS_7) | (count >= 9 ? DIGITS_9 : 0) | (count >= 12 ? DIGITS_12 : 0);
}

function startsOption(code: number): boolean {
  return code >= 0x3e && code < 0x80;
}

function endsLikeIbanHead(text: string, end: number): boolean {
  const digits = CLASSES[text.charCodeAt(end - 1)] & CLASSES[text.charCodeAt(end - 2)] & DIGIT;
  return digits !== 0 && (CLASSES[text.charCodeAt(end - 3)] & LETTER) !== 0;
}

/** Of the built-in detectors only `card` takes a bare integer, and no card starts with 1 as timestamps do. */
export function integerSignals(number: string): number {
  if (/[.eE]/.test(number)) return 0;
  return number.length >= 12 && number.charCodeAt(0) > 0x31 ? ANY | DIGITS_12 : ANY;
}
