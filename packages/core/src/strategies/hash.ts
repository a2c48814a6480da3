import type { StrategyFactory } from '../config/plugin.js';
import { cryptography } from '../platform/index.js';

const LETTER_A = 97;

/** An address in lower case, and a phone number as its digits. Users store the tokens, so these forms must never change. */
function normalized(written: string): string {
  const value = written.trim();
  if (value.includes('@')) return value.normalize().toLowerCase();
  if (!/^\(?\+?[\d ()./-]{7,32}$/.test(value)) return value;
  const digits = value.replace(/(?<=\d ?)\(0\)|[^\d+]/g, '').replace(/^00/, '+');
  // Only a North American number shows its country without a prefix.
  return digits.replace(/^1?(?=(?:[2-9]\d\d){2}\d{4}$)/, '+1');
}

/** Writes an HMAC in hexadecimal with the letters `a` to `p`, so that it cannot be taken for a card or phone number. */
export const hash: StrategyFactory = {
  create({ length = 24, normalize }: { length?: number; normalize?: boolean }, setup) {
    const hmac = cryptography.hmac(setup.deriveKey('hash/1'));
    const letters = new Array<number>(length).fill(0);
    return {
      mask(value) {
        const digest = hmac(normalize ? normalized(value) : value);
        for (let i = 0; i < length; i++) letters[i] = LETTER_A + (i % 2 ? digest[i >> 1] & 15 : digest[i >> 1] >> 4);
        return `pmh1_${String.fromCharCode(...letters)}`;
      },
      opaque: true,
    };
  },
};
