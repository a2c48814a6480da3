// Finds the catalog's words where a sentence uses them as labels, as in `the applicant's PESEL number is …`.

import type { Span } from '../../config/plugin.js';
import { standsAt } from '../../regex/sticky.js';
import { isLetter } from '../../scan/symbols.js';
import { BOUNDARY } from '../../strategies/markers.js';
import type { Sense } from './kinds.js';
import { LONGEST_PHRASE, type PlacedWord, vocabulary } from './vocabulary.js';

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

function valuePlaces(
  text: string,
  words: readonly PlacedWord[],
  from: number,
  offset: number,
  senses: readonly Sense[],
): Pick<Label, 'valueStarts' | 'afterCopula' | 'afterOwner'> {
  const known = vocabulary();
  const { qualifiers, particles, people, copulas, falseFriends } = known;
  // Polish `to` means `is`. In English it leads to the value of a password (set to), but not of a token (sent to).
  const isEnglish = senses.every(
    ({ language, kind }) => language.code === 'en' && ['token', 'key', 'secret'].includes(kind.meaning),
  );
  const isId = (each: readonly Sense[] = []): boolean => each.some(({ nationalId }) => nationalId);
  const startAfter = (index: number): number => {
    GAP.lastIndex = offset + words[index].end;
    GAP.test(text);
    return GAP.lastIndex;
  };
  // A digit right after a word makes it part of a longer one, as `base` is in `base64`.
  const isInWord = (index: number): boolean =>
    /^[a-z]\d/i.test(text.slice(offset + words[index].end - 1, offset + words[index].end + 1));
  const valueStarts = [startAfter(from - 1)];
  let afterCopula: number | undefined;
  let inOwner = false;
  for (let i = from; i < Math.min(words.length, from + MOST_WORDS_BETWEEN); i++) {
    const word = words[i].text;
    if (
      /[.;!?\n]\s|\n/.test(text.slice(offset + words[i - 1].end, offset + words[i].start)) &&
      words[i - 1].text.length > 3
    )
      break;
    // Stop at a span that is already hidden: that span was the label's value.
    if (!inOwner && text.slice(offset + words[i - 1].end, offset + words[i].start).includes(BOUNDARY)) break;
    const isTwoWords = copulas.has(word + words[i + 1]?.text) && !isInWord(i + 1);
    if (isTwoWords) i++;
    const isCopula = isTwoWords || (copulas.has(word) && !(isEnglish && falseFriends.has(word)));
    // A form may offer two ids in one field: `DNI/NIE`.
    const isOtherId = text[offset + words[i].start - 1] === '/' && isId(senses) && isId(known.senses.get(word));
    const isBetween = isOtherId || [BETWEEN, qualifiers, particles, people].some((set) => set.has(word));
    if (!isCopula && !isBetween && !inOwner) break;
    inOwner = !isCopula && (inOwner || OWNER_FOLLOWS.has(word) || particles.has(word));
    if ((inOwner && !isBetween) || isInWord(i)) continue;
    valueStarts.push(startAfter(i));
    if (isCopula) afterCopula ??= startAfter(i);
  }
  const labelEnd = offset + words[from - 1].end;
  if (standsAt(EXPLANATION, text, labelEnd)) valueStarts.push(EXPLANATION.lastIndex);
  const afterOwner = standsAt(OWNER, text, labelEnd) ? OWNER.lastIndex : undefined;
  return { valueStarts, afterCopula, afterOwner };
}

/** The labels at a candidate. A label in a non-ASCII script may start some words before the candidate. */
export function labelsAt(text: string, place: Span): Label[] {
  const known = vocabulary();
  const isWide = text.charCodeAt(place.start) > 0x7f;
  const reach = Math.max(0, place.start - (isWide ? LONGEST_LABEL : LONGEST_WORD));
  // Before an ASCII label, only the previous word needs to be read.
  const isAfterWord = !isWide && text[place.start - 1] === ' ' && isLetter(text.charCodeAt(place.start - 2));
  const offset = reach + (isAfterWord ? text.slice(reach, place.start - 1).lastIndexOf(' ') + 1 : 0);
  const words = known.wordsIn(text.slice(offset, place.end + LONGEST_GAP));
  const earliestEnd = isWide ? 0 : place.start - offset + 1;
  const labels: Label[] = [];
  for (let first = 0; first < words.length && offset + words[first].start < place.end; first++) {
    // Skip words before the candidate: an ASCII phrase that starts there has a candidate of its own.
    if (words[first].end < earliestEnd) continue;
    let phrase = '';
    for (let last = first; last < Math.min(words.length, first + LONGEST_PHRASE); last++) {
      phrase += words[last].text;
      if (!known.mayStartPhrase(phrase)) break;
      const named = known.senses.get(phrase);
      if (!named) continue;
      const { valueStarts, afterCopula, afterOwner } = valuePlaces(text, words, last + 1, offset, named);
      const [start, end] = [offset + words[first].start, offset + words[last].end];
      labels.push({
        start,
        end,
        senses: named,
        previous: words[first - 1]?.text,
        valueStarts,
        afterCopula,
        afterOwner,
      });
    }
  }
  return labels;
}
