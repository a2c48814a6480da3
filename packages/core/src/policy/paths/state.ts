/** The node that a path is stepping into. Each method may have to parse, so selectors call them only when needed. */
export interface PathNode {
  /** The length of the array that holds the node. */
  siblingCount(): number;
  /** The node as plain JSON data. */
  value(): unknown;
  /** The whole record as plain JSON data. */
  root(): unknown;
}

/** The state of all the configured paths at one node of a record. */
export interface PathState {
  /** The ids of the paths that select this node, ascending and without repeats. */
  readonly matches: readonly number[];
  /** The state at a member or an element, or `undefined` when no path can select it or anything in it. */
  child(step: string | number, node: PathNode): PathState | undefined;
}
