import type { Pass } from '../policy/pass.js';
import { applyEdits, type Edit } from './edit.js';
import { findHits } from './find.js';
import { resolveOverlaps } from './overlap.js';
import { guarded, type Hit, plainValue, Search } from './search.js';
import { signalsFor } from './signals.js';

const MOST_ROUNDS = 8;
const CLEAR_BEFORE = /(?<=^|[a-z][ =]|[a-z]":"|[a-z]: ?)/y;
const CLEAR_AFTER = /$| [a-z]+(?: |$)|&[a-z]|@[a-z][^\s%]{0,200}(?!\S)|"[,}]/y;

function standsClear(text: string, { start, end }: Hit): boolean {
  CLEAR_BEFORE.lastIndex = start;
  CLEAR_AFTER.lastIndex = end;
  return CLEAR_BEFORE.test(text) && CLEAR_AFTER.test(text);
}

function markerFor({ start, end, type, encode, finder }: Hit): Edit {
  const marker = finder?.label ? `[REDACTED:${finder.label}]` : '[REDACTED]';
  const plain = type === 'string' ? marker : `"${marker}"`;
  return { start, end, text: encode ? encode(plain) : plain };
}

/** Joins the hits on a text with those on its masked form. One that touches a marker takes all that it stands for. */
function merged(text: string, hits: readonly Hit[], markers: readonly Edit[], more: readonly Hit[]): Hit[] {
  const all: Hit[] = [];
  let next = 0;
  let shift = 0;
  const pass = (): void => {
    shift += markers[next].end - markers[next].start - markers[next].text.length;
    next++;
  };
  for (const hit of more) {
    for (; next < hits.length && markers[next].start + markers[next].text.length <= hit.start + shift; pass())
      all.push(hits[next]);
    let start = hit.start + shift;
    let end = 0;
    for (; next < hits.length && markers[next].start < hit.end + shift; pass()) {
      start = Math.min(start, markers[next].start);
      end = markers[next].end;
    }
    const from = Math.max(start, all.at(-1)?.end ?? 0);
    const to = Math.max(end, hit.end + shift);
    if (to > from) all.push({ ...hit, start: from, end: to, content: text.slice(from, to) });
  }
  return [...all, ...hits.slice(next)];
}

/**
 * Orders the hits on a text, and adds what only shows once they are masked: a phone number straight after a card's
 * digits has no edge until those are gone. That is also why masking the presets' output again changes nothing.
 */
export function settle(found: Hit[], text: string, pass: Pass, key: string | undefined): Hit[] {
  const { policy } = pass;
  const count = found.length;
  let hits = resolveOverlaps(found, text, policy);
  // A user's rule would take its own marker again.
  if (policy.config.rules?.length || pass.extra.length > 0) return hits;
  if (hits.length === count && hits.every((hit) => standsClear(text, hit))) return hits;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const markers = hits.map(markerFor);
    const masked = applyEdits(text, markers);
    const more = guarded(new Search(pass, key, masked.length), masked, findHits, signalsFor(masked, policy));
    const changes = resolveOverlaps(more, masked, policy).filter(
      (hit) => markerFor(hit).text !== masked.slice(hit.start, hit.end),
    );
    if (changes.length === 0) return hits;
    hits = merged(text, hits, markers, changes);
  }
  return [{ ...hits[0], ...plainValue(text, 0, text.length), type: 'string', finder: undefined }];
}
