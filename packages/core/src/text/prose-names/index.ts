// Finds people's names in prose, with no model. It takes each run of capitalised words, drops the ordinary words from it,
// and judges the rest by word lists and by the words before and after. The build makes this folder a file of its own.

import * as words from '../../catalog/prose-words.js';
import type { Span } from '../../config/plugin.js';
import { withLetters } from '../../regex/letters.js';
import { WORD_BITS } from './built.js';
import { folded, WordSet } from './word-set.js';

const bytes = atob(WORD_BITS);
const known = new WordSet(new Uint8Array(bytes.length));
for (let i = 0; i < bytes.length; i++) known.bits[i] = bytes.charCodeAt(i);

const WORD = String.raw`(?:(?:[ODN]['\u2019]|Ma?c|D[ei]|L[ae]|[Aa]l-|[Ee]l-)?\p{Lu}[\p{Ll}\p{M}]{1,24}(?:-\p{L}\p{Ll}{1,24})?(?![\p{L}\d_/\\=(@]|[.:-][\p{L}\d]|::)|\p{Lu}(?:\.(?= )|(?= \p{Lu})))`;
const PARTICLE = `(?:(?:${[...words.PARTICLES].join('|')}) )`;
const RUN = withLetters(String.raw`(?<![\p{L}\d_/\\.$%#@&-])${WORD}(?: ${PARTICLE}{0,2}${WORD}){0,11}`, 'y');
const WORD_BEFORE = /(?<=([\w']{1,16})([.,:]?) ?)/y;
const WORD_AFTER = /(['\u2019]s\b)?,? ?([\w']{0,16})/y;
const SENTENCE_START = /(?<=^|[.!?:;"'(*>\]\n-] ?)/y;

interface Word extends Span {
  readonly text: string;
  readonly isGiven: boolean;
  readonly isFamily: boolean;
  /** It has another use, as an ordinary word or as a place. */
  readonly isCommon: boolean;
  readonly isRare: boolean;
  readonly isPlace: boolean;
  /** An initial or a particle. */
  readonly joins: boolean;
}

function wordOf(written: string, start: number): Word {
  const text = folded(written);
  const joins = text.length === 1 || text[1] === '.' || written === text;
  const dash = text.indexOf('-');
  const [head, tail] = dash < 0 ? [text, text] : [text.slice(0, dash), text.slice(dash + 1)];
  const isListed = words.NO_NAMES.has(text) || words.TITLES.has(text);
  const isCommon = isListed || (!joins && known.has('common', head) && (dash < 0 || known.has('common', tail)));
  return {
    start,
    end: start + written.length,
    text,
    joins,
    isCommon,
    isGiven: !isListed && !joins && known.has('given', head),
    isFamily: !isListed && !joins && known.has('family', tail),
    isRare: !joins && !isCommon && known.has('rare', text),
    isPlace: !joins && !isListed && known.has('place', text),
  };
}

const isName = ({ isGiven, isFamily }: Word): boolean => isGiven || isFamily;
/** A name that is no ordinary word. */
const isSure = (word: Word): boolean => isName(word) && !word.isCommon && !word.isPlace;
const isUnknown = (word: Word): boolean =>
  !(isName(word) || word.isCommon || word.isRare || word.isPlace || word.joins);
const mayBeName = (word: Word): boolean => isName(word) || !(word.isCommon || word.isRare);

function at(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Whether these words, which stand together, are a person's name. */
function namePerson(text: string, run: readonly Word[]): boolean {
  const [first, last] = [run[0], run[run.length - 1]];
  const before = at(WORD_BEFORE, text, first.start);
  const after = at(WORD_AFTER, text, last.end) as RegExpExecArray;
  const [previous, next] = [before?.[1].toLowerCase() ?? '', after[2].toLowerCase()];
  if (words.AFTER_THINGS.has(next) && after[2] !== next && !after[1]) return false;
  if (words.TITLES.has(previous) && (previous.length <= 4 || before?.[2] !== '.')) return true;
  const isAdjacent = before?.[2] === '';
  if (
    words.BEFORE_PLACES.has(first.text) ||
    (isAdjacent && words.BEFORE_PLACES.has(previous) && before[1] !== previous)
  )
    return false;
  const hasCue = (words.BEFORE_NAMES.has(previous) && before?.[2] !== '.') || words.AFTER_NAMES.has(next);
  // A number before or after it makes a street, a date or a version.
  const isThing = isAdjacent && (words.BEFORE_THINGS.has(previous) || /^\d+$/.test(previous));
  const named = run.filter(({ joins }) => !joins);
  if (run.length > 1) {
    if (known.has('place', run.map((word) => word.text).join(' '))) return false;
    if (first.isGiven && (!first.isCommon || isSure(last) || (!isThing && (last.isFamily || isUnknown(last)))))
      return true;
    if (/^ \d/.test(after[0])) return false;
    if (named.some(isSure)) return !isThing || named.every(isName);
    return (
      !isThing &&
      (hasCue ? named.some((word) => !word.isCommon) : named.every(isUnknown) || (isUnknown(first) && last.isFamily))
    );
  }
  const isFirst = at(SENTENCE_START, text, first.start) !== null;
  if (first.isCommon) return hasCue && first.isGiven && !isFirst;
  if (isThing || /^ {1,2}v?\d/.test(text.slice(last.end, last.end + 4))) return false;
  if (hasCue) return isName(first) || isUnknown(first);
  if (first.isPlace) return first.isGiven && !/^(?:to|from|of)$/.test(previous) && before?.[2] !== ',';
  if (isName(first)) return !(first.isRare && isFirst && !first.isGiven);
  return isUnknown(first) && after[1] !== undefined;
}

/** The part of a run that may be a name: without joining words at its ends, or an ordinary word that only leads to it. */
function trimmed(run: Word[]): Word[] {
  while (run.length > 0 && run[run.length - 1].joins && run[run.length - 1].text[1] !== '.') run.pop();
  const leads = ([first, second]: Word[]): boolean =>
    first.joins ? first.text[1] !== '.' : first.isCommon && second !== undefined && !first.isGiven;
  while (run.length > 0 && leads(run)) run.shift();
  return run.some(({ joins }) => !joins) ? run : [];
}

/** The names in the run of capitalised words that starts here. The last span is empty, and marks the end of the run. */
export function namesAt(text: string, from: number): Span[] {
  // A word alone, such as a value or a heading, is no prose.
  const match = text.includes(' ') ? at(RUN(), text, from) : null;
  if (!match) return [];
  const spans: Span[] = [];
  let run: Word[] = [];
  const close = (): void => {
    const name = run.length > 0 ? trimmed(run) : run;
    if (name.length > 0 && namePerson(text, name)) spans.push({ start: name[0].start, end: name[name.length - 1].end });
    run = [];
  };
  let start = from;
  for (const written of match[0].split(' ')) {
    const word = wordOf(written, start);
    start = word.end + 1;
    // After a given name, any word may be the family name, as `Marsh` and `Short` are.
    const follows = run.length === 1 && run[0].isGiven && isSure(run[0]) && !words.NO_NAMES.has(word.text);
    if ((follows || mayBeName(word)) && !words.AFTER_THINGS.has(word.text)) run.push(word);
    else close();
  }
  close();
  spans.push({ start: start - 1, end: start - 1 });
  return spans;
}
