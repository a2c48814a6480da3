import type { PathNode } from './state.js';

/** A selector that cannot be looked up in a table: a slice, a negative index or a filter. */
export type Condition = (step: string | number, node: PathNode) => boolean;

/** One step of a path, in either syntax. It selects the children that any of its parts selects. */
export interface Segment {
  /** It applies at any depth below, not only to children. */
  descendant: boolean;
  wildcard: boolean;
  /** Member names and array indexes. */
  steps: (string | number)[];
  conditions: Condition[];
}
