import { ANY } from '../detectors/signals.js';
import type { Key } from '../policy/keys.js';
import type { Policy } from '../policy/policy.js';
import { encodeBytes } from '../text/bytes.js';
import type { Edit } from '../text/edit.js';
import { isClean } from '../text/key-names.js';
import { mayName } from '../text/readers/name.js';
import { WRAPPED_LINE } from './decider.js';
import type { KeySlots } from './document.js';
import { KERNEL } from './kernel-binary.js';

/** What kernel/index.ts exports. */
interface Exports {
  memory: { buffer: ArrayBuffer };
  TAPE: { value: number };
  TAPE_BYTES: { value: number };
  WIDE_TEXT: { value: number };
  CHUNK: { value: number };
  OUTPUT: { value: number };
  LONGEST_TEXT: { value: number };
  REGION_BYTES: { value: number };
  REPORT: { value: number };
  configure(salt: number, interest: number, everything: boolean, maxDepth: number, maxLine: number): void;
  scanText(length: number): number;
  scanLines(from: number, to: number): number;
  learn(start: number, length: number, look: boolean): number;
  learnPhrase(look: boolean): void;
  copyOut(from: number, to: number, target: number): void;
  findPair(from: number, to: number, first: number, second: number): number;
}

interface Wasm {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
}

/** Also keeps the strings that are made from a chunk among V8's cheap, young objects. */
export const LONGEST_CHUNK = 64 * 1024;
const KEY_SLOTS = 4096;

/** Finds the places worth a look, sixteen bytes at a time. All maskers share one, and it decides nothing. */
export class Kernel implements KeySlots {
  readonly tape: Int32Array;
  readonly keys: Key[] = new Array(KEY_SLOTS).fill(undefined);
  private readonly output: Buffer;
  /** The last replacement, which is kept after the chunk since the next is mostly the same. */
  private replacement = '';
  private replacementBytes = 0;
  /** The longest text that it takes. */
  private readonly capacity: number;
  /** Set while the tape is being read. A callback that logs must not have it overwritten. */
  busy = false;
  /** The chunk that is in memory. */
  private chunk: Uint8Array | undefined;
  private readonly wasm: Exports;
  private readonly memory: Buffer;
  private readonly wideText: Buffer;
  private readonly chunkBytes: Buffer;
  private readonly report: Int32Array;
  private readonly salts = new WeakMap<Policy, number>();
  private lastSalt = 0;
  private policy: Policy | undefined;
  private everything = false;

  constructor(wasm: Exports) {
    const { buffer } = wasm.memory;
    this.wasm = wasm;
    this.capacity = wasm.LONGEST_TEXT.value;
    this.tape = new Int32Array(buffer, wasm.TAPE.value, wasm.TAPE_BYTES.value >> 2);
    this.wideText = Buffer.from(buffer, wasm.WIDE_TEXT.value, this.capacity * 2);
    this.chunkBytes = Buffer.from(buffer, wasm.CHUNK.value, wasm.REGION_BYTES.value);
    this.report = new Int32Array(buffer, wasm.REPORT.value, 4);
    this.memory = Buffer.from(buffer);
    this.output = Buffer.from(buffer, wasm.OUTPUT.value, wasm.REGION_BYTES.value);
  }

  /** Scans one document. Returns the length of the tape, or -1 for what is not valid or is beyond the kernel. */
  scanText(text: string, policy: Policy, everything: boolean): number {
    if (text.length > this.capacity) return -1;
    this.serve(policy, everything);
    this.wideText.write(text, 'utf16le');
    const length = this.wasm.scanText(text.length);
    if (this.report[3] > 0) this.judgePhrase(policy);
    return length;
  }

  /**
   * Scans whole lines of a chunk while they are JSON objects with ASCII keys, and returns the offset where it stopped. A record's
   * entry has its line's number among them as its key.
   */
  scanLines(chunk: Uint8Array, from: number, to: number, policy: Policy): number {
    this.load(chunk);
    this.serve(policy, false);
    const end = this.wasm.scanLines(from, to);
    if (this.report[3] > 0) this.judgePhrase(policy);
    return end;
  }

