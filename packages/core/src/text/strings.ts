// The searches that the strings, keys and numbers of a record get. Each gives hits that may overlap.

import type { Finder } from './detectors/detector.js';
import { isKnownSecret } from './overlap.js';
import { type Hit, Search, type Searcher } from './search.js';
import { NO_PLACES, type WatchedPlace } from './watches.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour starts with the escape character.
const MAY_BE_ENCODED = /[%\\\x1b&]/;

export const NO_HITS: Hit[] = [];

/** For a string that no key or path has decided. `saved` are its candidates, if the kernel has found them already. */
export function hitsInString(
  text: string,
  judge: Searcher,
  key: string | undefined,
  saved?: readonly WatchedPlace[],
): Hit[] {
  const { watches, scanText } = judge.policy;
  if (!scanText) return hitsInKept(text, judge, key);
  // A finder without triggers may find something under an encoding that the kernel has ruled out.
  const places = (watches.everywhere ? undefined : saved) ?? watches.placesIn(text);
  if (places.length === 0 && !watches.everywhere) return NO_HITS;
  const search = new Search(judge, key, text.length);
  return search.guarded(text, () => search.find(text, places));
}

/** For known secrets and these finders alone. `isPassed` says that the pass has found nothing in the text, but maybe escapes. */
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

/** For a string that a rule keeps. A known secret is hidden even there. */
export function hitsInKept(text: string, judge: Searcher, key: string | undefined): Hit[] {
  const { policy } = judge;
  if (!policy.watches.secrets) return NO_HITS;
  return hitsOfFinders(text, judge, key, []).filter((hit) => isKnownSecret(hit, policy) || hit.rule.failure);
}

/** For a number. Of the built-in detectors only `card` takes one, and no card is negative or starts as a time does. */
export function hitsInNumber(digits: string, judge: Searcher, key: string | undefined): Hit[] {
  const { shortestNumber } = judge.policy.watches;
  if (digits.length < shortestNumber || /[.eE]/.test(digits)) return NO_HITS;
  if (digits[0] > '1') return hitsInString(digits, judge, key);
  const isOwn = ({ detector }: Hit): boolean => digits[0] !== '-' || detector !== 'card';
  return shortestNumber === 1 ? hitsInString(digits, judge, key).filter(isOwn) : NO_HITS;
}

/** The first thing that would be hidden in a text that was written as bytes. */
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
