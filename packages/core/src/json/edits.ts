import type { Masking } from '../policy/masking.js';
import { type Edit, NO_EDITS } from '../text/edit.js';
import { Decider, type Unwrap } from './decider.js';
import { Document, type KernelScan } from './document.js';
import { freeKernel } from './kernel-scanner.js';
import { scanScalar } from './scalar.js';
import { TextSource } from './source.js';

function decide(
  text: string,
  tape: Int32Array,
  masking: Masking,
  scan: KernelScan | undefined,
  unwrap: Unwrap | undefined,
): Edit[] {
  const decider = new Decider(new Document(new TextSource(text), tape, masking, scan), unwrap);
  decider.record(0);
  return decider.edits;
}

/** The edits that mask one JSON document, or nothing if the text is not one. */
export function jsonEdits(text: string, masking: Masking, unwrap?: Unwrap): readonly Edit[] | undefined {
  const kernel = freeKernel();
  const length = kernel ? kernel.scanText(text, masking.policy, masking.extra.length > 0) : -1;
  if (length === 0) return NO_EDITS;
  if (kernel && length > 0) {
    kernel.busy = true;
    try {
      return decide(text, kernel.tape, masking, kernel, unwrap);
    } finally {
      kernel.busy = false;
    }
  }
  const tape = scanScalar(text, masking.policy.maxDepth);
  return tape && decide(text, tape, masking, undefined, unwrap);
}
