import type { Segment } from './segment.js';
import { addIndex, slice } from './selectors.js';

const INTEGER = String.raw`0|-?[1-9]\d{0,14}`;
const NAME = String.raw`[A-Za-z_\u0080-\ud7ff\ue000-\uffff][\w\u0080-\ud7ff\ue000-\uffff]*`;
const QUOTED = String.raw`'[^'\\\0-\x1f]*'|"[^"\\\0-\x1f]*"`;

/** `.name`, `.*`, or the start of a bracket; each also after `..`. */
const SEGMENT = new RegExp(String.raw`(\.\.?)(${NAME}|\*)|(\.\.)?\[`, 'y');
/** One selector in a bracket, with the comma or bracket after it. */
const SELECTOR = new RegExp(
  String.raw` *(?:(\*)|(${QUOTED})|(${INTEGER})|(${INTEGER})?:(${INTEGER})?(?::(${INTEGER})?)?) *([,\]])`,
  'y',
);

/**
 * Parses the common subset of JSONPath without the library: names, wildcards, indexes and slices.
 * Returns `undefined` for a filter, an escape, or a syntax error.
 */
export function parsePlainJsonPath(path: string): Segment[] | undefined {
  if (!path.startsWith('$')) return undefined;
  const segments: Segment[] = [];
  for (let at: number | undefined = 1; at !== path.length; ) {
    SEGMENT.lastIndex = at;
    const match = SEGMENT.exec(path);
    if (!match) return undefined;
    const [, dots, name, dotsBeforeBracket] = match;
    const descendant = (dots ?? dotsBeforeBracket) === '..';
    const segment: Segment = { descendant, wildcard: name === '*', steps: [], conditions: [] };
    if (name !== undefined && name !== '*') segment.steps.push(name);
    segments.push(segment);
    at = name === undefined ? readBracket(path, SEGMENT.lastIndex, segment) : SEGMENT.lastIndex;
    if (at === undefined) return undefined;
  }
  return segments;
}

/** Adds a bracket's selectors to the segment, and gives the offset after the bracket. */
function readBracket(path: string, from: number, segment: Segment): number | undefined {
  SELECTOR.lastIndex = from;
  for (let match = SELECTOR.exec(path); match; match = SELECTOR.exec(path)) {
    const [, star, quoted, index] = match;
    const [start, stop, step] = match.slice(4, 7).map((bound) => (bound === undefined ? undefined : Number(bound)));
    if (star) segment.wildcard = true;
    else if (quoted) segment.steps.push(quoted.slice(1, -1));
    else if (index) addIndex(segment, Number(index));
    else segment.conditions.push(slice({ start, stop, step }));
    if (match[7] === ']') return SELECTOR.lastIndex;
  }
  return undefined;
}
