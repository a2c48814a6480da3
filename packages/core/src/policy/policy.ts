import type { Adapter } from '../config/adapter.js';
import type { Config, Strategy } from '../config/types.js';
import type { Place } from '../scan/cue.js';
import type { KeyCache } from './key-facts.js';
import type { KeyKind } from './names/kinds.js';
import type { PathState } from './paths/state.js';
import type { CompiledRule } from './rule.js';
import type { Wrapper } from './wrappers.js';

/** What the context of a list asks of the one pass. */
export interface Prefilter {
  placesIn(text: string): readonly Place[];
  mayName(value: string): boolean;
}

/** A compiled configuration: everything that masking asks, for text and for live objects alike. */
export interface Policy {
  readonly config: Config;
  readonly adapter: Adapter;
  /** The top-level keys whose objects are roots too. */
  readonly wrappers: readonly Wrapper[] | undefined;
  /** Every rule, by its index. */
  readonly rules: readonly CompiledRule[];
  readonly keys: KeyCache;
  /** The paths at the root of a record. A path's id is its rule's index, or `ALLOWED_PATH`. */
  readonly paths: PathState | undefined;
  /** For each path, the last key that it names. Nothing if some path names none. */
  readonly pathEnds: ReadonlySet<string> | undefined;
  /** The rules that match by a path. */
  readonly pathRules: ReadonlySet<CompiledRule>;
  readonly watches: Prefilter;
  /** Whether any rule has the strategy `keep`. */
  readonly keeps: boolean;
  /** A bit for each shape of the catalog whose preset is on. */
  readonly shapes: number;
  readonly scanText: boolean;
  /** Unset, only what a preset has hidden is looked for again, and only if it is distinctive. */
  readonly echoes: boolean | undefined;
  /** Whether anything may ask for the record as plain data. */
  readonly readsRecord: boolean;
  /** Redacts what `allow` does not list. */
  readonly outsideAllow: CompiledRule | undefined;
  /** Stand-ins for a matcher or a detector that failed. */
  readonly failedMatcher: CompiledRule;
  readonly failedDetector: CompiledRule;
  /** Plain `redact`, for what no rule's own strategy can safely show. */
  readonly redact: CompiledRule['strategy'];
  /** Whether anything asks for the path of a masked value. */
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
