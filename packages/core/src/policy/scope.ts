import type { KeyFacts } from './key-facts.js';
import type { PathNode, PathState } from './paths/state.js';
import { ALLOWED_PATH, type Policy } from './policy.js';
import { type CompiledRule, mergeRules, NO_RULES } from './rule.js';
import { chainOnMembers, chainWithin, type RuleChain } from './rule-chain.js';
import { bothPaths, type Wrapper } from './wrappers.js';

/** The rules and path state that apply to a value, from its own key and the keys and paths above it. */
export class Scope {
  /** The value is an element of a list under the innermost key. */
  isElement = false;
  /** Set on a root scope: the wrapper keys, whose objects are treated as roots too. */
  wrappers: readonly Wrapper[] | undefined = undefined;
  /** Set under a wrapper key: the scope for the value's contents, if it is an object or an array. */
  inside: Scope | undefined = undefined;
  /** Set on the parameter list of a statement or a command: returns the rules for one parameter. */
  parameters: ((step: number | string) => readonly CompiledRule[]) | undefined = undefined;

  /** `allowed` is false outside the `allow` list. */
  constructor(
    readonly chain: RuleChain | undefined,
    readonly paths: PathState | undefined = undefined,
    readonly allowed = true,
  ) {}

  /** Returns a copy with these changes. A spread would create many hidden classes in V8 and slow the walk down. */
  with({ chain = this.chain, allowed = this.allowed, ...rest }: Partial<Omit<Scope, 'paths' | 'with'>>): Scope {
    const { isElement, wrappers, inside, parameters } = this;
    return Object.assign(new Scope(chain, this.paths, allowed), { isElement, wrappers, inside, parameters }, rest);
  }
}

const ALWAYS_ALLOWED = new Set(['level', 'time', 'timestamp']);

function scopeAt(
  policy: Policy,
  outer: RuleChain | undefined,
  own: readonly CompiledRule[],
  paths: PathState | undefined,
  allowed: boolean,
): Scope {
  if (!paths || paths.matches.length === 0) return new Scope(chainWithin(outer, own), paths, allowed);
  const byPath = paths.matches.filter((id) => id !== ALLOWED_PATH).map((id) => policy.rules[id]);
  const chain = chainWithin(outer, mergeRules(own, byPath));
  return new Scope(chain, paths, allowed || byPath.length < paths.matches.length);
}

const PLAIN_SCOPE = new Scope(undefined);

export function rootScope(policy: Policy): Scope {
  if (!policy.paths && !policy.outsideAllow && !policy.wrappers) return PLAIN_SCOPE;
  const scope = scopeAt(policy, undefined, NO_RULES, policy.paths, policy.outsideAllow === undefined);
  scope.wrappers = policy.wrappers;
  return scope;
}

/**
 * Paths restart from the root inside a wrapper. A rule on the wrapper's key can still hide all its contents, but `keep`
 * and `allow` are not inherited: on winston's `message` they mean the text, not each object that is logged alone.
 */
function insideWrapper(policy: Policy, root: Scope, key: KeyFacts, node: PathNode): Scope | undefined {
  const wrappers = root.wrappers ?? [];
  const at = wrappers.findLastIndex((wrapper) => wrapper.key === key.name);
  if (at < 0) return undefined;
  const named = wrappers[at].naming?.child(key.name, node);
  const own = scopeAt(policy, undefined, key.rules, named, false).chain?.rules ?? NO_RULES;
  const hiding = own.filter((rule) => rule.strategy.action !== 'keep');
  const scope = new Scope(chainWithin(root.chain, hiding), bothPaths(policy.paths, named), root.allowed);
  scope.wrappers = at > 0 ? wrappers.slice(0, at) : undefined;
  return scope;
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
    return childScope(policy, parent.with({ parameters: undefined }), step, rules, node);
  }
  if (parent.paths === undefined && parent.allowed && hinted.length === 0 && parent.wrappers === undefined) {
    if (key?.chain === undefined && (key !== undefined || parent.chain === undefined)) return parent;
    if (key && parent.chain === undefined) {
      key.scope ??= new Scope(key.chain);
      return key.scope as Scope;
    }
  }
  // Ignore a hinted `keep` under a key that has rules: a name beside a value is a guess, and must not override them.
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
  scope.isElement = key === undefined && own.length === 0;
  scope.inside = inside;
  return scope;
}

/** The scope that an object's members inherit from it. */
export function memberScope(scope: Scope): Scope {
  if (scope.inside) return memberScope(scope.inside);
  if (scope.chain === undefined) return scope;
  const chain = chainOnMembers(scope.chain);
  if (chain === scope.chain) return scope;
  const members = new Scope(chain, scope.paths, scope.allowed);
  members.wrappers = scope.wrappers;
  members.parameters = scope.parameters;
  return members;
}

/** Allows a record's own level and time whatever `allow` lists: without them it could not be routed or sorted. */
export function topLevelScope(scope: Scope, key: KeyFacts): Scope {
  return !scope.allowed && ALWAYS_ALLOWED.has(key.name) ? scope.with({ allowed: true }) : scope;
}
