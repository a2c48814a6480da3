import { signalsOf } from '../detectors/signals.js';
import type { Key } from '../policy/keys.js';
import { looksMasked } from '../policy/markers.js';
import { Pass } from '../policy/pass.js';
import type { Policy } from '../policy/policy.js';
import type { Scope } from '../policy/scope.js';
import { Tally } from '../policy/tally.js';
import { applyEdits } from './edit.js';
import { findHits } from './find.js';
import { guarded, Search } from './search.js';
import { editsInString } from './strings.js';

/** Detectors are told this as the key above a key. */
const NO_KEY = '';

/** Whether a key can be written as it is, in any record. One that looks masked may clash with one that is. */
export function isClean(key: Key, policy: Policy): boolean {
  if (key.clean === undefined) {
    const { name } = key;
    const signals = signalsOf(name);
    const search = (): Search => new Search(new Pass(policy, new Tally()), NO_KEY, name.length);
    const found = (signals & policy.interest) !== 0 && guarded(search(), name, findHits, signals).length > 0;
    key.clean = !found && !looksMasked(name);
  }
  return key.clean;
}

/** Whether a key of an object in this scope goes through `KeyNames`. Those in a kept container are not searched. */
export function needsMasking(key: Key, pass: Pass, scope: Scope): boolean {
  if (isClean(key, pass.policy) && pass.extra.length === 0) return false;
  return pass.choose(scope.claim, key.name, 'string', NO_KEY)?.strategy.action !== 'keep';
}

/** Masks the keys of one object. Keys that mask alike are numbered, so that no member is lost to a parser. */
export class KeyNames {
  private readonly given = new Map<string, string>();
  private readonly uses = new Map<string, number>();

  mask(name: string, pass: Pass): string {
    let unique = this.given.get(name);
    if (unique !== undefined) return unique;
    const masked = applyEdits(name, editsInString(name, signalsOf(name), pass, NO_KEY));
    let use = this.uses.get(masked) ?? 0;
    for (unique = masked; this.uses.has(unique); ) unique = `${masked}#${++use}`;
    this.uses.set(unique, 1).set(masked, Math.max(use, 1));
    this.given.set(name, unique);
    return unique;
  }
}
