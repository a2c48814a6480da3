import type { Span } from '../../config/plugin.js';
import { matchAt, standsAt } from '../../regex/sticky.js';

/** A stretch of text that is decoded as one. */
export interface Segment extends Span {
  /** True for a sure string literal, where only the decoded form counts. Elsewhere a backslash may not be an escape. */
  readonly literal: boolean;
}

const BEFORE_LITERAL = /(?<=(?:^|[:,[{(=>+])\s{0,64}[bu]?)/y;
const DOUBLE_QUOTED = /^(?:[^\\]|\\["\\/bfnrtux'])*\\?$/;

/** The first quote from here that no backslash escapes, or the end of the line. */
function closingQuote(text: string, from: number, quote: number): number {
  for (let i = from; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === quote || code === 0x0a) return i;
    if (code === 0x5c && text.charCodeAt(i + 1) !== 0x0a) i++;
  }
  return text.length;
}

function isLiteral(text: string, open: number, close: number): boolean {
  // Check only the start: its escapes are enough, and a long string would overflow the regex engine's stack.
  const head = text.slice(open + 1, Math.min(close, open + 2048));
  if (text[open] === '"') return DOUBLE_QUOTED.test(head);
  // Single quotes around `\"` are a shell's, not a literal's: they escape nothing, and `\"` belongs to JSON inside.
  return text[close] === "'" && !/\\[^\\/bfnrtux']/.test(head.replaceAll('\\\\', ''));
}

/** The stretches that hold a backslash: string literals, and what lies between double quotes elsewhere. */
export function escapedSegments(text: string): Segment[] {
  const segments: Segment[] = [];
  let start = 0;
  let backslash = -1;
  const cut = (end: number, literal: boolean): void => {
    if (backslash < start) backslash = text.indexOf('\\', start) >>> 0;
    if (backslash < end) segments.push({ start, end, literal });
    start = end + 1;
  };
  for (let i = 0, tried = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === 0x5c) i++;
    if (code !== 0x22 && code !== 0x27) continue;
    const close =
      (code === 0x22 || i >= tried) && standsAt(BEFORE_LITERAL, text, i) ? closingQuote(text, i + 1, code) : i;
    if (close > i && isLiteral(text, i, close)) {
      cut(i, false);
      cut(close, true);
      i = close;
    } else if (code === 0x22) cut(i, false);
    else tried = Math.max(tried, close);
  }
  cut(text.length, false);
  return segments;
}

const PERCENT_UNIT = /%[\da-f]{2}/gi;
const REST_OF_RUN = /[^\s"&<>]*/y;
const START_OF_RUN = /(?<=([^\s"&<>]*))/y;

/** The URL parameters and other unbroken runs that hold a percent escape. */
export function percentSegments(text: string): Segment[] {
  const segments: Segment[] = [];
  PERCENT_UNIT.lastIndex = 0;
  while (PERCENT_UNIT.test(text)) {
    const after = PERCENT_UNIT.lastIndex;
    const start = after - (matchAt(START_OF_RUN, text, after) as RegExpExecArray)[1].length;
    standsAt(REST_OF_RUN, text, after);
    const end = REST_OF_RUN.lastIndex;
    segments.push({ start, end, literal: false });
    PERCENT_UNIT.lastIndex = end;
  }
  return segments;
}
