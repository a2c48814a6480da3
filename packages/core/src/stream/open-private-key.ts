import type { Finder } from '../text/detectors/detector.js';
import { isFullKeyLine, lastArmour, privateKey, privateKeyBody } from '../text/detectors/private-key.js';
import type { Engine } from '../text/watches.js';

const FULL_LINE = /[A-Za-z\d+/]{40,}/g;
/** Room for a key's headers, a blank line, and a few lines that another writer has put between. */
const MOST_OTHER_LINES = 16;

/** The key of the JSON member whose string contains this offset, or `''` if there is none, as in plain text. */
function memberAt(line: string, at: number): string {
  return /"([^"]{1,40})": ?"[^"]*$/.exec(line.slice(Math.max(0, at - 200), at))?.[1] ?? '';
}

/** Follows a private key that is printed over several lines of a stream. */
export class OpenPrivateKey {
  private readonly finder: Finder | undefined;
  /** Lines since the armour line or the last full line of the key; negative when no key is open. */
  private since = -1;
  private hasBody = false;
  /** The JSON member that held the armour line. A logger prints the whole key there, so other base64 is ignored. */
  private member = '';

  constructor(policy: Engine) {
    this.finder = policy.finders.find(({ detector }) => detector === privateKey);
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
    const isFull = this.isOpen && this.holdsFullLine(line);
    // A short line can be the last line of the key only if it comes straight after the key's other lines.
    const mayBeLast = this.since === 0 && this.hasBody;
    const armour = lastArmour(line);
    if (armour) {
      this.since = armour.opens ? 0 : -1;
      this.member = memberAt(line, armour.start);
      this.hasBody = /[A-Za-z\d+/]{40}/.test(line.slice(armour.start));
    } else if (isFull) {
      this.since = 0;
      this.hasBody = true;
    } else if (this.isOpen) this.since = this.since < MOST_OTHER_LINES ? this.since + 1 : -1;
    return isFull || mayBeLast ? { ...this.finder, detector: privateKeyBody } : undefined;
  }

  private holdsFullLine(line: string): boolean {
    return [...line.matchAll(FULL_LINE)].some(
      ({ 0: run, index }) => isFullKeyLine(run) && ['', this.member].includes(memberAt(line, index)),
    );
  }
}
