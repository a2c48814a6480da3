import type { Cue, Place } from '../../scan/cue.js';
import type { Search } from '../search.js';

/** Finds values by the names and words around them, and offers each to the rules of its name. */
export interface Reader {
  readonly cues: readonly Cue[];
  /** Starts on a text that has a candidate. The result is called for each candidate, in the order of the text. */
  open(search: Search, text: string): (place: Place) => void;
}

/** For a reader that needs the structure of the whole text. It reads that once, at its first candidate. */
export function once(read: (search: Search, text: string) => void): Reader['open'] {
  return (search, text) => {
    read(search, text);
    return () => undefined;
  };
}

/** The rest of a name after the word that the pass has found. */
export const REST_OF_NAME = /[\w.$%[\]\x7f-]*/;
/** The end of a member's name, and the start of its value: `": "`, `=` or ` => '`. */
export const TO_VALUE = /["'`]? *(?:=>|[:=])\s*["'`]?/;
