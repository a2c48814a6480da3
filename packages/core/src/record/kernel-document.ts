// The cursor over a tape that the kernel has written. It uses what the kernel has found besides the JSON's structure.

import type { KeyFacts } from '../policy/key-facts.js';
import * as T from '../scan/tape.js';
import { NO_PLACES, type WatchedPlace } from '../text/watches.js';
import { Document, type Unwrap } from './json.js';
import type { Kernel } from './kernel.js';
import type { Masking } from './masking.js';
import { replaceSettled } from './settled.js';

export class KernelDocument extends Document {
  constructor(
    text: string,
    isBytes: boolean,
    masking: Masking,
    private readonly kernel: Kernel,
    unwrap: Unwrap | undefined,
  ) {
    super(text, isBytes, kernel.tape, masking, unwrap);
  }

  override replaceSettled(root: number): boolean {
    return !this.masking.wantsFindings && replaceSettled(this.kernel, root, this.text, this.masking.tally, this);
  }

  override edited(): string | undefined {
    return this.kernel.spliceText()?.apply(this.edits).text(this.text.length);
  }

  countOf(value: string, from: number): number {
    return this.kernel.count(value, from, this.root, this.isBytes);
  }

  hasEscapes(): boolean {
    return this.kernel.hasEscapes(this.root, this.isBytes);
  }

  override keyAt(entry: number, inObject: boolean): KeyFacts | undefined {
    if (!inObject) return undefined;
    const slot = this.tape[entry + T.KEY];
    if (slot >= 0) return this.kernel.keys[slot];
    const key = super.keyAt(entry, true) as KeyFacts;
    this.kernel.learn(this.tape[entry + T.KEY_START] + 1, ~slot, key);
    return key;
  }

  override placesAt(entry: number): readonly WatchedPlace[] | undefined {
    const info = this.tape[entry + T.INFO];
    return info & T.NO_CANDIDATES ? NO_PLACES : this.kernel.placesOf(info);
  }
}
