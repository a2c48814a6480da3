// Tells where each finding of a text stands, and why it was hidden.

import type { Explanation } from '../config/types.js';
import type { Match } from '../policy/judge.js';
import type { Engine } from '../text/watches.js';
import { isClean } from './key-names.js';
import { Masking } from './masking.js';
import { maskRecord } from './record.js';
import { Tally } from './tally.js';

/** The readers that know a value by no label of its own. They give it the rules of a key that is not in the text. */
const BY_READER: Readonly<Record<string, string>> = {
  phrasings: 'the command, link or phrase around it',
  segments: 'its position in an HL7 segment',
  displayNames: 'the email address after it',
  introductions: 'the words that introduce it',
  commonNames: 'a common given name',
  streets: 'the form of a street address',
};

/** A phrase that names what decided, and never the value. */
export function reasonFor({ rule, by, key = '', detector, kind, content }: Match, policy: Engine): string {
  if (rule.failure) return 'a check that failed';
  if (rule === policy.outsideAllow) return 'it is not in "allow"';
  if (detector === 'known' || detector === 'secret') return 'the app made it known';
  if (by === 'echo') return 'a copy of a value that is hidden elsewhere in the record';
  if (by === 'form') return detector ? `the form of ${kind ?? detector}` : "the rule's pattern or literal";
  if (policy.pathRules.has(rule)) return 'its path';
  const facts = policy.keys.get(key);
  // A key may itself be sensitive, or be a value that a reader has taken for a name.
  const isNamed = facts.chain && isClean(facts, policy) && !key.includes(content);
  const named = `the ${by === 'key' ? 'key' : 'label'} "${key}"`;
  if (BY_READER[by] || (isNamed && !rule.isInherited)) return BY_READER[by] ?? named;
  if (rule.kind?.id) return `the shape of its object: ${rule.kind.id}`;
  return by === 'key' || rule.isInherited ? 'a key above it' : 'a name beside it';
}

export function explain(text: string, policy: Engine): Explanation[] {
  const findings: Explanation[] = [];
  const heard: { reason: string; isWhole: boolean }[] = [];
  const tally = new Tally({
    onFinding: (finding) =>
      findings.push({ ...finding, start: 0, end: text.length, reason: heard[findings.length].reason }),
  });
  tally.observer = {
    hidden: (match, _path, span) => heard.push({ reason: reasonFor(match, policy), isWhole: !span }),
  };
  tally.onEdits = (_text, edits) => {
    let next = 0;
    for (const { start, end, counted = 0, text: written } of edits) {
      for (; next < counted; next++) {
        const quote = Number((heard[next].isWhole ? written !== '' : written[0] === '"') && text[start] === '"');
        Object.assign(findings[next], { start: start + quote, end: end - quote });
      }
    }
  };
  maskRecord(text, new Masking(policy, tally), 'json');
  return findings;
}
