// The entry points for searching the strings, keys and numbers of a record. The hits that they return may overlap.

import type { Finder } from './detectors/detector.js';
import { isKnownSecret } from './overlap.js';
import { type Hit, Search, type Searcher } from './search.js';
import { NO_PLACES, type WatchedPlace } from './watches.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour starts with the escape character.
const MAY_BE_ENCODED = /[%\\\x1b&]/;

export const NO_HITS: Hit[] = [];

/** Searches a string that no key or path has decided. `saved` holds its candidates, if the kernel has found them. */
export function hitsInString(
  text: string,
  judge: Searcher,
  key: string | undefined,
  saved?: readonly WatchedPlace[],
): Hit[] {
  const { watches, scanText } = judge.policy;
  if (!scanText) return hitsInKept(text, judge, key);
  // Ignore `saved` if a finder has no triggers: it may match under an encoding that the kernel has ruled out.
  const places = (watches.everywhere ? undefined : saved) ?? watches.placesIn(text);
  if (places.length === 0 && !watches.everywhere) return NO_HITS;
  const search = new Search(judge, key, text.length);
  return search.guarded(text, () => search.find(text, places));
}

/** Searches only for known secrets and `finders`. `isPassed`: the prefilter found nothing, except maybe escapes. */
export function hitsOfFinders(
  text: string,
  judge: Searcher,
  key: string | undefined,
  finders: readonly Finder[],
  isPassed = false,
): Hit[] {
  const search = new Search(judge, key, text.length);
  search.only = finders;
  return search.guarded(text, () => search.find(text, isPassed && !MAY_BE_ENCODED.test(text) ? NO_PLACES : undefined));
}

/** Searches a string that a rule keeps, for known secrets only: they are hidden even there. */
export function hitsInKept(text: string, judge: Searcher, key: string | undefined): Hit[] {
  const { policy } = judge;
  if (!policy.watches.secrets) return NO_HITS;
  return hitsOfFinders(text, judge, key, []).filter((hit) => isKnownSecret(hit, policy) || hit.rule.failure);
}

/** Searches a number. Only `card` of the built-in detectors takes one; no card is negative or starts like a time. */
export function hitsInNumber(digits: string, judge: Searcher, key: string | undefined): Hit[] {
  const { shortestNumber } = judge.policy.watches;
  if (digits.length < shortestNumber || /[.eE]/.test(digits)) return NO_HITS;
  if (digits[0] > '1') return hitsInString(digits, judge, key);
  const isOwn = ({ detector }: Hit): boolean => digits[0] !== '-' || detector !== 'card';
  return shortestNumber === 1 ? hitsInString(digits, judge, key).filter(isOwn) : NO_HITS;
}

/** The first hit in a text that was decoded from bytes, or undefined if it has nothing to hide. */
export function firstHitInBytes(text: string, judge: Searcher, only?: readonly Finder[]): Hit | undefined {
  if (!judge.policy.scanText) return undefined;
  const search = new Search(judge, undefined, text.length);
  search.only = only;
  let hit: Hit | undefined;
  const failed = search.guarded(text, () => {
    hit = search.firstHitInBytes(text);
  });
  return hit ?? failed[0];
}
