import { standsAt } from '../../regex/sticky.js';

/** An encoding that hides text from the readers, such as backslash escapes. */
export interface Encoding {
  /** What each encoded unit starts with, and a sticky expression for one. */
  readonly sign: string;
  readonly unit: RegExp;
  decode(unit: string): string;
  encode(text: string): string;
}

export function decodeAll(written: string, encoding: Encoding): string {
  return written.includes(encoding.sign) ? new Decoded(written, encoding).text : written;
}

/** A decoded text, which maps its offsets back to those of the original. */
export class Decoded {
  readonly text: string;
  /** For each unit: its start and end when decoded, then its start and end as written. */
  private readonly units: number[] = [];

  constructor(written: string, { sign, unit, decode }: Encoding) {
    let text = '';
    let copied = 0;
    for (let at = written.indexOf(sign); at >= 0; at = written.indexOf(sign, Math.max(at + 1, copied))) {
      if (!standsAt(unit, written, at)) continue;
      const end = unit.lastIndex;
      const plain = decode(written.slice(at, end));
      text += written.slice(copied, at);
      this.units.push(text.length, text.length + plain.length, at, end);
      text += plain;
      copied = end;
    }
    this.text = text + written.slice(copied);
  }

  start(offset: number): number {
    const at = this.lastUnitBefore(offset + 1);
    if (at < 0) return offset;
    return offset < this.units[at + 1] ? this.units[at + 2] : this.units[at + 3] + offset - this.units[at + 1];
  }

  end(offset: number): number {
    const at = this.lastUnitBefore(offset);
    return at < 0 ? offset : this.units[at + 3] + Math.max(0, offset - this.units[at + 1]);
  }

  private lastUnitBefore(offset: number): number {
    let low = 0;
    let high = this.units.length >> 2;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.units[middle << 2] < offset) low = middle + 1;
      else high = middle;
    }
    return (low - 1) << 2;
  }
}
