import type { Candidates } from './cue.js';
import { kernelInstance } from './kernel/instance.js';
import { plainPass } from './plain-pass.js';
import type { TriggerTable } from './table.js';

/**
 * Runs the prefilter, and returns candidates that last until its next run. `mode` is `IN_TEXT`, `IN_NAME` or `IN_KEY`. With
 * `mayDecode`, if the only candidate is an encoding, the kernel decodes the text and drops it if that has no candidate.
 */
export function candidatesIn(table: TriggerTable, text: string, mode: number, mayDecode = false): Candidates {
  return kernelInstance()?.candidatesIn(table, text, mode, mayDecode) ?? plainPass(table, text, mode);
}
