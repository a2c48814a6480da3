import {
  ARRAY,
  BYTES,
  END,
  ENTRY,
  ESCAPED,
  INFO,
  KEY,
  KEY_START,
  KIND,
  NEXT,
  NO_CANDIDATES,
  NUMBER,
  OBJECT,
  START,
  STRING,
} from '../kernel/tape.js';
import type { PathNode } from '../paths/state.js';
import type { KeyFacts } from '../policy/key-facts.js';
import type { Masking } from '../policy/masking.js';
import { decodeBytes } from '../text/bytes.js';
import { NO_PLACES, type WatchedPlace } from '../text/watch.js';
import type { Source } from './source.js';

/** What the kernel knows of a text beside the tape: the keys that it has a slot for, and the candidates in strings. */
export interface KernelScan {
  readonly keys: readonly KeyFacts[];
  learn(start: number, length: number, key: KeyFacts): void;
  placesOf(info: number): readonly WatchedPlace[] | undefined;
}

/** Reads keys and values from a scanned text, by their entries on the tape. */
export class Document implements PathNode {
  readonly source: Source;
  readonly tape: Int32Array;
  readonly masking: Masking;
  /** The entry that a path is stepping into, and the length of its array. */
  current = 0;
  siblings = 0;
  private readonly scan: KernelScan | undefined;

  constructor(source: Source, tape: Int32Array, masking: Masking, scan: KernelScan | undefined) {
    this.source = source;
    this.tape = tape;
    this.masking = masking;
    this.scan = scan;
  }

  keyAt(entry: number): KeyFacts {
    const slot = this.tape[entry + KEY];
    if (slot >= 0) return (this.scan as KernelScan).keys[slot];
    const start = this.tape[entry + KEY_START] + 1;
    const written = this.source.text.slice(start, start + ~slot);
    const key = this.masking.policy.keys.get(written.includes('\\') ? JSON.parse(`"${written}"`) : written);
    this.scan?.learn(start, ~slot, key);
    return key;
  }

  /** The value as it is written. */
  written(entry: number): string {
    const { tape, source } = this;
    const text = source.text.slice(tape[entry + START], tape[entry + END]);
    const mayBeWide = tape[entry + INFO] & BYTES || (source.isBytes && (tape[entry + INFO] & KIND) >= OBJECT);
    return mayBeWide ? decodeBytes(text) : text;
  }

  stringAt(entry: number): string | undefined {
    const { tape } = this;
    const info = tape[entry + INFO];
    if ((info & KIND) !== STRING) return undefined;
    if (info & (ESCAPED | BYTES)) return JSON.parse(this.written(entry));
    return this.source.text.slice(tape[entry + START] + 1, tape[entry + END] - 1);
  }

  /** The candidates in a string, if the scan has found them all. */
  placesAt(entry: number): readonly WatchedPlace[] | undefined {
    const info = this.tape[entry + INFO];
    return info & NO_CANDIDATES ? NO_PLACES : this.scan?.placesOf(info);
  }

  contents(container: number): number[] {
    const { tape } = this;
    const entries: number[] = [];
    for (let entry = container + ENTRY; entry < tape[container + NEXT]; entry = tape[entry + NEXT]) entries.push(entry);
    return entries;
  }

  /** A string, or the strings and numbers of a list. That is all that the context reads. */
  shallowValue(entry: number): unknown {
    const { tape } = this;
    if ((tape[entry + INFO] & KIND) !== ARRAY) return this.stringAt(entry);
    return this.contents(entry).map((each) =>
      (tape[each + INFO] & KIND) === NUMBER ? Number(this.written(each)) : this.stringAt(each),
    );
  }

  siblingCount(): number {
    return this.siblings;
  }

  value(): unknown {
    return JSON.parse(this.written(this.current));
  }

  root(): unknown {
    return this.masking.record();
  }
}
