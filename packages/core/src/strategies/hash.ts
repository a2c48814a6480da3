import type { StrategyFactory } from '../config/plugin.js';
import { crypto } from './keys.js';

const LETTER_A = 97;

/** Hexadecimal in the letters `a` to `p`: with no digits, no token can pass for a card or a phone number. */
export const hash: StrategyFactory = {
  create({ length = 24 }: { length?: number }, setup) {
    const { createHmac, createSecretKey } = crypto();
    const key = createSecretKey(setup.deriveKey('hash/1'));
    const letters = Buffer.alloc(length);
    return {
      mask(value) {
        const digest = createHmac('sha256', key).update(value).digest();
        for (let i = 0; i < length; i++) letters[i] = LETTER_A + (i % 2 ? digest[i >> 1] & 15 : digest[i >> 1] >> 4);
        return `pmh1_${letters.toString('latin1')}`;
      },
      opaque: true,
    };
  },
};
