// The cursor over scanned JSON text. It records changes as edits on the original, so all other bytes are preserved.

import type { Replacement } from '../config/plugin.js';
import type { KeyFacts } from '../policy/key-facts.js';
import { rootScope } from '../policy/scope.js';
import { scanScalar, skipSpace } from '../scan/json.js';
import * as T from '../scan/tape.js';
import { REDACTED } from '../strategies/markers.js';
import { decodeBytes } from '../text/bytes.js';
import type { Finder } from '../text/detectors/detector.js';
import { applyEdits, type Edit, NO_EDITS } from '../text/edit.js';
import { BACKSLASHES } from '../text/layers/encodings.js';
import type { WatchedPlace } from '../text/watches.js';
import { Findings, type FoundInText, type RecordCursor } from './findings.js';
import type { Kernel } from './kernel.js';
import { asJson, type Masking } from './masking.js';

/** Searches a line that another program has wrapped in a record of its own. */
export type Unwrap = (line: string, masking: Masking) => FoundInText;

/** The member of Docker's record that holds the line. */
export const WRAPPED_LINE = 'log';
const AFTER_WRAPPED_LINE = ',"stream":"std';

/** Maps edits on a string's decoded content to offsets in the JSON text, so that escapes around them are preserved. */
function addInString(edits: Edit[], inner: readonly Edit[], offset: number, escaped?: string): Edit[] {
  const asWritten = escaped === undefined ? undefined : placesWritten(escaped);
  for (let i = 0; i < inner.length; i++) {
    const { start, end, text, counted } = inner[i];
    edits.push({
      start: offset + (asWritten?.(start) ?? start),
      end: offset + (asWritten?.(end) ?? end),
      text: BACKSLASHES.encode(text),
      counted,
    });
  }
  return edits;
}

/** One forward pass is enough: the edits are in order, and each JSON escape decodes to one UTF-16 unit. */
function placesWritten(escaped: string): (place: number) => number {
  let backslash = escaped.indexOf('\\');
  let shift = 0;
  return (place) => {
    while (backslash !== -1 && backslash < place + shift) {
      const length = escaped[backslash + 1] === 'u' ? 6 : 2;
      shift += length - 1;
      backslash = escaped.indexOf('\\', backslash + length);
    }
    return place + shift;
  };
}

/** A string with its escapes undone, or another leaf as it is written. */
export function textAt(tape: Int32Array, entry: number, text: string): string {
  const info = tape[entry + T.INFO];
  const quotes = Number((info & (T.KIND | T.ESCAPED | T.BYTES)) === T.STRING);
  const written = text.slice(tape[entry + T.START] + quotes, tape[entry + T.END] - quotes);
  return info & (T.ESCAPED | T.BYTES) ? JSON.parse(info & T.BYTES ? decodeBytes(written) : written) : written;
}

export class Document implements RecordCursor {
  edits: Edit[] = [];
  /** The entry of the record that is being masked. A chunk of a stream has many. */
  protected root = 0;

  /** With `isBytes`, the text is a chunk of bytes as Latin-1. */
  constructor(
    protected readonly text: string,
    protected readonly isBytes: boolean,
    readonly tape: Int32Array,
    protected readonly masking: Masking,
    private readonly unwrap: Unwrap | undefined,
  ) {}

  /** Walks the record that starts at this entry. */
  find(root: number): Findings {
    this.root = root;
    this.offerRecord();
    const findings = new Findings(this, this.masking, root);
    findings.visit(root, rootScope(this.masking.policy), undefined);
    return findings;
  }

  /** Replaces the values of a record that needs no walk. Returns false for any other record. */
  replaceSettled(_root: number): boolean {
    return false;
  }

  /** The text with all edits applied, if there is a faster way than `applyEdits`. */
  edited?(): string | undefined;

  /** Lets `when` and path filters read the record. */
  offerRecord(): void {
    const { root, masking } = this;
    if (!masking.policy.readsRecord) return;
    masking.setRecord((this.tape[root + T.INFO] & T.KIND) >= T.OBJECT ? this.dataAt.bind(this, root) : undefined);
  }

  textForEchoes(): string {
    return this.text.slice(this.tape[this.root + T.START], this.tape[this.root + T.END]);
  }

  keyAt(entry: number, inObject: boolean): KeyFacts | undefined {
    if (!inObject) return undefined;
    const start = this.tape[entry + T.KEY_START] + 1;
    const written = this.text.slice(start, start + ~this.tape[entry + T.KEY]);
    return this.masking.policy.keys.get(written.includes('\\') ? JSON.parse(`"${written}"`) : written);
  }

  textAt(entry: number): string {
    return (this.tape[entry + T.INFO] & T.KIND) >= T.OBJECT ? this.written(entry) : textAt(this.tape, entry, this.text);
  }

