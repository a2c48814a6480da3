import type { StrategyFactory } from '../config/plugin.js';
import { cryptography } from '../platform/index.js';
import { maskWhole } from './code-points.js';

const DIGITS = '0123456789';
const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const UPPER = LOWER.toUpperCase();
// Marks and pictographs carry meaning as letters do. This is a string, since a regex literal would slow every import.
const MEANINGFUL = String.raw`[\p{L}\p{M}\p{N}\p{So}\p{Co}\p{Cn}]`;
const NUMBER = /^(-?(?:0|[1-9]\d*)(?:\.\d+)?)([eE][+-]?\d+)?$/;

/** Replaces characters from a key stream seeded by the whole value, so similar values give unrelated results. */
export const shape: StrategyFactory = {
  create(_, setup) {
    const hmac = cryptography.hmac(setup.deriveKey('shape/1'));
    const meaningful = new RegExp(MEANINGFUL, 'gu');

    function reshape(value: string): string {
      if (value.search(meaningful) < 0) return maskWhole(value);
      const nextBytes = cryptography.keyStream(hmac(value));
      const isCard = /^\d[\d -]{10,36}\d$/.test(value) && isCardNumber(value);
      const leadingDigit = NUMBER.test(value) && /^-?\d\d/.test(value) ? value.search(/\d/) : -1;
      for (;;) {
        const random = nextBytes(value.length * 2);
        let result = value.replace(meaningful, (character, at: number) => {
          const alphabet = at === leadingDigit ? DIGITS.slice(1) : alphabetOf(character);
          return alphabet[((random[at * 2] << 8) | random[at * 2 + 1]) % alphabet.length];
        });
        if (isCard) result = withCheckDigit(result);
        if (result !== value) return result;
      }
    }

    return {
      mask(value, { type }) {
        const number = type === 'number' ? NUMBER.exec(value) : null;
        // Keep the exponent: a random one could overflow.
        return number ? { json: reshape(number[1]) + (number[2] ?? '') } : reshape(value);
      },
      opaque: true,
    };
  },
};

function alphabetOf(character: string): string {
  if (character <= '9') return DIGITS;
  if (character <= 'Z') return UPPER;
  if (character <= 'z') return LOWER;
  if (/\p{N}/u.test(character)) return DIGITS;
  return /\p{Lu}/u.test(character) ? UPPER : LOWER;
}

function isCardNumber(value: string): boolean {
  const count = value.replace(/\D/g, '').length;
  return count >= 12 && count <= 19 && withCheckDigit(value) === value;
}

/** Replaces the last digit with the Luhn check digit of the others. */
function withCheckDigit(value: string): string {
  const body = value.slice(0, -1);
  const digits = [...body.replace(/\D/g, '')].reverse().map(Number);
  const sum = digits.reduce((total, digit, i) => total + (i % 2 ? digit : digit * 2 - (digit > 4 ? 9 : 0)), 0);
  return body + ((10 - (sum % 10)) % 10);
}
