import type { Span } from '../config/plugin.js';
import { type Detector, spansOf, standsAt, wholeMatch } from './detector.js';
import { DIGITS_9 } from './signals.js';

/** Area 000, 666 and 900 up, group 00 and serial 0000 were never issued. */
const CANDIDATE = /(?<!\d)(?!000|666|9)\d{3}([ .\u2010-\u2015-]?)(?!00)\d\d\1(?!0000)\d{4}(?!\d)/g;
const JOINED_BEFORE = /(?<=\w|[a-z\d]-|\d\.)/iy;
const JOINED_AFTER = /\w|-[a-z\d]|\.\d/iy;
const WORD_BEFORE = /(?<=(?<![a-z]|REDACTED:)(?:ssn|social[ _-]security)(?:[ _-][a-z]{1,8}){0,3}[\s:=#"'(._-]{0,4})/iy;

function ssnIn(match: RegExpExecArray): Span | undefined {
  const span = wholeMatch(match);
  const text = match.input;
  const dashed = match[1] !== '' && match[1] !== ' ' && match[1] !== '.';
  if (dashed && !standsAt(JOINED_BEFORE, text, span.start) && !standsAt(JOINED_AFTER, text, span.end)) return span;
  return standsAt(WORD_BEFORE, text, span.start) ? span : undefined;
}

export const ssn: Detector = {
  signals: DIGITS_9,
  find: (text: string): readonly Span[] => spansOf(CANDIDATE, text, ssnIn),
};
