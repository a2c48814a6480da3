// Reads positional records, whose fields have no names in the text: the segments of HL7 v2.

import { SEGMENTS } from '../../catalog/segments.js';
import { matchAt } from '../../regex/sticky.js';
import { plainValue } from '../search.js';
import type { Reader } from './reader.js';

/** Up to a line end, raw or escaped, or the end of a quoted message. A table's heading `PID|USER|` has no number. */
const SEGMENT =
  /(?<![A-Z\d|])(?!PID\|[A-Z]{2,}\|)(\w{3})(?=\|)(?:(?!\\[rn]|#01[25]|<[Cc][Rr]>|\w{3}\|(?<= [A-Z]{2}[A-Z\d]\|)\d{0,2}\|)(?:""|[^\r\n"])){1,8192}/y;

export const segments: Reader = {
  cues: [{ on: { marks: Object.keys(SEGMENTS).map((name) => `${name}|`) }, after: /[^\n|]*\|/ }],
  open(search, text) {
    let done = 0;
    return ({ start }) => {
      const segment = start < done ? null : matchAt(SEGMENT, text, start);
      if (!segment) return;
      done = start + segment[0].length;
      const keys = Object.entries(SEGMENTS[segment[1]]);
      let at = start;
      segment[0].split('|', 64).forEach(({ length }, position) => {
        const key = length > 0 && keys.find(([, positions]) => positions.split(',').includes(String(position)))?.[0];
        const value = plainValue(text, at, at + length);
        // A field may hold only the signs between its empty parts, or `""` for a value that is cleared.
        if (key && /[^\s^~&"]/.test(value.content)) search.offer(search.policy.keys.get(key).chain, key, start, value);
        at += length + 1;
      });
    };
  },
};
