// Finds text that is written as bytes: in base64, in hexadecimal, or as a list of numbers.
import type { Span } from '../../config/plugin.js';
import { toBytes, toText } from '../../platform/index.js';
import { sequence } from '../../regex/parts.js';
import { matchAt } from '../../regex/sticky.js';
import type { Cue, Place } from '../../scan/cue.js';
import { withoutNoise } from '../../scan/noise.js';

/** Text decoded from bytes, with the span of its encoded form. */
export interface Encoded extends Span {
  readonly text: string;
}

interface BytesCue extends Cue {
  /** Matches the encoded bytes from the candidate to their end. */
  readonly rest: RegExp;
  /** Matches one encoded byte before a position, for forms in which the candidate may not be at the first byte. */
  readonly earlier?: RegExp;
  bytesOf(written: string): Uint8Array;
}

/**
 * Three bytes of ASCII text in base64. The top bit of each byte is zero, and the first is no control character. Random
 * characters match one time in twenty, so the prefilter can tell encoded text from an id without decoding it.
 */
const BASE64_OF_TEXT = /[CDI-Za-f][A-HQ-Xg-nw-z0-3][ABEFIJMNQRUVYZcdghklopstwx014589][A-Za-z\d+/_-]/;
const HEX_OF_TEXT = /[2-7][\da-f]|0[9ad]/i;
const NUMBER_OF_TEXT = /3[2-9]|[4-9]\d|1[01]\d|12[0-6]|1[03]/;
const fromHex = (written: string): Uint8Array => toBytes(written.replace(/[ :]/g, ''), 'hex');
const SPACED_HEX = { rest: /[\da-f]{2}(?:[ :][\da-f]{2}(?!\w)){0,100000}/iy, bytesOf: fromHex };

export const BYTES_CUES: readonly BytesCue[] = [
  {
    on: 'run',
    after: sequence('', '(?:', BASE64_OF_TEXT, '){3}', /[CDI-Za-f]/),
    // With a fifth range, V8 tests the class by a table, which is nine times as fast on random characters.
    rest: /[A-Za-z\d+/\x7f]+(?![\w-])={0,2}|[\w-]+/y,
    bytesOf: (written) => toBytes(written, 'base64'),
  },
  // Many decimal numbers are also valid hex for text, so require 22 digits, more than a 64-bit id has.
  {
    on: 'run',
    after: sequence('i', /(?:0?x)?/, '(?:', HEX_OF_TEXT, '){11}'),
    rest: /(?:0?x)?[\da-f]+/iy,
    bytesOf: (written) => fromHex(written.replace(/^0?x/i, '')),
  },
  {
    on: 'number',
    after: sequence('i', '(?:', HEX_OF_TEXT, '[ :]){8}'),
    earlier: /(?<=(?<!\w)[\da-f]{2}[ :])/iy,
    ...SPACED_HEX,
  },
  { on: { marks: ['<Buffer '] }, after: sequence('', '(?:', HEX_OF_TEXT, ' ){6}'), ...SPACED_HEX },
  {
    on: { texts: ['[', '('] },
    after: sequence('', /\s*/, '(?:', NUMBER_OF_TEXT, /,\s*| /, '){8}'),
    rest: /\d{1,3}(?:(?:,\s{0,200}| )\d{1,3}){0,100000}/y,
    bytesOf: (written) => Uint8Array.from(written.split(/[,\s]+/), Number),
  },
];

const SPACES = /\s+/y;
const CONTROL_OR_STRAY = /[^\t\n\r -\ufffc]/g;

/** Decodes the bytes that are written at a candidate. */
export function encodedAt(text: string, { end: from, cue }: Place): Encoded | undefined {
  const { rest, earlier, bytesOf } = cue as BytesCue;
  let start = from + (matchAt(SPACES, text, from)?.[0].length ?? 0);
  while (earlier && matchAt(earlier, text, start)) start -= 3;
  const written = matchAt(rest, text, start)?.[0];
  if (written === undefined) return undefined;
  return {
    start,
    end: start + written.length,
    text: toText(withoutNoise(bytesOf(written)), 'utf8').replace(CONTROL_OR_STRAY, '\n'),
  };
}
