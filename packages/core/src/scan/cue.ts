import type { Meaning } from '../catalog/entry.js';

/** Texts that make the pass stop. None of the lists is written by hand where the catalog or a rule has the facts. */
export interface Triggers {
  /** Whole words in any spelling: `api key` is also `apiKey`, `API_KEY` and `apikey`. */
  readonly words?: readonly string[];
  /** The same at the start or the end of a longer word, as in `passwordhash` and `PGPASSWORD`. */
  readonly stems?: readonly string[];
  /** Words that may be split at any letter, as a user's `memberNo` may be written `mem_ber_no`. */
  readonly spellings?: readonly string[];
  /** Texts in their exact case that start a word, such as `ghp_`. */
  readonly marks?: readonly string[];
  /** The same for the start of a token, which goes on for eight letters, digits and signs such as `-`, `.` and `/`. */
  readonly prefixes?: readonly string[];
  /** Texts in their exact case, wherever they stand. */
  readonly infixes?: readonly string[];
  /** Texts in any case, wherever they stand. */
  readonly texts?: readonly string[];
}

/**
 * Where a reader or a detector wants to look. The pass reports a trigger only if the text before it ends as `before`
 * does and the text after it starts as `after` does. The build turns both into automata, which pass over lookarounds.
 * In them `\x7f` is any character past ASCII, and `^`, `$` and a negated class match the edge of the text.
 */
export interface Cue {
  /**
   * `name` is every name that a preset or a rule knows, and `meanings` those of the catalog that mean these. `wide` is
   * the last of a run of characters past ASCII. `number` and `run` are places, and take no characters.
   */
  readonly on: Triggers | { readonly meanings: readonly Meaning[] } | 'name' | 'wide' | 'number' | 'run';
  readonly before?: RegExp;
  readonly after?: RegExp;
  /** The pass reads no more than this many characters of `before` and of `after`. */
  readonly reach?: number;
  /** `IN_NAMES`, or the encoding that it shows. */
  readonly flags?: number;
}

/** A trigger that the pass has found, with the number of its cue. */
export interface Candidate {
  readonly start: number;
  readonly end: number;
  readonly cue: number;
}

/** A candidate, as the reader or the detector that asked for it gets it. */
export interface Place {
  readonly start: number;
  readonly end: number;
  readonly cue: Cue;
}

/** For a cue that is meant for names alone. */
export const NEVER = /[^\s\S]/;
