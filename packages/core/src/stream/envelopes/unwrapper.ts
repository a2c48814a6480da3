// Masks the lines of one input, of which any may be an envelope. Each source's payloads are masked as a log of their own,
// and every line is written in its place, once all its payloads are decided.

import type { Stats } from '../../config/api.js';
import { lineEnd } from '../../record/record.js';
import type { Tally } from '../../record/tally.js';
import { applyEdits, type Edit } from '../../text/edit.js';
import type { Engine } from '../../text/watches.js';
import { Lines } from '../lines.js';
import { copiesIn, distinctiveIn, MOST_COPIED } from './copies.js';
import { RAW } from './escapes.js';
import { Source } from './source.js';
import { type Opened, opened, type Payload } from './table.js';
import { wholeLineTest } from './whole.js';
import { NOTHING, type Wrapped, Wrapping } from './wrapping.js';

/** A line that is not written yet. */
interface Queued {
  readonly line: string;
  readonly edits: Edit[];
  /** The sources of its payloads, and how many of those payloads are not decided. */
  readonly sources: Set<Source>;
  open: number;
  isHurried?: true;
}

/** Sources in the middle of a record. Past this bound the one that has been quiet longest is ended. */
const MOST_SOURCES = 1024;
/** Once this many bytes wait behind a quiet source, it is treated as in a pause. Past `maxRecordBytes` more, it is ended. */
const PAUSE_AFTER = 256 * 1024;
const BARE = '';

export class Unwrapper {
  /** How many lines have been taken. */
  count = 0;
  /** The masker of bare lines. While no envelope is open, they go straight through it. */
  readonly bare: Lines;
  /** The masker for the next source. It is settled. */
  private spare: Lines;
  private readonly isWhole: ReturnType<typeof wholeLineTest>;
  private readonly wrapping: Wrapping;
  /** The least recently used first. */
  private readonly sources = new Map<string, Source>();
  private readonly queue = new Set<Queued>();
  private queuedBytes = 0;
  /** The source that a bare line belongs to: that of the prefix before it, which a program may have written itself. */
  private current = BARE;

  constructor(
    private readonly policy: Engine,
    private readonly tally: Tally,
  ) {
    this.bare = new Lines(policy, tally);
    this.spare = new Lines(policy, tally, this.bare.privateKey);
    this.isWhole = wholeLineTest(policy);
    this.wrapping = new Wrapping(policy);
  }

  /** Whether lines wait, or a source is in the middle of a record. */
  get isOpen(): boolean {
    return this.sources.size > 0;
  }

  get settled(): boolean {
    return !this.isOpen && this.bare.settled;
  }

  get holding(): boolean {
    return this.isOpen ? [...this.sources.values()].some((source) => source.holding) : this.bare.holding;
  }

  stats(): Stats {
    return this.wrapping.addTo(this.tally.stats(this.policy.rules));
  }

  /** Takes one line with its line end, and gives what can be written now. Both are bytes, as Latin-1. */
  take(line: string): string {
    const number = ++this.count;
    const body = line.slice(0, line.length - lineEnd(line).length);
    const envelope = this.open(body);
    const wrapped = envelope && this.wrapping.mask(body, envelope, number);
    if (!wrapped && !this.isOpen) return this.bareAt(number).take(line);
    const before = this.isOpen ? '' : this.bare.release();
    const alone = envelope && wrapped === NOTHING && !envelope.hasData ? this.takeAlone(line, envelope) : undefined;
    if (alone !== undefined) return before + alone;
    if (envelope && wrapped) {
      this.current = envelope.own || envelope.payloads[0].isCut ? BARE : envelope.payloads[0].source;
      if (envelope.payloads.length === 0) this.tally.records++;
      this.enqueue(line, body, envelope.payloads, wrapped);
    } else this.enqueue(line, body, [{ source: this.current, start: 0, end: body.length, escapes: RAW, isCut: false }]);
    return before + this.drain();
  }

  /** Like `take`, but never holds the line back. It is for a line whose start has already been shown. */
  takeNow(line: string): string {
    return this.bareAt(++this.count).takeNow(line);
  }

  flush(): string {
    if (!this.isOpen) return this.bare.flush();
    for (const source of this.sources.values()) source.flush();
    return this.drain();
  }

