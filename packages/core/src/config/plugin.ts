/** The options written beside `type` in a matcher or a strategy. */
export type Options = Readonly<Record<string, unknown>>;

/** What a strategy knows about the value in its hands. */
export interface MaskContext {
  /** The rule's name. */
  readonly rule: string;
  readonly options: Options;
  /** The value's JSON type. `object` and `array` reach only `whole` strategies, as JSON text. */
  readonly type: 'string' | 'number' | 'boolean' | 'object' | 'array';
  /** The nearest key, if there is one. */
  readonly key: string | undefined;
  /** The value's JSONPath. Built only for plugins' and users' strategies; empty for the built-in ones. */
  readonly path: string;
  /** The detector that found the value, if one did. */
  readonly detector: string | undefined;
  /** Set when the value is a span of a longer text: the span as it is written there, escapes and all. */
  readonly written: string | undefined;
}

/** A string, or JSON text for a result of another type. */
export type Replacement = string | { readonly json: string };

export type StrategyFunction = (value: string, context: MaskContext) => Replacement;

/** What a strategy can use at start-up. */
export interface StrategySetup {
  /** Throws the start-up error for this strategy, or for one of its options. */
  fail(problem: string, option?: string): never;
  /** Whether a key is configured. */
  readonly hasKey: boolean;
  /** A 32-byte subkey of the newest key. Without a good key, this throws the start-up error. */
  deriveKey(purpose: string): Uint8Array;
}

export interface BuiltStrategy {
  mask: StrategyFunction;
  /** Replace a matched object or array with one result instead of masking each leaf. */
  whole?: boolean;
  /** Be given booleans too. Otherwise they are redacted, since a rewritten `true` or `false` is easy to guess. */
  booleans?: boolean;
  /** The result shows no part of the value, so it may stand for several overlapping spans. */
  opaque?: boolean;
}

/** A strategy that checks its options and does its set-up once, at start-up. */
export interface StrategyFactory {
  create(options: Options, setup: StrategySetup): BuiltStrategy;
}

/** UTF-16 offsets into a text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export type DetectorFunction = (text: string) => Iterable<Span>;

/** A detector that is called only for the strings in which one of its triggers stands, in any case. */
export interface TriggeredDetector {
  triggers: readonly string[];
  find: DetectorFunction;
}

/** Says whether a key matches. Verdicts are cached, so it must give the same answer for the same key. */
export type MatcherFunction = (key: string, options: Options) => boolean;

export interface Plugin {
  name?: string;
  strategies?: Readonly<Record<string, StrategyFunction | StrategyFactory>>;
  matchers?: Readonly<Record<string, MatcherFunction>>;
  detectors?: Readonly<Record<string, DetectorFunction | TriggeredDetector>>;
  /** Rewrites each record's text before it is masked; in a live object, each string. */
  before?: (text: string) => string;
  /** The same, after it is masked. */
  after?: (text: string) => string;
}
