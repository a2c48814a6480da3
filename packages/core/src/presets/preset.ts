import type { DETECTORS } from '../detectors/table.js';

/** How far an unquoted value reaches in text, where that is more than one word. */
export type Extent = 'credentials' | 'cookies' | 'name' | 'number' | 'phrase';

/**
 * One kind of sensitive key. Its lists are comma-separated phrases, and a phrase matches in any spelling:
 * `api key` is also `apiKey`, `API_KEY` and `apikey`.
 */
export interface KeyKind {
  /** The rule is called `<preset>.<name>`. */
  readonly name: string;
  /** The key ends with one of these, as `userPassword` does and `passwordPolicy` does not. */
  readonly endings?: string;
  /** The key is one of these and no more. */
  readonly whole?: string;
  /** The key's last word ends with one of these, as `PGPASSWORD` does. */
  readonly tails?: string;
  /** Words that make an ending harmless when they come just before it. */
  readonly notAfter?: string;
  /** For a key with other meanings: whether this value is the sensitive one. `key` is the value's own key. */
  readonly holds?: (value: string, key: string | undefined) => boolean;
  /** What a value must look like where the key may be a word in a sentence, as in `cannot send email: timeout`. */
  readonly inProse?: RegExp;
  /** An object under this key describes the thing, and its members go by their own keys. */
  readonly leafOnly?: boolean;
  /** Of such an object, the own members that hold the thing itself. */
  readonly members?: RegExp;
  readonly extent?: Extent;
}

export interface Preset {
  readonly keys: readonly KeyKind[];
  readonly detectors: readonly (keyof typeof DETECTORS)[];
}
