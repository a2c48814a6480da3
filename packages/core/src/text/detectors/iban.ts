import type { Span } from '../../config/plugin.js';
import { matchAt } from '../../regex/sticky.js';
import type { Detector } from './detector.js';

/** The countries of the IBAN registry, the territories that borrow their formats, and those with a national IBAN. */
const COUNTRIES_BY_LENGTH: Readonly<Record<number, string>> = {
  15: 'NO',
  16: 'BE',
  18: 'AX DK FI FK FO GL NL SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU MN XK',
  21: 'CH CR HR LI LV',
  22: 'BG BH CR DE GB GE GG IE IM JE ME RS VA',
  23: 'AE GI IL IQ OM SO TL',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'AO CV GW LY MZ PT ST',
  26: 'DZ IR IS TR',
  27: 'BI BL CF CG CM DJ FR GA GF GP GQ GR IT KM MC MF MG MQ MR NC PF PM RE SM TD TF WF YT',
  28: 'AL AZ BF BJ BY CI CY DO GT HN HU LB MA ML NE NI PL SN SV TG',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU YE',
  31: 'MT SC',
  32: 'LC',
  33: 'RU',
};

const LENGTHS = new Map<string, number[]>();
for (const [length, countries] of Object.entries(COUNTRIES_BY_LENGTH)) {
  for (const country of countries.split(' ')) LENGTHS.set(country, [...(LENGTHS.get(country) ?? []), Number(length)]);
}

/** The check digits, and the country before them. */
const HEAD = /\d\d(?<=(?:(?<![a-z\d])|(?<=iban))(([a-z]{2}) ?)\d\d)(?=[ \u00a0+-]?[a-z\d])/iy;
const SEPARATOR = /[ \u00a0+.-]/;
const ALPHANUMERIC = /[a-z\d]/i;

function passesMod97(iban: string): boolean {
  let rest = 0;
  for (const character of iban.slice(4) + iban.slice(0, 4)) {
    const value = Number.parseInt(character, 36);
    rest = (rest * (value > 9 ? 100 : 10) + value) % 97;
  }
  return rest === 1;
}

/** The start of an IBAN in the standard form: in groups of four, or in one piece. */
const IN_FOURS = /^.. ?\d\d(?:[ \u00a0+-]?[a-z\d]{4}){2}[ \u00a0+-]?[a-z\d]{3}[^.]*$/i;

/**
 * Whether groups that are not of four could be a bank code, a branch and an account. One text in 97 passes mod 97 by
 * chance, so this rejects sentences in capitals, rows of small numbers, and numbers after a word such as `at` or `no`.
 */
function isNationalGrouping(written: string): boolean {
  const digits = written.replace(/\D/g, '').length;
  const letters = written.replace(/[^a-z]/gi, '').length;
  return digits > letters && /\d{3}/.test(written) && /^(?:[A-Z]{2}|..\d)/.test(written);
}

function ibanOfLength(text: string, start: number, length: number): Span | undefined {
  let compact = '';
  let end = start;
  while (compact.length < length) {
    if (SEPARATOR.test(text.charAt(end))) end++;
    if (!ALPHANUMERIC.test(text.charAt(end))) return undefined;
    compact += text[end++];
  }
  if (ALPHANUMERIC.test(text.charAt(end)) || !passesMod97(compact)) return undefined;
  // Reject hex ids, one in 97 of which passes. Of the country codes that are valid hex, only AD has letters further on.
  if (/^(?!AD)[A-F]{2}\d+[A-F][\dA-F]*$/.test(compact)) return undefined;
  if (/^[\dA-F]+$/.test(compact) && /^-.*-|-.*-$/.test(text.slice(Math.max(0, start - 1), end + 1))) return undefined;
  const written = text.slice(start, end);
  if (!IN_FOURS.test(written) && !isNationalGrouping(written)) return undefined;
  // Reject a match that reaches its length only by including the next word of a sentence.
  if (/^[A-Z].* [a-z]{3}/.test(written)) return undefined;
  // Be stricter in lower case: allow no dashes, and few letters.
  const lowerCase = /^[a-z]/.test(compact);
  if (lowerCase && (text.slice(start, end + 1).includes('-') || !/^..\d\d(?:[a-z]{4})?\d+[a-z]?\d*$/.test(compact))) {
    return undefined;
  }
  return { start, end };
}

function ibanAt(text: string, { end: checkDigits }: Span): Span | undefined {
  const [, head, country] = matchAt(HEAD, text, checkDigits) ?? [];
  for (const length of LENGTHS.get(country?.toUpperCase()) ?? []) {
    const span = ibanOfLength(text, checkDigits - head.length, length);
    if (span) return span;
  }
  return undefined;
}

const CODES = [...LENGTHS.keys()].join('|');
const COUNTRY = new RegExp(`(?:[^a-z\\d]|iban)(?:${CODES}) ?`, 'i');
/** Codes such as `at`, `is` and `no` are words too, so before a space they count only in capitals. */
const COUNTRY_AND_NO_WORD = new RegExp(`(?:[^A-Za-z\\d]|IBAN|iban)(?:(?:${CODES}) ?|${CODES.toLowerCase()})`);
/** The countries whose IBANs may have a letter soon after the check digits. */
const WITH_LETTERS =
  'AZ BF BG BH BJ BY CI DO GB GE GG GI GT HN IE IM IQ IT JE JO KW LC LV MD ML MT MU NE NI NL PK PS QA RO SC SM SN SV TG VG YE';

export const iban: Detector = {
  cues: [
    { on: 'number', before: COUNTRY, after: /\d\d(?:[ +-]?[A-Z\d]{4}){2}[ +-]?[A-Z\d]{3}/ },
    // An IBAN in lower case must have no dashes and few letters, which tells it from a hexadecimal id.
    { on: 'number', before: COUNTRY, after: /\d\d[ +]?[a-z]{4}(?:[ +]?\d){7}/ },
    // National groupings. None starts with a group of four, so the prefilter still rejects a date after its year.
    {
      on: 'number',
      before: COUNTRY_AND_NO_WORD,
      after: /\d\d(?:[A-Z]?[ +-][A-Z\d]|[A-Z\d]{3})(?:[ +.-]?[A-Z\d]){8}/,
    },
    // In `SV 62 CENR …` the check digits stand alone, and are too short for the prefilter's `number` trigger.
    { on: { marks: WITH_LETTERS.split(' ').map((code) => `${code} `) }, after: /\d\d ?[A-Z](?: ?[A-Z\d]){4} ?\d/ },
  ],
  find: ibanAt,
};
