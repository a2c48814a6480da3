import { compilePolicy } from '../compile/policy.js';
import type { LineMasker, LineMaskerOptions, LogDecoder, Stats } from '../config/api.js';
import type { Config } from '../config/types.js';
import { freeKernel, LONGEST_CHUNK } from '../record/kernel.js';
import { knownValues } from '../record/known-values.js';
import { Masking } from '../record/masking.js';
import { lineEnd } from '../record/record.js';
import { RecordShape } from '../record/shape.js';
import { Tally } from '../record/tally.js';
import { ARMOUR_WORDS } from '../text/detectors/private-key.js';
import type { Engine } from '../text/watches.js';
import { firstEnvelope, maskBatch } from './batch.js';
import { createLogDecoder } from './decoder.js';
import { Unwrapper } from './envelopes/unwrapper.js';
import { IdleTimer } from './idle.js';
import { Output } from './output.js';
import { afterShown, framesLength, LONGEST_PROMPT, promptLength } from './prompt.js';

const NEWLINE = 0x0a;
/** A chunk of this size says that more is on its way. */
const FULL_CHUNK = 16 * 1024;
/** How many bytes to keep from the end of a line that is redrawn again and again, as context for the next frame. */
const KEPT_FRAME_BYTES = 512;

/** Cuts bytes into lines. Runs of plain JSON lines go through the kernel together, and all others one by one. */
class Splitter implements LineMasker {
  private readonly policy: Engine;
  private readonly tally: Tally;
  private readonly lines: Unwrapper;
  private readonly decoder: LogDecoder;
  private readonly idle: IdleTimer | undefined;
  private readonly prompts: boolean;
  /** The line that is not complete yet, as Latin-1. */
  private partial = '';
  /** The masked start of that line that was written in a pause. */
  private shown = '';
  /** Set while the rest of a line that exceeds `maxRecordBytes` is being dropped. */
  private skipping = false;
  /** The level, time and message key of the dropped line, kept until its marker is written. */
  private skipped: RecordShape | undefined;
  /** The last line end that was seen, for a marker that is written before its own line has ended. */
  private usualEnd = '\n';
  /** The kernel learns keys only between its scans, and a line with a new key is walked. So the first scans are short. */
  private windowBytes = 2048;

  constructor(config: Config | undefined, { onIdle, isBusy, prompts = false }: LineMaskerOptions = {}) {
    this.policy = compilePolicy(config);
    this.tally = new Tally(this.policy.config);
    this.lines = new Unwrapper(this.policy, this.tally);
    this.decoder = createLogDecoder(({ lost, message }) => lost && this.tally.report({ source: 'record', message }));
    // Never show unfinished lines if there are processors: they must get whole lines.
    this.prompts = prompts && !this.policy.hasProcessors;
    const deliver = (stalled: boolean): void => {
      const bytes = this.pause(stalled);
      if (bytes.length > 0) onIdle?.(bytes);
    };
    this.idle = onIdle && new IdleTimer(deliver, isBusy);
  }

  get settled(): boolean {
    return this.betweenRecords && this.decoder.settled;
  }

  private get betweenRecords(): boolean {
    return this.partial === '' && !this.skipping && this.lines.settled;
  }

  write(chunk: Uint8Array): Buffer {
    if (typeof chunk === 'string') throw new TypeError('expected bytes; write Buffer.from(text)');
    const output = new Output();
    const held = this.partial.length;
    this.maskBytes(this.decoder.write(chunk), output);
    // Show frames on each write, as a spinner never pauses. Skip long lines: masking them each time is quadratic.
    if (this.prompts && held <= LONGEST_PROMPT) output.addLatin1(this.frames());
    // Write a dropped line's marker as soon as its level is known, since the line may never end.
    if (this.skipped?.hasLevel && chunk.length < FULL_CHUNK) output.addLatin1(this.skippedMarker(this.usualEnd));
    if (this.lines.holding || this.skipped || (this.prompts && this.partial !== '')) this.idle?.start();
    else this.idle?.stop();
    return output.finish();
  }

  flush(): Buffer {
    return this.pause(false);
  }

  end(): Buffer {
    return this.finish(true);
  }

  abort(): Buffer {
    return this.finish(false);
  }

  stats(): Stats {
    return this.lines.stats();
  }

  private finish(keepsLastLine: boolean): Buffer {
    this.idle?.stop();
    const output = new Output();
    this.maskBytes(this.decoder.end(), output);
    if (this.skipping || (keepsLastLine && this.partial !== '')) output.addLatin1(this.complete(''));
    output.addLatin1(this.lines.release());
    this.partial = '';
    this.shown = '';
    this.usualEnd = '\n';
    this.lines.reset();
    return output.finish();
  }

  private pause(stalled: boolean): Buffer {
    const held = this.lines.flush() + this.skippedMarker(this.usualEnd);
    return Buffer.from(held + (this.mayShow ? this.show(promptLength(this.partial, stalled)) : ''), 'latin1');
  }

  private get mayShow(): boolean {
    return (
      this.prompts && !this.skipping && !this.lines.isOpen && !this.lines.holding && !this.lines.bare.privateKey.isOpen
    );
  }

