import type { Span } from '../../config/plugin.js';
import { either, sequence } from '../../regex/parts.js';
import { matchAt, standsAt } from '../../regex/sticky.js';
import type { Cue } from '../../scan/cue.js';
import { type Detector, nextDigit } from './detector.js';

const GAP = '[ .\\u00a0\\u202f\\u2009-\\u2015/+-]';
/** Up to 15 digits in groups, some of them in brackets. */
const CANDIDATE = new RegExp(
  `(?<![\\d.])(?:\\(?\\+|\\()?\\d(?:(?:${GAP}?\\(|\\)${GAP}?|${GAP}| [-/] )?\\d){6,14}(?!\\d)(?: ?(?:x|ext\\.? ?)\\d{1,6}\\b)?`,
  'y',
);

const NORTH_AMERICAN = /^(?:1[ .-])?(?:\([2-9]\d\d\)[ +]?\d{3}[ .+-]|[2-9]\d\d([.-])[2-9]\d\d\1)\d{4}(?!\d|[.-]\d)/;
const STRONG_WORD =
  '(?:(?<!i)phones?|tel(?:efon[eo]?|éfono|éphone)?|mobile?|m[oó]vil|handy|cell|fax|whatsapp)(?:[\\s_.-]{0,2}(?!id|took|build|v)[a-z]{1,10}){0,3}(?<!version|build|firmware)';
const WEAK_WORD =
  '(?:call(?:s|ed|ing|er|back)?|dial(?:l?ed|l?ing)?|sms|text(?:ed)?|contact|reach(?:ed)?)(?:\\s(?:me|us|him|her|them|you|back|at|on|to|from|is|was|number|no|the|a|my|our|customer|user|sent|failed|support|now|please)){0,4}';
const before = (word: string): RegExp => new RegExp(`(?<=(?<![a-z])${word}[\\s:=#"'(.,+-]{0,4})`, 'iy');
const STRONG_WORD_BEFORE = before(`(?:tele|cell|home|work)?${STRONG_WORD}`);
const WEAK_WORD_BEFORE = before(WEAK_WORD);
/** A count or a compact date and time. After a weak word like `call` it is no phone number: programs make calls too. */
const COUNT_OR_TIME = /^(?:[1-9]\d{6,7}|20\d\d[01]\d[0-3]\d[ -]?\d{6})$/;
const LABEL_AFTER = /(?: ?[(,-] ?| )(?:mobile|cell|fax|phone|tel)(?:\)|[.,;]?$|[.,;](?! ?\d))/;
const SENTENCE_AFTER = / is (?:my|his|her|the|our) (?:phone|mobile|cell|fax)/;
const WORD_AFTER = either('iy', LABEL_AFTER, SENTENCE_AFTER);
/** Countries whose numbers have only seven to nine digits with their code: Andorra, Greenland, and other small ones. */
const SHORT_PLAN =
  /^(?:376\d{6}|29[89]\d{6}|35[02]\d{6}|68[1279]\d{4,6}|6(?:7[2389]|8[0356]|90)\d{4,6}|5(?:00|08)\d{5,6}|2(?:47|90)\d{5})$/;
