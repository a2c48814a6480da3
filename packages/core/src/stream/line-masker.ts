import type { LineMasker, Stats } from '../api.js';
import type { Config } from '../config/types.js';
import { ARMOUR_WORDS } from '../detectors/private-key.js';
import { freeKernel, LONGEST_CHUNK } from '../json/kernel.js';
import { ChunkSource } from '../json/source.js';
import { compilePolicy } from '../policy/compile.js';
import { Pass } from '../policy/pass.js';
import type { Policy } from '../policy/policy.js';
import { Tally } from '../policy/tally.js';
import { maskBatch } from './batch.js';
import { Lines } from './lines.js';
import { Output } from './output.js';

const NEWLINE = 0x0a;

/** Cuts bytes into lines. Runs of plain JSON lines go through the kernel together, and all others one by one. */
export class Splitter implements LineMasker {
  private readonly policy: Policy;
  private readonly tally: Tally;
  private readonly lines: Lines;
  /** The line that is not complete yet, as Latin-1. */
  private partial = '';
  /** The rest of this line is past the limit, and its marker has been written. */
  private skipping = false;

  constructor(config: Config | undefined) {
    this.policy = compilePolicy(config);
    this.tally = new Tally(this.policy.config);
    this.lines = new Lines(this.policy, this.tally);
  }

  get settled(): boolean {
    return this.partial === '' && !this.skipping && this.lines.settled;
  }

  /** Whether `flush` has something to give. */
  get holding(): boolean {
    return this.lines.holding;
  }

  write(chunk: Uint8Array): Buffer {
    if (typeof chunk === 'string') throw new TypeError('expected bytes; write Buffer.from(text)');
    const output = new Output();
    for (let from = 0; from < chunk.length; from += LONGEST_CHUNK) {
      this.maskWindow(
        Buffer.from(chunk.buffer, chunk.byteOffset + from, Math.min(LONGEST_CHUNK, chunk.length - from)),
        output,
      );
    }
    return output.finish();
  }

  flush(): Buffer {
    return Buffer.from(this.lines.flush(), 'latin1');
  }

  end(): Buffer {
    const rest = (this.partial === '' ? '' : this.complete('')) + this.lines.release();
    this.skipping = false;
    this.lines.reset();
    return Buffer.from(rest, 'latin1');
  }

  stats(): Stats {
    return this.tally.stats(this.policy.rules);
  }

  private maskWindow(window: Buffer, output: Output): void {
    const { lines, policy } = this;
    const source = new ChunkSource(window);
    const last = window.lastIndexOf(NEWLINE) + 1;
    const kernel = policy.hasProcessors || policy.echoes ? undefined : freeKernel();
    let armour = lines.key.isWatching ? -1 : last;
    for (let at = 0; at < last; ) {
      if (kernel && window[at] === 0x7b && this.settled) {
        if (armour < at) armour = window.lastIndexOf(NEWLINE, kernel.find(window, ARMOUR_WORDS, at, last)) + 1;
        const end = kernel.scanLines(window, at, armour, policy);
        const first = lines.count + 1;
        lines.count += kernel.lineCount;
        if (end > at) output.addBytes(maskBatch(kernel, source, at, end, new Pass(policy, this.tally), first));
        at = end;
        if (at === last) break;
      }
      const end = window.indexOf(NEWLINE, at) + 1;
      output.addLatin1(this.complete(window.toString('latin1', at, end)));
      at = end;
    }
    kernel?.release();
    output.addLatin1(this.hold(window.toString('latin1', last)));
  }

  private complete(tail: string): string {
    const { skipping } = this;
    const line = this.partial + tail;
    this.partial = '';
    this.skipping = false;
    if (skipping) return '';
    const length = line.length - (line.endsWith('\r\n') ? 2 : line.endsWith('\n') ? 1 : 0);
    return length > this.policy.maxRecordBytes ? this.tooLong(line) : this.lines.take(line);
  }

  private hold(head: string): string {
    if (this.skipping) return '';
    this.partial += head;
    // The marker takes its level from the start of the line, and the last byte may be that of a CRLF.
    if (this.partial.length <= Math.max(this.policy.maxRecordBytes + 1, 64)) return '';
    const marker = this.tooLong(this.partial);
    this.partial = '';
    this.skipping = true;
    return marker;
  }

  private tooLong(line: string): string {
    this.lines.count++;
    return this.lines.release() + this.lines.tooLong(line);
  }
}

/** The work of `createMaskStream` without the stream, for code that moves the bytes itself. */
export function createLineMasker(config?: Config): LineMasker {
  return new Splitter(config);
}
