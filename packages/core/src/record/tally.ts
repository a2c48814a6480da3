import type { Stats } from '../config/api.js';
import type { Config, Failure, Finding } from '../config/types.js';
import type { Observer } from '../policy/judge.js';
import type { CompiledRule } from '../policy/rule.js';
import type { Edit } from '../text/edit.js';

const MESSAGES: Readonly<Record<Exclude<Failure['source'], 'reveal' | 'limit'>, string>> = {
  strategy: 'a strategy threw or gave no text; the value was redacted',
  matcher: 'a matcher threw or ran out of time; the value was redacted',
  detector: 'a string could not be searched; it was redacted whole',
  processor: 'a before or after processor threw or gave no text; the text was replaced by a marker',
  getter: 'a getter or toJSON threw; the value was replaced by a marker',
  callback: 'onFinding threw',
  record: 'a record could not be masked; it was replaced by a marker',
};

export function failureOf(source: keyof typeof MESSAGES, rule?: string): Failure {
  return { source, message: MESSAGES[source], ...(rule !== undefined && { rule }) };
}

/** The counts behind `stats`, and the audit callbacks. */
export class Tally {
  records = 0;
  readonly masks: number[] = [];
  /** The sum of `masks`. */
  total = 0;
  readonly limits = { maxRecordBytes: 0, maxDepth: 0, maxStringLength: 0 };
  readonly onFinding: Config['onFinding'];
  private readonly onError: Config['onError'];
  /** Called with the edits of each record. The playground uses it. */
  onEdits: ((text: string, edits: readonly Edit[]) => void) | undefined = undefined;
  /** Set while a line inside an envelope is masked. It gives the number of the envelope's line. */
  lineOf: ((line: number) => number) | undefined = undefined;
  observer: Observer | undefined = undefined;
  private errors = 0;
  /** Guards against re-entry: a callback that logs would otherwise be called for its own findings without end. */
  private calling = false;

  constructor(callbacks: Pick<Config, 'onFinding' | 'onError'> = {}) {
    this.onFinding = callbacks.onFinding;
    this.onError = callbacks.onError;
  }

  count({ index }: CompiledRule): void {
    while (this.masks.length <= index) this.masks.push(0);
    this.masks[index]++;
    this.total++;
  }

  /** Counts a limit that was hit. `onError` hears of it, though `stats` does not count it as an error. */
  exceed(limit: keyof Stats['limits']): void {
    this.limits[limit]++;
    this.call(this.onError, {
      source: 'limit',
      message: `limits.${limit} was exceeded; a marker stands for what was cut`,
    });
  }

  found(finding: Finding): void {
    if (!this.call(this.onFinding, finding)) this.report(failureOf('callback'));
  }

  fail(source: keyof typeof MESSAGES, rule?: string): void {
    this.report(failureOf(source, rule));
  }

  report(failure: Failure): void {
    this.errors++;
    this.call(this.onError, failure);
  }

  stats(rules: readonly CompiledRule[]): Stats {
    const masks = new Map<string, number>();
    for (const { name, index } of rules) {
      if (this.masks[index] > 0) masks.set(name, (masks.get(name) ?? 0) + this.masks[index]);
    }
    return { records: this.records, masks: Object.fromEntries(masks), errors: this.errors, limits: { ...this.limits } };
  }

  private call<T>(callback: ((event: T) => unknown) | undefined, event: T): boolean {
    if (!callback || this.calling) return true;
    this.calling = true;
    try {
      const result = callback(event);
      // An async callback's rejection would otherwise end the process.
      if (result instanceof Promise) result.catch(() => this.errors++);
      return true;
    } catch {
      return false;
    } finally {
      this.calling = false;
    }
  }
}
