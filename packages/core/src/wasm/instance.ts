import { KERNEL } from './binary.js';

type Address = { readonly value: number };

/** What kernel/index.ts exports. A salt tells one policy's verdicts from another's. */
interface Exports
  extends Record<
    'TAPE' | 'TAPE_BYTES' | 'WIDE_TEXT' | 'LONGEST_TEXT' | 'CHUNK' | 'OUTPUT' | 'REGION_BYTES' | 'REPORT' | 'UNKNOWN',
    Address
  > {
  readonly memory: { readonly buffer: ArrayBuffer };
  configure(interest: number, everything: boolean, maxDepth: number, maxLine: number): void;
  scanText(salt: number, length: number): number;
  scanLines(salt: number, from: number, to: number): number;
  signalsOfText(salt: number, length: number): number;
  learnKey(salt: number, start: number, length: number, look: boolean): number;
  learnPhrase(salt: number, address: number, length: number, look: boolean): void;
  copyOut(from: number, to: number, target: number): void;
  copyAndReplace(from: number, to: number, target: number, replacement: number, length: number): number;
  findPair(from: number, to: number, first: number, second: number): number;
}

/** The one running copy of the kernel, which all maskers share. */
export interface Instance {
  readonly exports: Exports;
  readonly memory: Buffer;
  /** The count of the phrases that the last call had no verdict on, then the address and the length of each. */
  readonly unknown: Int32Array;
  readonly longestText: number;
  /** Hands over a string for `scanText` or `signalsOfText`. */
  put(text: string): void;
}

interface Wasm {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
}

function start(): Instance {
  const { Module, Instance } = (globalThis as unknown as { WebAssembly: Wasm }).WebAssembly;
  const { exports } = new Instance(new Module(Buffer.from(KERNEL, 'base64')));
  const { buffer } = exports.memory;
  const longestText = exports.LONGEST_TEXT.value;
  const wideText: Buffer & { ucs2Write?(text: string): void } = Buffer.from(
    buffer,
    exports.WIDE_TEXT.value,
    longestText * 2,
  );
  // `write` sorts out its arguments for longer than a short string takes to copy.
  const put = wideText.ucs2Write?.bind(wideText) ?? ((text: string): number => wideText.write(text, 'utf16le'));
  return {
    exports,
    memory: Buffer.from(buffer),
    unknown: new Int32Array(buffer, exports.UNKNOWN.value),
    longestText,
    put,
  };
}

let instance: Instance | undefined;
let started = false;

/** Nothing where there is no WebAssembly, no SIMD, or no room for its memory. Plain JavaScript then does the same work. */
export function kernelInstance(): Instance | undefined {
  if (started) return instance;
  started = true;
  try {
    instance = process.env.PIIMASK_NO_WASM ? undefined : start();
  } catch {
    instance = undefined;
  }
  return instance;
}
