// Masks one record: settles the findings of its search, then runs the strategy of each finding and counts it, once.

import { atOnce } from '../config/at-once.js';
import type { MaskContext, Replacement } from '../config/plugin.js';
import { Judge, type Match } from '../policy/judge.js';
import type { CompiledRule } from '../policy/rule.js';
import { CUT, REDACTED } from '../strategies/markers.js';
import type { Finder } from '../text/detectors/detector.js';
import { applyEdits, type Edit } from '../text/edit.js';
import { type Hit, NO_FINDERS, type Searcher } from '../text/search.js';
import type { Engine } from '../text/watches.js';
import { Echoes, type Probed } from './echoes.js';
import { knownValues } from './known-values.js';
import { failureOf, type Tally } from './tally.js';

/** The findings in a record, or in a part of one. */
export interface Found {
  /** Searches again with only these finders, in everything that no rule has taken or kept. */
  findAlso(finders: readonly Finder[]): void;
}

const REDACTED_JSON = JSON.stringify(REDACTED);

export function asText(result: Replacement): string {
  if (typeof result === 'string') return result;
  return result.json[0] === '"' ? JSON.parse(result.json) : result.json;
}

export function asJson(result: Replacement): string {
  if (result === REDACTED) return REDACTED_JSON;
  return typeof result === 'string' ? JSON.stringify(result) : result.json;
}

