import { Where } from '../catalog/spares.js';
import type { MaskContext, Replacement } from '../config/plugin.js';
import type { Finding } from '../config/types.js';
import { CUT, REDACTED } from '../strategies/markers.js';
import { atOnce } from './at-once.js';
import { Echoes } from './echoes.js';
import type { Policy } from './policy.js';
import type { Remainder } from './remainder.js';
import type { CompiledRule, Finder } from './rule.js';
import type { RuleChain } from './rule-chain.js';
import type { Scope } from './scope.js';
import { spareFor, takes } from './spares.js';
import { failureOf, Tally } from './tally.js';
import { unwrapped, wrappedIn } from './wrappers.js';

export type ValueType = MaskContext['type'];

const EVERYTHING: Remainder = { holds: () => true };
const NO_FINDERS: readonly Finder[] = [];

function formatPath(trail: readonly (string | number)[]): string {
  const steps = trail.map((step) =>
    typeof step === 'string' && /^[A-Za-z_]\w*$/.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`,
  );
  return `$${steps.join('')}`;
}

/** The masking of one record: which rule takes each value, what replaces it, and the count of it. */
export class Masking {
  readonly policy: Policy;
  readonly tally: Tally;
  /** The keys and indexes down to the current value. Kept only when something asks for paths. */
  trail: (string | number)[] | undefined;
  line: number | undefined = undefined;
  /** Finders for this record alone, such as its echoes. */
  extra: readonly Finder[] = NO_FINDERS;
  /** Whether this is the first masking of a record, which is done again if the record has echoes. Its counts wait. */
  private isFirstRun = false;
  /** Set in a run that only gathers echoes. */
  private isDry = false;
  private gathered: Echoes | undefined = undefined;
  private waiting: (CompiledRule | Finding)[] | undefined = undefined;
  private read: (() => unknown) | undefined = undefined;
  private parsed: unknown = undefined;

  constructor(policy: Policy, tally: Tally) {
    this.policy = policy;
    this.tally = tally;
    if (policy.watches.refresh()) policy.keys.clear();
    this.trail = policy.tracesPaths || tally.onFinding ? [] : undefined;
  }

  /** Where hidden values are noted, while their echoes are wanted. */
  get echoes(): Echoes | undefined {
    if (this.isFirstRun) this.gathered ??= new Echoes(this.policy, this.policy.echoes === true || this.isDry);
    return this.gathered;
  }

  /** Starts the first masking of a record. */
  begin(): void {
    this.isFirstRun = this.policy.echoes !== false;
    this.gathered = undefined;
    this.waiting = undefined;
  }

  /** Whether anything was hidden that `end` must look for. */
  get hasHidden(): boolean {
    return this.gathered !== undefined || this.waiting !== undefined;
  }

  /**
   * Ends the masking of a record. If what was hidden may stand elsewhere in it, it is masked `again`, and the result of that
   * is returned.
   */
  end<T>(remainder: Remainder, again: () => T): T | undefined {
    const { waiting = [], extra, tally } = this;
    const finders = this.gathered?.finders(remainder);
    this.begin();
    this.isFirstRun = false;
    if (finders === undefined) {
      for (const each of waiting) {
        if ('index' in each) this.tell(each);
        else tally.found(each);
      }
      return undefined;
    }
    this.extra = [...extra, ...finders];
    try {
      return tally.repeating(again);
    } finally {
      this.extra = extra;
    }
  }

  /** Says how to get the record as plain data, for `when` and path filters. Text that is no record has no way. */
  setRecord(read: (() => unknown) | undefined): void {
    this.read = read;
    this.parsed = undefined;
  }

  record(): unknown {
    this.parsed ??= unwrapped(this.read?.(), this.policy.wrappers);
    return this.parsed;
  }

  /** The rule that decides a leaf: the first of the innermost link of the chain whose conditions it meets. */
  choose(
    chain: RuleChain | undefined,
    value: string,
    type: ValueType | 'null',
    key: string | undefined,
    where = 0,
  ): CompiledRule | undefined {
    if (where & Where.BARE && spareFor(value, undefined, '', where)) return undefined;
    for (let level = chain; level !== undefined; level = level.outer) {
      for (const rule of level.rules) {
        const { kind } = rule;
        if (kind === undefined) {
          const chosen = this.ifMet(rule, value);
          if (chosen) return chosen;
        } else if (type !== 'boolean' && type !== 'null' && takes(rule, value, key ?? '', where)) return rule;
      }
    }
    return undefined;
  }

  /** The same, with `allow` as the last word. */
  chooseLeaf(scope: Scope, value: string, type: ValueType | 'null', key: string | undefined): CompiledRule | undefined {
    const where = scope.isElement ? Where.ELEMENT : 0;
    const rule =
      this.choose(scope.chain, value, type, key, where) ?? (scope.allowed ? undefined : this.policy.outsideAllow);
    return type === 'null' && rule?.strategy.action !== 'remove' ? undefined : rule;
  }

  /** The rule that takes an object or an array as one, if the rule that decides it does that. */
  chooseWhole(chain: RuleChain | undefined): CompiledRule | undefined {
    const rule = chain?.rules.find((rule) => !rule.valuePattern && this.ifMet(rule, ''));
    return rule && (rule.strategy.whole || rule.strategy.action === 'remove') ? rule : undefined;
  }

  /** The rule if its `when` and `valuePattern` hold, or a stand-in that hides the value if they cannot be asked. */
  ifMet(rule: CompiledRule, value: string): CompiledRule | undefined {
    try {
      if (rule.when) {
        // Without a record to ask, a condition holds if that hides more. So it does when a wrapped field meets it,
        // and the record's own field of that name does not.
        const hides = rule.strategy.action !== 'keep';
        const holds = this.read ? rule.when(this.record()) : hides;
        if (!holds && !(hides && wrappedIn(this.record(), this.policy.wrappers).some(rule.when))) return undefined;
      }
      return !rule.valuePattern || rule.valuePattern.test(value) ? rule : undefined;
    } catch {
      return this.policy.failedMatcher;
    }
  }

  /** Runs a rule's strategy and counts it. `written` marks a span of a longer text. */
  replace(
    rule: CompiledRule,
    value: string,
    type: ValueType,
    key: string | undefined,
    detector?: string,
    written?: string,
    kind?: string,
  ): Replacement {
    const { strategy } = rule;
    this.echoes?.note(rule, value, type, key, detector);
    if (this.isDry) return REDACTED;
    if (strategy.action !== 'remove' && this.policy.adapter.isReplacement?.(value))
      return type === 'string' ? value : { json: value };
    const result =
      strategy.action === 'remove'
        ? ''
        : type === 'boolean' && !strategy.booleans && strategy.constant === undefined
          ? REDACTED
          : detector === undefined && strategy.constant !== undefined
            ? strategy.constant
            : this.run(rule, value, {
                rule: rule.name,
                options: strategy.options,
                type,
                key,
                path: this.pathFor(rule),
                detector,
                written,
              });
    if (result !== value || type !== 'string' || strategy.action === 'remove') {
      this.count(rule, kind);
      if (this.policy.adapter.onReplace) this.tellAdapter(value, type, written, result, key);
    }
    const mayBeLong = written === undefined && typeof result === 'string' && strategy.constant === undefined;
    // A token that is cut could never be matched or revealed.
    return mayBeLong && strategy.name !== 'hash' && strategy.name !== 'encrypt' ? this.cut(result) : result;
  }

  count(rule: CompiledRule, kind = rule.kind?.id): void {
    const { tally, line } = this;
    if (this.isFirstRun) this.waiting ??= [];
    if (this.waiting) this.waiting.push(rule);
    else this.tell(rule);
    if (tally.onFinding === undefined) return;
    const finding = {
      path: formatPath(this.trail ?? []),
      rule: rule.name,
      strategy: rule.strategy.name,
      ...(kind !== undefined && { kind }),
      ...(line !== undefined && { line }),
    };
    if (this.waiting) this.waiting.push(finding);
    else tally.found(finding);
  }

  /** Applies `maxStringLength` to a masked string. */
  cut(text: string): string {
    const limit = this.policy.maxStringLength;
    if (text.length <= limit) return text;
    let end = 0;
    for (let kept = 0; kept < limit && end < text.length; kept++)
      end += (text.codePointAt(end) as number) > 0xffff ? 2 : 1;
    if (end >= text.length || text.slice(end) === CUT) return text;
    this.tally.limits.maxStringLength++;
    return text.slice(0, end) + CUT;
  }

  /** Masks a text between the plugins' processors. Gives nothing if one of them fails. */
  processed(text: string, mask: (text: string) => string): string | undefined {
    const prepared = this.process(this.policy.before, text);
    return prepared === undefined ? undefined : this.process(this.policy.after, mask(prepared));
  }

  /** Runs a masking without effect, and adds finders for all the values that it masked by key. */
  listenForEchoes(dryRun: (masking: Masking) => void): void {
    const dry = new Masking(this.policy, new Tally());
    dry.isFirstRun = true;
    dry.isDry = true;
    dryRun(dry);
    this.extra = [...this.extra, ...(dry.gathered?.finders(EVERYTHING) ?? [])];
  }

  private tell(rule: CompiledRule): void {
    this.tally.count(rule);
    if (rule.failure !== undefined) this.tally.report(failureOf(rule.failure === 'matcher' ? 'matcher' : 'detector'));
  }

  private tellAdapter(
    value: string,
    type: ValueType,
    written: string | undefined,
    result: Replacement,
    key?: string,
  ): void {
    const { adapter } = this.policy;
    const replacement = typeof result === 'string' ? result : result.json;
    if (written !== undefined || (type !== 'object' && type !== 'array')) {
      adapter.onReplace?.(written ?? value, replacement, key);
      return;
    }
    JSON.parse(value, (name, leaf: unknown) => {
      if (typeof leaf !== 'object' && leaf !== undefined) adapter.onReplace?.(String(leaf), REDACTED, name);
    });
  }

  private process(processors: Policy['before'], text: string): string | undefined {
    try {
      return processors.reduce((input, processor) => {
        const output: unknown = atOnce(processor(input));
        if (typeof output !== 'string') throw new TypeError('a processor must return text');
        return output;
      }, text);
    } catch {
      this.tally.fail('processor');
      return undefined;
    }
  }

  private pathFor(rule: CompiledRule): string {
    return rule.strategy.foreign ? formatPath(this.trail ?? []) : '';
  }

  private run(rule: CompiledRule, value: string, context: MaskContext): Replacement {
    try {
      const result = rule.strategy.mask(value, context);
      if (typeof result === 'string' || !rule.strategy.foreign) return result;
      // Parsing proves that it is one JSON value; a line break between its tokens would still split the line.
      JSON.parse(atOnce(result).json);
      return { json: result.json.replace(/[\r\n]/g, ' ') };
    } catch {
      this.tally.fail('strategy', rule.name);
      return REDACTED;
    }
  }
}
