// The log of one source. Its payloads are joined to lines, those go through a line masker of their own, and the edits
// are handed back to the payloads. Offsets count the bytes of the joined log.

import type { Tally } from '../../record/tally.js';
import { CUT } from '../../strategies/markers.js';
import { encodeBytes } from '../../text/bytes.js';
import type { Finder } from '../../text/detectors/detector.js';
import type { Edit } from '../../text/edit.js';
import type { Lines } from '../lines.js';

interface Waiting {
  readonly start: number;
  readonly end: number;
  readonly decide: (edits: readonly Edit[]) => void;
}

/** A line that the line masker has taken, and not yet let go of. */
interface Taken {
  readonly start: number;
  readonly end: number;
  /** The number of the line of its envelope. */
  readonly outer: number;
  readonly isEmpty: boolean;
  isDecided: boolean;
}

const MOST_FINDERS = 64;

/** The edits of a text, with offsets and replacements as bytes. */
export function inBytes(text: string, edits: readonly Edit[], offset = 0): Edit[] {
  let [chars, bytes] = [0, offset];
  const place = (at: number): number => {
    bytes += encodeBytes(text.slice(chars, at)).length;
    chars = at;
    return bytes;
  };
  return edits.map(({ start, end, text: written }) => ({
    start: place(start),
    end: place(end),
    text: encodeBytes(written),
  }));
}

export class Source {
  private length = 0;
  /** The start of a line whose last piece has not come. */
  private partial = '';
  private outer = 0;
  private waiting: Waiting[] = [];
  private edits: Edit[] = [];
  /** By their numbers in `lines`. */
  private readonly taken = new Map<number, Taken>();
  private decidedUpTo = 0;

  constructor(
    private readonly lines: Lines,
    private readonly tally: Tally,
  ) {}

  get settled(): boolean {
    return this.partial === '' && this.waiting.length === 0 && this.lines.settled;
  }

  get holding(): boolean {
    return this.lines.holding;
  }

  /** Takes a payload's bytes. `decide` gets their edits, at once or when later lines have come. */
  add(bytes: string, isCut: boolean, outer: number, extra: readonly Finder[], decide: Waiting['decide']): void {
    const { lines } = this;
    if (extra.length + lines.extra.length > 0)
      lines.extra = [...(this.settled ? [] : lines.extra.slice(-MOST_FINDERS)), ...extra];
    if (this.partial === '') this.outer = outer;
    this.waiting.push({ start: this.length, end: this.length + bytes.length, decide });
    this.length += bytes.length;
    this.partial += bytes;
    this.run(() => !isCut && this.endLine());
  }

  /** Decides what a pause in the input lets go. */
  flush(): void {
    this.run(() => this.lines.flush());
  }

  /** Decides all that waits. */
  release(): void {
    this.run(() => {
      if (this.partial !== '') this.endLine();
      this.lines.release();
    });
  }

  private endLine(): void {
    const { lines, partial, outer } = this;
    let start = this.length - partial.length;
    this.partial = '';
    this.length++;
    for (const line of partial.split('\n')) {
      const end = start + line.length;
      this.taken.set(lines.count + 1, { start, end, outer, isEmpty: line === '' || line === '\r', isDecided: false });
      lines.take(`${line}\n`);
      start = end + 1;
    }
  }

  private run(step: () => unknown): void {
    const { lines, tally, taken } = this;
    lines.onEdits = this.hear;
    tally.lineOf = (line) => taken.get(line)?.outer ?? this.outer;
    try {
      step();
    } finally {
      lines.onEdits = undefined;
      tally.lineOf = undefined;
    }
    this.handBack();
  }

  private readonly hear = (first: number, text: string, edits: readonly Edit[], count: number): void => {
    const { taken } = this;
    const from = taken.get(first)?.start ?? 0;
    // The lines that were let go in a pause are masked again with the rest, and stay as they were written.
    let done = from;
    let end = from;
    for (let i = 0, at = 0; i < count && at >= 0; i++, at = text.indexOf('\n', at) + 1 || -1) {
      const line = taken.get(first + i);
      if (!line) break;
      if (line.isDecided) done = line.end + 1;
      line.isDecided = true;
      end = line.end;
    }
    for (const edit of inBytes(text, edits, from)) {
      if (edit.end < done || edit.start > end) continue;
      // An envelope keeps its own line ends, so those that the edit has kept go.
      this.edits.push({
        start: Math.max(edit.start, done),
        end: Math.min(edit.end, end),
        text: edit.text.replace(/(?:\r?\n)+$/, ''),
      });
    }
  };

  private handBack(): void {
    const { lines, taken } = this;
    const { firstHeld } = lines;
    for (const [number, line] of lines.settled || taken.has(firstHeld - 1) ? taken : []) {
      if (number >= firstHeld) break;
      // The line masker has dropped a document that is too long.
      if (!line.isDecided && !line.isEmpty) this.edits.push({ start: line.start, end: line.end, text: CUT });
      line.isDecided = true;
      this.decidedUpTo = line.end + 1;
      if (number < lines.firstOpen) taken.delete(number);
    }
    if (this.waiting.length === 0 || (this.waiting[0].end >= this.decidedUpTo && this.length > this.decidedUpTo))
      return;
    const edits = this.edits.sort((a, b) => a.start - b.start);
    let [next, count] = [0, 0];
    for (const { start, end, decide } of this.waiting) {
      if (end >= this.decidedUpTo && this.length > this.decidedUpTo) break;
      const own: Edit[] = [];
      for (; next < edits.length && edits[next].start < end; next++) {
        const edit = edits[next];
        own.push({
          start: Math.max(edit.start - start, 0),
          end: Math.max(Math.min(edit.end, end) - start, 0),
          text: edit.text,
        });
        if (edit.end <= end) continue;
        // A value that is cut in two leaves its marker in the first piece, and nothing in the second.
        edits[next] = { start: end, end: edit.end, text: '' };
        break;
      }
      decide(own);
      count++;
    }
    this.edits = edits.slice(next);
    this.waiting = this.waiting.slice(count);
  }
}
