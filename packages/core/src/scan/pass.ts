import type { Candidate } from './cue.js';
import { kernelInstance } from './kernel/instance.js';
import { plainPass } from './plain-pass.js';
import type { TriggerTable } from './table.js';

/**
 * The candidates in a text, in no order. `mode` is `IN_TEXT`, `IN_NAME` or `IN_KEY`. With `mayDecode`, the kernel leaves
 * out a lone encoding under which it finds nothing.
 */
export function candidatesIn(table: TriggerTable, text: string, mode: number, mayDecode = false): readonly Candidate[] {
  return kernelInstance()?.candidatesIn(table, text, mode, mayDecode) ?? plainPass(table, text, mode);
}
