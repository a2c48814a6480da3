import { matchAt, standsAt } from '../../regex/sticky.js';
import { type Detector, nextDigit } from './detector.js';

/** Area 000, 666 and 900 up, group 00 and serial 0000 were never issued. */
const NUMBER = /(?<!\d)(?!000|666|9)\d{3}([ .\u2010-\u2015-]?)(?!00)\d\d\1(?!0000)\d{4}(?!\d)/y;
const JOINED_BEFORE = /(?<=\w|[a-z\d]-|\d\.)/iy;
const JOINED_AFTER = /\w|-[a-z\d]|\.\d/iy;
const WORD_BEFORE = /(?<=(?<![a-z])(?:ssn|social[ _-]security)(?:[ _-][a-z]{1,8}){0,3}[\s:=#"'(._-]{0,4})/iy;

export const ssn: Detector = {
  cues: [
    { on: 'number', after: /\d{3}-\d\d-\d{4}\D/ },
    { on: { meanings: ['ssn'] }, after: /\D*\d{3}[ .]?\d\d[ .]?\d{4}/ },
  ],
  find(text, place) {
    const start = nextDigit(text, place.end, 48);
    const match = start < 0 ? null : matchAt(NUMBER, text, start);
    if (!match) return undefined;
    const end = start + match[0].length;
    const dashed = match[1] !== '' && match[1] !== ' ' && match[1] !== '.';
    const standsAlone = dashed && !standsAt(JOINED_BEFORE, text, start) && !standsAt(JOINED_AFTER, text, end);
    return standsAlone || standsAt(WORD_BEFORE, text, start) ? { start, end } : undefined;
  },
};