  dataAt(entry: number): unknown {
    return JSON.parse(this.written(entry));
  }

  placesAt(_entry: number): readonly WatchedPlace[] | undefined {
    return undefined;
  }

  /** Searches the line inside a record of Docker's json-file driver, which writes it as the first member. */
  innerAt(entry: number, key: string | undefined): FoundInText | undefined {
    const { tape, unwrap } = this;
    if (key !== WRAPPED_LINE || !unwrap || (tape[entry + T.INFO] & T.KIND) !== T.STRING) return undefined;
    const isFirst = tape[entry + T.KEY_START] === tape[this.root + T.START] + 1;
    if (!isFirst || !this.text.startsWith(AFTER_WRAPPED_LINE, tape[entry + T.END])) return undefined;
    const inner = unwrap(this.textAt(entry), this.masking);
    this.offerRecord();
    return inner;
  }

  replace(entry: number, result: Replacement): void {
    this.change(this.tape[entry + T.START], this.tape[entry + T.END], asJson(result));
  }

  edit(entry: number, inner: readonly Edit[]): void {
    const info = this.tape[entry + T.INFO];
    const written = info & (T.ESCAPED | T.BYTES) ? this.written(entry) : '';
    const escaped = info & T.ESCAPED ? written.slice(1, -1) : undefined;
    if (!(info & T.BYTES)) addInString(this.edits, inner, this.tape[entry + T.START] + 1, escaped);
    // The edits count characters but the chunk's offsets count bytes, so replace the whole string.
    else this.replace(entry, { json: applyEdits(written, addInString([], inner, 1, escaped)) });
  }

  rename(entry: number, name: string): void {
    const end = this.text.lastIndexOf('"', this.tape[entry + T.START] - 1) + 1;
    this.change(this.tape[entry + T.KEY_START], end, JSON.stringify(name));
  }

  /** Removes a member or an element and one comma beside it. The root is redacted instead, so its line is not lost. */
  remove(entry: number): void {
    if (entry === this.root) {
      this.replace(entry, REDACTED);
      return;
    }
    const { edits, text, tape } = this;
    let start = tape[entry + T.KEY_START];
    if (edits.at(-1)?.start === start) edits.pop();
    const after = skipSpace(text, tape[entry + T.END]);
    if (text[after] === ',') return void this.change(start, skipSpace(text, after + 1), '');
    // A last member takes the comma before it. Merge with the removals just before it, which took the commas after.
    while (edits.at(-1)?.end === start && edits.at(-1)?.text === '') start = (edits.pop() as Edit).start;
    let before = start - 1;
    while (text.charCodeAt(before) <= 0x20) before--;
    this.change(text[before] === ',' ? before : start, tape[entry + T.END], '');
  }

  change(start: number, end: number, text: string): void {
    this.edits.push({ start, end, text, counted: this.masking.tally.total });
  }

  private written(entry: number): string {
    const { tape } = this;
    const text = this.text.slice(tape[entry + T.START], tape[entry + T.END]);
    const mayBeWide = tape[entry + T.INFO] & T.BYTES || (this.isBytes && (tape[entry + T.INFO] & T.KIND) >= T.OBJECT);
    return mayBeWide ? decodeBytes(text) : text;
  }
}

/** The findings in one JSON document. A harmless one has no tape, and is scanned again only if `findAlso` is called. */
export class FoundInJson implements FoundInText {
  private findings: Findings | undefined;

  constructor(
    private readonly text: string,
    private readonly masking: Masking,
    private readonly unwrap: Unwrap | undefined,
    public document: Document | undefined,
  ) {
    // Only a whole record can unwrap. A part of one may share echoes with the rest, so it is always walked.
    this.findings = unwrap && document?.replaceSettled(0) ? undefined : document?.find(0);
  }

  findAlso(finders: readonly Finder[]): void {
    const { text, masking } = this;
    this.document ??= scanned(text, masking, this.unwrap) as Document;
    this.findings ??= new Findings(this.document, masking, 0);
    this.document.offerRecord();
    this.findings.findAlso(finders);
  }

  edits(): readonly Edit[] {
    this.findings?.write();
    return this.document?.edits ?? NO_EDITS;
  }
}

function scanned(text: string, masking: Masking, unwrap?: Unwrap): Document | undefined {
  const tape = scanScalar(text, masking.policy.maxDepth);
  return tape && new Document(text, false, tape, masking, unwrap);
}

/** Returns undefined if the text is not one JSON document. */
export function findInJson(text: string, masking: Masking, kernel?: Kernel, unwrap?: Unwrap): FoundInJson | undefined {
  const found = kernel?.findInJson(text, masking, unwrap);
  const document = found ? undefined : scanned(text, masking, unwrap);
  return found ?? (document && new FoundInJson(text, masking, unwrap, document));
}
