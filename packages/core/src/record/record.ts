import { jsonEdits } from '../json/edits.js';
import { freeKernel } from '../json/kernel-scanner.js';
import { TextSource } from '../json/source.js';
import type { Masking } from '../policy/masking.js';
import { byteLength } from '../text/bytes.js';
import { applyEdits, type Edit, shifted } from '../text/edit.js';
import { TextRemainder } from './remainder.js';
import { RecordShape } from './shape.js';
import { type Carry, editsInLines, textEdits } from './text.js';

/**
 * What the caller knows of a text. `json` may be any JSON value. A `line` is JSON only if it starts as an object, an
 * array or a string does, since a line of digits is seldom meant as a number. `text` is searched and never scanned.
 * `lines` are lines of a stream that belong together. Each stays a line, and is counted as one.
 */
export type Form = 'json' | 'line' | 'lines' | 'text';

const STARTS_AS_JSON = /^\s*[{["]/;

function recordEdits(
  text: string,
  masking: Masking,
  form: Form,
  carry: Carry | undefined,
  mayWrap: boolean,
): readonly Edit[] {
  const first = text.charCodeAt(0);
  if (first === 0xfeff && text.charCodeAt(1) !== 0xfeff)
    return shifted(recordEdits(text.slice(1), masking, form, carry, mayWrap), 1);
  if (form === 'json' || (form === 'line' && !carry?.text && (first === 0x7b || STARTS_AS_JSON.test(text)))) {
    const edits = jsonEdits(text, masking, mayWrap ? wrappedLineEdits : undefined);
    if (edits) return edits;
  }
  return form === 'lines' ? editsInLines(text, masking, carry) : textEdits(text, masking, form !== 'text', carry);
}

export function wrappedLineEdits(line: string, masking: Masking): readonly Edit[] {
  return recordEdits(line, masking, 'line', undefined, false);
}

function mask(text: string, masking: Masking, form: Form, carry: Carry | undefined): string {
  const carried = carry?.text;
  masking.begin();
  let edits = recordEdits(text, masking, form, carry, true);
  if (masking.hasHidden) {
    const remainder = new TextRemainder(new TextSource(text), 0, text.length, edits, 0, freeKernel()?.ifHolding(text));
    const before = carried === undefined ? undefined : { text: carried };
    edits = masking.end(remainder, () => recordEdits(text, masking, form, before, true)) ?? edits;
  }
  masking.tally.onEdits?.(text, edits);
  return applyEdits(text, edits);
}

export function lineEnd(text: string): string {
  return text.endsWith('\r\n') ? '\r\n' : text.endsWith('\n') ? '\n' : '';
}

export function markerLine(reason: 'tooLong' | 'failed', text: string): string {
  return new RecordShape().read(text).marker(reason) + lineEnd(text);
}

function isTooLong(text: string, limit: number): boolean {
  return text.length * 3 > limit && byteLength(text) - lineEnd(text).length > limit;
}

/** Masks the text of one record and counts it. It never throws: what fails becomes a marker. */
export function maskRecord(text: string, masking: Masking, form: Form, carry?: Carry): string {
  const { policy, tally } = masking;
  tally.records += form === 'lines' ? text.split('\n').length : 1;
  if (isTooLong(text, policy.maxRecordBytes)) {
    tally.limits.maxRecordBytes++;
    return markerLine('tooLong', text);
  }
  try {
    if (!policy.hasProcessors) return mask(text, masking, form, carry);
    const end = lineEnd(text);
    const result = masking.processed(text.slice(0, text.length - end.length), (body) =>
      mask(body, masking, form, carry),
    );
    return result === undefined ? markerLine('failed', text) : result + end;
  } catch {
    tally.fail('record');
    return (form === 'lines' ? text.split(/(?<=\n)/) : [text]).map((line) => markerLine('failed', line)).join('');
  }
}
