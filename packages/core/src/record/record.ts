import { byteLength } from '../text/bytes.js';
import { applyEdits } from '../text/edit.js';
import type { FoundInText } from './findings.js';
import { FoundInJson, findInJson } from './json.js';
import { freeKernel, type Kernel } from './kernel.js';
import type { Masking } from './masking.js';
import { RecordShape } from './shape.js';
import { type Carry, findInText, movedBy } from './text.js';

/**
 * How to read a text. `json` may be any JSON value. A `line` is parsed as JSON only if it starts as an object, an array
 * or a string does, since a line of digits is seldom meant as a number. `text` is searched and never parsed.
 * `lines` are lines of a stream that belong together. Their line ends are kept, and each counts as one record.
 */
export type Form = 'json' | 'line' | 'lines' | 'text';

const STARTS_AS_JSON = /^\s*[{["]/;

/** Searches a text as JSON if it can, else as text. Only the outer call sets `mayWrap`: unwrapping never nests. */
function find(
  text: string,
  masking: Masking,
  form: Form,
  carry?: Carry,
  kernel?: Kernel,
  mayWrap = false,
): FoundInText {
  const first = text.charCodeAt(0);
  if (first === 0xfeff && text.charCodeAt(1) !== 0xfeff)
    return movedBy(1, find(text.slice(1), masking, form, carry, kernel, mayWrap));
  const mayBeJson =
    form === 'json' || (form === 'line' && !carry?.text && (first === 0x7b || STARTS_AS_JSON.test(text)));
  const found = mayBeJson ? findInJson(text, masking, kernel, mayWrap ? findInWrapped : undefined) : undefined;
  return found ?? findInText(text, masking, form, carry, kernel);
}

export function findInWrapped(line: string, masking: Masking): FoundInText {
  return find(line, masking, 'line');
}

function mask(text: string, masking: Masking, form: Form, carry: Carry | undefined, tapeLength = -1): string {
  const kernel = freeKernel();
  try {
    const found =
      kernel?.findInJson(text, masking, findInWrapped, tapeLength) ?? find(text, masking, form, carry, kernel, true);
    const document = found instanceof FoundInJson ? found.document : undefined;
    masking.settle(found, document ?? text);
    const edits = found.edits();
    masking.edits = edits;
    masking.tally.onEdits?.(text, edits);
    return edits.length === 0 ? text : (document?.edited?.() ?? applyEdits(text, edits));
  } finally {
    if (kernel) kernel.busy = false;
  }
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

/**
 * Masks the text of one record and counts it. It never throws: what fails becomes a marker. `tapeLength` is given if
 * the kernel has just scanned the text.
 */
export function maskRecord(text: string, masking: Masking, form: Form, carry?: Carry, tapeLength?: number): string {
  const { policy, tally } = masking;
  tally.records += form === 'lines' ? text.split('\n').length : 1;
  if (isTooLong(text, policy.maxRecordBytes)) {
    tally.exceed('maxRecordBytes');
    return markerLine('tooLong', text);
  }
  try {
    if (!policy.hasProcessors) return mask(text, masking, form, carry, tapeLength);
    const end = lineEnd(text);
    const body = masking.process(policy.before, text.slice(0, text.length - end.length));
    const result = body === undefined ? undefined : masking.process(policy.after, mask(body, masking, form, carry));
    return result === undefined ? markerLine('failed', text) : result + end;
  } catch {
    tally.fail('record');
    return (form === 'lines' ? text.split(/(?<=\n)/) : [text]).map((line) => markerLine('failed', line)).join('');
  }
}
