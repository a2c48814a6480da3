import { standsAt } from '../detectors/detector.js';
import { ANGLE, DASHES, ENCODED, ESCAPE, FIELD } from '../detectors/signals.js';
import type { Finder } from '../policy/rule.js';
import { BACKSLASHES, COLOURS, ENTITIES, ESCAPE_CHARACTER, PERCENT } from './layers/encodings.js';
import { decodeAll, type Encoding, OffsetMap } from './layers/layer.js';
import { escapedSegments, percentSegments, type Segment } from './layers/segments.js';
import { readFields } from './readers/fields.js';
import { readUrlSegments } from './readers/url-segments.js';
import { readXml } from './readers/xml.js';
import type { Hit, Search } from './search.js';
import { signalsFor } from './signals.js';

const MAX_LAYERS = 64;
const JSON_INTEGER = /(?<=": ?)\d+(?=\s?[,}])/y;

/** Runs every reader and finder over a text, then over each decoded form of it. The hits may overlap. */
export function findHits(search: Search, text: string, signals: number, layers = 0): void {
  if (signals & ESCAPE && text.includes(ESCAPE_CHARACTER) && text.search(COLOURS.unit) !== -1) {
    search.coloured = true;
    searchDecoded(search, text, 0, COLOURS, layers);
    return;
  }
  const { policy, extra } = search.pass;
  const first = search.hits.length;
  if (signals & (FIELD | DASHES)) readFields(search, text);
  if (signals & ANGLE) readXml(search, text);
  if (policy.urlSegments) readUrlSegments(search, text);
  if (signals & policy.finderSignals) {
    for (const { finders, mayFind } of policy.finderGroups) {
      if (mayFind && !mayFind(text)) continue;
      for (const finder of finders) if (signals & finder.detector.signals) runFinder(search, text, finder);
    }
  }
  for (const finder of extra) runFinder(search, text, finder);
  if (signals & (ESCAPE | ENCODED)) searchLayers(search, text, first, layers);
}

export function runFinder(search: Search, text: string, finder: Finder): void {
  const { pass, key } = search;
  for (const { start, end } of finder.detector.find(text, key)) {
    const content = text.slice(start, end);
    const rule = start < end ? pass.ifMet(finder.rule, content) : undefined;
    if (!rule) continue;
    const isNumber =
      text.charCodeAt(start) <= 0x39 && standsAt(JSON_INTEGER, text, start) && JSON_INTEGER.lastIndex === end;
    const type = isNumber ? 'number' : 'string';
    search.hits.push({ start, end, content, type, encode: undefined, rule, key, finder, anchor: start });
  }
}

function searchLayers(search: Search, text: string, first: number, layers: number): void {
  const { carry, carried } = search;
  search.carried = 0;
  if (text.includes('\\')) {
    const segments = escapedSegments(text);
    // One that is cut in its only escape has no decoded form, so what was read in it stands.
    const literals = segments.filter(
      ({ start, end, literal }) => literal && text.slice(start, end).search(BACKSLASHES.unit) !== -1,
    );
    if (literals.length > 0) {
      for (const hit of search.hits.splice(first)) if (!isMisread(hit, literals)) search.hits.push(hit);
    }
    for (const { start, end } of segments) searchDecoded(search, text.slice(start, end), start, BACKSLASHES, layers);
  }
  if (text.includes('%')) {
    for (const { start, end } of percentSegments(text))
      searchDecoded(search, text.slice(start, end), start, PERCENT, layers);
  }
  if (text.includes(';')) searchDecoded(search, text, 0, ENTITIES, layers);
  search.carry = carry;
  search.carried = carried;
}

/** What is read in a string literal before it is decoded may run over `\n` or start in the middle of an escape. */
function isMisread({ anchor, end, finder }: Hit, literals: readonly Segment[]): boolean {
  let low = 0;
  for (let high = literals.length - 1; low < high; ) {
    const middle = (low + high) >> 1;
    if (literals[middle].end <= anchor) low = middle + 1;
    else high = middle;
  }
  const literal = literals[low];
  if (anchor < literal.start || anchor >= literal.end) return false;
  // A user's pattern or literal may mean the backslashes themselves.
  return finder === undefined || (finder.label !== undefined && end <= literal.end);
}

function searchDecoded(search: Search, written: string, offset: number, encoding: Encoding, layers: number): void {
  const text = decodeAll(written, encoding);
  if (text.length === written.length) return;
  search.spend(layers < MAX_LAYERS ? written.length : Number.POSITIVE_INFINITY);
  const first = search.hits.length;
  findHits(search, text, signalsFor(text, search.pass.policy), layers + 1);
  if (search.hits.length === first) return;
  const map = new OffsetMap(written, encoding);
  for (let i = first; i < search.hits.length; i++) {
    const hit = search.hits[i];
    const inner = hit.encode;
    hit.anchor = offset + map.start(hit.anchor);
    hit.start = offset + map.start(hit.start);
    hit.end = offset + map.end(hit.end);
    hit.encode = inner ? (replacement) => encoding.encode(inner(replacement)) : encoding.encode;
  }
}