/** `00` and a country's code, set apart from the rest. */
const DIALLED = /^00 ?(?:[17]|[2-9]\d{1,2})(?:[ -]\(?\d{1,4}\)?)?(?:[ -]\d{2,8}){1,4}$/;
/** Columns of a dump, in which every group has the same length. */
const EVEN_GROUPS = /^(?:\d\d[ -]){4,}\d\d$|^(?:\d{4}[ -])+\d{4}$/;
/** `2026-03-12` and `12.03.2026`. */
const YEAR_FIRST = /(?:19|20)\d\d(?<sign>[./-])[01]?\d\k<sign>[0-3]?\d(?!\d)/;
const YEAR_LAST = /[0-3]?\d(?<mark>[./-])[0-3]?\d\k<mark>(?:19|20)\d\d(?!\d)/;
const IPV4_OR_DECIMAL = /(?:\d{1,3}(?:\.\d{1,3}){3}|\d+\.\d+)$/;
const UNIX_TIME = /1[5-9]\d{8}(?:\d{3})?$/;
const OTHER_NUMBER = sequence('', /^\(?/, either('', YEAR_FIRST, YEAR_LAST, IPV4_OR_DECIMAL, UNIX_TIME));
const GOES_ON = /[a-z_]|:\d|-[\da-f]{4}| ?(?:[mnu\xb5]?s|[kmg]?b|bytes|times|rows)\b/iy;
const JOINED_BEFORE = /(?<=[a-z_]|[\da-f]-)/iy;

function isInternational(number: string): boolean {
  const digits = number.replace(/\D/g, '');
  if (digits[0] === '0' || /^\+\d+\.\d{1,8}$/.test(number)) return false;
  if (digits[0] === '1') return digits.length >= 11;
  // Require more digits if there are no groups: a short number after `+` is more likely a signed amount.
  return (
    digits.length >= (number.length > digits.length + 1 ? 8 : 10) || (digits.length >= 8 && SHORT_PLAN.test(digits))
  );
}

const isDialled = (number: string): boolean =>
  DIALLED.test(number) && !EVEN_GROUPS.test(number) && number.replace(/\D/g, '').length >= 11;

/** The phone number whose first digit stands here. */
function phoneAt(text: string, digit: number): Span | undefined {
  const index = digit - (/\(?\+$|\($/.exec(text.slice(Math.max(0, digit - 2), digit))?.[0].length ?? 0);
  const number = matchAt(CANDIDATE, text, index)?.[0];
  if (number === undefined) return undefined;
  const span = { start: index, end: index + number.length };
  const joined = standsAt(JOINED_BEFORE, text, index);
  const isSigned = /^\(?\+/.test(number);
  // Leave out a `+` straight after a word: it is a space in form encoding.
  if (isSigned && joined && number[0] === '+') span.start++;
  if (isSigned) {
    if (!joined && isInternational(number) && !/[a-z]/i.test(text.charAt(span.end))) return span;
  } else if (!joined && (NORTH_AMERICAN.test(number) || isDialled(number)) && !standsAt(GOES_ON, text, span.end))
    return span;
  const named =
    standsAt(STRONG_WORD_BEFORE, text, index) ||
    (standsAt(WEAK_WORD_BEFORE, text, index) && !COUNT_OR_TIME.test(number)) ||
    standsAt(WORD_AFTER, text, span.end);
  return named && !OTHER_NUMBER.test(text.slice(span.start, span.end)) && !standsAt(GOES_ON, text, span.end)
    ? span
    : undefined;
}

const SEVEN_DIGITS = /\d(?:[ ()./+-]{0,3}\d){6}/;
const BEFORE_WORD: Cue = {
  on: { words: ['mobile', 'cell', 'fax', 'phone', 'tel'] },
  before: sequence('i', SEVEN_DIGITS, /[ (,-]{1,3}/),
  after: /[).,;\r\n]|$/,
};
const BEFORE_SENTENCE: Cue = { on: BEFORE_WORD.on, before: sequence('i', SEVEN_DIGITS, / is [a-z]{2,3} /) };
const NUMBER_BEFORE = /(?<=(?<![\d.])(\d(?:[ ()./-]{0,3}\d){6,14})[a-z (,-]{1,9})/iy;

export const phone: Detector = {
  cues: [
    { on: { texts: ['+'] }, after: sequence('', /\(?/, /[1-9](?:[ ()./+-]{0,3}\d){6}/) },
    {
      on: 'number',
      after:
        /(?:1[ .-]\(?)?[2-9]\d\d(?:\)[ +]?\d{3}[ .+-]|[.-][2-9]\d\d[.-])\d{4}|00 ?[1-9]\d{0,2}[ -]\(?\d[\d ()-]{6}/,
    },
    {
      on: {
        stems: ['phone', 'phones'],
        words:
          `tel telefon telefone telefono mobil mobile movil handy cell fax whatsapp call calls called calling caller callback
          dial dialed dialled dialing dialling sms text texted contact reach reached`.split(/\s+/),
      },
      after: sequence('i', /(?:[\s_.-]{0,2}[a-z\x7f]+(?:[\s_.-]{1,2}[a-z]+){0,3})?[\s:=#"'(.,+-]{0,5}/, SEVEN_DIGITS),
    },
    BEFORE_WORD,
    BEFORE_SENTENCE,
  ],
  find(text, { start, end, cue }) {
    if (cue.on !== BEFORE_WORD.on) {
      const digit = nextDigit(text, end, 64);
      return digit < 0 ? undefined : phoneAt(text, digit);
    }
    const number = matchAt(NUMBER_BEFORE, text, start)?.[1];
    return number === undefined ? undefined : phoneAt(text, text.lastIndexOf(number, start));
  },
};
