import type { Place } from '../match/cue.js';
import { BOUNDARY } from '../strategies/markers.js';
import { applyEdits, type Edit } from './edit.js';
import { resolveOverlaps } from './overlap.js';
import { type Hit, plainValue, Search } from './search.js';

const MOST_ROUNDS = 8;
const CLEAR_BEFORE = /(?<=^|[a-z][ =]|[a-z]":"|[a-z]: ?)/y;
/** The next parameter of a URL is a plain edge. An entity such as `&lt;` is not. */
const CLEAR_AFTER = /$| [a-z]+(?: |$)|&[a-z](?![a-z]{1,3};)|@[a-z][^\s%]{0,200}(?!\S)|"[,}]/y;

/** Whether a hit has plain edges, at which a boundary reads as the value did. */
function standsClear(text: string, { start, end }: Hit): boolean {
  CLEAR_BEFORE.lastIndex = start;
  CLEAR_AFTER.lastIndex = end;
  return CLEAR_BEFORE.test(text) && CLEAR_AFTER.test(text);
}

/** Whether each candidate has led to a hit. One that has not may do so once the hits are gone. Both are in order. */
function explainsAll(hits: readonly Hit[], places: readonly Place[]): boolean {
  let next = 0;
  return places.every(({ start, end }) => {
    while (next < hits.length && hits[next].end < start) next++;
    return next < hits.length && Math.min(hits[next].anchor, hits[next].start - 1) <= end;
  });
}

/** An unquoted value in embedded JSON gets quotes when it is replaced. */
function boundaryFor({ start, end, type, encode }: Hit): Edit {
  const quote = type === 'string' ? '' : (encode?.('"') ?? '"');
  return { start, end, text: quote + BOUNDARY + quote };
}

/** Moves hits from a text with boundaries to the text itself. One that touches a boundary takes all that it stands for. */
function movedBack(more: readonly Hit[], boundaries: readonly Edit[], text: string): Hit[] {
  let next = 0;
  let shift = 0;
  const stepOver = (): void => {
    shift += boundaries[next].end - boundaries[next].start - boundaries[next].text.length;
    next++;
  };
  return more.map((hit) => {
    while (next < boundaries.length && boundaries[next].start + boundaries[next].text.length <= hit.start + shift)
      stepOver();
    let start = hit.start + shift;
    let end = 0;
    for (; next < boundaries.length && boundaries[next].start < hit.end + shift; stepOver()) {
      start = Math.min(start, boundaries[next].start);
      end = boundaries[next].end;
    }
    const content = end === 0 ? hit.content : text.slice(start, Math.max(end, hit.end + shift));
    return { ...hit, start, end: Math.max(end, hit.end + shift), content, anchor: start };
  });
}

/**
 * Orders the hits on a text, and adds what only shows once they are gone: a phone number straight after a card's digits
 * has no edge until then. Each hit becomes a boundary, as its marker will be, so masking the output again changes nothing.
 */
function inRounds(first: Search, found: Hit[], text: string, counts: (hit: Hit) => boolean): Hit[] {
  const { masking, key, places } = first;
  const { policy } = masking;
  let hits = resolveOverlaps(found, text, policy);
  // A hit may take the only colours with it, and a line without them is read in another way.
  if (!first.coloured && hits.every((hit) => standsClear(text, hit)) && explainsAll(hits, places)) return hits;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const boundaries = hits.map(boundaryFor);
    const rest = applyEdits(text, boundaries);
    const search = new Search(masking, key, rest.length);
    const more = resolveOverlaps(search.guarded(rest, () => search.find(rest)).filter(counts), rest, policy);
    if (more.length === 0) return hits;
    const size = (all: readonly Hit[]): number => all.reduce((sum, { start, end }) => sum + end - start, 0);
    const joined = resolveOverlaps([...hits, ...movedBack(more, boundaries, text)], text, policy);
    if (size(joined) === size(hits)) return hits;
    hits = joined;
  }
  return [{ ...hits[0], ...plainValue(text, 0, text.length), type: 'string', finder: undefined }];
}

/** The hits of a text, in order and with all that they uncover. An echo counts only if it lies outside the other hits. */
export function withUncovered(search: Search, text: string): Hit[] {
  const found = search.hits;
  const isNoEcho = ({ finder }: Hit): boolean => !finder?.isGuess;
  if (found.every(isNoEcho)) return inRounds(search, found, text, () => true);
  const others = inRounds(search, found.filter(isNoEcho), text, isNoEcho);
  let next = 0;
  const isCovered = ({ start, end }: Hit): boolean => {
    while (next < others.length && others[next].end <= start) next++;
    return next < others.length && others[next].start <= start && end <= others[next].end;
  };
  const echoes = found.filter((hit) => !isNoEcho(hit)).sort((a, b) => a.start - b.start);
  const outside = new Set(echoes.filter((echo) => !isCovered(echo)));
  if (outside.size === 0) return others;
  const counted = found.filter((hit) => isNoEcho(hit) || outside.has(hit));
  return inRounds(search, counted, text, () => true);
}
