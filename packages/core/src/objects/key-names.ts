import type { KeyFacts } from '../policy/key-facts.js';
import { Masking } from '../policy/masking.js';
import type { Policy } from '../policy/policy.js';
import type { Scope } from '../policy/scope.js';
import { Tally } from '../policy/tally.js';
import { looksMasked } from '../strategies/markers.js';
import { applyEdits } from '../text/edit.js';
import { editsInString, hitsInString } from '../text/strings.js';

/** Detectors are told this as the key above a key. */
const NO_KEY = '';

/** Whether a key can be written as it is, in any record. One that looks masked may clash with one that is. */
export function isClean(key: KeyFacts, policy: Policy): boolean {
  if (key.clean === undefined) {
    key.clean = hitsInString(key.name, new Masking(policy, new Tally()), NO_KEY).length === 0 && !looksMasked(key.name);
  }
  return key.clean;
}

/** Whether a key of an object in this scope goes through `KeyNames`. Those in a kept container are not searched. */
export function needsMasking(key: KeyFacts, masking: Masking, scope: Scope): boolean {
  if (isClean(key, masking.policy) && masking.extra.length === 0) return false;
  return masking.choose(scope.chain, key.name, 'string', NO_KEY)?.strategy.action !== 'keep';
}

/** Masks the keys of one object. Keys that mask alike are numbered, so that no member is lost to a parser. */
export class KeyNames {
  private readonly given = new Map<string, string>();
  private readonly uses = new Map<string, number>();

  mask(name: string, masking: Masking): string {
    let unique = this.given.get(name);
    if (unique !== undefined) return unique;
    const masked = applyEdits(name, editsInString(name, masking, NO_KEY));
    let use = this.uses.get(masked) ?? 0;
    for (unique = masked; this.uses.has(unique); ) unique = `${masked}#${++use}`;
    this.uses.set(unique, 1).set(masked, Math.max(use, 1));
    this.given.set(name, unique);
    return unique;
  }
}
