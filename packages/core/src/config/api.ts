import type { Transform } from 'node:stream';
import type { Explanation } from './types.js';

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
  explain(text: string): Explanation[];
  /** Restores encrypted values. A token that cannot be opened stays, is counted as an error, and goes to `onError`. */
  reveal(text: string): string;
  stats(): Stats;
}

/** Masks a log that arrives as bytes, in chunks of any size. UTF-16 becomes UTF-8, and other stray bytes pass through. */
export interface LineMasker {
  /** Returns the masked form of every line that this chunk completes. The chunk is not kept. */
  write(chunk: Uint8Array): Buffer;
  /** Returns what is held back and can be masked already. It is what `onIdle` gets, for a caller with its own clock. */
  flush(): Buffer;
  /** Returns all that is left, and makes ready for another input, whose lines count from 1. */
  end(): Buffer;
  /** Like `end`, for an input that failed: an unfinished last line is dropped, since it may hold half of a value. */
  abort(): Buffer;
  /** True when nothing is held and no earlier line bears on the next, so that a log can be split here. */
  readonly settled: boolean;
  stats(): Stats;
}

export interface LineMaskerOptions {
  /** For live input. When it has gone quiet, this gets the masked bytes that were held back, to write next. */
  onIdle?: (masked: Buffer) => void;
  /** Whether input is waiting for a slow reader, and so has not gone quiet. */
  isBusy?: () => boolean;
  /** In a pause, also give the start of an unfinished line, such as `Password: `, and give a spinner's frames as they end. Default: `false`. */
  prompts?: boolean;
}

export interface DecoderNotice {
  /** Whether bytes were dropped. */
  lost: boolean;
  message: string;
}

export interface LogDecoder {
  /** The result may be the chunk itself. */
  write(chunk: Uint8Array): Buffer;
  /** Returns all that is left, and makes ready for another input. */
  end(): Buffer;
  /** True when nothing is held, and the next byte is taken as UTF-8. */
  readonly settled: boolean;
}

export interface MaskStream extends Transform {
  stats(): Stats;
}
