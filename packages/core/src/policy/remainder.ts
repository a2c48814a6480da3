import { isAlphanumeric } from '../match/symbols.js';

const LONG_RUN = 6;

/** What the first masking has left of a record. */
export interface Remainder {
  holds(probe: string): boolean;
  /** True if a quick look shows that nothing that was replaced has a copy as it was written. */
  isClear?(): boolean;
}

/** The end of the last long run of letters and digits in a value's last word, or else of the longest. */
function runEnd(value: string): number {
  let best = 0;
  let bestLength = 0;
  for (let end = value.length, at = end - 1; at >= 0 && bestLength < LONG_RUN; at--) {
    const code = value.charCodeAt(at);
    if (code === 0x20 && bestLength > 0) break;
    if (!isAlphanumeric(code)) end = at;
    else if (end - at > bestLength) {
      best = end;
      bestLength = end - at;
    }
  }
  return best;
}

/** A part of a value that no escape changes, so that each copy has it as it is written. */
export function probeFor(value: string): string {
  const isPlain = (at: number): boolean => {
    const code = value.charCodeAt(at);
    return isAlphanumeric(code) || code === 0x2d || code === 0x2e || code === 0x5f;
  };
  let end = runEnd(value);
  let start = end;
  while (start > 0 && end - start < 16 && isPlain(start - 1)) start--;
  while (end < value.length && end - start < 16 && isPlain(end)) end++;
  return value.slice(start, end);
}

/** What is left in the masked copy of a live value. */
export class Leaves implements Remainder {
  private readonly texts: string[] = [];
  private readonly numbers: (number | bigint)[] = [];
  private readonly keys: (readonly string[])[] = [];

  add(leaf: unknown): void {
    if (typeof leaf === 'string') this.texts.push(leaf);
    // A value of under four characters has no echoes.
    else if (
      typeof leaf === 'bigint' ||
      (typeof leaf === 'number' && !(Number.isInteger(leaf) && Math.abs(leaf) < 1000))
    )
      this.numbers.push(leaf);
  }

  addKeys(names: readonly string[]): void {
    this.keys.push(names);
  }

  holds(probe: string): boolean {
    if (isIn(this.texts, probe)) return true;
    for (const names of this.keys) if (isIn(names, probe)) return true;
    return probe.charCodeAt(0) <= 0x39 && !Number.isNaN(Number(probe)) && this.numbers.join().includes(probe);
  }
}

function isIn(texts: readonly string[], probe: string): boolean {
  for (const text of texts) if (text.length >= probe.length && text.includes(probe)) return true;
  return false;
}
