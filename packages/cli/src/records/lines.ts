import type { Rewriter } from '../io/pump.js';
import { toBytes, toText } from './bytes.js';

export interface Line {
  text: string;
  /** `\n` or `\r\n`; empty on a last line without one. */
  end: string;
  /** Its place in its input, from 1. */
  number: number;
}

export interface LineHandler {
  /** What to write for a line, with its end. */
  line(line: Line): string;
  /** What to write for a line that is too long to hold, or `undefined` to pass it on as it is. */
  tooLong(number: number): string | undefined;
  /** What to write when an input ends. */
  end?(): string;
}

export const LONGEST_RECORD = 64 * 1024 * 1024;

/** Splits a log into lines for the commands that do not mask. A leading byte-order mark is dropped. */
export class LineRewriter implements Rewriter {
  private held: Uint8Array[] = [];
  private heldBytes = 0;
  private number = 1;
  private overflow: 'pass' | 'drop' | undefined;

  constructor(private readonly handler: LineHandler) {}

  write(chunk: Uint8Array): Buffer {
    const out: Uint8Array[] = [];
    for (let start = 0; start < chunk.length; ) {
      const feed = chunk.indexOf(0x0a, start);
      const piece = chunk.subarray(start, feed < 0 ? chunk.length : feed + 1);
      start += piece.length;
      if (this.overflow === undefined) this.hold(feed < 0 ? Buffer.from(piece) : piece, out);
      else if (this.overflow === 'pass') out.push(piece);
      if (feed >= 0) out.push(toBytes(this.finishLine()));
    }
    return Buffer.concat(out);
  }

  abort(): Buffer {
    this.held = [];
    return this.end();
  }

  end(): Buffer {
    const text = this.finishLine() + (this.handler.end?.() ?? '');
    this.number = 1;
    return toBytes(text);
  }

  private hold(piece: Uint8Array, out: Uint8Array[]): void {
    this.held.push(piece);
    this.heldBytes += piece.length;
    if (this.heldBytes <= LONGEST_RECORD) return;
    const substitute = this.handler.tooLong(this.number);
    this.overflow = substitute === undefined ? 'pass' : 'drop';
    out.push(substitute === undefined ? Buffer.concat(this.held) : toBytes(substitute));
    this.held = [];
  }

  private finishLine(): string {
    const whole = toText(Buffer.concat(this.held)).replace(/^\ufeff+/, '');
    const number = this.number++;
    this.held = [];
    this.heldBytes = 0;
    this.overflow = undefined;
    if (whole === '') return '';
    const end = whole.endsWith('\r\n') ? '\r\n' : whole.endsWith('\n') ? '\n' : '';
    return this.handler.line({ text: whole.slice(0, whole.length - end.length), end, number });
  }
}
