import { Masking } from '../record/masking.js';
import { lineEnd, maskRecord } from '../record/record.js';
import { RecordShape } from '../record/shape.js';
import { Tally } from '../record/tally.js';
import type { Carry } from '../record/text.js';
import { decodeBytes, encodeBytes } from '../text/bytes.js';
import type { Finder } from '../text/detectors/detector.js';
import { ARMOUR_WORDS } from '../text/detectors/private-key.js';
import type { Edit } from '../text/edit.js';
import type { Engine } from '../text/watches.js';
import { OpenBlock } from './open-block.js';
import { OpenDocument } from './open-document.js';
import { OpenPrivateKey } from './open-private-key.js';
import { isUndecided, mayPreview } from './pause.js';
import { settingFinders } from './settings.js';

const INDENTED = /^[ \t]/;
const AFTER_LINE = /(?<=\n)/;

/** Hears the edits of a text that starts at line `first`. Only its first `count` lines are decided. */
export type EditListener = (first: number, text: string, edits: readonly Edit[], count: number) => void;

/** Masks the lines of one input in order, and remembers what an earlier line means for a later one. */
export class Lines {
  /** How many lines have been taken. */
  count = 0;
  readonly privateKey: OpenPrivateKey;
  onEdits: EditListener | undefined = undefined;
  /** Finders for the copies of what is hidden in the envelopes around these lines. */
  extra: readonly Finder[] = [];
  private readonly policy: Engine;
  private readonly tally: Tally;
  private readonly carry: Carry = { text: '' };
  private document: OpenDocument | undefined;
  private block: OpenBlock | undefined;
  /** The lines of the open document or block. */
  private held = '';
  private heldFrom = 0;
  /** How many of the held lines were written in a pause. They stay held as context for the lines that follow. */
  private written = 0;
  /** The open document is too long, and its marker has been written. */
  private dropping = false;
  /** All lines of the open block were written in a pause. */
  private isShown = false;
  private previewed: [text: string, edits: readonly Edit[]] = ['', []];

  /** `shared` follows a key through the lines of all sources, since each of its lines may come from a new process. */
  constructor(
    policy: Engine,
    tally: Tally,
    private readonly shared?: OpenPrivateKey,
  ) {
    this.policy = policy;
    this.tally = tally;
    this.privateKey = new OpenPrivateKey(policy);
  }

  get settled(): boolean {
    return this.document === undefined && this.block === undefined && this.carry.text === '' && !this.privateKey.isOpen;
  }

  /** The number of the first line that is not decided yet. */
  get firstHeld(): number {
    return this.held === '' ? this.count + 1 : this.heldFrom + this.written;
  }

  /** The number of the first line that is held, though it may have been written in a pause. */
  get firstOpen(): number {
    return this.held === '' ? this.count + 1 : this.heldFrom;
  }

  get holding(): boolean {
    return this.held !== '' && !this.isShown;
  }

  /** Takes one line with its line end, and gives what can be written now. Both are bytes, as Latin-1. */
  take(line: string): string {
    return this.next(line, ++this.count);
  }

  /** Like `take` for a settled masker, unless the line would be held. Then it takes nothing, and gives undefined. */
  takeAlone(line: string): string | undefined {
    return OpenDocument.startedBy(line) || this.blockStartedBy(line, line) ? undefined : this.mask(line, ++this.count);
  }

  /** Like `take`, but never holds the line back. It is for a line whose start has already been shown. */
  takeNow(line: string): string {
    if (!INDENTED.test(line)) this.carry.text = '';
    return this.release() + this.mask(line, ++this.count);
  }

