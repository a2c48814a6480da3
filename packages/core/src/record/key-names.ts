import type { KeyFacts } from '../policy/key-facts.js';
import { looksMasked } from '../strategies/markers.js';
import { hitsInString } from '../text/strings.js';
import type { Engine } from '../text/watches.js';
import { Masking } from './masking.js';
import { Tally } from './tally.js';

/** The parent key that detectors get when the searched text is itself a key. */
export const NO_KEY = '';

/** Whether a key never needs renaming. One that looks masked is not clean: it may clash with a key that gets masked. */
export function isClean(key: KeyFacts, policy: Engine): boolean {
  key.clean ??= hitsInString(key.name, new Masking(policy, new Tally()), NO_KEY).length === 0 && !looksMasked(key.name);
  return key.clean;
}

/** The masked keys of one document. Numbers the keys of an object that mask alike, so that parsers lose no member. */
export class KeyNames {
  private readonly byEntry = new Map<number, string>();
  /** This map and `uses` are keyed by the object's entry plus a name. */
  private readonly byOriginal = new Map<string, string>();
  private readonly uses = new Map<string, number>();

  given(entry: number): string | undefined {
    return this.byEntry.get(entry);
  }

  /** Returns a masked name for a key that is unique in its object. A duplicate key gets the same name both times. */
  give(object: number, entry: number, name: string, mask: () => string): string {
    const { uses } = this;
    let unique = this.byOriginal.get(`${object} ${name}`);
    if (unique === undefined) {
      const masked = mask();
      let use = uses.get(`${object} ${masked}`) ?? 0;
      for (unique = masked; uses.has(`${object} ${unique}`); ) unique = `${masked}#${++use}`;
      uses.set(`${object} ${unique}`, 1).set(`${object} ${masked}`, Math.max(use, 1));
      this.byOriginal.set(`${object} ${name}`, unique);
    }
    this.byEntry.set(entry, unique);
    return unique;
  }
}
