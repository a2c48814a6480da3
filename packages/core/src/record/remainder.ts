import type { Kernel } from '../json/kernel-scanner.js';
import type { Source } from '../json/source.js';
import type { Remainder } from '../policy/remainder.js';
import { applyEdits, type Edit, shifted } from '../text/edit.js';

/** An escape that may stand for a character of a probe. */
const ESCAPED_LETTER = /\\u00([2-7][\da-f])/gi;

/** A part of a text, less the edits from the index `first` on, which all lie in that part. */
export class TextRemainder implements Remainder {
  private left: string | undefined;

  /** `kernel` is given if the text is the one that it has last scanned. */
  constructor(
    private readonly source: Source,
    private readonly from: number,
    private readonly to: number,
    private readonly edits: readonly Edit[],
    private readonly first: number,
    private readonly kernel: Kernel | undefined,
  ) {}

  holds(probe: string): boolean {
    const { from } = this;
    if (this.left === undefined) {
      const left = applyEdits(this.source.text.slice(from, this.to), shifted(this.edits.slice(this.first), -from));
      const letterOf = (_: string, code: string): string => String.fromCharCode(Number.parseInt(code, 16));
      this.left = left.includes('\\u00') ? `${left}\n${left.replace(ESCAPED_LETTER, letterOf)}` : left;
    }
    return this.left.includes(probe);
  }

  isClear(): boolean {
    const { kernel, edits } = this;
    if (!kernel) return false;
    for (let i = this.first; i < edits.length; i++) if (kernel.mayRepeat(edits[i], this.from, this.to)) return false;
    return edits.length > this.first;
  }
}
