import type { Adapter } from '../adapter.js';
import type { Config, Strategy } from '../config/types.js';
import type { PathState } from '../paths/state.js';
import type { KeyTable } from './keys.js';
import type { CompiledRule, FinderGroup } from './rule.js';
import type { Wrapper } from './wrappers.js';

/** A compiled configuration: everything that masking asks, for text and for live objects alike. */
export interface Policy {
  readonly config: Config;
  readonly adapter: Adapter;
  /** The top-level keys whose objects are roots too. */
  readonly wrappers: readonly Wrapper[] | undefined;
  /** A number of its own, under which the kernel keeps its verdicts. */
  readonly salt: number;
  /** Every rule, by its index. */
  readonly rules: readonly CompiledRule[];
  readonly keys: KeyTable;
  /** The paths at the root of a record. A path's id is its rule's index, or `ALLOWED_PATH`. */
  readonly paths: PathState | undefined;
  readonly finderGroups: readonly FinderGroup[];
  /** The signals that make a string worth reading; none with `scanText: false`. */
  readonly interest: number;
  /** The same for text that is read whatever `scanText` says. */
  readonly textInterest: number;
  /** The signals that the finders wait for. */
  readonly finderSignals: number;
  readonly urlSegments: boolean;
  readonly echoes: boolean;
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
  /** Adds the rule for a field marked with `@Mask`. */
  addRule(name: string, strategy: Strategy | undefined): CompiledRule;
}

export const ALLOWED_PATH = 1 << 30;
