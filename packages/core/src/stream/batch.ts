import type { Kernel } from '../record/kernel.js';
import { KernelDocument } from '../record/kernel-document.js';
import type { Masking } from '../record/masking.js';
import { findInWrapped, markerLine } from '../record/record.js';
import { END, KEY, NEXT, START } from '../scan/tape.js';
import { encodeBytes } from '../text/bytes.js';
import { applyEdits, type Edit } from '../text/edit.js';
import { mayBeEnvelope, opened } from './envelopes/table.js';

/** Where the first envelope starts among the records that the kernel has just scanned, and how many lines are before it. */
export function firstEnvelope(
  { tape, tapeLength }: Kernel,
  chunk: () => string,
): { start: number; line: number } | undefined {
  for (let entry = 0; entry < tapeLength; entry = tape[entry + NEXT]) {
    const start = tape[entry + START];
    const isAtLineStart = start === 0 || chunk()[start - 1] === '\n';
    if (isAtLineStart && mayBeEnvelope(chunk(), start) && opened(chunk().slice(start, tape[entry + END])))
      return { start, line: tape[entry + KEY] };
  }
  return undefined;
}

/** The edits for the records that the kernel has just scanned. */
function batchEdits(kernel: Kernel, chunk: string, to: number, masking: Masking, firstLine: number): readonly Edit[] {
  const { tape, tapeLength } = kernel;
  const document = new KernelDocument(chunk, true, masking, kernel, findInWrapped);
  const { edits } = document;
  const { trail } = masking;
  for (let entry = 0; entry < tapeLength && tape[entry + START] < to; entry = tape[entry + NEXT]) {
    const before = edits.length;
    masking.line = firstLine + tape[entry + KEY];
    try {
      if (document.replaceSettled(entry)) continue;
      const findings = document.find(entry);
      masking.settle(findings, document);
      findings.write();
    } catch {
      const [start, end] = [tape[entry + START], tape[entry + END]];
      edits.length = before;
      edits.push({ start, end, text: markerLine('failed', chunk.slice(start, end)) });
      masking.trail = trail;
      masking.takeFinders();
      masking.tally.fail('record');
    }
  }
  return edits;
}

/** Masks the lines from `from` up to `to`, which the kernel has just scanned. The result lasts until the next scan. */
export function maskBatch(
  kernel: Kernel,
  chunk: () => string,
  from: number,
  to: number,
  masking: Masking,
  firstLine: number,
): Buffer {
  kernel.busy = true;
  try {
    const edits = kernel.tapeLength === 0 ? [] : batchEdits(kernel, chunk(), to, masking, firstLine);
    const spliced = kernel.splice(edits, from, to);
    if (spliced) return spliced;
    const encoded = edits.map(({ start, end, text }) => ({
      start: start - from,
      end: end - from,
      text: encodeBytes(text),
    }));
    return Buffer.from(applyEdits(chunk().slice(from, to), encoded), 'latin1');
  } finally {
    kernel.busy = false;
  }
}
