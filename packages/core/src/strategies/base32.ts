import { toText } from '../platform/index.js';

// RFC 4648 base32 in lower case, without padding. Base64 is avoided: it could spell an API key's prefix by chance.
const ALPHABET = 'abcdefghijklmnopqrstuvwxyz234567';

export function toBase32(bytes: Uint8Array): string {
  const text = new Uint8Array(Math.ceil((bytes.length * 8) / 5));
  for (let i = 0; i < text.length; i++) {
    const at = Math.floor((i * 5) / 8);
    const window = (bytes[at] << 8) | (bytes[at + 1] ?? 0);
    text[i] = ALPHABET.charCodeAt((window >> (11 - ((i * 5) % 8))) & 31);
  }
  return toText(text, 'latin1');
}

/** Gives `undefined` unless the text is exactly what `toBase32` writes for some bytes. */
export function fromBase32(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(Math.floor((text.length * 5) / 8));
  let window = 0;
  let bits = 0;
  let at = 0;
  for (const character of text) {
    window = (window << 5) | (ALPHABET.indexOf(character) & 31);
    bits += 5;
    if (bits >= 8) {
      bits -= 8;
      bytes[at++] = window >> bits;
    }
  }
  return toBase32(bytes) === text ? bytes : undefined;
}
