/** An encoding that hides text from the readers, such as backslash escapes. */
export interface Encoding {
  /** A global expression for one encoded unit. */
  readonly unit: RegExp;
  decode(unit: string): string;
  encode(text: string): string;
}

export function decodeAll(written: string, { unit, decode }: Encoding): string {
  return written.replace(unit, decode);
}

/** Maps offsets in a decoded text back to offsets in the original. */
export class OffsetMap {
  /** For each unit: its start and end when decoded, then its start and end as written. */
  private readonly units: number[] = [];

  constructor(written: string, { unit, decode }: Encoding) {
    let shift = 0;
    unit.lastIndex = 0;
    for (let match = unit.exec(written); match; match = unit.exec(written)) {
      const { 0: encoded, index } = match;
      const plain = decode(encoded);
      if (plain === encoded) continue;
      this.units.push(index - shift, index - shift + plain.length, index, index + encoded.length);
      shift += encoded.length - plain.length;
    }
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
