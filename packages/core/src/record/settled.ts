// Masks a record without a walk, if the kernel has found that it only has lone values under sure keys to hide.

import type { KeyFacts } from '../policy/key-facts.js';
import { takes } from '../policy/spares.js';
import * as T from '../scan/tape.js';
import { textAt } from './json.js';
import { asJson } from './masking.js';
import type { Tally } from './tally.js';

/** Takes the changes to a text, in order. */
export interface Changes {
  change(start: number, end: number, text: string): void;
}

/** A tape of the kernel's, and the key in each slot of its cache. */
interface Scanned {
  readonly tape: Int32Array;
  readonly keys: readonly KeyFacts[];
}

/** Changes and counts the values of the record at `root`. Returns false, and has done nothing, if it needs a walk. */
export function replaceSettled(
  { tape, keys }: Scanned,
  root: number,
  text: string,
  tally: Tally,
  to: Changes,
): boolean {
  const flags = tape[root + T.INFO];
  const last = tape[root + T.NEXT];
  if (!(flags & T.SETTLED)) return false;
  for (let entry = flags & T.TAKEN ? last : root; entry < last; entry += T.ENTRY) {
    if (tape[entry + T.INFO] & (T.TAKEN | T.OBJECT)) continue;
    const { rules, name } = keys[tape[entry + T.KEY]];
    if (rules[0].kind && !takes(rules[0], textAt(tape, entry, text), name, 0)) return false;
  }
  for (let entry = root; entry < last; entry += T.ENTRY) {
    const info = tape[entry + T.INFO];
    if (info & (T.HARMLESS | T.OBJECT)) continue;
    const rule = keys[tape[entry + T.KEY]].rules[0];
    const constant = rule.strategy.constant as string;
    const start = tape[entry + T.START];
    const end = tape[entry + T.END];
    // A value that has been masked before is neither written nor counted again.
    const mayBeSame = end - start === constant.length + 2 || info & (T.ESCAPED | T.BYTES);
    if (mayBeSame && (info & T.KIND) === T.STRING && textAt(tape, entry, text) === constant) continue;
    tally.count(rule);
    to.change(start, end, asJson(constant));
  }
  return true;
}
