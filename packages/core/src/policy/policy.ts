import type { Adapter } from '../config/adapter.js';
import type { Config, Strategy } from '../config/types.js';
import type { Place } from '../scan/cue.js';
import type { KeyCache } from './key-facts.js';
import type { KeyKind } from './names/kinds.js';
import type { PathState } from './paths/state.js';
import type { CompiledRule } from './rule.js';
import type { Wrapper } from './wrappers.js';

/** The part of the prefilter that `context/lists.ts` needs. */
export interface Prefilter {
  placesIn(text: string): readonly Place[];
  mayName(value: string): boolean;
}

/** A compiled configuration: everything that masking needs, for text and for live objects alike. */
export interface Policy {
  readonly config: Config;
  readonly adapter: Adapter;
  /** The top-level keys whose objects are treated as roots too. */
  readonly wrappers: readonly Wrapper[] | undefined;
  /** Every rule, by its index. */
  readonly rules: readonly CompiledRule[];
  readonly keys: KeyCache;
  /** The state of the path automaton at a record's root. A path's id is its rule's index, or `ALLOWED_PATH`. */
  readonly paths: PathState | undefined;
  /** The last key that each path names. Undefined if some path names no key. */
  readonly pathEnds: ReadonlySet<string> | undefined;
  /** The rules that match by a path. */
  readonly pathRules: ReadonlySet<CompiledRule>;
  readonly watches: Prefilter;
  /** Whether any rule has the strategy `keep`. */
  readonly keeps: boolean;
  /** A bit for each shape of the catalog whose preset is on. */
  readonly shapes: number;
  readonly scanText: boolean;
  /** The `echoes` option. If undefined, only distinctive values that a preset has hidden are searched for again. */
  readonly echoes: boolean | undefined;
  /** Whether a path or a `when` condition may need the record as plain data. */
  readonly readsRecord: boolean;
  /** Redacts what `allow` does not list. */
  readonly outsideAllow: CompiledRule | undefined;
  /** Takes the values of `withKnown`. */
  readonly knownRule: CompiledRule;
  /** The fallback rules that hide a value when a matcher or a detector fails. */
  readonly failedMatcher: CompiledRule;
  readonly failedDetector: CompiledRule;
  /** The plain `redact` strategy, used where a rule's own strategy could reveal too much. */
  readonly redact: CompiledRule['strategy'];
  /** Whether `onFinding` or a custom strategy needs the path of a masked value. */
  readonly tracesPaths: boolean;
  readonly maxRecordBytes: number;
  readonly maxDepth: number;
  readonly maxStringLength: number;
  readonly hasProcessors: boolean;
  readonly before: readonly ((text: string) => string)[];
  readonly after: readonly ((text: string) => string)[];
  /** The preset's rule for a kind of key, as a list that is empty if the preset is off. */
  rulesOfKind(kind: KeyKind): readonly CompiledRule[];
  /** Adds the rule for a field marked with `@Mask`. */
  addRule(name: string, strategy: Strategy | undefined): CompiledRule;
}

export const ALLOWED_PATH = 1 << 30;
