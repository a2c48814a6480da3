import type { Replacement } from '../config/plugin.js';
import type { Masking } from '../policy/masking.js';
import type { CompiledRule } from '../policy/rule.js';
import { REDACTED } from '../strategies/markers.js';
import { applyEdits, type Edit, NO_EDITS } from './edit.js';
import { isKnownSecret, resolveOverlaps } from './overlap.js';
import { type Hit, Search } from './search.js';
import { withUncovered } from './uncovered.js';
import { NO_PLACES, type WatchedPlace } from './watch.js';

const REDACTED_JSON = JSON.stringify(REDACTED);
const NO_HITS: Hit[] = [];

/** Runs the strategies on hits that are in order and do not overlap. */
export function editsFor(hits: readonly Hit[], text: string, masking: Masking): readonly Edit[] {
  const edits: Edit[] = [];
  for (const { start, end, content, type, encode, rule, key, finder, kind } of hits) {
    const result = masking.replace(rule, content, type, key, finder?.label, text.slice(start, end), kind);
    const plain = type === 'string' ? asText(result) : asJson(result);
    edits.push({ start, end, text: encode ? encode(plain) : plain });
  }
  return edits;
}

export function asText(result: Replacement): string {
  if (typeof result === 'string') return result;
  return result.json[0] === '"' ? JSON.parse(result.json) : result.json;
}

export function asJson(result: Replacement): string {
  if (result === REDACTED) return REDACTED_JSON;
  return typeof result === 'string' ? JSON.stringify(result) : result.json;
}

/** Adds the cut of `maxStringLength` to the edits of a string. */
export function withCut(text: string, edits: readonly Edit[], masking: Masking): readonly Edit[] {
  if (masking.policy.maxStringLength === Number.POSITIVE_INFINITY) return edits;
  const masked = applyEdits(text, edits);
  const cut = masking.cut(masked);
  return cut === masked ? edits : [{ start: 0, end: text.length, text: cut }];
}

/** Searches a string of a record, if anything could be found in it. `known` are the candidates that the kernel has saved. */
function searched(
  text: string,
  masking: Masking,
  key: string | undefined,
  known?: readonly WatchedPlace[],
): Search | undefined {
  const { watches, scanText } = masking.policy;
  const places = known ?? (watches.searchesStrings ? watches.placesIn(text) : NO_PLACES);
  if (places.length === 0 && masking.extra.length === 0 && !(scanText && watches.everywhere)) return undefined;
  const search = new Search(masking, key, text.length);
  search.onlyKnown = !scanText;
  search.guarded(text, () => search.find(text, places));
  return search;
}

export function hitsInString(text: string, masking: Masking, key: string | undefined): Hit[] {
  return searched(text, masking, key)?.hits ?? NO_HITS;
}

/** The edits for a string that a rule keeps. A known secret is hidden even there. */
export function editsInKept(text: string, masking: Masking, key: string | undefined): readonly Edit[] {
  const { policy } = masking;
  if (!policy.watches.secrets) return NO_EDITS;
  const search = new Search(masking, key, text.length);
  search.onlyKnown = true;
  const hits = search
    .guarded(text, () => search.find(text))
    .filter((hit) => isKnownSecret(hit, policy) || hit.rule.failure);
  return hits.length === 0 ? NO_EDITS : editsFor(resolveOverlaps(hits, text, policy), text, masking);
}

/** The edits for a string of a record that no key or path has decided. */
export function editsInString(
  text: string,
  masking: Masking,
  key: string | undefined,
  known?: readonly WatchedPlace[],
): readonly Edit[] {
  const search = searched(text, masking, key, known);
  if (search === undefined || search.hits.length === 0) return NO_EDITS;
  const hits = search.onlyKnown ? resolveOverlaps(search.hits, text, masking.policy) : withUncovered(search, text);
  return editsFor(hits, text, masking);
}

export function maskString(text: string, masking: Masking, key: string | undefined): string {
  return applyEdits(text, editsInString(text, masking, key));
}

/** The rule of the first thing that would be hidden in a text that was written as bytes. */
export function ruleInBytes(text: string, masking: Masking): CompiledRule | undefined {
  if (!masking.policy.scanText) return undefined;
  const search = new Search(masking, undefined, text.length);
  let rule: CompiledRule | undefined;
  const failed = search.guarded(text, () => {
    rule = search.firstHitInBytes(text)?.rule;
  });
  return rule ?? failed[0]?.rule;
}

/** Whether a finder could take any of a number. Of the built-in ones only `card` does, and no card starts as times do. */
export function mayHoldAnything(digits: string, masking: Masking): boolean {
  if (masking.extra.length > 0) return true;
  const { shortestNumber } = masking.policy.watches;
  if (digits.length < shortestNumber || /[.eE]/.test(digits)) return false;
  return shortestNumber === 1 || digits.charCodeAt(0) > 0x31;
}

/** What replaces a number that no key or path has decided, if a finder takes any of it. */
export function maskNumber(digits: string, masking: Masking, key: string | undefined): Replacement | undefined {
  let found = mayHoldAnything(digits, masking) ? hitsInString(digits, masking, key) : NO_HITS;
  // A negative number is only searched for the sake of other finders. It is no card.
  if (digits[0] === '-') found = found.filter(({ finder }) => finder?.label !== 'card');
  const hits = found.length === 0 ? found : resolveOverlaps(found, digits, masking.policy);
  if (hits.length === 0) return undefined;
  const [{ start, end, rule, finder, kind }] = hits;
  if (end - start === digits.length)
    return masking.replace(rule, digits, 'number', key, finder?.label, undefined, kind);
  return applyEdits(digits, editsFor(hits, digits, masking));
}
