import { either } from '../../regex/parts.js';
import { standsAt } from '../../regex/sticky.js';
import { type Detector, spanAt, spansOf } from './detector.js';

const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const DOTTED = `${OCTET}(?:\\.${OCTET}){3}`;
const IPV4 = new RegExp(`(?<![A-Za-z\\d]|\\d\\.)${DOTTED}(?![A-Za-z\\d]|\\.\\d)`, 'y');
/** Marks four numbers as a version: a word such as `version`, a product as in `Chrome/`, or a dependency's `(>= `. */
const VERSION_BEFORE = either(
  'y',
  /(?<=(?:[Vv]er(?:sion)?|VERSION|\b[Bb]uild|\b[Rr]elease|\bv)[\s:="'.[(]{1,4})/,
  /(?<=(?<![\w/.-])[A-Z][A-Za-z]{1,20}\/)/,
  /(?<=\((?:[<>]?=|<<|>>) (?:\d:)?)/,
);
const VERSION_AFTER = /[-+~](?!\d{1,3}\.\d{1,3}\.|>)[a-z\d]|\.(?:jar|tgz|tar|zip|RELEASE|Final)/y;

export const ipv4: Detector = {
  cues: [{ on: { texts: ['.'] }, before: /[^\d.]\d{1,3}|\D\.\d{1,3}/, after: /\d{1,3}\.\d{1,3}\.\d/ }],
  find(text, place, key) {
    if (key !== undefined && /version|^(?:v|ver|build|release|oid)$/i.test(key)) return undefined;
    let start = place.start;
    while (/\d/.test(text.charAt(start - 1))) start--;
    const span = spanAt(IPV4, text, start);
    return span && !standsAt(VERSION_BEFORE, text, start) && !standsAt(VERSION_AFTER, text, span.end)
      ? span
      : undefined;
  },
};

const GROUP = '[\\da-f]{1,4}';
const FULL = `(?:${GROUP}:){6}(?:${DOTTED}|${GROUP}:${GROUP})`;
const COMPRESSED = `(?:${GROUP}(?::${GROUP}){0,6})?::(?:(?:${GROUP}:){0,6}(?:${DOTTED}|${GROUP}))?`;
const IPV6 = new RegExp(`(?<![\\w]|(?<![a-z\\d])[\\da-f]{0,4}:)(?:${FULL}|${COMPRESSED})(?!\\w|::)`, 'gi');

export const ipv6: Detector = {
  cues: [{ on: { texts: [':'] }, after: /:|(?:[\da-f]{1,4}:){5}/i }],
  readsWhole: true,
  // Require a digit, since `Face::add` is code, and reject eight pairs of digits, which are a fingerprint.
  find: (text) => spansOf(IPV6, text, (address) => /\d/.test(address) && !/^(?:[\da-f]{2}:){7}/i.test(address)),
};

/** `00:1a:2b:3c:4d:5e`, unless it is part of a longer row of pairs. */
const MAC_IN_PAIRS = /(?<!\w|(?<!\w)[\da-f]{2}[:-])[\da-f]{2}([:-])(?:[\da-f]{2}\1){4}[\da-f]{2}(?!\w|\1[\da-f]{2}\b)/;
/** `001a.2b3c.4d5e` */
const MAC_IN_FOURS = /(?<![\w.])(?=[\d.]{0,13}[a-f])(?:[\da-f]{4}\.){2}[\da-f]{4}(?!\w|\.\w)/;
const MAC = either('gi', MAC_IN_PAIRS, MAC_IN_FOURS);
/** Six dashed pairs that are more likely a date and time than a MAC address: `24-01-15-10-30-00`. */
const DASHED_TIME = /^\d\d-[01]\d-[0-3]\d-[0-2]\d-[0-5]\d-[0-5]\d$/;

export const mac: Detector = {
  cues: [{ on: { texts: [':', '-', '.'] }, after: /(?:[\da-f]{2}[:-]){4}|[\da-f]{4}\.[\da-f]{4}/i }],
  readsWhole: true,
  find: (text) => spansOf(MAC, text, (address) => !DASHED_TIME.test(address)),
};
