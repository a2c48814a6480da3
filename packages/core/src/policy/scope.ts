import type { PathNode, PathState } from '../paths/state.js';
import type { KeyFacts } from './key-facts.js';
import { ALLOWED_PATH, type Policy } from './policy.js';
import { type CompiledRule, mergeRules, NO_RULES } from './rule.js';
import { chainOnMembers, chainWithin, type RuleChain } from './rule-chain.js';
import { bothPaths, type Wrapper } from './wrappers.js';

/** What the keys and paths above a value, and its own, mean for it. */
export interface Scope {
  readonly chain: RuleChain | undefined;
  readonly paths: PathState | undefined;
  /** False outside the `allow` list. */
  readonly allowed: boolean;
  /** The value is an element of a list under the innermost key. */
  readonly isElement?: boolean;
  /** At a root: the keys whose objects are roots too. */
  readonly wrappers?: readonly Wrapper[];
  /** Under such a key: the scope of what is inside the value, if it is an object or an array. */
  readonly inside?: Scope;
  /** On the parameters of a statement or a command: the rules for each of them. */
  readonly parameters?: (step: number | string) => readonly CompiledRule[];
}

const ALWAYS_ALLOWED = new Set(['level', 'time', 'timestamp']);

function scopeAt(
  policy: Policy,
  outer: RuleChain | undefined,
  own: readonly CompiledRule[],
  paths: PathState | undefined,
  allowed: boolean,
): Scope {
  if (!paths || paths.matches.length === 0) return { chain: chainWithin(outer, own), paths, allowed };
  const byPath = paths.matches.filter((id) => id !== ALLOWED_PATH).map((id) => policy.rules[id]);
  const chain = chainWithin(outer, mergeRules(own, byPath));
  return { chain, paths, allowed: allowed || byPath.length < paths.matches.length };
}

export function rootScope(policy: Policy): Scope {
  const scope = scopeAt(policy, undefined, NO_RULES, policy.paths, policy.outsideAllow === undefined);
  return policy.wrappers ? { ...scope, wrappers: policy.wrappers } : scope;
}

/**
 * The paths start again inside a wrapper. Its key can still hide all of it, but spares nothing: whoever allows or
 * keeps winston's `message` means the text, and not each object that is logged alone.
 */
function insideWrapper(policy: Policy, root: Scope, key: KeyFacts, node: PathNode): Scope | undefined {
  const wrappers = root.wrappers ?? [];
  const at = wrappers.findLastIndex((wrapper) => wrapper.key === key.name);
  if (at < 0) return undefined;
  const named = wrappers[at].naming?.child(key.name, node);
  const own = scopeAt(policy, undefined, key.rules, named, false).chain?.rules ?? NO_RULES;
  const hiding = own.filter((rule) => rule.strategy.action !== 'keep');
  return {
    chain: chainWithin(root.chain, hiding),
    paths: bothPaths(policy.paths, named),
    allowed: root.allowed,
    wrappers: at > 0 ? wrappers.slice(0, at) : undefined,
  };
}

/** The scope of a member (`step` is its key) or an element. `hinted` are the rules that its context gives it. */
export function childScope(
  policy: Policy,
  parent: Scope,
  step: KeyFacts | number,
  hinted: readonly CompiledRule[],
  node: PathNode,
): Scope {
  if (parent.inside) return childScope(policy, parent.inside, step, hinted, node);
  const key = typeof step === 'number' ? undefined : step;
  if (parent.parameters) {
    const rules = mergeRules(hinted, parent.parameters(key ? key.name : (step as number)));
    return childScope(policy, { ...parent, parameters: undefined }, step, rules, node);
  }
  if (parent.paths === undefined && parent.allowed && hinted.length === 0 && parent.wrappers === undefined) {
    if (key === undefined && parent.chain && !parent.isElement) return { ...parent, isElement: true };
    if (key?.scope === undefined) return parent;
    if (parent.chain === undefined) return key.scope;
  }
  // A name beside a value is a guess, which must not lift the rules of a key above.
  const named = parent.chain ? hinted.filter((rule) => rule.strategy.action !== 'keep') : hinted;
  let own = mergeRules(key?.rules ?? NO_RULES, named);
  let paths: PathState | undefined;
  let inside: Scope | undefined;
  try {
    paths = parent.paths?.child(key ? key.name : (step as number), node);
    if (key && parent.wrappers) inside = insideWrapper(policy, parent, key, node);
  } catch {
    own = [policy.failedMatcher];
  }
  const scope = scopeAt(policy, parent.chain, own, paths, parent.allowed || key?.allowed === true);
  if (key === undefined && own.length === 0) return { ...scope, isElement: true };
  return inside ? { ...scope, inside } : scope;
}

/** The scope in which an object's members are looked at. */
export function memberScope(scope: Scope): Scope {
  if (scope.inside) return memberScope(scope.inside);
  const chain = chainOnMembers(scope.chain);
  return chain === scope.chain ? scope : { ...scope, chain };
}

/** A record's own level and time pass any `allow` list, or nothing could route or sort it. */
export function topLevelScope(scope: Scope, key: KeyFacts): Scope {
  return !scope.allowed && ALWAYS_ALLOWED.has(key.name) ? { ...scope, allowed: true } : scope;
}
