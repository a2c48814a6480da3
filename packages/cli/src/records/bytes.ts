import { isUtf8 } from 'node:buffer';

// In a line that is not UTF-8, each byte over 127 travels as a lone surrogate, and comes back as it was.
const SHIFT = 0xdc00;

export function toText(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(/[\x80-\xff]/g, (char) => String.fromCharCode(SHIFT + char.charCodeAt(0)));
}

/** Undoes what `JSON.stringify` does to the characters that stand for such bytes. */
export function unescapeStrays(json: string): string {
  return json.replace(/\\(?:u(dc[89a-f][\da-f])|.)/g, (written, code) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : written,
  );
}

export function toBytes(text: string): Buffer {
  if (text.isWellFormed()) return Buffer.from(text);
  const parts = text.split(/([\udc80-\udcff])/u);
  return Buffer.concat(parts.map((part, i) => Buffer.from(i % 2 ? [part.charCodeAt(0) - SHIFT] : Buffer.from(part))));
}
