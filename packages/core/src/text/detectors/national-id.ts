import type { NationalId } from '../../catalog/entry.js';
import { NATIONAL_IDS } from '../../catalog/ids/index.js';
import { compactId } from '../../policy/names/kinds.js';
import { AFTER_WIDE_LABEL, labelsAt } from '../../policy/names/labels.js';
import { matchAt } from '../../regex/sticky.js';
import type { Cue } from '../../scan/cue.js';
import { isAlphanumeric } from '../../scan/symbols.js';
import type { Detector, Found } from './detector.js';

interface FormCue extends Cue {
  readonly id: NationalId;
  /** Captures the id's leading letters, which stand before the candidate. */
  readonly letters: RegExp;
}

/** A label, up to four more words, and then something with a run of digits. */
const LABELLED: Cue = {
  on: { meanings: ['id-number'] },
  after: /(?:[^\w\n/-]|(?:[_-]n|N)[a-z]{1,5}\W)[^\w\n]*(?:[a-z\x7f]+[^\w\n]+){0,4}[a-z]{0,6}\d(?:[ ./-]?[a-z\d]){3}/i,
};
const WIDE_LABELLED: Cue = { on: 'wide', after: AFTER_WIDE_LABEL };
/** Matches the part of a form's regex source that describes its leading letters, if it has any. */
const LEADING_LETTERS = /^(?:\[[A-Z-]+\]|[A-Z ?-]|\{[\d,]+\})*/;

/** The cue for a form. The prefilter finds a long alphanumeric run at its start, and other forms at the first digit. */
function formCue(id: NationalId, form: RegExp): FormCue {
  const letters = LEADING_LETTERS.exec(form.source)?.[0] ?? '';
  const isRun = /\{[4-9]\}$/.test(letters);
  const before = new RegExp(`\\W${isRun ? '' : letters}`);
  const after = new RegExp(form.source.slice(isRun ? 0 : letters.length));
  return {
    on: isRun ? 'run' : 'number',
    before,
    after,
    id,
    letters: new RegExp(`(?<=(${isRun ? '' : letters}))`, 'y'),
  };
}

const OWN_FORMS = NATIONAL_IDS.flatMap((id) => (id.ownForm ? formCue(id, id.ownForm) : []));

const sticky = new Map<RegExp, RegExp>();

/** The id that starts here in this form and ends a word. */
function writtenAt(form: RegExp, flags: string, text: string, start: number): string | undefined {
  let pattern = sticky.get(form);
  if (!pattern) {
    pattern = new RegExp(`(?:${form.source})(?![A-Za-z\\d]|[.-]\\d)`, `y${flags}`);
    sticky.set(form, pattern);
  }
  return isAlphanumeric(text.charCodeAt(start - 1)) ? undefined : matchAt(pattern, text, start)?.[0];
}

const passes = (id: NationalId, written: string): boolean => id.check?.(compactId(written)) ?? true;

export const nationalId: Detector = {
  cues: [LABELLED, WIDE_LABELLED, ...OWN_FORMS],
  find(text, place) {
    if ('id' in place.cue) {
      const { id, letters } = place.cue as FormCue;
      const start = place.start - (matchAt(letters, text, place.start)?.[1].length ?? 0);
      const written = writtenAt(id.ownForm as RegExp, '', text, start);
      // With eight or more capitals the form is distinctive enough, so accept the id even if its check fails.
      return written && (written.replace(/[^A-Z]/g, '').length >= 8 || passes(id, written))
        ? { start, end: start + written.length, kind: id.id }
        : undefined;
    }
    const found: Found[] = [];
    for (const { senses, valueStarts } of labelsAt(text, place)) {
      for (const { nationalId: id, word } of senses) {
        for (const start of id ? valueStarts : []) {
          const written = writtenAt((id as NationalId).shape, 'i', text, start);
          // Only an ambiguous label requires the check to pass: after any other, a mistyped id is still personal data.
          if (!written || !/\d.*\d/.test(written) || (word.byValue && !passes(id as NationalId, written))) continue;
          found.push({ start, end: start + written.length, kind: id?.id });
          break;
        }
      }
    }
    return found;
  },
};
