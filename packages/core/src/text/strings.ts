import type { Replacement } from '../config/plugin.js';
import { ANY, integerSignals } from '../detectors/signals.js';
import type { Pass } from '../policy/pass.js';
import { REDACTED } from '../strategies/redact.js';
import { applyEdits, type Edit, NO_EDITS } from './edit.js';
import { findHits, runFinder } from './find.js';
import { resolveOverlaps } from './overlap.js';
import { guarded, type Hit, Search } from './search.js';
import { settle } from './settle.js';
import { signalsFor } from './signals.js';

const REDACTED_JSON = JSON.stringify(REDACTED);

/** Runs the strategies on hits that are in order and do not overlap. */
export function editsFor(hits: readonly Hit[], text: string, pass: Pass): readonly Edit[] {
  const edits: Edit[] = [];
  for (const { start, end, content, type, encode, rule, key, finder } of hits) {
    const result = pass.replace(rule, content, type, key, finder?.label, text.slice(start, end));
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

/** With `scanText: false`, only the finders of this one record look into its strings. */
function findExtra(search: Search, text: string): void {
  for (const finder of search.pass.extra) runFinder(search, text, finder);
}

/** The edits for a string of a record that no key or path has decided. */
export function editsInString(text: string, signals: number, pass: Pass, key: string | undefined): readonly Edit[] {
  const { interest } = pass.policy;
  if ((signals & interest) === 0 && pass.extra.length === 0) return NO_EDITS;
  const search = new Search(pass, key, text.length);
  const hits = guarded(search, text, interest === 0 ? findExtra : findHits, signals);
  return hits.length === 0 ? NO_EDITS : editsFor(settle(hits, text, pass, key), text, pass);
}

export function maskString(text: string, pass: Pass, key: string | undefined): string {
  return applyEdits(
    text,
    editsInString(text, pass.policy.interest === 0 ? ANY : signalsFor(text, pass.policy), pass, key),
  );
}

/** What replaces a number that no key or path has decided, if a finder takes any of it. */
export function maskNumber(digits: string, pass: Pass, key: string | undefined): Replacement | undefined {
  const { interest } = pass.policy;
  const signals = integerSignals(digits);
  if ((signals & interest) === 0 && pass.extra.length === 0) return undefined;
  const search = new Search(pass, key, digits.length);
  const found = guarded(search, digits, signals & interest ? findHits : findExtra, signals);
  const hits = resolveOverlaps(found, digits, pass.policy);
  if (hits.length === 0) return undefined;
  const [{ start, end, rule, finder }] = hits;
  if (end - start === digits.length) return pass.replace(rule, digits, 'number', key, finder?.label);
  return applyEdits(digits, editsFor(hits, digits, pass));
}
