import { keyStaysOpen, privateKey, privateKeyBody } from '../detectors/private-key.js';
import type { Policy } from '../policy/policy.js';
import type { Finder } from '../policy/rule.js';

const FULL_LINE = /[A-Za-z\d+/]{40}/;
/** Room for a key's headers, a blank line, and a few lines that another writer has put between. */
const MOST_OTHER_LINES = 16;

/** Follows a private key that is printed over several lines of a stream. */
export class OpenKey {
  private readonly finder: Finder | undefined;
  /** Lines since the armour line or the last full line of the key; negative when no key is open. */
  private since = -1;

  constructor(policy: Policy) {
    this.finder = policy.finderGroups.flatMap(({ finders }) => finders).find(({ detector }) => detector === privateKey);
  }

  get isWatching(): boolean {
    return this.finder !== undefined;
  }

  get isOpen(): boolean {
    return this.since >= 0;
  }

  reset(): void {
    this.since = -1;
  }

  /** Takes the next line, and gives the finder to run on it if it may be part of a key. */
  finderFor(line: string): Finder | undefined {
    if (!this.finder) return undefined;
    const { since, isOpen } = this;
    const isFull = isOpen && FULL_LINE.test(line);
    if (keyStaysOpen(line, false)) this.since = 0;
    else if (!keyStaysOpen(line, isOpen) || (!isFull && since >= MOST_OTHER_LINES)) this.since = -1;
    else this.since = isFull ? 0 : since + 1;
    // A short line is the key's last only if it comes straight after the others.
    return isFull || since === 0 ? { ...this.finder, detector: privateKeyBody } : undefined;
  }
}
