import { luhn } from '../../catalog/ids/checksums.js';
import type { Span } from '../../config/plugin.js';
import { either, sequence } from '../../regex/parts.js';
import { matchAt, standsAt } from '../../regex/sticky.js';
import { CHECKS_LUHN } from '../../scan/layout.js';
import type { Detector } from './detector.js';

/** Each issuer's first digits, its usual length, and the shortest and longest that it issues. */
const ISSUERS: readonly (readonly [prefix: RegExp, usual: number, min: number, max: number])[] = [
  [/^4/, 16, 13, 19], // Visa
  [/^(?:5[1-5]|222[1-9]|22[3-9]|2[3-6]|27[01]|2720)/, 16, 16, 16], // Mastercard
  [/^3[47]/, 15, 15, 15], // American Express
  [/^(?:6011|64[4-9]|65)/, 16, 16, 19], // Discover
  [/^(?:30[0-5]|3095|3[689])/, 14, 14, 19], // Diners Club
  [/^(?:30[0-5]|3095|3[689]|35)/, 16, 16, 19], // JCB, and Diners Club's newer cards
  [/^(?:62|81[0-7])/, 16, 16, 19], // UnionPay
  [/^(?:50|5[6-8]|6304|639|67)/, 16, 12, 19], // Maestro, Dankort, Elo, Verve
  [/^220[0-5]/, 16, 16, 19], // Mir
  [/^(?:60|82|63[678]|9792)/, 16, 16, 16], // RuPay, Hipercard, InstaPayment, Troy
];

const CANDIDATE =
  /(?<!\d)(?:\d{12,19}|\d{4,6}([ .+\u00a0\u202f\u2009-\u2015-]| {2}| - )\d{3,13}(?:\1\d{1,6}){0,3})(?!\d)/y;
const GROUPING = /^(?:4,4,4(?:,[1-4])?|4,4,4,4,[1-3]|4,6,[45]|4,4,5|4,3,3,3|4,5,6|6,13)$/;
const CARD_WORD =
  /card(?:s|_?n(?:o|um|umber))?|(?<![a-z\d])(?:cc(?![\da-f]{14}\b|\d+[a-f])|pan|visa|amex|maestro|discover|diners|jcb|unionpay|credit|debit)/;
/** `card 4…`, `card number: 4…`, and `my credit card. Number is 4…`. */
const WORD_BEFORE = sequence(
  'iy',
  '(?<=',
  CARD_WORD,
  /(?:[\s_.,-]{1,2}(?!id)[a-z]{1,10}){0,3}[\s:=#"'(._+-]{0,4}/,
  ')',
);
const WORD_AFTER = /[\s(]{1,2}(?:card|visa|mastercard|maestro)\b/iy;
/** Shows that the digits are part of a word, a decimal fraction or a dashed id. */
const JOINED_BEFORE = /(?<=[a-z_]|\d\.|(?<![a-z\d])(?=[a-f]*\d)[\da-f]{4,32}-)/iy;
const JOINED_AFTER = /[a-z_]|\.\d|-(?=[a-f]{0,8}\d)[\da-f]{4}/iy;

/** The largest issuers. Only they count under an id's name, since the others have wide ranges and rare cards. */
const MOST_ISSUED = /^(?:4|5[1-5]|2[2-7]|3[47]|6011|65)/;
const ID_NAME = /(?:(?:^|[^A-Za-z])(?:id|ID|ord|seq|nonce|rand|rnd|cb|trace|span|inode|offset)|[a-z]I[dD])s?/;
const ID_KEY = sequence('', ID_NAME, '$');
const ID_BEFORE = sequence('y', '(?<=', ID_NAME, /["']?[:=] ?["']?/, ')');

function isId(text: string, start: number, digits: string, key = ''): boolean {
  if (MOST_ISSUED.test(digits) || /card/i.test(key)) return false;
  return digits === text ? ID_KEY.test(key) : standsAt(ID_BEFORE, text, start);
}

function isCard(text: string, start: number, end: number, digits: string, key?: string): boolean {
  const { length } = digits;
  if (!luhn(digits)) return false;
  const grouped = end - start > length;
  const issued = ISSUERS.some(
    ([prefix, usual, min, max]) => (grouped ? length >= min && length <= max : length === usual) && prefix.test(digits),
  );
  const isJoined = standsAt(JOINED_BEFORE, text, start) || standsAt(JOINED_AFTER, text, end);
  if (issued && !isJoined && (grouped || !isId(text, start, digits, key))) return true;
  // Timestamps start with 1; of cards, only the 15-digit ones of airlines do.
  if (digits[0] === '0' || (digits[0] === '1' && length !== 15)) return false;
  return standsAt(WORD_BEFORE, text, start) || standsAt(WORD_AFTER, text, end);
}

/** What follows the number on a magnetic stripe: the holder's name on track 1, the expiry date, and the issuer's checks. */
const REST_OF_TRACK = /(?:\^[^^\n]{2,26}\^|[=Dd])\d\d(?:0[1-9]|1[0-2])\d{0,60}F?\??|\^[A-Z][A-Z /.'-]{1,25}\^?/y;

function cardAt(text: string, { start }: Span, key: string | undefined): Span | undefined {
  const match = matchAt(CANDIDATE, text, start);
  if (!match) return undefined;
  const [candidate, separator] = match;
  if (separator === undefined) {
    const end = start + candidate.length;
    if (standsAt(REST_OF_TRACK, text, end) && luhn(candidate)) return { start, end: REST_OF_TRACK.lastIndex };
    return isCard(text, start, end, candidate, key) ? { start, end } : undefined;
  }
  // Try with fewer and fewer groups: the last may be an expiry date or an amount, and the first some other number.
  const groups = candidate.split(separator);
  for (; groups.length > 1; groups.pop()) {
    const end = start + groups.join(separator).length;
    if (GROUPING.test(groups.map((group) => group.length).join()) && isCard(text, start, end, groups.join(''))) {
      return { start, end };
    }
  }
  return undefined;
}

const GAP = /(?:[ .+-]| {2}| - )/;
/** Matches before a number, unless four hexadecimal digits and a dash precede it, as in a UUID. */
const NOT_IN_UUID = /[^-]|[^\da-f][\da-f]{0,3}-/;

export const card: Detector = {
  cues: [
    { on: 'number', before: NOT_IN_UUID, after: /[2-9]\d{11}\d{0,3}\d{0,4}\D|1\d{14}\D/, flags: CHECKS_LUHN },
    {
      on: 'number',
      before: NOT_IN_UUID,
      after: sequence(
        '',
        /[1-9]\d{3}/,
        either(
          '',
          sequence('', GAP, /\d{4,6}/, GAP, /\d{4}/),
          sequence('', `(?:${GAP.source}\\d{3}){3}\\D`),
          sequence('', /\d\d/, GAP, /\d{13}/),
        ),
      ),
    },
  ],
  find: cardAt,
};
