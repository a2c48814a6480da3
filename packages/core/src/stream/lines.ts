import { Pass } from '../policy/pass.js';
import type { Policy } from '../policy/policy.js';
import { Tally } from '../policy/tally.js';
import { lineEnd, maskRecord } from '../record/record.js';
import { RecordShape } from '../record/shape.js';
import type { Carry } from '../record/text.js';
import { decodeBytes, encodeBytes } from '../text/bytes.js';
import { OpenDocument } from './open-document.js';
import { OpenKey } from './open-key.js';
import { decidedLines } from './pause.js';

const INDENTED = /^[ \t]/;
const AFTER_LINE = /(?<=\n)/;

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
  /** How many of the held lines were written in a pause. They stay held, since the rest is read in their light. */
  private written = 0;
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
    const marker = this.tooLong(new RecordShape().read(this.held), lineEnd(line));
    this.held = '';
    return marker;
  }

  /** The marker for a record past `maxRecordBytes`. */
  tooLong(shape: RecordShape, end: string): string {
    this.tally.records++;
    this.tally.limits.maxRecordBytes++;
    return shape.marker('tooLong') + (end || '\n');
  }

  /** Gives the held lines, as one document if they are one and otherwise as text. */
  release(): string {
    const { held, written } = this;
    this.document = undefined;
    this.dropping = false;
    this.held = '';
    this.written = 0;
    if (held === '') return '';
    const masked = this.mask(held, this.heldFrom);
    if (written === 0) return masked;
    const lines = masked.split(AFTER_LINE);
    // A record that failed has become one marker, which must be seen.
    return lines.slice(lines.length === 1 && held.split(AFTER_LINE).length > written ? 0 : written).join('');
  }

  /** For a pause in the input: the lines of the open document that its rest cannot change. It stays open. */
  flush(): string {
    const count = decidedLines(this.held, this.policy);
    const whole = count > this.written ? this.document?.completed(this.held) : undefined;
    if (whole === undefined) return '';
    const lines = this.preview(whole).split(AFTER_LINE);
    // A strategy that takes a container as one value must see all of it.
    if (lines.length !== whole.split(AFTER_LINE).length) return '';
    const fresh = lines.slice(this.written, count).join('');
    this.written = count;
    return fresh;
  }

  /** Masks the start of a record, and neither counts nor remembers it. */
  preview(bytes: string): string {
    const carry = { text: INDENTED.test(bytes) ? this.carry.text : '' };
    return encodeBytes(maskRecord(decodeBytes(bytes), new Pass(this.policy, new Tally()), 'line', carry));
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
