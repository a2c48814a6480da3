// Applies the catalog's phrasings: commands that carry a credential, and links whose path is a credential.
import type { Phrasing } from '../../catalog/entry.js';
import { PHRASINGS } from '../../catalog/phrasings.js';
import { STORES } from '../../catalog/shapes.js';
import { phrasesOf } from '../../catalog/spelling.js';
import type { Span } from '../../config/plugin.js';
import { matchAt } from '../../regex/sticky.js';
import { Surroundings } from '../../regex/surroundings.js';
import type { Cue, Place } from '../../scan/cue.js';
import { IN_NAMES } from '../../scan/layout.js';

interface PhrasingCue extends Cue {
  readonly phrasing: Phrasing;
  surroundings?: Surroundings;
}

export const PHRASING_CUES: readonly PhrasingCue[] = PHRASINGS.map((phrasing) => ({
  on: { words: phrasesOf(phrasing.words), marks: phrasing.marks },
  before: phrasing.before,
  after: phrasing.after,
  // The command may be the first element of a list, with its arguments in the others.
  flags: phrasing.as === 'password' ? IN_NAMES : 0,
  phrasing,
}));

/** The words that may start a command in a list. */
export const COMMAND_WORDS: readonly string[] = [
  ...STORES.keys(),
  ...PHRASINGS.filter(({ as }) => as === 'password').flatMap(({ words, marks = [] }) => [
    ...phrasesOf(words),
    ...marks.map((mark) => mark.trim().toLowerCase()),
  ]),
];

/** A secret without its quotes, and the key whose rules take it. */
interface Secret extends Span {
  readonly as: string;
}

/** A closing quote, or whatever else stands between a secret and the next word of its command. */
const REST_OF_WORD = /[^\s|;&]{0,80}/y;

/** Returns a function that finds the secrets of the phrasing at a candidate. Call it with candidates in text order. */
export function secretsIn(text: string): (place: Place) => Secret[] {
  /** How far each repeating phrasing has been read. A candidate before that offset would only find the same secrets. */
  let readUpTo: Map<Cue, number> | undefined;
  return ({ start, end, cue: anyCue }) => {
    if (!('phrasing' in anyCue) || end < (readUpTo?.get(anyCue) ?? 0)) return [];
    const cue = anyCue as PhrasingCue;
    const { before, after, as, holds, repeats } = cue.phrasing;
    cue.surroundings ??= new Surroundings(before, after);
    const secrets: Secret[] = [];
    for (let from = end; ; ) {
      const secret = cue.surroundings.match(text, { start, end: from })?.secret;
      if (!secret) return secrets;
      const quotes = Number(/["']/.test(text[secret.start]) && text[secret.end - 1] === text[secret.start]);
      const span = { start: secret.start + quotes, end: secret.end - quotes, as };
      if (holds?.(text.slice(span.start, span.end)) !== false) secrets.push(span);
      if (!repeats) return secrets;
      from = span.end + (matchAt(REST_OF_WORD, text, span.end)?.[0].length ?? 0);
      readUpTo = (readUpTo ?? new Map()).set(cue, span.end);
    }
  };
}
