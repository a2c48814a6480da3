import { createHmac, randomBytes } from 'node:crypto';

export const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
export const LETTERS_AND_DIGITS = `${LETTERS}0123456789`;

/**
 * The sfc32 generator. Faker's own takes a 32-bit seed, so that two of some 80,000 people would share every fake,
 * and is slow to reseed. Users store what this yields: a change to the order or the number of draws changes their data.
 */
export class Random {
  private a: number;
  private b: number;
  private c: number;
  private counter: number;

  /** A generator that depends on the key and the text alone. */
  static keyed(key: Uint8Array | string, text: string): Random {
    return new Random(createHmac('sha256', key).update(text).digest());
  }

  constructor(seed: Buffer = randomBytes(16)) {
    this.a = seed.readInt32LE(0);
    this.b = seed.readInt32LE(4);
    this.c = seed.readInt32LE(8);
    this.counter = seed.readInt32LE(12);
  }

  /** From 0 up to, but not including, 1, with all 53 bits. */
  next(): number {
    return ((this.word() >>> 5) * 2 ** 26 + (this.word() >>> 6)) / 2 ** 53;
  }

  /** Both ends are included. */
  int(min: number, max: number): number {
    return min + Math.floor(this.next() * (max - min + 1));
  }

  chance(percent: number): boolean {
    return this.next() * 100 < percent;
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.int(0, items.length - 1)];
  }

  text(alphabet: string, length: number): string {
    let text = '';
    while (text.length < length) text += this.pick(alphabet);
    return text;
  }

  /** A copy in which no item keeps its place (Sattolo's algorithm). */
  rearranged<T>(items: Iterable<T>): T[] {
    const copy = [...items];
    for (let last = copy.length - 1; last > 0; last--) {
      const other = this.int(0, last - 1);
      [copy[last], copy[other]] = [copy[other], copy[last]];
    }
    return copy;
  }

  private word(): number {
    const word = (this.a + this.b + this.counter) | 0;
    this.counter = (this.counter + 1) | 0;
    this.a = this.b ^ (this.b >>> 9);
    this.b = (this.c + (this.c << 3)) | 0;
    this.c = (((this.c << 21) | (this.c >>> 11)) + word) | 0;
    return word;
  }
}