  /** Returns newly shown text. The line stays held, so `hunter2` is still read as the value of a shown `password=`. */
  private show(length: number): string {
    const masked = this.lines.bare.preview(this.partial.slice(0, length));
    if (!masked.startsWith(this.shown)) return '';
    const fresh = masked.slice(this.shown.length);
    this.shown = masked;
    return fresh;
  }

  private frames(): string {
    if (framesLength(this.partial) === 0) return '';
    const held = this.lines.flush();
    const old = this.mayShow ? this.releaseOldFrames() : '';
    return held + old + (this.mayShow ? this.show(framesLength(this.partial)) : '');
  }

  /** Ends the record before the last few frames, so that a long build does not grow into a line past the limit. */
  private releaseOldFrames(): string {
    const { lines, partial, shown } = this;
    const cut = partial.length > 2 * KEPT_FRAME_BYTES ? framesLength(partial.slice(0, -KEPT_FRAME_BYTES)) : 0;
    const [old, kept] = [partial.slice(0, cut), partial.slice(cut)];
    // Cut only if the output stays the same. It would not inside a value whose lines end in carriage returns.
    if (cut === 0 || lines.bare.preview(old) + lines.bare.preview(kept) !== lines.bare.preview(partial)) return '';
    const masked = lines.takeNow(old);
    const isShown = shown.startsWith(masked);
    this.partial = kept;
    this.shown = isShown ? shown.slice(masked.length) : '';
    return isShown ? '' : afterShown(masked, shown);
  }

  private maskBytes(bytes: Buffer, output: Output): void {
    for (let from = 0; from < bytes.length; ) {
      const window = bytes.subarray(from, from + this.windowBytes);
      this.maskWindow(window, output);
      from += window.length;
      this.windowBytes = Math.min(LONGEST_CHUNK, this.windowBytes + window.length);
    }
  }

  private maskWindow(window: Buffer, output: Output): void {
    const { lines, policy } = this;
    let latin1: string | undefined;
    const source = (): string => (latin1 ??= window.toString('latin1'));
    const last = window.lastIndexOf(NEWLINE) + 1;
    // The kernel passes over harmless records, which processors and known values must see too.
    let kernel = policy.hasProcessors || knownValues() ? undefined : freeKernel();
    let armour = lines.bare.privateKey.isWatching ? -1 : last;
    for (let at = 0; at < last; ) {
      if (kernel && window[at] === 0x7b && this.betweenRecords) {
        if (armour < at) armour = window.lastIndexOf(NEWLINE, kernel.find(window, ARMOUR_WORDS, at, last)) + 1;
        const masking = new Masking(policy, this.tally);
        const scanned = kernel.scanLines(window, at, armour, policy);
        const envelope = firstEnvelope(kernel, source);
        const end = envelope?.start ?? scanned;
        const count = envelope?.line ?? kernel.lineCount;
        const first = lines.count + 1;
        lines.count += count;
        this.tally.records += count;
        if (end > at) maskBatch(kernel, source, at, end, masking, first, output);
        if (envelope) {
          // Where there is one envelope there are more, and each would cost another scan of the rest.
          kernel.release();
          kernel = undefined;
        }
        at = end;
        if (at === last) break;
      }
      const end = window.indexOf(NEWLINE, at) + 1;
      output.addLatin1(this.complete(window.toString('latin1', at, end)));
      at = end;
    }
    kernel?.release();
    if (last > 1) this.usualEnd = window[last - 2] === 0x0d ? '\r\n' : '\n';
    output.addLatin1(this.hold(window.toString('latin1', last)));
  }

  private complete(tail: string): string {
    const { shown } = this;
    const line = this.partial + tail;
    const end = lineEnd(line);
    this.partial = '';
    this.shown = '';
    if (!this.skipping && line.length - end.length <= this.policy.maxRecordBytes) {
      return shown === '' ? this.lines.take(line) : afterShown(this.lines.takeNow(line), shown);
    }
    const before = this.skip(line);
    this.skipping = false;
    return before + this.skippedMarker(end);
  }

  private hold(head: string): string {
    this.partial += head;
    // Allow one byte over the limit: it may be the CR of a CRLF.
    if (!this.skipping && this.partial.length <= Math.max(this.policy.maxRecordBytes + 1, 64)) return '';
    const { partial } = this;
    this.partial = partial.slice(-1);
    return this.skip(partial.slice(0, -1));
  }

  /** Drops a part of a line that is too long, and returns the masked lines that were held before it. */
  private skip(part: string): string {
    const before = this.lines.release();
    if (!this.skipping) {
      this.skipping = true;
      this.skipped = new RecordShape();
      this.lines.count++;
    }
    this.skipped?.read(part);
    return before;
  }

  private skippedMarker(end: string): string {
    const { skipped } = this;
    this.skipped = undefined;
    return skipped ? this.lines.bare.tooLong(skipped, end) : '';
  }
}

/** The work of `createMaskStream` without the stream, for code that moves the bytes itself. */
export function createLineMasker(config?: Config, options?: LineMaskerOptions): LineMasker {
  return new Splitter(config, options);
}
