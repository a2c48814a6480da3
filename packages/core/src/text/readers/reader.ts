import type { Cue, Place } from '../../scan/cue.js';
import type { Search } from '../search.js';

/** Finds values by the names and words around them, and offers each to the rules of its name. */
export interface Reader {
  readonly cues: readonly Cue[];
  /** Starts on a text that has a candidate. Returns a callback, which is called for each candidate in text order. */
  open(search: Search, text: string): (place: Place) => void;
}

/** Makes `open` for a reader that needs the structure of the whole text: it reads it once, at the first candidate. */
export function once(read: (search: Search, text: string) => void): Reader['open'] {
  return (search, text) => {
    read(search, text);
    return () => undefined;
  };
}

/** The rest of a name after the word that the prefilter has found. */
export const REST_OF_NAME = /[\w.$%[\]\x7f-]*/;
/** The end of a member's name, and the start of its value: `": "`, `=` or ` => '`. */
export const TO_VALUE = /["'`]? *(?:=>|[:=])\s*["'`]?/;
