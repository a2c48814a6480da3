import type { Replacement } from '../config/plugin.js';
import type { Pass } from '../policy/pass.js';
import type { CompiledRule } from '../policy/rule.js';
import { REDACTED } from '../strategies/redact.js';
import { applyEdits, type Edit, NO_EDITS } from './edit.js';
import { resolveOverlaps } from './overlap.js';
import { type Hit, Search } from './search.js';
import { settle } from './settle.js';
import { NO_PLACES, type WatchedPlace } from './watch.js';

const REDACTED_JSON = JSON.stringify(REDACTED);
const NO_HITS: Hit[] = [];

/** Runs the strategies on hits that are in order and do not overlap. */
export function editsFor(hits: readonly Hit[], text: string, pass: Pass): readonly Edit[] {
  const edits: Edit[] = [];
  for (const { start, end, content, type, encode, rule, key, finder, kind } of hits) {
    const result = pass.replace(rule, content, type, key, finder?.label, text.slice(start, end), kind);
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
export function withCut(text: string, edits: readonly Edit[], pass: Pass): readonly Edit[] {
  if (pass.policy.maxStringLength === Number.POSITIVE_INFINITY) return edits;
  const masked = applyEdits(text, edits);
  const cut = pass.cut(masked);
  return cut === masked ? edits : [{ start: 0, end: text.length, text: cut }];
}

/** The hits in a string of a record. `known` are its candidates, if the kernel has found them already. */
export function hitsInString(
  text: string,
  pass: Pass,
  key: string | undefined,
  known?: readonly WatchedPlace[],
): Hit[] {
  const { watches, scanText } = pass.policy;
  const places = known ?? (watches.searchesStrings ? watches.placesIn(text) : NO_PLACES);
  if (places.length === 0 && pass.extra.length === 0 && !(scanText && watches.everywhere)) return NO_HITS;
  const search = new Search(pass, key, text.length);
  if (scanText) return search.guarded(text, () => search.find(text, places));
  // With `scanText: false`, only known secrets and the finders of this one record look into its strings.
  return search.guarded(text, () => {
    for (const place of places)
      if (place.watch === watches.secrets) search.runFinder(text, place.watch.finders[0], place);
    search.findExtra(text);
  });
}

/** The edits for a string of a record that no key or path has decided. */
export function editsInString(
  text: string,
  pass: Pass,
  key: string | undefined,
  known?: readonly WatchedPlace[],
): readonly Edit[] {
  const found = hitsInString(text, pass, key, known);
  if (found.length === 0) return NO_EDITS;
  return editsFor(
    pass.policy.scanText ? settle(found, text, pass, key) : resolveOverlaps(found, text, pass.policy),
    text,
    pass,
  );
}

export function maskString(text: string, pass: Pass, key: string | undefined): string {
  return applyEdits(text, editsInString(text, pass, key));
}

/** The rule of the first thing that would be hidden in a text that was written as bytes. */
export function ruleInBytes(text: string, pass: Pass): CompiledRule | undefined {
  if (!pass.policy.scanText) return undefined;
  const search = new Search(pass, undefined, text.length);
  let rule: CompiledRule | undefined;
  const failed = search.guarded(text, () => {
    rule = search.firstHitInBytes(text)?.rule;
  });
  return rule ?? failed[0]?.rule;
}

/** Whether a finder could take any of a number. Of the built-in ones only `card` does, and no card starts as times do. */
export function mayHoldAnything(digits: string, pass: Pass): boolean {
  if (pass.extra.length > 0) return true;
  const { shortestNumber } = pass.policy.watches;
  if (digits.length < shortestNumber || /[.eE]/.test(digits)) return false;
  return shortestNumber === 1 || digits.charCodeAt(0) > 0x31;
}

/** What replaces a number that no key or path has decided, if a finder takes any of it. */
export function maskNumber(digits: string, pass: Pass, key: string | undefined): Replacement | undefined {
  const found = mayHoldAnything(digits, pass) ? hitsInString(digits, pass, key) : NO_HITS;
  const hits = found.length === 0 ? found : resolveOverlaps(found, digits, pass.policy);
  if (hits.length === 0) return undefined;
  const [{ start, end, rule, finder, kind }] = hits;
  if (end - start === digits.length) return pass.replace(rule, digits, 'number', key, finder?.label, undefined, kind);
  return applyEdits(digits, editsFor(hits, digits, pass));
}
