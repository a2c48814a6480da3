import { ANY_MARKER, BOUNDARY, REDACTED } from '../../strategies/markers.js';
import type { Encoding } from './layer.js';

const CONTROLS: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

const NEEDS_ESCAPE = /[^ !#-[\]-~]/;

/** The escapes of JSON, and the few more that `util.inspect` and Python write. */
export const BACKSLASHES: Encoding = {
  sign: '\\',
  unit: /\\(?:["'`\\/bfnrt]|u[\da-fA-F]{4}|x[\da-fA-F]{2})/y,
  decode: (unit) =>
    unit.length === 2 ? (CONTROLS[unit[1]] ?? unit[1]) : String.fromCharCode(Number.parseInt(unit.slice(2), 16)),
  encode: (text) => (text !== REDACTED && NEEDS_ESCAPE.test(text) ? JSON.stringify(text).slice(1, -1) : text),
};

function decodeCharacter(unit: string): string {
  try {
    return decodeURIComponent(unit);
  } catch {
    return '\ufffd';
  }
}

export const PERCENT: Encoding = {
  sign: '%',
  unit: /%(?:[cd][\da-f]%[89ab][\da-f]|e[\da-f](?:%[89ab][\da-f]){2}|f[0-4](?:%[89ab][\da-f]){3}|[\da-f]{2})/iy,
  decode: (unit) =>
    unit.length === 3 ? String.fromCharCode(Number.parseInt(unit.slice(1), 16)) : decodeCharacter(unit),
  // Escape only the characters that would end the value or change its meaning, so that `[REDACTED]` stays readable.
  encode: (text) => (text === REDACTED ? text : text.replace(/[\s"%&<>]/g, encodeURIComponent)),
};

const NAMED: Readonly<Record<string, string>> = { quot: '"', amp: '&', lt: '<', gt: '>', apos: "'" };

export const ENTITIES: Encoding = {
  sign: '&',
  unit: /&(?:quot|amp|lt|gt|apos|#\d{1,6}|#[xX][\da-fA-F]{1,5});/y,
  decode: (unit) => NAMED[unit.slice(1, -1)] ?? String.fromCodePoint(Number(`0${unit.slice(2, -1)}`)),
  encode: (text) => text.replace(/["&<>]/g, (sign) => `&${Object.keys(NAMED).find((name) => NAMED[name] === sign)};`),
};

const ESCAPE_CHARACTER = '\u001b';

export const COLOURS: Encoding = {
  sign: ESCAPE_CHARACTER,
  unit: new RegExp(`${ESCAPE_CHARACTER}\\[(?!R)[\\d;:?]{0,64}[A-Za-z]`, 'y'),
  decode: () => '',
  encode: (text) => text,
};

/** The markers left by an earlier masking. Each decodes to one boundary character, so that no rule matches in it. */
export const EARLIER_MARKERS: Encoding = {
  sign: '[',
  unit: new RegExp(ANY_MARKER.source, 'y'),
  decode: () => BOUNDARY,
  encode: (text) => text,
};
