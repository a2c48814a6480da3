import { type Hint, hintsFor, type Member } from '../context/members.js';
import type { PathNode } from '../paths/state.js';
import type { KeyFacts } from '../policy/key-facts.js';
import type { Masking } from '../policy/masking.js';
import { NO_RULES } from '../policy/rule.js';
import { childScope, memberScope, type Scope, topLevelScope } from '../policy/scope.js';
import { ruleInBytes } from '../text/strings.js';
import { KeyNames, needsMasking } from './key-names.js';

/** A member with a role, and where it stands: its entry on a tape, or its index in a live object. */
export interface PlacedMember extends Member {
  readonly place: number;
}

/** Decides the scope and the masked name of each member of one object, for the JSON decider and the walker alike. */
export class ObjectScopes {
  /** The scope in which the members are looked at. */
  readonly scope: Scope;
  private readonly masking: Masking;
  private readonly isRoot: boolean;
  private hints: Map<number, Hint> | undefined = undefined;
  private names: KeyNames | undefined = undefined;

  constructor(masking: Masking, outer: Scope, isRoot: boolean) {
    this.masking = masking;
    this.scope = memberScope(outer);
    this.isRoot = isRoot;
  }

  /** Lets the members that have a role decide each other. `parent` is the key above the object. */
  readContext(members: PlacedMember[], parent: string | undefined): void {
    const { masking } = this;
    const { policy } = masking;
    const hasName = this.isRoot && members.length > 1 && members.some(({ key }) => key.name === 'name');
    // Each of the logger's names is written once. The same name again comes from the call.
    for (const own of (hasName && policy.adapter.loggerNames?.()) || []) {
      const at = members.findIndex((member) => member.key.name === 'name' && member.value() === own);
      if (at >= 0) members.splice(at, 1);
    }
    const hints = hintsFor(policy, members, parent === undefined ? undefined : policy.keys.get(parent), (text) =>
      ruleInBytes(text, masking),
    );
    this.hints = hints && new Map(Array.from(hints, ([member, hint]) => [(member as PlacedMember).place, hint]));
  }

  hintAt(place: number): Hint | undefined {
    return this.hints?.get(place);
  }

  scopeOf(key: KeyFacts, hint: Hint | undefined, node: PathNode): Scope {
    const own = childScope(this.masking.policy, this.scope, key, hint?.rules ?? NO_RULES, node);
    const scope = this.isRoot ? topLevelScope(own, key) : own;
    return hint?.inside ? { ...scope, parameters: hint.inside } : scope;
  }

  /** The key under which a member's value is judged. A name without rules must not lift those of a key above. */
  judgedAs(key: KeyFacts, hint: Hint | undefined): string {
    return hint?.name === undefined || (hint.rules.length === 0 && this.scope.chain) ? key.name : hint.name;
  }

  /** The key as it is written in the result. */
  nameOf(key: KeyFacts): string {
    if (!needsMasking(key, this.masking, this.scope)) return key.name;
    this.names ??= new KeyNames();
    return this.names.mask(key.name, this.masking);
  }
}
