import type { Kernel } from '../record/kernel.js';
import { KernelDocument } from '../record/kernel-document.js';
import type { Masking } from '../record/masking.js';
import { findInWrapped, markerLine } from '../record/record.js';
import { replaceSettled } from '../record/settled.js';
import type { Sink, Splicer } from '../record/splicer.js';
import { END, KEY, NEXT, START } from '../scan/tape.js';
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

/** Masks the records that the kernel has just scanned, up to the offset `to`. */
function maskRecords(
  kernel: Kernel,
  chunk: string,
  to: number,
  masking: Masking,
  firstLine: number,
  splicer: Splicer,
): void {
  const { tape, tapeLength } = kernel;
  const document = new KernelDocument(chunk, true, masking, kernel, findInWrapped);
  const { trail, tally } = masking;
  for (let entry = 0; entry < tapeLength && tape[entry + START] < to; entry = tape[entry + NEXT]) {
    masking.line = firstLine + tape[entry + KEY];
    try {
      if (!masking.wantsFindings && replaceSettled(kernel, entry, chunk, tally, splicer)) continue;
      document.edits = [];
      const findings = document.find(entry);
      masking.settle(findings, document);
      findings.write();
      splicer.apply(document.edits);
    } catch {
      const [start, end] = [tape[entry + START], tape[entry + END]];
      splicer.change(start, end, markerLine('failed', chunk.slice(start, end)));
      masking.trail = trail;
      masking.takeFinders();
      tally.fail('record');
    }
  }
}

/** Masks the lines from `from` up to `to`, which the kernel has just scanned. */
export function maskBatch(
  kernel: Kernel,
  chunk: () => string,
  from: number,
  to: number,
  masking: Masking,
  firstLine: number,
  output: Sink,
): void {
  kernel.busy = true;
  try {
    const splicer = kernel.spliceChunk(from, output);
    if (kernel.tapeLength > 0) maskRecords(kernel, chunk(), to, masking, firstLine, splicer);
    splicer.flush(to);
  } finally {
    kernel.busy = false;
  }
}
