// The one running copy of the kernel, which all maskers share.

import { stateCount, writeTransitions } from '../automata.js';
import { SYMBOLS_OF_UNITS } from '../built.js';
import type { Candidates } from '../cue.js';
import { MOST_STEPS } from '../layout.js';
import type { TriggerTable } from '../table.js';
import { MOST_SAVED, MOST_SAVED_COUNT, SAVED_COUNT_SHIFT, SAVED_INDEX_SHIFT } from '../tape.js';
import { KERNEL } from './binary.js';

type Constant = 'TAPE' | 'TAPE_BYTES' | 'WIDE_TEXT' | 'LONGEST_TEXT' | 'CHUNK' | 'OUTPUT' | 'REGION_BYTES' | 'REPORT';
type PassConstant = 'TEXT' | 'CANDIDATES' | 'MOST_CANDIDATES' | 'SAVED' | 'TRANSITIONS' | 'TABLES' | 'TABLES_BYTES';

/** What assembly/index.ts exports. A salt tells one policy's verdicts on keys from another's. */
interface Exports extends Record<Constant | PassConstant | 'UNITS' | 'REPLACEMENT', { readonly value: number }> {
  readonly memory: { readonly buffer: ArrayBuffer };
  configure(strings: boolean, names: boolean, digits: number, everything: boolean, depth: number): void;
  scanText(table: number, salt: number, length: number, isWide: boolean): number;
  scanLines(table: number, salt: number, from: number, to: number, maxLine: number): number;
  passText(table: number, length: number, mode: number, decodes: boolean): number;
  hasEscapes(from: number, to: number): number;
  countOf(from: number, to: number, four: number): number;
  learnKey(salt: number, start: number, length: number, verdict: number): number;
  forgetRecent(): void;
  copyAndReplace(from: number, to: number, target: number, offset: number, length: number): number;
  findPair(from: number, to: number, first: number, second: number): number;
}

interface Wasm {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
}

const PIECE = 1 << 18;
const OVERLAP = 4 * MOST_STEPS;
const SIGNS_OF_ENCODINGS = '\\%\x1b';

/** Prefers Node's methods such as `ucs2Write`: `write` takes longer to check its arguments than to copy a short string. */
function writerTo(bytes: Buffer, encoding: 'ucs2' | 'latin1'): (text: string) => void {
  return Reflect.get(bytes, `${encoding}Write`)?.bind(bytes) ?? ((text: string): number => bytes.write(text, encoding));
}

export class Instance {
  readonly exports: Exports;
  readonly longestText: number;
  /** Copies a string into the kernel's memory, for `scanText` or `passText`. */
  readonly putWide: (text: string) => void;
  readonly putNarrow: (text: string) => void;
  private readonly candidates: Int32Array;
  private readonly saved: Int32Array;
  /** The address of each table in the kernel's memory. When the region for tables is full, all of them are evicted. */
  private addresses = new WeakMap<TriggerTable, number>();
  private used = 0;
  private lastTable: TriggerTable | undefined;
  private lastAddress = 0;

  constructor() {
    const { Module, Instance } = (globalThis as unknown as { WebAssembly: Wasm }).WebAssembly;
    const { exports } = new Instance(new Module(Buffer.from(KERNEL, 'base64')));
    const { buffer } = exports.memory;
    this.exports = exports;
    this.longestText = exports.LONGEST_TEXT.value;
    this.candidates = new Int32Array(buffer, exports.CANDIDATES.value, 3 * exports.MOST_CANDIDATES.value);
    this.saved = new Int32Array(buffer, exports.SAVED.value);
    this.putWide = writerTo(Buffer.from(buffer, exports.WIDE_TEXT.value, 2 * this.longestText), 'ucs2');
    this.putNarrow = writerTo(Buffer.from(buffer, exports.TEXT.value, this.longestText), 'latin1');
    Buffer.from(buffer, exports.UNITS.value).write(SYMBOLS_OF_UNITS, 'base64');
    writeTransitions(new Uint16Array(buffer, exports.TRANSITIONS.value, stateCount() << 7));
  }

  /** The address of a table in the kernel's memory, or 0 if it does not fit there. */
  addressOf(table: TriggerTable): number {
    if (table === this.lastTable) return this.lastAddress;
    const { TABLES, TABLES_BYTES, memory } = this.exports;
    // Pad the table: the kernel compares sixteen bytes at a time, and so reads past the end of the last text.
    const size = (table.length + 31) & ~15;
    if (size > TABLES_BYTES.value) return 0;
    let address = this.addresses.get(table);
    if (address === undefined) {
      if (this.used + size > TABLES_BYTES.value) {
        this.addresses = new WeakMap();
        this.used = 0;
        this.exports.forgetRecent();
      }
      address = TABLES.value + this.used;
      this.used += size;
      new Uint8Array(memory.buffer, address).set(table.bytes.subarray(0, table.length));
      this.addresses.set(table, address);
    }
    this.lastTable = table;
    this.lastAddress = address;
    return address;
  }

  /** Runs the prefilter. Returns undefined if the table or the count of candidates exceeds a kernel limit. */
  candidatesIn(table: TriggerTable, text: string, mode: number, decodes: boolean): Candidates | undefined {
    const address = this.addressOf(table);
    if (address === 0) return undefined;
    if (text.length > this.longestText) return this.inPieces(table, text, mode);
    this.putWide(text);
    const to = 3 * this.exports.passText(address, text.length, mode, decodes);
    return to < this.candidates.length ? { triples: this.candidates, from: 0, to } : undefined;
  }

  /** The candidates that the last scan saved for the string with this `INFO`, or undefined if it saved none. */
  savedCandidates(info: number): Candidates | undefined {
    const count = (info >> SAVED_COUNT_SHIFT) & MOST_SAVED_COUNT;
    const from = 3 * ((info >> SAVED_INDEX_SHIFT) & (MOST_SAVED - 1));
    return count === 0 ? undefined : { triples: this.saved, from, to: from + 3 * count };
  }

  /** Runs the prefilter on a long text piece by piece, each with as much around it as a cue can read. */
  private inPieces(table: TriggerTable, text: string, mode: number): Candidates | undefined {
    const triples: number[] = [];
    for (let own = 0; own < text.length; own += PIECE) {
      const offset = Math.max(0, own - OVERLAP);
      const found = this.candidatesIn(table, text.slice(offset, own + PIECE + OVERLAP), mode, false);
      if (!found) return undefined;
      for (let at = 0; at < found.to; at += 3) {
        const [start, end, cue] = [offset + found.triples[at], offset + found.triples[at + 1], found.triples[at + 2]];
        // An encoding is reported only once for a piece, perhaps in the part before its own.
        if ((start >= own && start < own + PIECE) || SIGNS_OF_ENCODINGS.includes(text[start]))
          triples.push(start, end, cue);
      }
    }
    return { triples, from: 0, to: triples.length };
  }
}

let instance: Instance | undefined;
let started = false;

/** The shared instance, or undefined without WebAssembly, SIMD or enough memory. JavaScript then does the same work. */
export function kernelInstance(): Instance | undefined {
  if (started) return instance;
  started = true;
  try {
    instance = process.env.PIIMASK_NO_WASM ? undefined : new Instance();
  } catch {
    instance = undefined;
  }
  return instance;
}
