// Picks the rule that takes a value. It runs no strategy and counts nothing.

import { type Spare, Where } from '../catalog/spares.js';
import type { MaskContext } from '../config/plugin.js';
import type { Policy } from './policy.js';
import type { CompiledRule } from './rule.js';
import type { RuleChain } from './rule-chain.js';
import type { Scope } from './scope.js';
import { spareFor, takes } from './spares.js';
import { unwrapped, wrappedIn } from './wrappers.js';

export type ValueType = MaskContext['type'];

/** A value that a rule has taken, and why. Strategies and counts run only once all of a record's matches are known. */
export interface Match {
  readonly rule: CompiledRule;
  /** The value with its escapes undone. An object or a list comes as its JSON. */
  readonly content: string;
  readonly type: ValueType;
  /** The key or the label that it stands under. */
  readonly key: string | undefined;
  /** The evidence: `key`, `context` for a member beside it, `form` for a detector, `echo`, or the name of a reader. */
  readonly by: string;
  /** The name of the detector that found it, or the value that it is a copy of. */
  readonly detector: string | undefined;
  /** The id of the catalog's entry that it matched. */
  readonly kind: string | undefined;
}

/** Is told why each value is hidden or spared. Without an observer, these reasons are not computed. */
export interface Observer {
  /** `span` is the value's position in its string, or undefined if a whole value of the record is hidden. */
  hidden(match: Match, path: string, span: { start: number; end: number } | undefined): void;
  spared?(spare: Spare, value: string, key: string): void;
  /** A reader has looked at a label in a text, and found no value for it. */
  idle?(label: string, reader: string): void;
}

export class Judge<Compiled extends Policy = Policy> {
  readonly policy: Compiled;
  readonly observer: Observer | undefined;
  private read: (() => unknown) | undefined = undefined;
  private parsed: unknown = undefined;

  constructor(policy: Compiled, observer?: Observer) {
    this.policy = policy;
    this.observer = observer;
  }

  /** Sets how to read the record as plain data, for `when` and path filters. Undefined for text that is no record. */
  setRecord(read: (() => unknown) | undefined): void {
    this.read = read;
    this.parsed = undefined;
  }

  record(): unknown {
    this.parsed ??= unwrapped(this.read?.(), this.policy.wrappers);
    return this.parsed;
  }

  /** Picks the rule for a leaf: the first one whose conditions the value meets, from the innermost link outwards. */
  choose(
    chain: RuleChain | undefined,
    value: string,
    type: ValueType | 'null',
    key: string | undefined,
    where = 0,
  ): CompiledRule | undefined {
    if (where & Where.BARE && spareFor(value, undefined, '', where)) return undefined;
    for (let level = chain; level !== undefined; level = level.outer) {
      for (let i = 0; i < level.rules.length; i++) {
        const rule = level.rules[i];
        if (
          rule.kind &&
          (type === 'boolean' || type === 'null' || !takes(rule, value, key ?? '', where, this.observer))
        )
          continue;
        const chosen = this.ifMet(rule, value);
        if (chosen) return chosen;
      }
    }
    return undefined;
  }

  /** Like `choose`, but a value that no rule takes is redacted if it is outside `allow`. Only `remove` takes a null. */
  chooseLeaf(scope: Scope, value: string, type: ValueType | 'null', key: string | undefined): CompiledRule | undefined {
    const where = scope.isElement ? Where.ELEMENT : 0;
    const rule =
      this.choose(scope.chain, value, type, key, where) ?? (scope.allowed ? undefined : this.policy.outsideAllow);
    return type === 'null' && rule?.strategy.action !== 'remove' ? undefined : rule;
  }

  /** The rule that decides an object or an array, if that rule replaces or removes it as one value. */
  chooseWhole(chain: RuleChain | undefined): CompiledRule | undefined {
    const rule = chain?.rules.find((rule) => !rule.valuePattern && this.ifMet(rule, ''));
    // A preset's rule judges each leaf, whatever strategy the user has given it.
    return rule && !rule.kind && (rule.strategy.whole || rule.strategy.action === 'remove') ? rule : undefined;
  }

  /** Returns the rule if its `when` and `valuePattern` hold, or a fallback that hides the value if either throws. */
  ifMet(rule: CompiledRule, value: string): CompiledRule | undefined {
    try {
      if (rule.when) {
        // Without a record, `when` counts as met for every rule but `keep`. For those rules it is also met if the
        // wrapped fields meet it, even when the record's own field of the same name does not.
        const hides = rule.strategy.action !== 'keep';
        const holds = this.read ? rule.when(this.record()) : hides;
        if (!holds && !(hides && wrappedIn(this.record(), this.policy.wrappers).some(rule.when))) return undefined;
      }
      return !rule.valuePattern || rule.valuePattern.test(value) ? rule : undefined;
    } catch {
      return this.policy.failedMatcher;
    }
  }
}
