import type { Plugin, StrategyFunction } from './plugin.js';

export type PresetName = 'secrets' | 'pii' | 'payment' | 'network' | 'names' | 'location' | 'device' | 'llm';

/** A regular expression: its source text, or in code a `RegExp`. */
export type Pattern = string | RegExp;

type OneOrMore<T> = T | readonly T[];

/** What a rule applies to. A bare string or list means `exact`. */
export type Matcher =
  | OneOrMore<string>
  | { type: 'contains' | 'exact' | 'word' | 'path' | 'detector' | 'preset'; value: OneOrMore<string> }
  | { type: 'regex' | 'pattern'; value: OneOrMore<Pattern> }
  | { type: 'literal'; value?: OneOrMore<string>; env?: OneOrMore<string> }
  | { type: string; [option: string]: unknown };

/** What takes a value's place. A bare string is a strategy's name or a mask format such as `L4*6R4`. */
export type Strategy =
  | string
  | StrategyFunction
  | { type: 'redact'; text?: string; whole?: boolean }
  | { type: 'full' | 'length'; maskChar?: string }
  | { type: 'middle'; keepLeft?: number; keepRight?: number; maskChar?: string; text?: string }
  | { type: 'format'; value: string }
  | { type: 'hash'; length?: number; normalize?: boolean }
  | { type: string; [option: string]: unknown };

export interface Rule {
  match: Matcher;
  /** Default: `redact`. */
  strategy?: Strategy;
  /** Shown in `stats`, `explain` and findings. Default: the rule's place, such as `rules[2]`. */
  name?: string;
  /** The rule applies only to a value that contains a match. */
  valuePattern?: Pattern;
  /** The rule applies only where these dotted fields of the record equal these values. */
  when?: Readonly<Record<string, string | number | boolean | null>>;
}

export interface Limits {
  /** A longer record becomes one marker record. Default: 32 MiB. */
  maxRecordBytes?: number;
  /** A deeper subtree becomes a marker. Default: 256. */
  maxDepth?: number;
  /** A longer string is cut after masking. Default: unset. */
  maxStringLength?: number;
}

/** Where something was masked. It never holds a value. */
export interface Finding {
  /** A JSONPath such as `$.user.email`; `$` for a line of text. Sensitive keys in it are masked. */
  path: string;
  rule: string;
  strategy: string;
  /** The id of the catalog's entry, such as `github-pat` or `pl-pesel`, or the name of a known secret. */
  kind?: string;
  /** In a stream, the value's line, from 1. For a pretty-printed document, the line on which it starts. */
  line?: number;
}

/** A finding of `explain`. */
export interface Explanation extends Finding {
  /** Where the value stands in the text, in UTF-16 units and without its quotes. `end` is exclusive. */
  start: number;
  end: number;
  /** Names the key, label or form that decided. Its wording may change. */
  reason: string;
}

/** A failure that was handled by hiding more. It holds neither a value nor the thrown message, which might quote one. */
export interface Failure {
  source: 'strategy' | 'matcher' | 'detector' | 'processor' | 'getter' | 'callback' | 'reveal' | 'record' | 'limit';
  message: string;
  rule?: string;
}

export interface Config {
  /** For editors; ignored. */
  $schema?: string;
  /** Tried before the presets. */
  rules?: readonly Rule[];
  /** Default: `secrets`, `pii` and `payment`. */
  presets?: readonly PresetName[];
  /** Look inside the strings of a record. Default: `true`. */
  scanText?: boolean;
  /** When set, every value outside these keys and paths is redacted. */
  allow?: readonly Matcher[];
  /** More `[name, value]` key pairs, besides `key`/`value` and `name`/`value`. */
  pairs?: readonly (readonly [string, string])[];
  /** Read `/name/value` in URL paths as a field. Default: `false`. */
  urlSegments?: boolean;
  /**
   * Also mask a value wherever else it stands in its record: `true` for all that a key hid, `false` for none. Default: those
   * that a preset hid, if they cannot be mistaken for ordinary text.
   */
  echoes?: boolean;
  /** Hide the secrets of the environment wherever they stand. A list names more variables, with `*` for any characters. */
  env?: boolean | readonly string[];
  /** The secret of the keyed strategies, or a list with the newest first. Default: `PIIMASK_KEY`. */
  key?: OneOrMore<string>;
  limits?: Limits;
  /** Plugin objects. Module names work where the configuration is loaded: a file, the transport, the command. */
  plugins?: readonly (Plugin | string)[];
  onFinding?: (finding: Finding) => void;
  onError?: (failure: Failure) => void;
}
