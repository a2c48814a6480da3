import type { Place } from '../match/cue.js';
import type { Finder } from '../policy/rule.js';
import type { Layer } from './layers/table.js';
import type { Reader } from './readers/reader.js';

/** Who has asked for a cue: a reader, a layer, or a detector for the rules that use it. */
export interface Watch {
  readonly index: number;
  readonly reader: Reader | undefined;
  readonly layer: Layer | undefined;
  readonly finders: readonly Finder[];
  /** Its triggers are the names of a user's rules. */
  readonly isForOwnNames: boolean;
}

export interface WatchedPlace extends Place {
  readonly watch: Watch;
  /** The number of its cue. */
  readonly order: number;
}

export const NO_PLACES: readonly WatchedPlace[] = [];
