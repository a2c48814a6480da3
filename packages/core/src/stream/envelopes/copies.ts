// Hides the copies that an envelope's own fields have of what was hidden in its payloads, as `_CMDLINE` may.

import { looksSecret } from '../../catalog/values.js';
import type { Span } from '../../config/plugin.js';
import { REDACTED } from '../../strategies/markers.js';
import type { Edit } from '../../text/edit.js';

/** Each value costs a search of the line. */
export const MOST_COPIED = 64;

/** The hidden values that are distinctive, and that need no escapes in any envelope. */
export function distinctiveIn(payload: string, edits: readonly Edit[]): string[] {
  const values = edits.slice(0, MOST_COPIED).map(({ start, end }) => payload.slice(start, end).replace(/^"|"$/g, ''));
  return values.filter((value) => /^[\w@!#$%*+=~./-]{6,512}$/.test(value) && looksSecret(value));
}

/** Edits for the copies of these values that stand apart from the `taken` spans. */
export function copiesIn(line: string, values: ReadonlySet<string>, taken: readonly Span[]): Edit[] {
  const isTaken = new Uint8Array(line.length);
  for (const { start, end } of taken) isTaken.fill(1, start, end);
  const edits: Edit[] = [];
  for (const value of [...values].sort((a, b) => b.length - a.length)) {
    for (let start = line.indexOf(value); start >= 0; start = line.indexOf(value, start + value.length)) {
      const end = start + value.length;
      // After a backslash, the first letter belongs to an escape.
      if (
        isTaken.subarray(start, end).includes(1) ||
        /\\(?:u\w{0,3})?$/.test(line.slice(Math.max(0, start - 5), start))
      )
        continue;
      isTaken.fill(1, start, end);
      edits.push({ start, end, text: REDACTED });
    }
  }
  return edits;
}