  /** The first place in a chunk where these ASCII words stand, or `to`. */
  find(chunk: Buffer, words: string, from: number, to: number): number {
    this.load(chunk);
    const tail = words.length - 4;
    for (let at = from + tail; ; at++) {
      at = this.wasm.findPair(at, to, words.charCodeAt(tail), words.charCodeAt(tail + 3));
      if (at === to) return to;
      if (chunk.toString('latin1', at - tail, at + 4) === words) return at - tail;
    }
  }

  /** Makes edits in a part of the chunk. The result lasts until the next call, and is missing if it does not fit. */
  splice(edits: readonly Edit[], from: number, to: number): Buffer | undefined {
    const { copyOut } = this.wasm;
    let length = 0;
    let copied = from;
    for (const { start, end, text } of edits) {
      if (3 * text.length > LONGEST_CHUNK || length > this.output.length - 2 * LONGEST_CHUNK) return undefined;
      if (text !== this.replacement)
        this.replacementBytes = this.chunkBytes.write(encodeBytes(text), LONGEST_CHUNK, 'latin1');
      this.replacement = text;
      copyOut(copied, start, length);
      length += start - copied;
      copyOut(LONGEST_CHUNK, LONGEST_CHUNK + this.replacementBytes, length);
      length += this.replacementBytes;
      copied = end;
    }
    copyOut(copied, to, length);
    return this.output.subarray(0, length + to - copied);
  }

  /** Lets go of the chunk, so that its memory can be freed. */
  release(): void {
    this.chunk = undefined;
  }

  get tapeLength(): number {
    return this.report[0];
  }

  get lineCount(): number {
    return this.report[1];
  }

  learn(start: number, length: number, key: Key): void {
    const named = key.claim !== undefined || (key.pairName | key.pairValue) !== 0 || key.name === WRAPPED_LINE;
    const slot = this.wasm.learn(start, length, named || !isClean(key, this.policy as Policy));
    if (slot >= 0) this.keys[slot] = key;
  }

  private load(chunk: Uint8Array): void {
    if (this.chunk !== chunk) this.chunkBytes.set(chunk);
    this.chunk = chunk;
  }

  /** One phrase for each scan, so that ever-new ones cost little. */
  private judgePhrase(policy: Policy): void {
    const { memory, report } = this;
    this.wasm.learnPhrase(mayName(policy.keys, memory.toString('latin1', report[2], report[2] + report[3])));
  }

  private serve(policy: Policy, everything: boolean): void {
    if (policy === this.policy && everything === this.everything) return;
    this.policy = policy;
    this.everything = everything;
    if (!this.salts.has(policy)) this.salts.set(policy, ++this.lastSalt);
    const { interest, paths, outsideAllow, maxStringLength, maxDepth, maxRecordBytes } = policy;
    const anyValueMayChange = (interest & ANY) !== 0 || !!paths || !!outsideAllow || Number.isFinite(maxStringLength);
    this.wasm.configure(
      this.salts.get(policy) as number,
      interest,
      everything || anyValueMayChange,
      Math.min(maxDepth, 256),
      Math.min(maxRecordBytes, this.capacity),
    );
  }
}

function start(): Kernel | undefined {
  if (process.env.PIIMASK_NO_WASM) return undefined;
  try {
    const { Module, Instance } = (globalThis as unknown as { WebAssembly: Wasm }).WebAssembly;
    return new Kernel(new Instance(new Module(Buffer.from(KERNEL, 'base64'))).exports);
  } catch {
    // No WebAssembly, no SIMD, or no room for its memory: the scalar scanner does the same work.
    return undefined;
  }
}

let shared: Kernel | undefined;
let started = false;

/** The kernel, if this runtime can run it and nothing is reading its tape. */
export function freeKernel(): Kernel | undefined {
  if (!started) shared = start();
  started = true;
  return shared?.busy ? undefined : shared;
}
