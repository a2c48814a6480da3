import type { LineMasker, Stats } from '../api.js';
import type { Config } from '../config/types.js';
import { ARMOUR_WORDS } from '../detectors/private-key.js';
import { freeKernel } from '../json/kernel.js';
import { compilePolicy } from '../policy/compile.js';
import { Pass } from '../policy/pass.js';
import type { Policy } from '../policy/policy.js';
import { Tally } from '../policy/tally.js';
import { maskBatch } from './batch.js';
import { Lines } from './lines.js';

/** Fits the kernel, and keeps the strings made from it among V8's cheap, young objects. */
const WINDOW = 64 * 1024;

/** Cuts bytes into lines. Runs of plain JSON lines go through the kernel together, and all others one by one. */
class Splitter implements LineMasker {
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

  write(chunk: Uint8Array): Buffer {
    const masked: Buffer[] = [];
    for (let from = 0; from < chunk.length; from += WINDOW) {
      const window = Buffer.from(chunk.buffer, chunk.byteOffset + from, Math.min(WINDOW, chunk.length - from));
      masked.push(Buffer.from(this.maskWindow(window), 'latin1'));
    }
    return masked.length === 1 ? masked[0] : Buffer.concat(masked);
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

  private maskWindow(window: Buffer): string {
    const { lines, policy } = this;
    const bytes = window.toString('latin1');
    const last = bytes.lastIndexOf('\n') + 1;
    const kernel = policy.hasProcessors || policy.echoes ? undefined : freeKernel();
    let result = '';
    let armour = lines.key.isWatching ? -1 : last;
    for (let at = 0; at < last; ) {
      if (kernel && bytes.charCodeAt(at) === 0x7b && this.settled) {
        if (armour < at) armour = lineWith(bytes, ARMOUR_WORDS, at, last);
        const end = kernel.scanLines(window, at, armour, policy);
        const first = lines.count + 1;
        lines.count += kernel.lineCount;
        if (end > at) result += maskBatch(kernel, bytes, at, end, new Pass(policy, this.tally), first);
        at = end;
        if (at === last) break;
      }
      const end = bytes.indexOf('\n', at) + 1;
      result += this.complete(bytes.slice(at, end));
      at = end;
    }
    kernel?.release();
    return result + this.hold(bytes.slice(last));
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

/** Where the first line with these words starts, or `limit` if that is sooner. */
function lineWith(bytes: string, words: string, from: number, limit: number): number {
  const found = bytes.indexOf(words, from);
  return found === -1 ? limit : Math.min(bytes.lastIndexOf('\n', found) + 1, limit);
}

/** The work of `createMaskStream` without the stream, for code that moves the bytes itself. */
export function createLineMasker(config?: Config): LineMasker {
  return new Splitter(config);
}
