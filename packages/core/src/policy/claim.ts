import type { CompiledRule } from './rule.js';

/**
 * The rules that may decide a value: those of its innermost matched key or path, then those of the keys around it.
 * The outer ones matter when the inner ones have conditions that the value does not meet.
 */
export interface Claim {
  readonly rules: readonly CompiledRule[];
  readonly outer: Claim | undefined;
}

export function claimWithin(outer: Claim | undefined, rules: readonly CompiledRule[]): Claim | undefined {
  if (rules.length === 0 || outer?.rules === rules) return outer;
  // A rule stands once in a chain, which keeps the chain short however deep the record is.
  return { rules, outer: outer && without(outer, (rule) => rules.includes(rule)) };
}

/** Most claims are those of a key, and are asked about again and again. */
const onMembersOf = new WeakMap<readonly CompiledRule[], readonly CompiledRule[]>();

/** The claim on the members of an object. A preset's rule gives way to its form for members, if it has one. */
export function claimOnMembers(claim: Claim | undefined): Claim | undefined {
  if (!claim) return undefined;
  const outer = claimOnMembers(claim.outer);
  if (claim.rules.every((rule) => rule.onMembers === rule))
    return outer === claim.outer ? claim : { rules: claim.rules, outer };
  let rules = onMembersOf.get(claim.rules);
  if (!rules) {
    rules = claim.rules.flatMap(({ onMembers }) => onMembers ?? []);
    onMembersOf.set(claim.rules, rules);
  }
  return rules.length > 0 ? claimWithin(outer, rules) : outer;
}

function without(claim: Claim, drops: (rule: CompiledRule) => boolean): Claim | undefined {
  const outer = claim.outer && without(claim.outer, drops);
  if (!claim.rules.some(drops)) return outer === claim.outer ? claim : { rules: claim.rules, outer };
  const rules = claim.rules.filter((rule) => !drops(rule));
  return rules.length > 0 ? { rules, outer } : outer;
}
