import type { Encoding } from '../api.js';

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const strictDecoder = new TextDecoder('utf-8', { fatal: true });
/** How many bytes go to `String.fromCharCode` at a time: engines limit the number of arguments in a call. */
const PIECE = 8192;

export function toBytes(text: string, encoding: Encoding): Uint8Array {
  if (encoding === 'utf8') return encoder.encode(text);
  if (encoding === 'hex') {
    const length = text.search(/[^\da-f]|$/i) >> 1;
    return Uint8Array.from({ length }, (_, i) => Number.parseInt(text.slice(i * 2, i * 2 + 2), 16));
  }
  const latin1 = encoding === 'latin1' ? text : atob(strictBase64(text));
  const bytes = new Uint8Array(latin1.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = latin1.charCodeAt(i);
  return bytes;
}

/** Cleans up what Node accepts and `atob` rejects: the URL alphabet, other signs, text after padding, a spare digit. */
function strictBase64(text: string): string {
  const digits = text
    .split('=', 1)[0]
    .replaceAll('-', '+')
    .replaceAll('_', '/')
    .replace(/[^A-Za-z\d+/]/g, '');
  return digits.length % 4 === 1 ? digits.slice(0, -1) : digits;
}

export function toText(bytes: Uint8Array, encoding: Encoding): string {
  if (encoding === 'utf8') return decoder.decode(bytes);
  if (encoding === 'hex') return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  // Decode by hand, because TextDecoder treats "latin1" as Windows-1252.
  let latin1 = '';
  for (let at = 0; at < bytes.length; at += PIECE) latin1 += String.fromCharCode(...bytes.subarray(at, at + PIECE));
  if (encoding === 'latin1') return latin1;
  const base64 = btoa(latin1);
  return encoding === 'base64' ? base64 : base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    strictDecoder.decode(bytes);
    return true;
  } catch {
    return false;
  }
}

export function utf8Length(text: string): number {
  return encoder.encode(text).length;
}
