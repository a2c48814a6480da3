import type { Candidate } from './cue.js';
import { kernelInstance } from './kernel/instance.js';
import { plainPass } from './plain-pass.js';
import type { TriggerTable } from './table.js';

/** The candidates in a text, in no order. `mode` is `IN_TEXT`, `IN_NAME` or `IN_KEY`. */
export function candidatesIn(table: TriggerTable, text: string, mode: number): readonly Candidate[] {
  return kernelInstance()?.candidatesIn(table, text, mode) ?? plainPass(table, text, mode);
}
