/** Replaces the range from `start` up to `end`. A list of edits is in order, and none overlap. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export const NO_EDITS: readonly Edit[] = [];

export function applyEdits(text: string, edits: readonly Edit[]): string {
  if (edits.length === 0) return text;
  let result = '';
  let copied = 0;
  for (const edit of edits) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

export function shifted(edits: readonly Edit[], by: number): readonly Edit[] {
  return by === 0 ? edits : edits.map(({ start, end, text }) => ({ start: start + by, end: end + by, text }));
}

/** Whether a part of a text still holds `probe` after the edits from the index `first` on, which all lie in that part. */
export function isLeftIn(text: string, offset: number, edits: readonly Edit[], first: number, probe: string): boolean {
  // An escape may stand for any letter, and a probe has none.
  if (probe === '' || (text.includes('\\u00') && /\\u00[3-7]/.test(text))) return true;
  let next = first;
  for (let at = text.indexOf(probe); at !== -1; at = text.indexOf(probe, edits[next].end - offset)) {
    while (next < edits.length && edits[next].end <= offset + at) next++;
    if (next === edits.length || edits[next].start > offset + at || edits[next].text.includes(probe)) return true;
  }
  return false;
}
