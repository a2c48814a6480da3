// Applies the catalog's phrasings: commands that carry a credential, and links whose path is one.
import type { Phrasing } from '../catalog/entry.js';
import { PHRASINGS } from '../catalog/phrasings.js';
import { isPlaceholder } from '../catalog/prose.js';
import { STORES } from '../catalog/shapes.js';
import { phrasesOf } from '../catalog/spelling.js';
import type { Span } from '../config/plugin.js';
import { Surroundings } from '../detectors/surroundings.js';
import type { Cue, Place } from '../match/cue.js';
import { IN_NAMES } from '../match/layout.js';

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

/** The secret of the phrasing at a candidate, without its quotes, and the key whose rules take it. */
export function secretAt(text: string, place: Place): (Span & { as: string }) | undefined {
  if (!('phrasing' in place.cue)) return undefined;
  const cue = place.cue as PhrasingCue;
  cue.surroundings ??= new Surroundings(cue.phrasing.before, cue.phrasing.after);
  const secret = cue.surroundings.match(text, place)?.secret;
  if (!secret) return undefined;
  const quotes = Number(text[secret.start] === '"' || text[secret.start] === "'");
  const span = { start: secret.start + quotes, end: secret.end - quotes, as: cue.phrasing.as };
  return isPlaceholder(text.slice(span.start, span.end)) ? undefined : span;
}
