import type { Source } from '../json/source.js';
import type { Kernel } from '../kernel/scanner.js';
import type { Remainder } from '../policy/remainder.js';
import type { Edit } from '../text/edit.js';

/** An escape that stands for a letter or a digit. A probe has none, and so would miss a copy that is written with one. */
const hasEscapedLetter = (text: string): boolean => text.includes('\\u00') && /\\u00(?:[3-7]|2[de])/i.test(text);

/** A part of a text, less the edits from the index `first` on, which all lie in that part. */
export class TextRemainder implements Remainder {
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
    const { from, edits } = this;
    const text = this.source.text.slice(from, this.to);
    if (probe === '' || hasEscapedLetter(text)) return true;
    let next = this.first;
    for (let at = text.indexOf(probe); at !== -1; at = text.indexOf(probe, edits[next].end - from)) {
      while (next < edits.length && edits[next].end <= from + at) next++;
      if (next === edits.length || edits[next].start > from + at || edits[next].text.includes(probe)) return true;
    }
    return false;
  }

  isClear(): boolean {
    const { kernel, edits } = this;
    if (!kernel) return false;
    for (let i = this.first; i < edits.length; i++) if (kernel.mayRepeat(edits[i], this.from, this.to)) return false;
    return edits.length > this.first;
  }
}
