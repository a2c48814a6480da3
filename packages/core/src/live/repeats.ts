import type { Scope } from '../policy/scope.js';

/** The copy of an object, and what it cost. */
export interface Walked {
  readonly scope: Scope;
  readonly key: string | undefined;
  readonly copy: unknown;
  readonly size: number;
  /** The levels of containers in it, its own included. */
  readonly height: number;
}

const MOST_FORMS = 4;

/**
 * Remembers the copies made in a large record. A few objects that each name the next one twice stand for more text
 * than any logger could write, and only a walk that reuses its copies finds that out quickly.
 */
export class Repeats {
  private readonly walked = new Map<object, Walked[]>();

  has(source: object): boolean {
    return this.walked.has(source);
  }

  find(source: object, scope: Scope, key: string | undefined, room: number): Walked | undefined {
    return this.walked.get(source)?.find(
      (seen) =>
        seen.height <= room &&
        seen.scope.chain === scope.chain &&
        seen.scope.paths === scope.paths &&
        seen.scope.allowed === scope.allowed &&
        seen.scope.inside === scope.inside &&
        // An object's members have keys of their own.
        (seen.key === key || Object.getPrototypeOf(source) === Object.prototype),
    );
  }

  add(source: object, walked: Walked): void {
    this.walked.set(source, [walked, ...(this.walked.get(source) ?? []).slice(0, MOST_FORMS - 1)]);
  }
}