  private next(line: string, number: number): string {
    if (this.block) return this.nextInBlock(this.block, line, number);
    if (this.document === undefined) return this.start(line, number);
    const state = this.document.read(line);
    if (state === 'broken') {
      // An object that `console` prints starts like a JSON document. Go on reading it as a block.
      const isPrinted = INDENTED.test(line) && !this.dropping && /^[{[]\r?\n/.test(this.held);
      this.block = isPrinted
        ? this.blockStartedBy(this.held.slice(0, this.held.indexOf('\n') + 1), this.held)
        : undefined;
      this.document = undefined;
      return (this.block ? '' : this.releaseHeld()) + this.next(line, number);
    }
    if (!this.dropping) this.held += line;
    if (state === 'closed') return this.releaseHeld();
    if (this.held.length <= this.policy.maxRecordBytes) return '';
    this.dropping = true;
    const marker = this.tooLong(new RecordShape().read(this.held), lineEnd(line));
    this.held = '';
    return marker;
  }

  /** The marker for a record past `maxRecordBytes`. */
  tooLong(shape: RecordShape, end: string): string {
    this.tally.records++;
    this.tally.exceed('maxRecordBytes');
    return shape.marker('tooLong') + (end || '\n');
  }

  private nextInBlock(block: OpenBlock, line: string, number: number): string {
    const state = line.includes(ARMOUR_WORDS) ? 'outside' : block.read(line);
    if (state === 'outside') return this.endBlock(number) + this.next(line, number);
    this.isShown = false;
    if (state !== 'unsure') this.held += block.unsure.splice(0).join('') + line;
    return state === 'last' ? this.releaseHeld() : '';
  }

  /** Ends the block, and reads its unsure lines again, as they may start another. They end before line `number`. */
  private endBlock(number: number): string {
    const unsure = this.block?.unsure ?? [];
    const masked = this.releaseHeld();
    return masked + unsure.map((line, i) => this.next(line, number - unsure.length + i)).join('');
  }

  /** Masks and returns all lines that are held. */
  release(): string {
    let masked = '';
    while (this.block) masked += this.endBlock(this.count + 1);
    return masked + this.releaseHeld();
  }

  /** Masks the held lines as one document if they are one, and otherwise as text. */
  private releaseHeld(): string {
    const { held, written, block } = this;
    this.block = undefined;
    this.isShown = false;
    this.document = undefined;
    this.dropping = false;
    this.held = '';
    this.written = 0;
    if (held === '') return '';
    const masked = this.mask(held, this.heldFrom, block !== undefined);
    if (written === 0) return masked;
    const lines = masked.split(AFTER_LINE);
    // Skip the lines already written, unless the record has failed and become one marker, which must be written.
    return lines.slice(lines.length === 1 && held.split(AFTER_LINE).length > written ? 0 : written).join('');
  }

  /** At a pause, returns the open block's lines, or the open document's that can no longer change. Both stay open. */
  flush(): string {
    let masked = '';
    while (this.block?.unsure.length) masked += this.endBlock(this.count + 1);
    if (this.block) {
      const lines = this.isShown ? [] : this.preview(this.held, true).split(AFTER_LINE);
      this.isShown = true;
      return masked + this.fresh(lines, lines.length);
    }
    const whole = mayPreview(this.held, this.policy) ? this.document?.completed(this.held) : undefined;
    if (whole === undefined) return masked;
    const lines = this.preview(whole).split(AFTER_LINE);
    // If masking changed the count of lines, a strategy took a container as one value. Wait until it is complete.
    if (lines.length !== whole.split(AFTER_LINE).length) return masked;
    const undecided = lines.findIndex((line) => !line.endsWith('\n') || isUndecided(line, this.policy));
    return masked + this.fresh(lines, undecided < 0 ? lines.length : undecided);
  }

  private fresh(lines: readonly string[], count: number): string {
    const fresh = lines.slice(this.written, count).join('');
    if (count > this.written) this.onEdits?.(this.heldFrom, ...this.previewed, count);
    this.written = Math.max(this.written, count);
    return fresh;
  }

  /** Masks the start of a record without side effects: nothing is counted, and nothing is carried over. */
  preview(bytes: string, isBlock = false): string {
    const carry = { text: INDENTED.test(bytes) ? this.carry.text : '' };
    const masking = new Masking(this.policy, new Tally());
    const text = decodeBytes(bytes);
    masking.extra = [...this.extra, ...settingFinders(text, masking)];
    const masked = maskRecord(text, masking, isBlock ? 'lines' : 'line', carry);
    if (this.onEdits) this.previewed = [text, editsOf(text, masked, masking)];
    return encodeBytes(masked);
  }

  reset(): void {
    this.count = 0;
    this.carry.text = '';
    this.privateKey.reset();
  }

  private start(line: string, number: number): string {
    if (line === '\n' || line === '\r\n') return line;
    if (!INDENTED.test(line)) this.carry.text = '';
    this.document = this.carry.text === '' ? OpenDocument.startedBy(line) : undefined;
    this.block = this.document ? undefined : this.blockStartedBy(line, line);
    if (!this.document && !this.block) return this.mask(line, number);
    this.held = line;
    this.heldFrom = number;
    return '';
  }

  /** Starts no block if there are processors, which must get single lines, or in a private key, read line by line. */
  private blockStartedBy(line: string, held: string): OpenBlock | undefined {
    const { hasProcessors, maxRecordBytes } = this.policy;
    const block = hasProcessors ? undefined : OpenBlock.startedBy(line, maxRecordBytes - held.length + line.length);
    return block && !this.privateKey.isOpen && !held.includes(ARMOUR_WORDS) ? block : undefined;
  }

  private mask(bytes: string, lineNumber: number, isBlock = false): string {
    const end = bytes.endsWith('\n') ? (bytes.endsWith('\r\n') ? -2 : -1) : bytes.length;
    const text = decodeBytes(bytes.slice(0, end));
    const masking = new Masking(this.policy, this.tally);
    masking.line = lineNumber;
    const inShared = this.shared?.finderFor(text);
    const keyBody = this.privateKey.finderFor(text) ?? inShared;
    const settings = settingFinders(text, masking);
    if (keyBody || settings.length + this.extra.length > 0)
      masking.extra = [keyBody ?? [], settings, this.extra].flat();
    const masked = maskRecord(text, masking, isBlock && text.includes('\n') ? 'lines' : 'line', this.carry);
    this.onEdits?.(lineNumber, text, editsOf(text, masked, masking), Number.POSITIVE_INFINITY);
    return masked === text ? bytes : encodeBytes(masked) + bytes.slice(end);
  }
}

/** The edits that turn a record into its masked form. A marker, or what a processor has made, takes the place of all of it. */
export function editsOf(text: string, masked: string, { edits, policy }: Masking): readonly Edit[] {
  if (masked === text) return [];
  return edits && !policy.hasProcessors ? edits : [{ start: 0, end: text.length, text: masked }];
}
