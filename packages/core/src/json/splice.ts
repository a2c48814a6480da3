import type { Edit } from '../text/edit.js';
import { BACKSLASHES } from '../text/layers/encodings.js';
import { skipSpace } from './scalar.js';

/** Adds the edit that removes a member or an element, with one of the commas beside it. */
export function addRemoval(edits: Edit[], text: string, from: number, to: number): void {
  const after = skipSpace(text, to);
  if (text[after] === ',') {
    edits.push({ start: from, end: skipSpace(text, after + 1), text: '' });
    return;
  }
  // The last one takes the comma before it, and those just before it that are gone have taken theirs.
  let start = from;
  while (edits.at(-1)?.end === start && edits.at(-1)?.text === '') start = (edits.pop() as Edit).start;
  let before = start - 1;
  while (text.charCodeAt(before) <= 0x20) before--;
  edits.push({ start: text[before] === ',' ? before : start, end: to, text: '' });
}

/** Adds edits that were made on a string's content, so that the escapes around them stay as they are written. */
export function addInString(edits: Edit[], inner: readonly Edit[], offset: number, escaped = ''): Edit[] {
  let backslash = escaped.indexOf('\\');
  let shift = 0;
  // The edits are in order, and each escape of JSON stands for one unit.
  const asWritten = (place: number): number => {
    while (backslash !== -1 && backslash < place + shift) {
      const length = escaped[backslash + 1] === 'u' ? 6 : 2;
      shift += length - 1;
      backslash = escaped.indexOf('\\', backslash + length);
    }
    return offset + place + shift;
  };
  for (const { start, end, text } of inner)
    edits.push({ start: asWritten(start), end: asWritten(end), text: BACKSLASHES.encode(text) });
  return edits;
}
