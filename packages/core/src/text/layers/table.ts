// The layers of encoding that may hide a value. Each decodes its part of a text, searches the result, and maps the hits
// back to the original text.
import { standsAt } from '../../regex/sticky.js';
import type { Cue, Place } from '../../scan/cue.js';
import { SHOWS_BACKSLASHES, SHOWS_COLOURS, SHOWS_PERCENT } from '../../scan/layout.js';
import type { Hit, Search } from '../search.js';
import { BYTES_CUES, encodedAt } from './bytes.js';
import { BACKSLASHES, ENTITIES, PERCENT } from './encodings.js';
import { escapedSegments, percentSegments, type Segment } from './segments.js';

export interface Layer {
  readonly cues: readonly Cue[];
  /** `first` is the index of the first hit in this text. `places` are in order, and there is at least one. */
  search(search: Search, text: string, places: readonly Place[], first: number): void;
}

/** Whether to drop a hit found in a string literal before decoding: it may run over `\n` or start inside an escape. */
function isMisread({ anchor, end, finder }: Hit, literals: readonly Segment[]): boolean {
  let low = 0;
  for (let high = literals.length - 1; low < high; ) {
    const middle = (low + high) >> 1;
    if (literals[middle].end <= anchor) low = middle + 1;
    else high = middle;
  }
  const literal = literals[low];
  if (anchor < literal.start || anchor >= literal.end) return false;
  // Keep the hits of a user's pattern or literal, and of known secrets: they may match the backslashes themselves.
  return finder === undefined || (finder.label !== undefined && finder.label !== 'secret' && end <= literal.end);
}

const ESCAPE = new RegExp(BACKSLASHES.unit.source);

const backslashes: Layer = {
  cues: [{ on: { texts: ['\\'] }, after: /["'`\\/bfnrt]|u[\da-fA-F]{4}|x[\da-fA-F]{2}/, flags: SHOWS_BACKSLASHES }],
  search(search, text, _places, first) {
    const segments = escapedSegments(text);
    // Skip a literal that is cut off inside its only escape: it has no decoded form, so its hits must stay.
    const literals = segments.filter(({ start, end, literal }) => literal && ESCAPE.test(text.slice(start, end)));
    if (literals.length > 0) {
      for (const hit of search.hits.splice(first)) if (!isMisread(hit, literals)) search.hits.push(hit);
    }
    for (const { start, end } of segments) search.findDecoded(text.slice(start, end), start, BACKSLASHES);
  },
};

/** Words and small indexes only: a card or a token in brackets is found only once it is decoded. */
const FORM_NAME = /\w{1,40}(?:%5B(?:\d{0,5}|[a-z][A-Za-z_]{0,15})%5D){0,8}=/y;

const percentEscapes: Layer = {
  cues: [{ on: { texts: ['%'] }, after: /[\da-f]{2}/i, flags: SHOWS_PERCENT }],
  search(search, text, _places, first) {
    const fields = search.hits
      .slice(first)
      .filter(({ by, rule }) => by === 'fields' && rule.strategy.action !== 'keep');
    let next = 0;
    for (const { start, end } of percentSegments(text)) {
      while (next < fields.length && fields[next].anchor < start) next++;
      // Skip a form's field that has a plain name and whose whole value is taken already.
      const field = next < fields.length && fields[next].end === end ? fields[next] : undefined;
      if (field && standsAt(FORM_NAME, text, start) && FORM_NAME.lastIndex === field.start) continue;
      search.findDecoded(text.slice(start, end), start, PERCENT);
    }
  },
};

const entities: Layer = {
  cues: [{ on: { texts: ['&'] }, after: /(?:quot|amp|lt|gt|apos|#\d+|#[xX][\da-fA-F]+);/ }],
  search: (search, text) => search.findDecoded(text, 0, ENTITIES),
};

const bytes: Layer = {
  cues: BYTES_CUES,
  search(search, text, places, first) {
    const taken = search.hits.slice(first).sort((a, b) => a.start - b.start);
    let done = 0;
    let next = 0;
    for (const place of places) {
      // Skip candidates inside an earlier hit, such as a JWT or a password: it is taken whatever it decodes to.
      for (; next < taken.length && taken[next].start <= place.end; next++) done = Math.max(done, taken[next].end);
      const encoded = place.end < done ? undefined : encodedAt(text, place);
      if (!encoded) continue;
      done = encoded.end;
      const inner = search.firstHitInBytes(encoded.text);
      if (inner)
        search.hits.push({
          ...inner,
          start: encoded.start,
          end: encoded.end,
          content: text.slice(encoded.start, encoded.end),
          encode: undefined,
          type: 'string',
          anchor: encoded.start,
        });
    }
  },
};

export const LAYERS: readonly Layer[] = [backslashes, percentEscapes, entities, bytes];

/** Finds colour codes. They may stand anywhere, even inside a word, so a text is searched only with them removed. */
export const COLOUR_CUE: Cue = { on: { texts: ['\u001b['] }, after: /[\d;:?]*[A-Za-z]/, flags: SHOWS_COLOURS };
