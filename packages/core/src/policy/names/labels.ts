// Finds the catalog's words where a sentence uses them as labels, as in `the applicant's PESEL number is …`.

import type { Span } from '../../config/plugin.js';
import { standsAt } from '../../regex/sticky.js';
import type { Place } from '../../scan/cue.js';
import { COMBINING } from '../../scan/layout.js';
import { isDigit, isLetter, symbolOf } from '../../scan/symbols.js';
import { BOUNDARY } from '../../strategies/markers.js';
import type { Sense } from './kinds.js';
import { LONGEST_PHRASE, vocabulary } from './vocabulary.js';
import { type PlacedWord, Words } from './words.js';

export interface Label extends Span {
  readonly senses: readonly Sense[];
  /** The word before it, which may give it another meaning. */
  readonly previous: string | undefined;
  /** Where its value may start: after the label, and after each word that may stand between the two. */
  readonly valueStarts: readonly number[];
  /** The first of `valueStarts` that follows a copula such as `is`. */
  readonly afterCopula: number | undefined;
  /** The offset after the colon in `token for user 17: ` or `API key provided: `. */
  readonly afterOwner: number | undefined;
}

/** What must follow a label that is not all ASCII, on its line: a word with a digit or a sign, or a number. */
export const AFTER_WIDE_LABEL = /[^\n]*(?:[a-z][\w.-]*[\d!#$%*@]|\d[\d ./-]*[\w!#$%*@]{2}|\d{1,3}[ ./-]\d)/i;

const SIGN_AHEAD = /[^\n\d!#$%*@]{0,128}[\d!#$%*@]/y;
const LONGEST_LABEL = 48;
const LONGEST_WORD = 24;
const LONGEST_GAP = 64;
const MOST_WORDS_BETWEEN = 5;
/** Spaces, quotes, and the signs that stand between a label and its value. */
const GAP = /[ \t:=#,"'`()[\]\u00a0\u3000\uff1a\uff08\u300c\u00ab\u201c\u201e\u2116\u00b0\u00ba]*(?:[.-] )?[ #:]*/y;
const BETWEEN = new Set('number no num nr id code card of for on file now still as given provided entered'.split(' '));
/** `the password for jo is …`: after these, the words up to the copula may be anything. */
const OWNER_FOLLOWS = new Set(['for', 'of']);

export const OWNER =
  / (?:(?:for|of|sent to) (?:[^\s:]+ ){0,2}[^\s:]+|provided|given|used|received|entered)(?::| is:?) ["'`]?/y;
/** `BSN (citizen number): ` */
const EXPLANATION = / \([^()\d\n]{1,48}\)(?::| is)? /y;

const SENTENCE_END = /[.;!?\n]\s|\n/;
/** Polish `to` means `is`. In English it leads to the value of a password (set to), but not of a token (sent to). */
const isSent = ({ language, kind }: Sense): boolean =>
  language.code === 'en' && ['token', 'key', 'secret'].includes(kind.meaning);
const isId = ({ nationalId }: Sense): boolean => nationalId !== undefined;

function afterGap(text: string, { end }: Span): number {
  standsAt(GAP, text, end);
  return GAP.lastIndex;
}

/** A digit right after a word makes it part of a longer one, as `base` is in `base64`. */
const isInWord = (text: string, { end }: Span): boolean =>
  isLetter(text.charCodeAt(end - 1)) && isDigit(text.charCodeAt(end));

/** The label that the words from `first` to `last` make up. */
function labelOf(text: string, words: Words, first: number, last: number, senses: readonly Sense[]): Label {
  const known = vocabulary();
  const { qualifiers, particles, people, copulas, falseFriends } = known;
  let previous = words.at(last) as PlacedWord;
  const { end } = previous;
  const valueStarts = [afterGap(text, previous)];
  let afterCopula: number | undefined;
  let inOwner = false;
  for (let i = last + 1; i <= last + MOST_WORDS_BETWEEN; i++) {
    const next = words.at(i);
    if (!next || (!inOwner && isDigit(next.text.charCodeAt(0)))) break;
    const { text: word, start } = next;
    const gap = text.slice(previous.end, start);
    if (gap !== ' ' && SENTENCE_END.test(gap) && previous.text.length > 3) break;
    // Stop at a span that is already hidden: that span was the label's value.
    if (!inOwner && gap.includes(BOUNDARY)) break;
    const second = words.at(i + 1);
    const isTwoWords = second !== undefined && copulas.has(word + second.text) && !isInWord(text, second);
    if (isTwoWords) i++;
    previous = isTwoWords ? second : next;
    const isCopula = isTwoWords || (copulas.has(word) && !(falseFriends.has(word) && senses.every(isSent)));
    // A form may offer two ids in one field: `DNI/NIE`.
    const isOtherId = text[previous.start - 1] === '/' && senses.some(isId) && known.senses.get(word)?.some(isId);
    const isBetween = isOtherId || BETWEEN.has(word) || qualifiers.has(word) || particles.has(word) || people.has(word);
    if (!isCopula && !isBetween && !inOwner) break;
    inOwner = !isCopula && (inOwner || OWNER_FOLLOWS.has(word) || particles.has(word));
    if ((inOwner && !isBetween) || isInWord(text, previous)) continue;
    valueStarts.push(afterGap(text, previous));
    if (isCopula) afterCopula ??= valueStarts.at(-1);
  }
  if (standsAt(EXPLANATION, text, end)) valueStarts.push(EXPLANATION.lastIndex);
  const afterOwner = standsAt(OWNER, text, end) ? OWNER.lastIndex : undefined;
  const { start } = words.at(first) as PlacedWord;
  return { start, end, senses, previous: words.at(first - 1)?.text, valueStarts, afterCopula, afterOwner };
}

/** The labels at a candidate. If that is an accent that is written apart, a label may start some words before it. */
export function labelsAt(text: string, place: Place): Label[] {
  // The prefilter accepts a long line unread, so confirm that a value can follow within reach.
  if (place.cue.on === 'wide' && !standsAt(SIGN_AHEAD, text, place.end)) return [];
  const known = vocabulary();
  const isAccent = symbolOf(text.charCodeAt(place.start)) === COMBINING;
  let from = Math.max(0, place.start - (isAccent ? LONGEST_LABEL : LONGEST_WORD));
  // Otherwise only the previous word needs to be read.
  for (let at = place.start - 2; !isAccent && at >= from; at--) if (text[at] === ' ') from = at + 1;
  const words = new Words(text, from, place.end + LONGEST_GAP);
  const labels: Label[] = [];
  for (let first = 0; ; first++) {
    const head = words.at(first);
    if (!head || head.start >= place.end) return labels;
    // Skip words before the candidate: a phrase that starts there has a candidate of its own.
    if (!isAccent && head.end <= place.start) continue;
    let phrase = '';
    for (let last = first; last < first + LONGEST_PHRASE && words.at(last); last++) {
      phrase += words.at(last)?.text;
      if (!known.mayStartPhrase(phrase)) break;
      const senses = known.senses.get(phrase);
      if (senses) labels.push(labelOf(text, words, first, last, senses));
    }
  }
}
