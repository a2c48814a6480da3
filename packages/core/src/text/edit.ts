/** Replaces the range from `start` up to `end`. A list of edits is in order, and none overlap. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** The tally's total when the edit was made. It stands for the findings since the edit before it. */
  readonly counted?: number;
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
  return by === 0
    ? edits
    : edits.map(({ start, end, text, counted }) => ({ start: start + by, end: end + by, text, counted }));
}
