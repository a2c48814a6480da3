import { isUtf8, toBytes, toText, utf8Length } from '../platform/index.js';

/**
 * A stream holds its bytes as a Latin-1 string, one character per byte. A line is decoded only to be masked. A byte
 * that is not valid UTF-8 is decoded to a lone surrogate and encoded back, so that it comes out as it went in.
 */

const WIDE = /[\u0080-\uffff]/;
const SEQUENCE_OR_STRAY =
  /((?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|(?:[\xe1-\xec\xee\xef]|\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf])|[\x80-\xff]/g;
const STRAY = /((?<![\ud800-\udbff])[\udc80-\udcff])/;

export function decodeBytes(bytes: string): string {
  if (!WIDE.test(bytes)) return bytes;
  const buffer = toBytes(bytes, 'latin1');
  if (isUtf8(buffer)) return toText(buffer, 'utf8');
  return bytes.replace(SEQUENCE_OR_STRAY, (found, sequence) =>
    sequence ? toText(toBytes(found, 'latin1'), 'utf8') : String.fromCharCode(0xdc00 + found.charCodeAt(0)),
  );
}

export function encodeBytes(text: string): string {
  if (!WIDE.test(text)) return text;
  if (text.isWellFormed()) return toText(toBytes(text, 'utf8'), 'latin1');
  const parts = text.split(STRAY);
  return parts
    .map((part, i) =>
      i % 2 ? String.fromCharCode(part.charCodeAt(0) & 0xff) : toText(toBytes(part, 'utf8'), 'latin1'),
    )
    .join('');
}

/** The length of `encodeBytes(text)`. Node counts a lone surrogate as three bytes, and a stray byte was one. */
export function byteLength(text: string): number {
  let length = utf8Length(text);
  if (text.isWellFormed()) return length;
  for (const strays = new RegExp(STRAY, 'g'); strays.test(text); ) length -= 2;
  return length;
}
