import type { CompiledRule } from './rule.js';

/**
 * The rules that may decide a value: those of its innermost matched key or path, then those of the keys around it.
 * The outer ones matter when the inner ones have conditions that the value does not meet.
 */
export interface RuleChain {
  readonly rules: readonly CompiledRule[];
  readonly outer: RuleChain | undefined;
}

export function chainWithin(outer: RuleChain | undefined, rules: readonly CompiledRule[]): RuleChain | undefined {
  if (rules.length === 0 || outer?.rules === rules) return outer;
  // Drop these rules from the outer links: with each rule listed once, a chain stays short at any depth.
  return { rules, outer: outer && without(outer, (rule) => rules.includes(rule)) };
}

/** Caches the member rules of each rule list: most lists belong to a cached key, so the same ones recur. */
const onMembersOf = new WeakMap<readonly CompiledRule[], readonly CompiledRule[]>();

/** The chain that an object's members inherit. Each rule is replaced by its `onMembers`, or dropped if it has none. */
export function chainOnMembers(chain: RuleChain | undefined): RuleChain | undefined {
  if (!chain) return undefined;
  const outer = chainOnMembers(chain.outer);
  if (chain.rules.every((rule) => rule.onMembers === rule))
    return outer === chain.outer ? chain : { rules: chain.rules, outer };
  let rules = onMembersOf.get(chain.rules);
  if (!rules) {
    rules = chain.rules.flatMap(({ onMembers }) => onMembers ?? []);
    onMembersOf.set(chain.rules, rules);
  }
  return rules.length > 0 ? chainWithin(outer, rules) : outer;
}

function without(chain: RuleChain, drops: (rule: CompiledRule) => boolean): RuleChain | undefined {
  const outer = chain.outer && without(chain.outer, drops);
  if (!chain.rules.some(drops)) return outer === chain.outer ? chain : { rules: chain.rules, outer };
  const rules = chain.rules.filter((rule) => !drops(rule));
  return rules.length > 0 ? { rules, outer } : outer;
}
