import type { Span } from '../config/plugin.js';

const HEAD_LENGTH = 4;

/** Indexes exact texts by their first characters, so that a lookup does not slow down as their number grows. */
export class TextIndex<Value> {
  /** For the hash of a head, the lengths of the texts that start with it, the shortest first. */
  private readonly lengths: (number[] | undefined)[];
  private readonly headLength: number = HEAD_LENGTH;

  constructor(private readonly values: ReadonlyMap<string, Value>) {
    this.lengths = new Array(16 << (32 - Math.clz32(values.size))).fill(undefined);
    for (const text of values.keys()) this.headLength = Math.min(this.headLength, text.length);
    for (const text of values.keys()) {
      const slot = this.slotAt(text, 0);
      const lengths = this.lengths[slot] ?? [];
      if (!lengths.includes(text.length)) this.lengths[slot] = [...lengths, text.length].sort((a, b) => a - b);
    }
  }

  /** The longest of the texts that starts here. */
  at(text: string, start: number): (Span & { value: Value }) | undefined {
    const slices = this.lengths[this.slotAt(text, start)]?.map((length) => text.slice(start, start + length));
    const found = slices?.findLast((slice) => this.values.has(slice));
    return found === undefined
      ? undefined
      : { start, end: start + found.length, value: this.values.get(found) as Value };
  }

  /** Visits every match in order. Throws past a work limit: long texts that repeat themselves take quadratic time. */
  each(text: string, visit: (start: number, found: string, value: Value) => void): void {
    let work = 256 * text.length + 65_536;
    // A rolling hash: each step shifts the oldest character out.
    for (let start = 1 - this.headLength, head = 0; start + this.headLength <= text.length; start++) {
      head = (head << 8) | (text.charCodeAt(start + this.headLength - 1) & 0xff);
      const lengths = start < 0 ? undefined : this.lengths[this.slotOf(head)];
      for (let i = 0; lengths !== undefined && i < lengths.length && start + lengths[i] <= text.length; i++) {
        const found = text.slice(start, start + lengths[i]);
        const value = this.values.get(found);
        if (value !== undefined) visit(start, found, value);
        work -= lengths[i];
        if (work < 0) throw new RangeError('the text takes too long to search');
      }
    }
  }

  /** The longest match at each offset that has one. */
  all(text: string): (Span & { value: Value })[] {
    const all: (Span & { value: Value })[] = [];
    this.each(text, (start, found, value) => {
      all[all.at(-1)?.start === start ? all.length - 1 : all.length] = { start, end: start + found.length, value };
    });
    return all;
  }

  private slotAt(text: string, start: number): number {
    let head = 0;
    for (let at = start; at < start + this.headLength; at++) head = (head << 8) | (text.charCodeAt(at) & 0xff);
    return this.slotOf(head);
  }

  private slotOf(head: number): number {
    return Math.imul(head << (32 - 8 * this.headLength), 0x1e3779b1) >>> Math.clz32(this.lengths.length - 1);
  }
}
