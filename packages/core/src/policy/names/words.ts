import { isAscii, unaccented, wordPattern } from '../../catalog/spelling.js';
import { matchAt } from '../../regex/sticky.js';
import { vocabulary } from './vocabulary.js';

/** A word of a text in lower case and without accents, and where it stands. */
export interface PlacedWord {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** The words of a part of a text, with compounds taken apart. Each is read only when it is asked for. */
export class Words {
  private readonly words: PlacedWord[] = [];
  private readonly part: string;
  private readonly isPlain: boolean;
  private next = 0;

  constructor(
    text: string,
    private readonly offset = 0,
    end = text.length,
  ) {
    this.part = text.slice(offset, end);
    this.isPlain = isAscii(this.part);
  }

  at(index: number): PlacedWord | undefined {
    while (index >= this.words.length && this.next < this.part.length) this.readWord();
    return index >= 0 && index < this.words.length ? this.words[index] : undefined;
  }

  all(): readonly PlacedWord[] {
    this.at(Number.POSITIVE_INFINITY);
    return this.words;
  }

  private readWord(): void {
    const match = matchAt(wordPattern(this.isPlain), this.part, this.next);
    this.next = match ? match.index + match[0].length : this.part.length;
    if (!match) return;
    const lower = match[0].toLowerCase();
    const parts = vocabulary().partsOf(this.isPlain ? lower : unaccented(lower));
    for (let i = 0, start = this.offset + match.index; i < parts.length; start += parts[i++].length) {
      const end = i === parts.length - 1 ? this.offset + this.next : start + parts[i].length;
      this.words.push({ text: parts[i], start, end });
    }
  }
}
