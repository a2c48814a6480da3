import { Decider } from '../json/decider.js';
import { Document } from '../json/document.js';
import type { Source } from '../json/source.js';
import { END, KEY, NEXT, START } from '../json/tape.js';
import type { Kernel } from '../kernel/scanner.js';
import type { Pass } from '../policy/pass.js';
import { markerLine, wrappedLineEdits } from '../record/record.js';
import { TextRemainder } from '../record/remainder.js';
import { encodeBytes } from '../text/bytes.js';
import { applyEdits, type Edit } from '../text/edit.js';

/** The edits for the records that the kernel has just scanned. */
function batchEdits(kernel: Kernel, source: Source, pass: Pass, firstLine: number): readonly Edit[] {
  const { tape, tapeLength } = kernel;
  const decider = new Decider(new Document(source, tape, pass, kernel), wrappedLineEdits);
  const { edits } = decider;
  for (let entry = 0; entry < tapeLength; entry = tape[entry + NEXT]) {
    const before = edits.length;
    pass.line = firstLine + tape[entry + KEY];
    try {
      pass.begin();
      decider.record(entry);
      if (!pass.hasHidden) continue;
      const remainder = new TextRemainder(source, tape[entry + START], tape[entry + END], edits, before, kernel);
      pass.end(remainder, () => decider.redo(entry, before));
    } catch {
      const [start, end] = [tape[entry + START], tape[entry + END]];
      edits.length = before;
      edits.push({ start, end, text: markerLine('failed', source.text.slice(start, end)) });
      pass.trail?.splice(0);
      pass.tally.fail('record');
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
  pass: Pass,
  firstLine: number,
): Buffer {
  pass.tally.records += kernel.lineCount;
  kernel.busy = true;
  try {
    const edits = batchEdits(kernel, source, pass, firstLine);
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
