import { Pass } from '../policy/pass.js';
import type { Policy } from '../policy/policy.js';
import type { Tally } from '../policy/tally.js';
import { markerLine, maskRecord } from '../record/record.js';
import type { Carry } from '../record/text.js';
import { decodeBytes, encodeBytes } from '../text/bytes.js';
import { OpenDocument } from './open-document.js';
import { OpenKey } from './open-key.js';

const INDENTED = /^[ \t]/;

/** Masks the lines of one input in order, and remembers what an earlier line means for a later one. */
export class Lines {
  /** How many lines have been taken. */
  count = 0;
  readonly key: OpenKey;
  private readonly policy: Policy;
  private readonly tally: Tally;
  private readonly carry: Carry = { text: '' };
  private document: OpenDocument | undefined;
  private held = '';
  private heldFrom = 0;
  /** The open document is too long, and its marker has been written. */
  private dropping = false;

  constructor(policy: Policy, tally: Tally) {
    this.policy = policy;
    this.tally = tally;
    this.key = new OpenKey(policy);
  }

  get settled(): boolean {
    return this.document === undefined && this.carry.text === '' && !this.key.isOpen;
  }

  get holding(): boolean {
    return this.held !== '';
  }

  /** Takes one line with its line end, and gives what can be written now. Both are bytes, as Latin-1. */
  take(line: string): string {
    this.count++;
    if (this.document === undefined) return this.start(line);
    const state = this.document.read(line);
    if (state === 'broken') return this.release() + this.start(line);
    if (!this.dropping) this.held += line;
    if (state === 'closed') return this.release();
    if (this.held.length <= this.policy.maxRecordBytes) return '';
    this.dropping = true;
    const marker = this.tooLong(this.held);
    this.held = '';
    return marker;
  }

  /** The marker for a record past `maxRecordBytes`. */
  tooLong(head: string): string {
    this.tally.records++;
    this.tally.limits.maxRecordBytes++;
    return markerLine('tooLong', `${head.slice(0, 64).trimEnd()}\n`);
  }

  /** Gives the held lines, as one document if they are one and otherwise as text. */
  release(): string {
    const { held } = this;
    this.document = undefined;
    this.dropping = false;
    this.held = '';
    return held === '' ? '' : this.mask(held, this.heldFrom);
  }

  /** For a pause in the input. The rest of a document that is being dropped must still be. */
  flush(): string {
    return this.dropping ? '' : this.release();
  }

  reset(): void {
    this.count = 0;
    this.carry.text = '';
    this.key.reset();
  }

  private start(line: string): string {
    if (line === '\n' || line === '\r\n') return line;
    if (!INDENTED.test(line)) this.carry.text = '';
    this.document = this.carry.text === '' ? OpenDocument.startedBy(line) : undefined;
    if (this.document === undefined) return this.mask(line, this.count);
    this.held = line;
    this.heldFrom = this.count;
    return '';
  }

  private mask(bytes: string, lineNumber: number): string {
    const end = bytes.endsWith('\n') ? (bytes.endsWith('\r\n') ? -2 : -1) : bytes.length;
    const text = decodeBytes(bytes.slice(0, end));
    const pass = new Pass(this.policy, this.tally);
    pass.line = lineNumber;
    const keyBody = this.key.finderFor(text);
    if (keyBody) pass.extra = [keyBody];
    const masked = maskRecord(text, pass, 'line', this.carry);
    return masked === text ? bytes : encodeBytes(masked) + bytes.slice(end);
  }
}
