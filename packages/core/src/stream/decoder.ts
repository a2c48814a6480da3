// biome-ignore-all lint/suspicious/noControlCharactersInRegex: control bytes are what tells the encodings apart.

import type { DecoderNotice, LogDecoder } from '../api.js';
import { markerOf } from '../strategies/markers.js';

// All patterns here are matched against bytes, as Latin-1.

/** What hides text from every rule, and yet gives it back to anyone who has the right tool. */
const PACKED: readonly (readonly [what: string, signature: RegExp])[] = [
  ['gzip data', /\x1f\x8b\x08/],
  ['a zip archive', /PK\x03\x04/],
  ['zstd data', /\x28\xb5\x2f\xfd/],
  ['xz data', /\xfd7zXZ\0/],
  ['bzip2 data', /BZh\d1AY&SY/],
  ['lz4 data', /\x04\x22\x4d\x18/],
  ['UTF-32', /(?:[ -~]\0\0\0){4}/],
];
const LITTLE_ENDIAN = /(?<=\n)\xff\xfe(?=[\s\S]{2})(?!\0\0)|(?:\xff\xfe)?[\t\r -~]\0(?:[\t\n\r -~\xa0-\xff]\0){3}/;
const BIG_ENDIAN = /(?<=\n)(?:\xfe\xff|(?:\0[\t\n\r -~\xa0-\xff]){4})/;
const CHANGE = new RegExp(
  [LITTLE_ENDIAN, BIG_ENDIAN, ...PACKED.map(([, signature]) => signature)].map(({ source }) => `(${source})`).join('|'),
  'g',
);
/** The end of a chunk that the next one may turn into a change of encoding. */
const UNDECIDED = /(?:[\0\x03\x04\x1f\xfd-\xff][^\n]{0,14}|\(\xb5\/?)$|(?:\0[^\0]){1,2}\0?$/;
const SUSPECT = /[\x03\x04\x1f\xb5\xfd-\xff]/;
const SUSPECT_TAIL_BYTES = 512;

const CONTROL = /[\0-\x08\x0e-\x1a\x1c-\x1f]/;
/** UTF-16 has a zero byte beside every line feed. Its Japanese kana look like ASCII, with a `0` for every second byte. */
const NARROW_LINES = /^[^\0]{8,}?\n(?=[^\0])|^(?!.?(?:.0){3})[^\0]{64}[^\0\n]*\n$/;
const NARROW_RUN = /(?!.?(?:.0){3})[ -~]{32}/;
const ENOUGH_TEXT = 16;
const MOST_HELD_BYTES = 64 * 1024;

function isText(bytes: string): boolean {
  if (CONTROL.test(bytes)) return false;
  const high = bytes.replace(/[\0-\x7f]+/g, '').length;
  return high * 10 <= bytes.length || !Buffer.from(bytes, 'latin1').toString().includes('\ufffd');
}

type Encoding = 'narrow' | 'utf-16le' | 'utf-16be' | 'packed';

/** Follows a log through its changes of encoding, as when PowerShell or `cat` has appended to it. */
class Decoder implements LogDecoder {
  private encoding: Encoding = 'narrow';
  /** The bytes that are being decided, after the last one that is done, which the patterns look back at. */
  private bytes = '\n';
  private at = 1;
  private isFirst = true;

  constructor(private readonly onNotice: ((notice: DecoderNotice) => void) | undefined) {}

  get settled(): boolean {
    return this.encoding === 'narrow' && this.bytes.length === 1;
  }

  write(chunk: Uint8Array): Buffer {
    const buffer = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    if (buffer.length === 0) return buffer;
    // Each of these encodings soon has a zero byte, so plain text costs one search and a look at its end.
    const tail = buffer.toString('latin1', Math.max(0, buffer.length - SUSPECT_TAIL_BYTES));
    if (this.settled && !buffer.includes(0) && !SUSPECT.test(tail) && buffer[0] < 0xfe) {
      this.bytes = tail[tail.length - 1];
      this.isFirst &&= buffer.length === 1 && this.bytes !== '\n';
      return buffer;
    }
    this.bytes += buffer.toString('latin1');
    return this.decode(false);
  }

  end(): Buffer {
    const rest = this.decode(true);
    this.encoding = 'narrow';
    this.bytes = '\n';
    this.isFirst = true;
    return rest;
  }

  private decode(isLast: boolean): Buffer {
    let text = '';
    while (this.at < this.bytes.length) {
      const { at, encoding } = this;
      if (encoding === 'narrow') text += this.readNarrow(isLast);
      else text += encoding === 'packed' ? this.skipPacked(isLast) : this.readWide(isLast);
      if (at === this.at && encoding === this.encoding) break;
      this.isFirst &&= text.length <= 1;
    }
    this.bytes = this.bytes.slice(this.at - 1);
    this.at = 1;
    return Buffer.from(text, 'latin1');
  }

  private take(end: number): string {
    const taken = this.bytes.slice(this.at, end);
    this.at = Math.max(this.at, end);
    return taken;
  }

  private readNarrow(isLast: boolean): string {
    const { bytes, at } = this;
    CHANGE.lastIndex = at - 1;
    let change = CHANGE.exec(bytes);
    // Only the first half of a wide character may have been passed on already.
    if (change && change.index < at && bytes[at] !== '\0' && change[0][0] > '~') {
      CHANGE.lastIndex = at;
      change = CHANGE.exec(bytes);
    }
    if (!change) {
      const tail = bytes.slice(Math.max(at, bytes.length - 16));
      return this.take(bytes.length - (isLast ? 0 : (UNDECIDED.exec(tail)?.[0].length ?? 0)));
    }
    const before = this.take(change.index);
    const kind = change.slice(1).findIndex((group) => group !== undefined);
    if (kind >= 2) {
      const message = `${PACKED[kind - 2][0]} among the text cannot be masked, and was replaced by a marker`;
      this.onNotice?.({ lost: true, message });
      this.encoding = 'packed';
      return `${before}${markerOf('binary')} piimask dropped ${PACKED[kind - 2][0]}\n`;
    }
    this.encoding = kind === 0 ? 'utf-16le' : 'utf-16be';
    if (change.index < at) this.at++;
    if (!this.isFirst || before !== '') this.noteMixture();
    return before;
  }

  /** Reads one line of UTF-16, or as much of it as comes before text of single bytes. */
  private readWide(isLast: boolean): string {
    const { bytes, at } = this;
    const feed = this.encoding === 'utf-16le' ? '\n\0' : '\0\n';
    const limit = Math.min(bytes.length, at + MOST_HELD_BYTES);
    let end = at;
    while (end < limit && !bytes.startsWith(feed, end)) end += 2;
    const isWhole = end < limit;
    const line = bytes.slice(at, isWhole ? end + 2 : limit);
    const narrow = NARROW_LINES.exec(line)?.[0] ?? (isLast && !isWhole && /\n|[ -~]{8}/.test(line) ? line : '');
    const run = narrow !== '' && isText(narrow) ? 0 : line.search(NARROW_RUN);
    const packed = line.indexOf('\x1f\x8b\x08');
    if (run < 0 && packed < 0 && !isWhole && !isLast && line.length < MOST_HELD_BYTES) return '';
    const change = run < 0 ? packed : packed < 0 ? run : Math.min(run, packed);
    const units = Buffer.from(this.take(at + (change < 0 ? line.length : change + (change % 2))), 'latin1');
    const even = units.subarray(0, units.length - (units.length % 2));
    const text = (this.encoding === 'utf-16be' ? even.swap16() : even).toString('utf16le');
    if (change >= 0) {
      this.encoding = 'narrow';
      this.noteMixture();
    }
    return Buffer.from(text.replace(/^\ufeff/, '')).toString('latin1');
  }

  /** Nothing says where packed data ends, so all is dropped up to a line that ends in a good stretch of text. */
  private skipPacked(isLast: boolean): string {
    const { bytes, at } = this;
    const feed = bytes.indexOf('\n', at);
    if (feed < 0 && !isLast && bytes.length - at < MOST_HELD_BYTES) return '';
    const line = this.take(feed < 0 ? bytes.length : feed + 1);
    const tail = line.split(CONTROL).at(-1) as string;
    const isPlain = tail.length > 1 && !/[^\t\n\r -~]/.test(tail);
    if (tail.length >= ENOUGH_TEXT && isText(tail)) this.encoding = 'narrow';
    // A short line may be text or chance. It is passed on to be masked, and proves nothing.
    else if (!isPlain || !(tail === line || line.endsWith(`\0\0${tail}`))) return '';
    return tail;
  }

  private noteMixture(): void {
    this.onNotice?.({ lost: false, message: 'has UTF-16 lines among the others; all are written as UTF-8' });
  }
}

/**
 * Turns the bytes of a log into text that rules can match: UTF-16 becomes UTF-8, and compressed data becomes a marker.
 * A line masker does this itself. It is for code that reads a log in some other way.
 */
export function createLogDecoder(onNotice?: (notice: DecoderNotice) => void): LogDecoder {
  return new Decoder(onNotice);
}
