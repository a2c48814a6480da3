// Applies edits to a text or a chunk in the kernel's memory. V8 takes several times as long to join a string's parts.

import { isAscii } from '../catalog/spelling.js';
import type { Instance } from '../scan/kernel/instance.js';
import { encodeBytes } from '../text/bytes.js';
import type { Edit } from '../text/edit.js';
import type { Changes } from './settled.js';

/** Takes the output of a chunk. The bytes last only for the call. */
export interface Sink {
  addBytes(bytes: Uint8Array): void;
  addLatin1(bytes: string): void;
}

const SHORT = 64;
const SLOT_BYTES = 3 * SHORT;

export class Splicer implements Changes {
  private readonly copyAndReplace: Instance['exports']['copyAndReplace'];
  private readonly output: Buffer;
  private readonly readOutput: (from: number, to: number) => string;
  private readonly room: number;
  /** The last replacement of each short length. Its bytes stay in the kernel's memory, since markers recur. */
  private readonly kept = new Array<string>(SHORT).fill('');
  private readonly replacementBytes: Buffer;
  private sink: Sink | undefined = undefined;
  private base = 0;
  private copied = 0;
  /** The length of the output, or -1 once that of a text does not fit. */
  private length = 0;

  /** `longest` is the most bytes that a text or a replacement may have. */
  constructor({ exports: wasm }: Instance, longest: number) {
    this.copyAndReplace = wasm.copyAndReplace;
    this.output = Buffer.from(wasm.memory.buffer, wasm.OUTPUT.value, wasm.REGION_BYTES.value);
    this.readOutput =
      Reflect.get(this.output, 'latin1Slice')?.bind(this.output) ??
      ((from, to) => this.output.toString('latin1', from, to));
    this.room = this.output.length - 2 * longest;
    this.replacementBytes = Buffer.from(wasm.memory.buffer, wasm.REPLACEMENT.value, longest);
  }

  /** Starts at the offset `from` of what stands at the address `base`: UTF-8 for a `sink`, and else Latin-1. */
  begin(base: number, from: number, sink?: Sink): this {
    this.base = base;
    this.copied = from;
    this.length = 0;
    this.sink = sink;
    return this;
  }

  apply(edits: readonly Edit[]): this {
    for (let i = 0; i < edits.length; i++) this.change(edits[i].start, edits[i].end, edits[i].text);
    return this;
  }

  change(start: number, end: number, text: string): void {
    const { base, length } = this;
    const slot = Math.min(text.length, SHORT - 1);
    const size = length < 0 || length > this.room ? -1 : text === this.kept[slot] ? text.length : this.keep(text, slot);
    if (size >= 0) this.length = this.copyAndReplace(base + this.copied, base + start, length, slot * SLOT_BYTES, size);
    else if (this.sink) this.flush(start).addLatin1(encodeBytes(text));
    else this.length = -1;
    this.copied = end;
  }

  /** Hands a chunk's output up to the offset `to` to the sink. */
  flush(to: number): Sink {
    const sink = this.sink as Sink;
    sink.addBytes(this.output.subarray(0, this.finish(to)));
    this.length = 0;
    return sink;
  }

  /** A text's output up to the offset `to`, or undefined if an edit did not fit. */
  text(to: number): string | undefined {
    return this.length < 0 ? undefined : this.readOutput(0, this.finish(to));
  }

  private finish(to: number): number {
    return this.copyAndReplace(this.base + this.copied, this.base + to, this.length, 0, 0);
  }

  /** Copies a replacement to the kernel. Returns its size there, or -1. */
  private keep(replacement: string, slot: number): number {
    const { replacementBytes } = this;
    const at = slot * SLOT_BYTES;
    if (at + 3 * replacement.length > replacementBytes.length) return -1;
    const isPlain = isAscii(replacement);
    this.kept[slot] = isPlain ? replacement : '';
    if (!isPlain) return this.sink ? replacementBytes.write(encodeBytes(replacement), at, 'latin1') : -1;
    for (let i = 0; i < replacement.length; i++) replacementBytes[at + i] = replacement.charCodeAt(i);
    return replacement.length;
  }
}
