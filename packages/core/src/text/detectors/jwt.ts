import { toBytes, toText } from '../../platform/index.js';
import { matchAt, standsAt } from '../../regex/sticky.js';
import type { Detector } from './detector.js';

/** `eyJ` is `{"` in base64. A signed token has three parts and an encrypted one five; one cut short has fewer. */
const PARTS = /eyJ[\w-]{7,4096}={0,2}(?:\.[\w-]*={0,2}){1,4}/y;

const RUN = /[\w-]*={0,2}/y;
const LONGEST_HEADER = 4096;

export const jwt: Detector = {
  cues: [{ on: { infixes: ['eyJ'] }, after: /[\w-]{7}[\w=-]*\./ }],
  find(text, { start }) {
    const candidate = matchAt(PARTS, text, start)?.[0];
    if (candidate === undefined) {
      // Return an empty span to skip this run: a later `eyJ` in it starts a token only if it is near a dot at the end.
      standsAt(RUN, text, start);
      const end = text[RUN.lastIndex] === '.' ? Math.max(start, RUN.lastIndex - LONGEST_HEADER - 8) : RUN.lastIndex;
      return { start: end, end };
    }
    const parts = candidate.split('.');
    const isSigned = parts.length === 3 && parts[1].startsWith('eyJ');
    const header = isSigned ? '' : toText(toBytes(parts[0], 'base64url'), 'latin1');
    if (!(parts[1].startsWith('eyJ') || /"(?:alg|typ|enc|kid)"/.test(header) || parts[2])) return undefined;
    const token = header.includes('"enc"') ? candidate : parts.slice(0, 3).join('.');
    return { start, end: start + token.length };
  },
};
