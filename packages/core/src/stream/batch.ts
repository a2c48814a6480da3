import { Decider } from '../json/decider.js';
import { Document } from '../json/document.js';
import type { Kernel } from '../json/kernel.js';
import { END, KEY, NEXT, START } from '../json/tape.js';
import type { Pass } from '../policy/pass.js';
import { markerLine, wrappedLineEdits } from '../record/record.js';
import type { Edit } from '../text/edit.js';
import { encodeBytes } from './bytes.js';

/** The edits for the records that the kernel has just scanned. `bytes` is the chunk as Latin-1. */
function batchEdits(kernel: Kernel, bytes: string, pass: Pass, firstLine: number): readonly Edit[] {
  const { tape, tapeLength } = kernel;
  const decider = new Decider(new Document(bytes, tape, pass, kernel), wrappedLineEdits);
  const { edits } = decider;
  for (let entry = 0; entry < tapeLength; entry = tape[entry + NEXT]) {
    const before = edits.length;
    pass.line = firstLine + tape[entry + KEY];
    try {
      decider.record(entry);
    } catch {
      const [start, end] = [tape[entry + START], tape[entry + END]];
      edits.length = before;
      edits.push({ start, end, text: markerLine('failed', bytes.slice(start, end)) });
      pass.trail?.splice(0);
      pass.tally.fail('record');
    }
  }
  return edits;
}

/** Masks the lines from `from` up to `to`, which the kernel has just scanned. */
export function maskBatch(
  kernel: Kernel,
  bytes: string,
  from: number,
  to: number,
  pass: Pass,
  firstLine: number,
): string {
  pass.tally.records += kernel.lineCount;
  kernel.busy = true;
  let result = '';
  let copied = from;
  try {
    let plain = '';
    let encoded = '';
    for (const { start, end, text } of batchEdits(kernel, bytes, pass, firstLine)) {
      if (text !== plain) encoded = encodeBytes(text);
      plain = text;
      result += bytes.slice(copied, start) + encoded;
      copied = end;
    }
  } finally {
    kernel.busy = false;
  }
  return result + bytes.slice(copied, to);
}
