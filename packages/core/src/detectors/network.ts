import type { Span } from '../config/plugin.js';
import { type Detector, NO_SPANS, spansOf, standsAt, wholeMatch } from './detector.js';
import { ANY, FIELD } from './signals.js';

const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const DOTTED = `${OCTET}(?:\\.${OCTET}){3}`;
const IPV4 = new RegExp(`(?<![A-Za-z\\d]|\\d\\.)${DOTTED}(?![A-Za-z\\d]|\\.\\d)`, 'g');
/** `version 1.2.3.4`, `Chrome/131.0.0.0`, and Debian's `(>= 1:1.2.3.4)` and `(1.2.3.4-1)`. */
const VERSION_BEFORE =
  /(?<=(?:[Vv]er(?:sion)?|VERSION|\b[Bb]uild|\b[Rr]elease|\bv)[\s:="'.[(]{1,4}|(?<![\w/.-])[A-Z][A-Za-z]{1,20}\/|\((?:[<>]?=|<<|>>) (?:\d:)?)/y;
const VERSION_AFTER = /[-+~](?!\d{1,3}\.\d{1,3}\.|>)[a-z\d]|\.(?:jar|tgz|tar|zip|RELEASE|Final)/y;

export const ipv4: Detector = {
  signals: ANY,
  find(text: string, key: string | undefined): readonly Span[] {
    if (key !== undefined && /version|^(?:v|ver|build|release|oid)$/i.test(key)) return NO_SPANS;
    return spansOf(IPV4, text, (match) => {
      const span = wholeMatch(match);
      const isVersion = standsAt(VERSION_BEFORE, text, span.start) || standsAt(VERSION_AFTER, text, span.end);
      return isVersion ? undefined : span;
    });
  },
};

const GROUP = '[\\da-f]{1,4}';
const FULL = `(?:${GROUP}:){6}(?:${DOTTED}|${GROUP}:${GROUP})`;
const COMPRESSED = `(?:${GROUP}(?::${GROUP}){0,6})?::(?:(?:${GROUP}:){0,6}(?:${DOTTED}|${GROUP}))?`;
const IPV6 = new RegExp(`(?<![\\w]|(?<![a-z\\d])[\\da-f]{0,4}:)(?:${FULL}|${COMPRESSED})(?!\\w|::)`, 'gi');

export const ipv6: Detector = {
  signals: FIELD,
  find: (text: string): readonly Span[] =>
    spansOf(IPV6, text, (match) => {
      // `Face::add` is code, and eight pairs are a fingerprint.
      const isAddress = /\d/.test(match[0]) && !/^(?:[\da-f]{2}:){7}/i.test(match[0]);
      return isAddress ? wholeMatch(match) : undefined;
    }),
};

const MAC =
  /(?<!\w|(?<!\w)[\da-f]{2}[:-])[\da-f]{2}([:-])(?:[\da-f]{2}\1){4}[\da-f]{2}(?!\w|\1[\da-f]{2}\b)|(?<![\w.])(?=[\d.]{0,13}[a-f])(?:[\da-f]{4}\.){2}[\da-f]{4}(?!\w|\.\w)/gi;
/** `24-01-15-10-30-00` is more likely a time. */
const DASHED_TIME = /^\d\d-[01]\d-[0-3]\d-[0-2]\d-[0-5]\d-[0-5]\d$/;

export const mac: Detector = {
  signals: ANY,
  find: (text: string): readonly Span[] =>
    spansOf(MAC, text, (match) => (DASHED_TIME.test(match[0]) ? undefined : wholeMatch(match))),
};
