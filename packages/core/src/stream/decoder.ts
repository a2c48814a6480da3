// biome-ignore-all lint/suspicious/noControlCharactersInRegex: control bytes are what tells the encodings apart.

import type { DecoderNotice, LogDecoder } from '../config/api.js';
import { markerOf } from '../strategies/markers.js';

// All patterns here are matched against bytes, as Latin-1.

/** Formats whose text no rule can match, but which anyone with the right tool can decode. */
const PACKED: readonly (readonly [what: string, signature: RegExp])[] = [
  ['gzip data', /\x1f\x8b\x08/],
  ['a zip archive', /PK\x03\x04/],
  ['zstd data', /\x28\xb5\x2f\xfd/],
  ['xz data', /\xfd7zXZ\0/],
  ['bzip2 data', /BZh\d1AY&SY/],
  ['lz4 data', /\x04\x22\x4d\x18/],
  ['UTF-32', /(?:[ -~]\0\0\0){4}/],
];
const SIGNATURE = new RegExp(PACKED.map(([, { source }]) => source).join('|'));
const LATIN = '[\t\n\r -~\xa0-\xff]';
/** A byte order mark or four characters at the start of a line, both together anywhere, or a UTF-16 line end. */
const LITTLE_ENDIAN = `(?<=\n)\xff\xfe(?=[^]{2})(?!\0\0)|(?:(?<=\n)(?=[\0-~])|\xff\xfe)(?:${LATIN}\0){4}|(?<=\0)\n\0(?!\0)`;
const BIG_ENDIAN = `(?<=\n)(?:\xfe\xff|(?:\0${LATIN}){4})`;
const BIG_ENDIAN_LINE = /^[\0-\x06\xfe].*\0\n$/s;
/** The last byte of a little-endian line end, and the next file's byte order mark, in what was taken for big-endian. */
const SHIFTED_MARK = /(?:^|\n)\0\xff\xfe/;
const FRAGMENT = new RegExp(`(?:\0${LATIN}){3}\0`);
const CHANGE = new RegExp(`(${LITTLE_ENDIAN})|(${BIG_ENDIAN})|(${FRAGMENT.source})|${SIGNATURE.source}`, 'g');
/** Matches the end of a chunk that must be held back, since it may be the start of a change of encoding. */
const UNDECIDED = /(?:[\0\x03\x04\x1f\xfd-\xff][^\n]{0,14}|\(\xb5\/?|(?:\0[^\0]){1,3}\0?)$/;
/** Bytes of a signature or a byte order mark. The 0xb5 of zstd counts only after its `(`: Russian text is full of it. */
const SUSPECT = /[\x03\x04\x1f\xfd-\xff]|(?:^|\()\xb5/;
const SUSPECT_TAIL_BYTES = 512;
const CONTROL = /[\0-\x08\x0e-\x1a\x1c-\x1f]/;
const UTF_8 = '(?:[\t\n\r -~]|[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})';
const UTF_8_RUN = new RegExp(`^${UTF_8}{3,}|${UTF_8}{6,}`, 'g');
/** Signs of ASCII misread as UTF-16, which soon gives unused characters. Real Chinese passes for ASCII only briefly. */
const UNLIKELY = /[\u203d-\u207f\u2c00-\u2fff\u3400-\u4dff]|[\u4e00-\uffff]{12}|[\u2000-\uffff][\u0a00-\u0aff]/;
/** Characters expected in UTF-16. In any other, a 0x0a byte is taken for the end of a line in another encoding. */
const IN_USE = /[\u0a00-\u0aff]{2,}|[\0-\u09ff\u0a80-\u1fff\u2500-\u28ff\u8000-\uffff《上伊刊吊尊弊戊昊樊權渊焊紊]/g;
const [ENOUGH_TEXT, ENOUGH_UTF_16] = [16, 1024];
const MOST_HELD_BYTES = 64 * 1024;

function fromUtf16(bytes: string, isBigEndian = false): string {
  const units = Buffer.from(bytes.slice(0, bytes.length & ~1), 'latin1');
  return (isBigEndian ? units.swap16() : units).toString('utf16le');
}

/** Whether bytes are free of UTF-8, packed data and shifted UTF-16, all of which decoding would hide from the rules. */
function isUtf16(bytes: string, isBigEndian: boolean): boolean {
  // Box lines and ideographic spaces read as `%` and `0` when their bytes are swapped.
  if (/\n|[ -$&-/1-~]{4}/.test(fromUtf16(bytes, !isBigEndian)) || SIGNATURE.test(bytes)) return false;
  const unusual = Buffer.from(fromUtf16(bytes, isBigEndian).replace(IN_USE, ''), 'utf16le');
  const runs = Array.from(bytes.matchAll(UTF_8_RUN), (run) => fromUtf16(run[0].slice(run.index % 2), isBigEndian));
  return !unusual.includes(0x0a) && !SHIFTED_MARK.test(bytes) && !runs.some((run) => UNLIKELY.test(run));
}

/** Decodes the alphabetic UTF-16 in a line that is not all UTF-16. It needs no alignment, and leaves UTF-8 alone. */
function fromMixed(bytes: string): string {
  const recode = (run: string): string => Buffer.from(fromUtf16(run)).toString('latin1');
  return bytes.replace(/(?:[ -~]\0|[^\0][\x01-\x06])(?:[^\0][\0-\x06])+/g, recode).replace(/\0|\xff\xfe|\xfe\xff/g, '');
}

function isText(bytes: string): boolean {
  const high = bytes.replace(/[\0-\x7f]+/g, '').length;
  return high * 10 <= bytes.length || !Buffer.from(bytes, 'latin1').toString().includes('\ufffd');
}

/** The offset that a reader has reached, and its output as UTF-8. One that needs more bytes does not advance. */
type Step = [end: number, text: string];

/**
 * Turns the bytes of a log into text that rules can match: UTF-16 becomes UTF-8, and compressed data becomes a marker.
 * A line masker does this itself. It is for code that reads a log in some other way.
 */
export function createLogDecoder(onNotice?: (notice: DecoderNotice) => void): LogDecoder {
  let encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'packed' = 'utf-8';
  /** What is not decoded yet starts at `at`. The patterns look back at the two bytes before it. */
  let bytes = '\n';
  let at = 1;
  let isLast = false;
  const mixture = { lost: false, message: 'has UTF-16 lines among the others; all are written as UTF-8' };
  /** The offset after the next line feed. Without one: the end of the bytes if they cannot wait longer, else `at`. */
  const lineEnd = (from: number): number =>
    bytes.indexOf('\n', from) + 1 || (isLast || bytes.length - at >= MOST_HELD_BYTES ? bytes.length : at);

  function decode(): Buffer {
    let text = '';
    while (at < bytes.length) {
      const [end, part] = encoding === 'utf-8' ? readUtf8() : encoding === 'packed' ? skipPacked() : readUtf16();
      // Stop if the reader made no progress, so that the loop always ends.
      if (end <= at) break;
      [at, text] = [end, text + part];
    }
    [bytes, at] = [bytes.slice(Math.max(0, at - 2)), Math.min(at, 2)];
    return Buffer.from(text, 'latin1');
  }

  function readUtf8(): Step {
    CHANGE.lastIndex = at - 1;
    const change = CHANGE.exec(bytes);
    const held = isLast ? '' : (UNDECIDED.exec(bytes.slice(Math.max(at, bytes.length - 16)))?.[0] ?? '');
    const end = change?.[3] ? bytes.lastIndexOf('\n', change.index) + 1 : (change?.index ?? bytes.length - held.length);
    if (!change || end > at) return [end, bytes.slice(at, end)];
    if (change[3]) return readMixed(lineEnd(at));
    if (!change[1] && !change[2]) return startPacked(change[0]);
    if (change.index > 1) onNotice?.(mixture);
    encoding = change[1] ? 'utf-16le' : 'utf-16be';
    // Skip the zero byte of a first character that was already written as UTF-8, before that byte arrived.
    return change[1] && change.index < at && bytes[at] === '\0' ? [at + 1, ''] : readUtf16();
  }

  /** Reads one line as UTF-16, or as mixed if it is not all UTF-16. A 0x0a byte may be half of another character. */
  function readUtf16(): Step {
    if (bytes.startsWith('\xff\xfe', at)) encoding = 'utf-16le';
    if (bytes.startsWith('\xfe\xff', at)) encoding = 'utf-16be';
    const isBigEndian = encoding === 'utf-16be';
    for (let from = at, end = lineEnd(at); end > from; end = lineEnd(from)) {
      const stop = Math.min(bytes.length, end + ((end - at) % 2));
      const part = bytes.slice(Math.max(at, from - 16), stop);
      const isWhole = part.length % 2 === 0 && part.endsWith(isBigEndian ? '\0\n' : '\n\0');
      const endsFile = (isLast ? /^\n(?:\xff\xfe|\xfe\xff|$)/ : /^\n(?:\xff\xfe|\xfe\xff)/).test(bytes.slice(end - 1));
      if (!isUtf16(part, isBigEndian) || (endsFile && !isWhole)) return readMixed(end);
      if (isWhole || (isLast && stop === bytes.length) || stop - at >= ENOUGH_UTF_16) {
        const text = fromUtf16(bytes.slice(at, stop), isBigEndian).replace(/[\ud800-\udbff]$/, '');
        return [at + 2 * text.length, Buffer.from(text.replace(/^\ufeff/, '')).toString('latin1')];
      }
      from = stop;
    }
    return [at, ''];
  }

  function readMixed(end: number): Step {
    const packed = SIGNATURE.exec(bytes.slice(at, end));
    if (packed?.index === 0) return startPacked(packed[0]);
    const line = bytes.slice(at, packed ? at + packed.index : end);
    if (line !== '') onNotice?.(mixture);
    if (encoding === 'utf-16le' || !BIG_ENDIAN_LINE.test(line)) encoding = 'utf-8';
    return [at + line.length, fromMixed(line)];
  }

  function startPacked(signature: string): Step {
    const what = PACKED.find(([, pattern]) => pattern.test(signature))?.[0];
    onNotice?.({ lost: true, message: `${what} among the text cannot be masked, and was replaced by a marker` });
    encoding = 'packed';
    return [at + 1, `${markerOf('binary')} piimask dropped ${what}\n`];
  }

  /** Drops packed data. Its end is not marked, so this drops lines until one ends in a long enough run of text. */
  function skipPacked(): Step {
    const raw = bytes.slice(at, lineEnd(at));
    const line = FRAGMENT.test(raw) ? fromMixed(raw) : raw;
    const tail = line.split(CONTROL).at(-1) as string;
    const isPlain = tail.length > 1 && !/[^\t\n\r -~]/.test(tail) && (tail === line || line.endsWith(`\0\0${tail}`));
    if (tail.length >= ENOUGH_TEXT && isText(tail)) encoding = 'utf-8';
    // A short printable line may be text or chance. Pass it on to be masked, but do not end the packed data there.
    return [at + raw.length, encoding === 'utf-8' || isPlain ? tail : ''];
  }

  return {
    get settled(): boolean {
      return encoding === 'utf-8' && at === bytes.length;
    },
    write(chunk): Buffer {
      const buffer = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
      // Fast path: the other encodings soon have a zero byte, so plain text needs one search and a check of its end.
      const tail = buffer.toString('latin1', Math.max(0, buffer.length - SUSPECT_TAIL_BYTES));
      const isPlain = this.settled && !buffer.includes(0) && !SUSPECT.test(tail) && buffer[0] < 0xfe;
      if (isPlain) [bytes, at] = [(bytes + tail).slice(-2), 2];
      else bytes += buffer.toString('latin1');
      return isPlain ? buffer : decode();
    },
    end(): Buffer {
      isLast = true;
      const rest = decode();
      [encoding, bytes, at, isLast] = ['utf-8', '\n', 1, false];
      return rest;
    },
  };
}
