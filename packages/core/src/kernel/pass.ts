import type { Candidate } from '../match/cue.js';
import { plainPass } from '../match/plain-pass.js';
import type { TriggerTable } from '../match/table.js';
import { kernelInstance } from './instance.js';

/**
 * The candidates in a text, in no order. `mode` is `IN_TEXT`, `IN_NAME` or `IN_KEY`. The kernel leaves out an encoding
 * under which no trigger lies, unless `keepsEncodings` is set.
 */
export function candidatesIn(
  table: TriggerTable,
  text: string,
  mode: number,
  keepsEncodings = false,
): readonly Candidate[] {
  return kernelInstance()?.candidatesIn(table, text, mode, keepsEncodings) ?? plainPass(table, text, mode);
}
