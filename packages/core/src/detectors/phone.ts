import type { Span } from '../config/plugin.js';
import { type Detector, NO_SPANS, spansOf, standsAt } from './detector.js';
import { DIGITS_7 } from './signals.js';

const GAP = '[ .\\u00a0\\u202f\\u2009-\\u2015/+-]';
/** Up to 15 digits in groups, some of them in brackets. */
const CANDIDATE = new RegExp(
  `(?<![\\d.])(?:\\(?\\+|\\()?\\d(?:(?:${GAP}?\\(|\\)${GAP}?|${GAP}| [-/] )?\\d){6,14}(?!\\d)(?: ?(?:x|ext\\.? ?)\\d{1,6}\\b)?`,
  'g',
);
/** Worth running `CANDIDATE` on: most strings with seven digits hold an id or a date and none of these. */
const HINT =
  /[+(]\d|\d[-.]\d{3}[-.]\d|phone|tel|call|mobil|cell|fax|sms|whatsapp|dial|contact|text|reach|handy|m[o\xf3]vil/i;

const NORTH_AMERICAN = /^(?:1[ .-])?(?:\([2-9]\d\d\)[ +]?\d{3}[ .+-]|[2-9]\d\d([.-])[2-9]\d\d\1)\d{4}(?!\d|[.-]\d)/;
const STRONG_WORD =
  '(?<!REDACTED:)(?:(?<!i)phones?|tel(?:efon[eo]?|éfono|éphone)?|mobile?|m[oó]vil|handy|cell|fax|whatsapp)(?:[\\s_.-]{0,2}(?!id|took|build|v)[a-z]{1,10}){0,3}';
const WEAK_WORD =
  '(?:call(?:s|ed|ing|er|back)?|dial(?:l?ed|l?ing)?|sms|text(?:ed)?|contact|reach(?:ed)?)(?:\\s(?:me|us|him|her|them|you|back|at|on|to|from|is|was|number|no|the|a|my|our|customer|user|sent|failed|support|now|please)){0,4}';
const before = (word: string): RegExp => new RegExp(`(?<=(?<![a-z])${word}[\\s:=#"'(.,+-]{0,4})`, 'iy');
const STRONG_WORD_BEFORE = before(`(?:tele|cell|home|work)?${STRONG_WORD}`);
const WEAK_WORD_BEFORE = before(WEAK_WORD);
/** Programs make calls too, so after a weak word a short count or a compact date and time is no phone number. */
const COUNT_OR_TIME = /^(?:[1-9]\d{6,7}|20\d\d[01]\d[0-3]\d[ -]?\d{6})$/;
const WORD_AFTER = / ?\((?:mobile|cell|fax|phone|tel)\)| is (?:my|his|her|the|our) (?:phone|mobile|cell|fax)/iy;
/** A date, an IPv4 address, a decimal or a Unix time. */
const OTHER_NUMBER =
  /^\(?(?:(?:19|20)\d\d([./-])[01]?\d\1[0-3]?\d(?!\d)|[0-3]?\d([./-])[0-3]?\d\2(?:19|20)\d\d(?!\d)|\d{1,3}(?:\.\d{1,3}){3}$|\d+\.\d+$|1[5-9]\d{8}(?:\d{3})?$)/;
const GOES_ON = /[a-z_]|:\d|-[\da-f]{4}| ?(?:[mnu\xb5]?s|[kmg]?b|bytes|times|rows)\b/iy;
const JOINED_BEFORE = /(?<=[a-z_]|[\da-f]-)/iy;

function isInternational(number: string): boolean {
  const digits = number.replace(/\D/g, '');
  if (digits[0] === '0' || /^\+\d+\.\d{1,8}$/.test(number)) return false;
  if (digits[0] === '1') return digits.length >= 11;
  // Without groups, a short one is more likely a signed amount.
  return digits.length >= (number.length > digits.length + 1 ? 8 : 10);
}

function phoneIn({ 0: number, index, input: text }: RegExpExecArray): Span | undefined {
  const span = { start: index, end: index + number.length };
  const joined = standsAt(JOINED_BEFORE, text, index);
  const isSigned = /^\(?\+/.test(number);
  // A form writes the space after a word as `+`.
  if (isSigned && joined && number[0] === '+') span.start++;
  if (isSigned) {
    if (!joined && isInternational(number) && !/[a-z]/i.test(text.charAt(span.end))) return span;
  } else if (!joined && NORTH_AMERICAN.test(number) && !standsAt(GOES_ON, text, span.end)) return span;
  const named =
    standsAt(STRONG_WORD_BEFORE, text, index) ||
    (standsAt(WEAK_WORD_BEFORE, text, index) && !COUNT_OR_TIME.test(number)) ||
    standsAt(WORD_AFTER, text, span.end);
  if (named && !OTHER_NUMBER.test(text.slice(span.start, span.end)) && !standsAt(GOES_ON, text, span.end)) return span;
  // A phone number may start at a later group, as in `order 12 (415) 555-0100`.
  const gap = number.indexOf(' ');
  if (gap !== -1) CANDIDATE.lastIndex = index + gap;
  return undefined;
}

export const phone: Detector = {
  signals: DIGITS_7,
  find: (text: string): readonly Span[] => (HINT.test(text) ? spansOf(CANDIDATE, text, phoneIn) : NO_SPANS),
};
