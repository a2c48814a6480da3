import type { Meaning } from '../catalog/entry.js';
import type { PresetName } from '../config/types.js';

/** The texts that the prefilter looks for. These lists are derived from the catalog or a rule wherever possible. */
export interface Triggers {
  /** Whole words in any spelling: `api key` is also `apiKey`, `API_KEY` and `apikey`. */
  readonly words?: readonly string[];
  /** Like `words`, but also at the start or the end of a longer word, as in `passwordhash` and `PGPASSWORD`. */
  readonly stems?: readonly string[];
  /** Words that may be split at any letter, as a user's `memberNo` may be written `mem_ber_no`. */
  readonly spellings?: readonly string[];
  /** Texts in their exact case that start a word, such as `ghp_`. */
  readonly marks?: readonly string[];
  /** Like `marks`, but at the start of a token: at least eight letters, digits and signs such as `-`, `.` and `/`. */
  readonly prefixes?: readonly string[];
  /** Case-sensitive texts that match anywhere. */
  readonly infixes?: readonly string[];
  /** Case-insensitive texts that match anywhere. */
  readonly texts?: readonly string[];
}

/**
 * Where a reader or a detector wants to look. The prefilter reports a trigger only if `before` matches just before it
 * and `after` just after it. The build compiles both into automata, which ignore lookarounds.
 * In them `\x7f` is any character past ASCII but a Latin letter, which loses its accent, and `^`, `$` and a negated
 * class match the edge of the text.
 */
export interface Cue {
  /**
   * `name` is every name that a preset or a rule knows; `meanings` is the catalog's names with these meanings. `wide`
   * is its names that are not all ASCII. `number` and `run` match the empty span at the start of one.
   */
  readonly on: Triggers | { readonly meanings: readonly Meaning[] } | 'name' | 'wide' | 'number' | 'run';
  readonly before?: RegExp;
  readonly after?: RegExp;
  /** The pass reads no more than this many characters of `before` and of `after`. */
  readonly reach?: number;
  /** `IN_NAMES`, `CHECKS_LUHN`, or the `SHOWS_` flag of the encoding that the cue detects. See layout.ts. */
  readonly flags?: number;
  /** The cue is looked for only while this preset is on. */
  readonly preset?: PresetName;
}

/** The triggers that the pass has found, in no order. Each is three integers: its start, its end and its cue's number. */
export interface Candidates {
  readonly triples: ArrayLike<number>;
  readonly from: number;
  readonly to: number;
}

/** A candidate, as the reader or the detector that asked for it gets it. */
export interface Place {
  readonly start: number;
  readonly end: number;
  readonly cue: Cue;
}

/** Never matches. A cue uses it as `after` so that it holds only in names, through `IN_NAMES`. */
export const NEVER = /[^\s\S]/;
