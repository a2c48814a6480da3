/** The checksums that national ids share. A letter counts as in base 36, so A is 10 and Z is 35. */

type Check = (compact: string) => boolean;

/** Check digits by remainder, for `endsInCheck`. Countries differ in what they write when the digit would be 10 or 11. */
export const ELEVEN_MINUS_OR_ZERO = '00987654321';
export const ELEVEN_MINUS_LAST_DIGIT = '10987654321';
export const REMAINDER_OR_ZERO = '01234567890';

/** The sum of each character times its weight. The weights repeat if the text is longer. */
export function weightedSum(text: string, weights: readonly number[]): number {
  let sum = 0;
  for (let at = 0; at < text.length; at++) {
    sum += Number.parseInt(text.charAt(at), 36) * (weights[at % weights.length] ?? 0);
  }
  return sum;
}

/** The weights `first`, `first - 1` and so on, down to 1. */
export function countdown(first: number): number[] {
  return Array.from({ length: first }, (_, at) => first - at);
}

/** The weighted sum of the whole number, check digit included, divides by `modulus`. */
export function sumDividesBy(modulus: number, weights: readonly number[]): Check {
  return (compact) => weightedSum(compact, weights) % modulus === 0;
}

/** The weighted sum of all but the last character picks that character from `characters`, whose count is the modulus. */
export function endsInCheck(characters: string, weights: readonly number[]): Check {
  return (compact) => characters[weightedSum(compact.slice(0, -1), weights) % characters.length] === compact.at(-1);
}

/** For numbers that people write without their leading zeros. */
export function padded(length: number, check: Check): Check {
  return (compact) => check(compact.padStart(length, '0'));
}

/** For numbers with two check digits, of which the second also covers the first. */
export function twoChecks(first: Check, second: Check): Check {
  return (compact) => first(compact.slice(0, -1)) && second(compact);
}

/** Luhn's checksum, as on payment cards. */
export function luhn(compact: string): boolean {
  let sum = 0;
  for (let at = 0; at < compact.length; at++) {
    const code = compact.charCodeAt(compact.length - 1 - at);
    const value = code - (code > 0x39 ? 0x37 : 0x30);
    sum += at % 2 === 0 ? value : value * 2 - (value > 4 ? 9 : 0);
  }
  return sum % 10 === 0;
}

/** ISO 7064 MOD 11,10. */
export function iso7064(compact: string): boolean {
  let carry = 5;
  for (const digit of compact) carry = ((((carry || 10) * 2) % 11) + Number(digit)) % 10;
  return carry === 1;
}

/** The last two digits are 97 minus the remainder of the others by 97. */
export function mod97(compact: string): boolean {
  return 97 - (Number(compact.slice(0, -2)) % 97) === Number(compact.slice(-2));
}

/** Weights count up from 1. If the remainder by 11 is 10, they count up from 3 instead. After `greatest` comes 1. */
export function twoRoundMod11(greatest: number): Check {
  const weights = countdown(greatest).reverse();
  const shifted = [...weights.slice(2), 1, 2];
  return (compact) =>
    endsInCheck(REMAINDER_OR_ZERO, weightedSum(compact.slice(0, -1), weights) % 11 === 10 ? shifted : weights)(compact);
}

/** Verhoeff's checksum. It multiplies the symmetries of a pentagon: 0 to 4 are its turns and 5 to 9 its reflections. */
export function verhoeff(compact: string): boolean {
  let product = 0;
  for (let at = 0; at < compact.length; at++) {
    let digit = Number(compact[compact.length - 1 - at]);
    for (let round = 0; round < at % 8; round++) digit = Number('1576283094'[digit]);
    const turn = (product < 5 ? product + digit : product - digit + 10) % 5;
    product = product < 5 === digit < 5 ? turn : turn + 5;
  }
  return product === 0;
}