function formatPath(trail: readonly (string | number)[]): string {
  const steps = trail.map((step) =>
    typeof step === 'string' && /^[A-Za-z_]\w*$/.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`,
  );
  return `$${steps.join('')}`;
}

export class Masking extends Judge<Engine> implements Searcher {
  readonly tally: Tally;
  /** The keys and indexes down to the value that is being replaced. Kept only when something asks for paths. */
  trail: readonly (string | number)[] | undefined;
  line: number | undefined = undefined;
  /** Finders that the caller adds for this record, such as one for a private key that an earlier line has opened. */
  extra: readonly Finder[] = NO_FINDERS;
  /** Whether to look for echoes of every value that is hidden under a key, and not only of distinctive ones. */
  echoesAll: boolean;
  /** The edits that made the record's masked text. */
  edits: readonly Edit[] | undefined = undefined;
  private echoes: Echoes | undefined = undefined;
  private readonly known = knownValues();

  constructor(policy: Engine, tally: Tally) {
    super(policy, tally.observer);
    this.tally = tally;
    this.echoesAll = policy.echoes === true;
    if (policy.watches.refresh()) policy.keys.clear();
    this.trail = policy.tracesPaths || tally.onFinding || tally.observer ? [] : undefined;
  }

  /** Whether a callback, an adapter or a further search needs each finding, and not only its edit and its count. */
  get wantsFindings(): boolean {
    return this.alwaysWantsFindings || this.known !== undefined || this.extra.length > 0;
  }

  get alwaysWantsFindings(): boolean {
    const { onReplace, isReplacement } = this.policy.adapter;
    return Boolean(this.trail || onReplace || isReplacement || this.echoesAll);
  }

  /** Notes a value that will be hidden, so that its copies can be looked for. */
  note(match: Match): void {
    this.gathering()?.note(match);
  }

  decoded(text: string, hits: readonly Hit[]): void {
    this.gathering()?.see(text);
    for (const hit of hits) this.note(hit);
  }

  /** Returns the extra finders plus those for known values and echoes, and clears the notes. `record` prefilters. */
  takeFinders(record?: Probed): readonly Finder[] {
    const copies = this.echoes?.finders(record);
    this.echoes = undefined;
    const finders = copies ? [...this.extra, ...copies] : this.extra;
    const { known } = this;
    if (!known || (record && !known.mayFind(record.textForEchoes(1, true)))) return finders;
    return [...finders, { rule: this.policy.knownRule, detector: known, label: 'known', isGuess: false }];
  }

  /** Ends the search of a record by running the echo finders and the extra ones once. Returns those finders. */
  settle(found: Found, record: Probed | string): readonly Finder[] {
    if (!this.echoes && !this.known && this.extra.length === 0) return NO_FINDERS;
    const finders = this.takeFinders(typeof record === 'string' ? { textForEchoes: () => record } : record);
    if (finders.length > 0) found.findAlso(finders);
    this.echoes = undefined;
    return finders;
  }

  /** Runs the strategies on hits that are in order and do not overlap. */
  editsFor(hits: readonly Hit[], text: string): Edit[] {
    const edits = new Array<Edit>(hits.length);
    for (let i = 0; i < hits.length; i++) {
      const { start, end, type, encode } = hits[i];
      const result = this.replace(hits[i], text.slice(start, end));
      const plain = type === 'string' ? asText(result) : asJson(result);
      edits[i] = { start, end, text: encode ? encode(plain) : plain, counted: this.tally.total };
    }
    return edits;
  }

  /** Runs a rule's strategy and counts it. `written` is given for a span of a longer text. */
  replace(match: Match, written?: string): Replacement {
    const { rule, content, type } = match;
    const { strategy } = rule;
    const { adapter } = this.policy;
    if (strategy.action !== 'remove' && adapter.isReplacement?.(content))
      return type === 'string' ? content : { json: content };
    const result = this.resultFor(match, written);
    if (result !== content || type !== 'string' || strategy.action === 'remove') {
      this.count(match, written !== undefined);
      if (adapter.onReplace) this.tellAdapter(match, written, result);
    }
    const mayBeLong = written === undefined && typeof result === 'string' && strategy.constant === undefined;
    // Never truncate the output of `hash` or `encrypt`: it could no longer be matched or revealed.
    return mayBeLong && strategy.name !== 'hash' && strategy.name !== 'encrypt' ? this.cut(result) : result;
  }

  count(match: Match, isSpan = false): void {
    const { tally, line, observer } = this;
    const { rule, kind = rule.kind?.id } = match;
    tally.count(rule);
    if (rule.failure !== undefined) tally.report(failureOf(rule.failure === 'matcher' ? 'matcher' : 'detector'));
    if (tally.onFinding === undefined && observer === undefined) return;
    const path = formatPath(this.trail ?? []);
    observer?.hidden(match, path, isSpan ? (match as Hit) : undefined);
    tally.found({
      path,
      rule: rule.name,
      strategy: rule.strategy.name,
      ...(kind !== undefined && { kind }),
      ...(line !== undefined && { line: tally.lineOf?.(line) ?? line }),
    });
  }

  /** Returns a string's edits, or one edit that also truncates it if the result is longer than `maxStringLength`. */
  withCut(text: string, edits: readonly Edit[]): readonly Edit[] {
    if (this.policy.maxStringLength === Number.POSITIVE_INFINITY) return edits;
    const masked = applyEdits(text, edits);
    const cut = this.cut(masked);
    return cut === masked ? edits : [{ start: 0, end: text.length, text: cut, counted: this.tally.total }];
  }

  /** Runs the plugins' `before` or `after` processors on a text. Returns undefined if one of them fails. */
  process(processors: Engine['before'], text: string): string | undefined {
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

  private gathering(): Echoes | undefined {
    if (this.policy.echoes !== false || this.echoesAll) this.echoes ??= new Echoes(this.policy, this.echoesAll);
    return this.echoes;
  }

  private cut(text: string): string {
    const limit = this.policy.maxStringLength;
    if (text.length <= limit) return text;
    let end = 0;
    for (let kept = 0; kept < limit && end < text.length; kept++)
      end += (text.codePointAt(end) as number) > 0xffff ? 2 : 1;
    if (end >= text.length || text.slice(end) === CUT) return text;
    this.tally.exceed('maxStringLength');
    return text.slice(0, end) + CUT;
  }

  private resultFor({ rule, content, type, key, detector }: Match, written: string | undefined): Replacement {
    const { action, booleans, constant, options, foreign } = rule.strategy;
    if (action === 'remove') return '';
    if (type === 'boolean' && !booleans && constant === undefined) return REDACTED;
    if (detector === undefined && constant !== undefined) return constant;
    const path = foreign ? formatPath(this.trail ?? []) : '';
    return this.run(rule, content, { rule: rule.name, options, type, key, path, detector, written });
  }

  private tellAdapter({ content, type, key }: Match, written: string | undefined, result: Replacement): void {
    const { adapter } = this.policy;
    if (written !== undefined || (type !== 'object' && type !== 'array')) {
      adapter.onReplace?.(written ?? content, typeof result === 'string' ? result : result.json, key);
      return;
    }
    JSON.parse(content, (name, leaf: unknown) => {
      if (typeof leaf !== 'object' && leaf !== undefined) adapter.onReplace?.(String(leaf), REDACTED, name);
    });
  }

  private run(rule: CompiledRule, value: string, context: MaskContext): Replacement {
    try {
      const result = rule.strategy.mask(value, context);
      if (typeof result === 'string' || !rule.strategy.foreign) return result;
      // Parse the result to check that it is one JSON value, then replace line breaks, which would split the log line.
      JSON.parse(atOnce(result).json);
      return { json: result.json.replace(/[\r\n]/g, ' ') };
    } catch {
      this.tally.fail('strategy', rule.name);
      return REDACTED;
    }
  }
}
