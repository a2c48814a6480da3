import { Decider } from '../json/decider.js';
import { Document } from '../json/document.js';
import type { Kernel } from '../json/kernel-scanner.js';
import type { Source } from '../json/source.js';
import { END, KEY, NEXT, START } from '../kernel/tape.js';
import type { Masking } from '../policy/masking.js';
import { markerLine, wrappedLineEdits } from '../record/record.js';
import { TextRemainder } from '../record/remainder.js';
import { encodeBytes } from '../text/bytes.js';
import { applyEdits, type Edit } from '../text/edit.js';

/** The edits for the records that the kernel has just scanned. */
function batchEdits(kernel: Kernel, source: Source, masking: Masking, firstLine: number): readonly Edit[] {
  const { tape, tapeLength } = kernel;
  const decider = new Decider(new Document(source, tape, masking, kernel), wrappedLineEdits);
  const { edits } = decider;
  for (let entry = 0; entry < tapeLength; entry = tape[entry + NEXT]) {
    const before = edits.length;
    masking.line = firstLine + tape[entry + KEY];
    try {
      masking.begin();
      decider.record(entry);
      if (!masking.hasHidden) continue;
      const remainder = new TextRemainder(source, tape[entry + START], tape[entry + END], edits, before, kernel);
      masking.end(remainder, () => decider.redo(entry, before));
    } catch {
      const [start, end] = [tape[entry + START], tape[entry + END]];
      edits.length = before;
      edits.push({ start, end, text: markerLine('failed', source.text.slice(start, end)) });
      masking.trail?.splice(0);
      masking.tally.fail('record');
    }
  }
  return edits;
}

/** Masks the lines from `from` up to `to`, which the kernel has just scanned. The result lasts until the next scan. */
export function maskBatch(
  kernel: Kernel,
  source: Source,
  from: number,
  to: number,
  masking: Masking,
  firstLine: number,
): Buffer {
  masking.tally.records += kernel.lineCount;
  kernel.busy = true;
  try {
    const edits = batchEdits(kernel, source, masking, firstLine);
    const spliced = kernel.splice(edits, from, to);
    if (spliced) return spliced;
    const encoded = edits.map(({ start, end, text }) => ({
      start: start - from,
      end: end - from,
      text: encodeBytes(text),
    }));
    return Buffer.from(applyEdits(source.text.slice(from, to), encoded), 'latin1');
  } finally {
    kernel.busy = false;
  }
}