  release(): string {
    for (const source of this.sources.values()) source.release();
    const masked = this.drain();
    this.sources.clear();
    return masked + this.bare.release();
  }

  reset(): void {
    this.count = 0;
    this.current = BARE;
    this.bare.reset();
  }

  /** The short way for the usual line of text behind a prefix, which is whole, has no escapes and opens nothing. */
  private takeAlone(line: string, { payloads: [payload] }: Opened): string | undefined {
    const { source, start, end, escapes, isCut } = payload;
    const text = line.slice(start, end);
    const lines = source === BARE ? this.bare : this.spare;
    if (isCut || text === '' || this.queue.size > 0 || this.sources.has(source) || !lines.settled) return undefined;
    lines.count = this.count - 1;
    const masked = escapes.decode(text) === text ? lines.takeAlone(`${text}\n`) : undefined;
    if (masked === undefined) return undefined;
    this.current = source;
    if (!lines.settled && source !== BARE) this.sourceNamed(source);
    return line.slice(0, start) + masked.slice(0, -1).replace(/\r?\n/g, ' ') + line.slice(end);
  }

  private bareAt(number: number): Lines {
    this.bare.count = number - 1;
    this.current = BARE;
    return this.bare;
  }

  private open(body: string): Opened | undefined {
    // A processor must get each line as it is, and once.
    const envelope = this.policy.hasProcessors ? undefined : opened(body);
    return envelope && !this.isWhole(body, envelope) ? envelope : undefined;
  }

  private enqueue(line: string, body: string, payloads: readonly Payload[], wrapped?: Wrapped): void {
    const queued: Queued = { line, edits: [...(wrapped?.edits ?? [])], sources: new Set(), open: payloads.length };
    const hidden = new Set<string>();
    const hasFields = wrapped !== undefined && this.policy.echoes !== false;
    this.queue.add(queued);
    this.queuedBytes += line.length;
    for (const { source: name, start, end, escapes, isCut, owner } of payloads) {
      const source = this.sourceNamed(name);
      const written = body.slice(start, end);
      const echoes = [...(wrapped?.echoes ?? []), ...(wrapped?.byRecord.get(owner) ?? [])];
      queued.sources.add(source);
      const bytes = escapes.decode(written);
      source.add(bytes, isCut, this.count, echoes, (edits) => {
        if (edits.length > 0) queued.edits.push({ start, end, text: escapes.rewrite(written, edits) });
        for (const value of hasFields ? distinctiveIn(bytes, edits) : [])
          if (hidden.size < MOST_COPIED) hidden.add(value);
        if (--queued.open > 0 || hidden.size === 0) return;
        for (const edit of copiesIn(body, hidden, [...payloads, ...queued.edits])) queued.edits.push(edit);
      });
      if (source.settled) this.sources.delete(name);
    }
    if (!this.sources.has(BARE)) this.bare.extra = [];
  }

  private sourceNamed(name: string): Source {
    const { sources, policy, tally } = this;
    const isNew = !sources.has(name);
    const source = sources.get(name) ?? new Source(name === BARE ? this.bare : this.spare, tally);
    if (isNew && name !== BARE) this.spare = new Lines(policy, tally, this.bare.privateKey);
    sources.delete(name);
    for (const [oldest, quiet] of sources.size >= MOST_SOURCES ? sources : []) {
      quiet.release();
      sources.delete(oldest);
      break;
    }
    sources.set(name, source);
    return source;
  }

  /** The lines at the head of the queue that are decided. */
  private drain(): string {
    let masked = '';
    for (const head of this.queue) {
      if (head.open > 0 && this.queuedBytes > PAUSE_AFTER) this.hurry(head);
      if (head.open > 0) break;
      masked += applyEdits(
        head.line,
        head.edits.sort((a, b) => a.start - b.start),
      );
      this.queuedBytes -= head.line.length;
      this.queue.delete(head);
    }
    return masked;
  }

  private hurry(head: Queued): void {
    const isOver = this.queuedBytes > PAUSE_AFTER + this.policy.maxRecordBytes;
    for (const source of head.sources) {
      if (isOver) source.release();
      else if (!head.isHurried) source.flush();
    }
    head.isHurried = true;
  }
}
