/** Parts for the examples of tokens. They are joined at run time, so that the source holds nothing that looks like a secret. */

export const DIGITS = '0123456789';
export const HEX = '0123456789abcdef';
export const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
export const BASE32 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';
export const BASE36 = 'abcdefghijklmnopqrstuvwxyz0123456789';
export const BASE62 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
export const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
export const BASE64_URL = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
export const CRYPT64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789./';

/** Text that looks random, and is the same for the same arguments. */
export function sample(alphabet: string, length: number): string {
  let state = 7919 * length + alphabet.length;
  let text = '';
  while (text.length < length) {
    state = (state * 48271) % 0x7fffffff;
    text += alphabet[state % alphabet.length];
  }
  return text;
}

export function sampleUuid(): string {
  return sample(HEX, 30).replace(/(.{8})(.{4})(.{3})(.{3})/, '$1-$2-4$3-a$4-');
}
