import type { Transform } from 'node:stream';
import type { Finding } from './config/types.js';

export interface Stats {
  records: number;
  /** How many values each rule has masked, by the rule's name. Rules that masked nothing are left out. */
  masks: Record<string, number>;
  errors: number;
  /** How often each limit was hit. */
  limits: { maxRecordBytes: number; maxDepth: number; maxStringLength: number };
}

/** No method throws, and none needs `this`. */
export interface Masker {
  /** A masked copy of any JavaScript value. The value itself is never changed. Symbol keys are not copied. */
  mask(value: unknown): unknown;
  /** Masks one JSON document and leaves every other byte as it is. Text that is not JSON goes to `maskText`. */
  maskJson(text: string): string;
  /** Masks free text, with whatever is embedded in it. */
  maskText(text: string): string;
  /** Masks one string as if it stood under this key. A removed value gives the empty string. */
  maskField(name: string, value: string): string;
  /** What `maskJson` would mask in this text. It is not counted in `stats`. */
  explain(text: string): Finding[];
  /** Restores encrypted values. A token that cannot be opened stays, is counted as an error, and goes to `onError`. */
  reveal(text: string): string;
  stats(): Stats;
}

/** Masks a log that arrives as bytes, in chunks of any size. Bytes that are not UTF-8 pass through. */
export interface LineMasker {
  /** Returns the masked form of every line that this chunk completes. The chunk is not kept. */
  write(chunk: Uint8Array): Buffer;
  /** Returns the lines held back for a pretty-printed document that is still open. For input that has gone quiet. */
  flush(): Buffer;
  /** Returns all that is left, and makes ready for another input, whose lines count from 1. */
  end(): Buffer;
  /** True when nothing is held and no earlier line bears on the next, so that a log can be split here. */
  readonly settled: boolean;
  stats(): Stats;
}

export interface MaskStream extends Transform {
  stats(): Stats;
}
