import type { Policy } from '../policy/policy.js';
import type { Hit } from './search.js';

const isKept = (hit: Hit): boolean => hit.rule.strategy.action === 'keep';
export const showsNothing = ({ rule: { strategy } }: Hit): boolean =>
  strategy.opaque === true || strategy.action === 'remove';

export const isKnownSecret = ({ rule }: Hit, policy: Policy): boolean =>
  rule === policy.watches.secrets?.finders[0].rule;

function byPlace(a: Hit, b: Hit): number {
  if (a.start !== b.start || a.end !== b.end) return a.start - b.start || b.end - a.end;
  if (a.isGuess !== b.isGuess) return a.isGuess ? 1 : -1;
  // A key decides before a finder does, as in a record. Fields keep the order in which they were read.
  return (a.finder ? a.rule.index : -1) - (b.finder ? b.rule.index : -1);
}

/** A kept field is not searched, and a kept span outranks the finders after it. */
function exempts(kept: Hit, hit: Hit): boolean {
  if (hit.end > kept.end) return false;
  if (hit.isGuess) return true;
  if (!hit.finder) return !kept.finder && hit.anchor >= kept.start;
  return !kept.finder || kept.rule.index < hit.rule.index;
}

function union(group: readonly Hit[], end: number, text: string, policy: Policy): Hit {
  const [{ start }] = group;
  const opaque = group.filter(showsNothing).sort((a, b) => a.rule.index - b.rule.index)[0];
  const chosen = opaque ?? { ...group[0], rule: { ...group[0].rule, strategy: policy.redact } };
  return { ...chosen, start, end, content: text.slice(start, end), type: 'string' };
}

/**
 * Orders hits and leaves none overlapping. Of two with the same range, a field wins, and then the first rule. A hit
 * inside another gives way to it, if the outer one is a field or its strategy shows nothing. All other overlaps become
 * one span, for the first of their rules whose strategy shows nothing, or else for `redact`.
 */
export function resolveOverlaps(hits: Hit[], text: string, policy: Policy): Hit[] {
  if (hits.length === 1) return isKept(hits[0]) ? [] : hits;
  const groups: { hits: Hit[]; end: number }[] = [];
  let kept: Hit | undefined;
  for (const hit of hits.sort(byPlace)) {
    const group = groups.at(-1);
    if (isKept(hit)) {
      if (!kept || hit.end > kept.end) kept = hit;
    } else if (kept && exempts(kept, hit) && !isKnownSecret(hit, policy)) continue;
    else if (!group || hit.start >= group.end) groups.push({ hits: [hit], end: hit.end });
    else {
      const [outer] = group.hits;
      const sameRange = hit.start === outer.start && hit.end === outer.end;
      if (hit.end <= outer.end && (sameRange || (!outer.finder && !outer.isGuess) || showsNothing(outer))) continue;
      group.hits.push(hit);
      group.end = Math.max(group.end, hit.end);
    }
  }
  return groups.map((group) => (group.hits.length === 1 ? group.hits[0] : union(group.hits, group.end, text, policy)));
}
