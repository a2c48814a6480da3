import type { PathNode, PathState } from '../paths/state.js';
import { type Claim, claimOnMembers, claimWithin } from './claim.js';
import type { Key } from './keys.js';
import { ALLOWED_PATH, type Policy } from './policy.js';
import { type CompiledRule, mergeRules, NO_RULES } from './rule.js';

/** What the keys and paths above a value, and its own, mean for it. */
export interface Scope {
  readonly claim: Claim | undefined;
  readonly paths: PathState | undefined;
  /** False outside the `allow` list. */
  readonly allowed: boolean;
}

const ALWAYS_ALLOWED = new Set(['level', 'time', 'timestamp']);

function scopeAt(
  policy: Policy,
  outer: Claim | undefined,
  own: readonly CompiledRule[],
  paths: PathState | undefined,
  allowed: boolean,
): Scope {
  if (!paths || paths.matches.length === 0) return { claim: claimWithin(outer, own), paths, allowed };
  const byPath = paths.matches.filter((id) => id !== ALLOWED_PATH).map((id) => policy.rules[id]);
  const claim = claimWithin(outer, mergeRules(own, byPath));
  return { claim, paths, allowed: allowed || byPath.length < paths.matches.length };
}

export function rootScope(policy: Policy): Scope {
  return scopeAt(policy, undefined, NO_RULES, policy.paths, policy.outsideAllow === undefined);
}

/** The scope of a member (`step` is its key) or an element. `beside` are the rules of a name that stands beside it. */
export function childScope(
  policy: Policy,
  parent: Scope,
  step: Key | number,
  beside: readonly CompiledRule[],
  node: PathNode,
): Scope {
  const key = typeof step === 'number' ? undefined : step;
  if (parent.paths === undefined && parent.allowed && beside.length === 0) {
    if (key?.scope === undefined) return parent;
    if (parent.claim === undefined) return key.scope;
  }
  // A name beside a value is a guess, which must not lift what a key above has claimed.
  const named = parent.claim ? beside.filter((rule) => rule.strategy.action !== 'keep') : beside;
  let own = mergeRules(key?.rules ?? NO_RULES, named);
  let paths: PathState | undefined;
  try {
    paths = parent.paths?.child(key ? key.name : (step as number), node);
  } catch {
    own = [policy.failedMatcher];
  }
  return scopeAt(policy, parent.claim, own, paths, parent.allowed || key?.allowed === true);
}

/** The scope in which an object's members are looked at. */
export function memberScope(scope: Scope): Scope {
  const claim = claimOnMembers(scope.claim);
  return claim === scope.claim ? scope : { ...scope, claim };
}

/** A record's own level and time pass any `allow` list, or nothing could route or sort it. */
export function topLevelScope(scope: Scope, key: Key): Scope {
  return !scope.allowed && ALWAYS_ALLOWED.has(key.name) ? { ...scope, allowed: true } : scope;
}
