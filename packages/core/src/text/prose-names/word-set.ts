// A Bloom filter of words, each with a class. It is read as it is stored, so it loads in the time that base64 takes.

export type WordClass = 'given' | 'family' | 'place' | 'common' | 'rare';

const SEEDS: Readonly<Record<WordClass, number>> = { given: 1, family: 2, place: 3, common: 4, rare: 5 };
/** With these, about one word in 2,000 is taken for a member of a class that it is not in. */
export const BITS_PER_WORD = 16;
const PROBES = 9;

/** The form in which a word is stored: in lower case and without accents. */
export function folded(word: string): string {
  const lower = word.toLowerCase();
  return /[^\0-\x7f]/.test(lower) ? lower.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : lower;
}

export class WordSet {
  constructor(readonly bits: Uint8Array) {}

  has(wordClass: WordClass, word: string): boolean {
    return this.probe(wordClass, word, false);
  }

  add(wordClass: WordClass, word: string): void {
    this.probe(wordClass, word, true);
  }

  private probe(wordClass: WordClass, word: string, sets: boolean): boolean {
    const { bits } = this;
    let hash = Math.imul(SEEDS[wordClass], 0x9e3779b1);
    for (let i = 0; i < word.length; i++) hash = Math.imul(hash ^ word.charCodeAt(i), 0x85ebca6b) ^ (hash >>> 13);
    for (let i = 0; i < PROBES; i++) {
      hash = Math.imul(hash ^ (hash >>> 15), 0xc2b2ae35) + 1;
      const bit = (hash >>> 1) % (bits.length * 8);
      if (sets) bits[bit >> 3] |= 1 << (bit & 7);
      else if (!(bits[bit >> 3] & (1 << (bit & 7)))) return false;
    }
    return true;
  }
}
