import type { StrategyFactory } from '../config/plugin.js';
import { cryptography } from '../platform/index.js';

const LETTER_A = 97;

/** Writes an HMAC in hexadecimal with the letters `a` to `p`, so that it cannot be taken for a card or phone number. */
export const hash: StrategyFactory = {
  create({ length = 24 }: { length?: number }, setup) {
    const hmac = cryptography.hmac(setup.deriveKey('hash/1'));
    const letters = new Array<number>(length).fill(0);
    return {
      mask(value) {
        const digest = hmac(value);
        for (let i = 0; i < length; i++) letters[i] = LETTER_A + (i % 2 ? digest[i >> 1] & 15 : digest[i >> 1] >> 4);
        return `pmh1_${String.fromCharCode(...letters)}`;
      },
      opaque: true,
    };
  },
};
