import { isAlphanumeric } from '../match/symbols.js';

const LONGEST_PROBE = 8;

/** What the first masking has left of a record. */
export interface Remainder {
  holds(probe: string): boolean;
  /** A quicker look for the probe of a value that stood in the record as it is. False is sure, and true is not. */
  mayHold(value: string): boolean;
}

export function probeEnd(value: string): number {
  let end = value.length;
  while (end > 0 && !isAlphanumeric(value.charCodeAt(end - 1))) end--;
  return end;
}

/** The last letters and digits of a value. No escape changes them, so each copy has them as it is written. */
export function probeFor(value: string): string {
  const end = probeEnd(value);
  let start = end;
  while (start > 0 && end - start < LONGEST_PROBE && isAlphanumeric(value.charCodeAt(start - 1))) start--;
  return value.slice(start, end);
}

/** The keys, strings and numbers of a masked copy of a live value. */
export class Leaves implements Remainder {
  readonly all: unknown[] = [];

  holds(probe: string): boolean {
    const mayBeNumber = !Number.isNaN(Number(probe));
    return this.all.some((leaf) =>
      typeof leaf === 'string'
        ? leaf.length >= probe.length && leaf.includes(probe)
        : mayBeNumber && String(leaf).includes(probe),
    );
  }

  mayHold(value: string): boolean {
    return this.holds(probeFor(value));
  }
}
