// What the walk finds in one document: the values that rules take, and the hits in its other strings, keys and numbers.

import type { Replacement } from '../config/plugin.js';
import type { Hint } from '../policy/context/members.js';
import type { Match, ValueType } from '../policy/judge.js';
import type { KeyFacts } from '../policy/key-facts.js';
import type { CompiledRule } from '../policy/rule.js';
import type { Scope } from '../policy/scope.js';
import { type Cursor, Walk } from '../policy/walk.js';
import * as T from '../scan/tape.js';
import { TOO_DEEP } from '../strategies/markers.js';
import type { Finder } from '../text/detectors/detector.js';
import { applyEdits, type Edit } from '../text/edit.js';
import { settleHits } from '../text/overlap.js';
import type { Hit } from '../text/search.js';
import { firstHitInBytes, hitsInKept, hitsInNumber, hitsInString, hitsOfFinders, NO_HITS } from '../text/strings.js';
import { NO_PLACES, type WatchedPlace } from '../text/watches.js';
import { isClean, KeyNames, NO_KEY } from './key-names.js';
import type { Found, Masking } from './masking.js';

/** The findings in a text, which can be written as edits of it. */
export interface FoundInText extends Found {
  edits(): readonly Edit[];
}

/** A cursor that can also change the record that it reads. */
export interface RecordCursor extends Cursor {
  /** The candidates in a string, if they are known already. */
  placesAt(entry: number): readonly WatchedPlace[] | undefined;
  /** The findings in a string that is a wrapped log line, or undefined for any other string. */
  innerAt?(entry: number, key: string | undefined): FoundInText | undefined;
  /** The string with the parts that must not be searched replaced by line feeds, or undefined if it has none. */
  searchedAt?(entry: number): string | undefined;
  replace(entry: number, result: Replacement): void;
  /** Changes parts of a string. */
  edit(entry: number, edits: readonly Edit[]): void;
  rename(entry: number, name: string): void;
  remove(entry: number): void;
}

/** A value or a key with findings. If a rule takes the whole value, the site also serves as its `Match`. */
interface Site extends Omit<Match, 'rule'> {
  readonly entry: number;
  readonly isKey: boolean;
  /** The rule that takes or keeps the whole value or key. */
  readonly rule: CompiledRule | undefined;
  /** All hits in it, which may overlap, and the spans that result from merging them. */
  hits: Hit[];
  spans: Hit[];
  inner: FoundInText | undefined;
}

const TYPES: readonly (ValueType | 'null')[] = ['string', 'number', 'boolean', 'null', 'object', 'array'];

export class Findings extends Walk<RecordCursor, Masking> implements Found {
  /** In the order of the document. */
  private sites: Site[] = [];
  /** The decoded text of values that encode one, such as a Buffer's bytes, by entry. */
  private encodings: Map<number, string> | undefined = undefined;
  private parents: Map<number, number> | undefined = undefined;

  constructor(
    cursor: RecordCursor,
    masking: Masking,
    private readonly first: number,
    isRecord = true,
  ) {
    super(cursor, masking, isRecord ? first : -1);
  }

  findAlso(finders: readonly Finder[]): void {
    const known = this.sites.reverse();
    this.sites = [];
    this.searchAgain(this.first, undefined, finders, known);
  }

  /** Runs the strategies, and hands their results to the cursor in the order of the document. */
  write(): void {
    const { cursor, judge: masking, tape } = this;
    const { trail } = masking;
    let names: KeyNames | undefined;
    for (let i = 0; i < this.sites.length; i++) {
      const site = this.sites[i];
      const { entry, rule, content } = site;
      if (trail) masking.trail = [...trail, ...this.pathTo(site.isKey ? this.parentOf(entry) : entry, names)];
      if (site.isKey) {
        names ??= new KeyNames();
        const mask = (): string => applyEdits(content, masking.editsFor(site.spans, content));
        const name = rule ? content : names.give(this.parentOf(entry), entry, content, mask);
        if (name !== content) cursor.rename(entry, name);
      } else if (rule && rule.strategy.action !== 'keep') this.writeWhole(site as Site & Match);
      else if ((tape[entry + T.INFO] & T.KIND) === T.DEEP) {
        masking.tally.exceed('maxDepth');
        cursor.replace(entry, TOO_DEEP);
      } else if (site.type === 'number') this.writeNumber(site);
      else if (site.type === 'string') {
        const edits = site.inner?.edits() ?? masking.withCut(content, masking.editsFor(site.spans, content));
        if (edits.length > 0) cursor.edit(entry, edits);
      }
    }
    masking.trail = trail;
  }

  protected leaf(entry: number, scope: Scope, key: string | undefined, hint: Hint | undefined): void {
    const kind = this.tape[entry + T.INFO] & T.KIND;
    if (kind === T.DEEP) return void this.add(entry, false, undefined, '', 'object', key);
    const { cursor, judge } = this;
    const { maxStringLength, watches } = judge.policy;
    const isFree = scope.chain === undefined && scope.allowed;
    const inner = isFree ? cursor.innerAt?.(entry, key) : undefined;
    const places = kind === T.STRING && isFree ? cursor.placesAt(entry) : undefined;
    if (places === NO_PLACES && !inner && maxStringLength === Number.POSITIVE_INFINITY && !watches.everywhere) return;
    const text = cursor.textAt(entry);
    const rule = isFree ? undefined : judge.chooseLeaf(scope, text, TYPES[kind], key);
    let hits = NO_HITS;
    if (kind === T.STRING && !rule && !inner)
      hits = hitsInString(cursor.searchedAt?.(entry) ?? text, judge, key, places ?? cursor.placesAt(entry));
    else if (kind === T.STRING && rule?.strategy.action === 'keep') hits = hitsInKept(text, judge, key);
    else if (kind === T.NUMBER && !rule) hits = hitsInNumber(text, judge, key);
    if (!rule && !inner && hits.length === 0 && (kind !== T.STRING || text.length <= maxStringLength)) return;
    const type = kind === T.NULL ? 'boolean' : (TYPES[kind] as ValueType);
    this.add(entry, false, rule, text, type, key, hits, hint ? 'context' : 'key').inner = inner;
  }

  protected whole(entry: number, rule: CompiledRule, key: string | undefined, by = 'key'): void {
    const json = this.cursor.textAt(entry);
    const isString = (this.tape[entry + T.INFO] & T.KIND) === T.STRING;
    this.add(entry, false, rule, json, isString ? 'string' : json[0] === '[' ? 'array' : 'object', key, NO_HITS, by);
  }

  protected name(entry: number, key: KeyFacts, scope: Scope): void {
    const { judge } = this;
    // The keys of a kept container are not searched.
    const rule = judge.policy.keeps ? judge.choose(scope.chain, key.name, 'string', NO_KEY) : undefined;
    if (rule?.strategy.action === 'keep') this.add(entry, true, rule, key.name, 'string', NO_KEY);
    else if (!isClean(key, judge.policy))
      this.add(entry, true, undefined, key.name, 'string', NO_KEY, hitsInString(key.name, judge, NO_KEY));
  }

  protected encoded(entry: number, text: string, key: string | undefined, only?: readonly Finder[]): boolean {
    const rule = firstHitInBytes(text, this.judge, only)?.rule;
    const strategy = { ...this.judge.policy.redact, whole: true };
    if (rule) this.whole(entry, { ...rule, strategy, kind: undefined }, key, 'context');
    else this.encodings = (this.encodings ?? new Map()).set(entry, text);
    return rule !== undefined;
  }

  /** Runs finders on all of a value that no rule has taken or kept. `known` has the remaining sites, the next last. */
  private searchAgain(entry: number, key: string | undefined, finders: readonly Finder[], known: Site[]): void {
    const { tape, cursor } = this;
    const kind = tape[entry + T.INFO] & T.KIND;
    const site = known.at(-1)?.entry === entry ? known.pop() : undefined;
    const encoded = site ? undefined : this.encodings?.get(entry);
    if (encoded !== undefined && this.encoded(entry, encoded, key, finders)) {
      while ((known.at(-1)?.entry ?? Number.POSITIVE_INFINITY) < tape[entry + T.NEXT]) known.pop();
    } else if (site?.rule || site?.inner || kind > T.NUMBER) {
      site?.inner?.findAlso(finders);
      if (site) this.sites.push(site);
      for (let inner = entry + T.ENTRY; !site && inner < tape[entry + T.NEXT]; inner = tape[inner + T.NEXT]) {
        const name = cursor.keyAt(inner, kind === T.OBJECT)?.name;
        const named = known.at(-1)?.entry === inner && known.at(-1)?.isKey ? known.pop() : undefined;
        if (named?.rule) this.sites.push(named);
        else if (name !== undefined) this.searchText(inner, true, name, NO_KEY, finders, named);
        this.searchAgain(inner, name ?? key, finders, known);
      }
    } else this.searchText(entry, false, cursor.textAt(entry), site?.key ?? key, finders, site);
  }

  private searchText(
    entry: number,
    isKey: boolean,
    text: string,
    key: string | undefined,
    finders: readonly Finder[],
    site?: Site,
  ): void {
    const kind = isKey ? T.STRING : this.tape[entry + T.INFO] & T.KIND;
    const isPassed = isKey ? !site : kind === T.NUMBER || this.cursor.placesAt(entry) === NO_PLACES;
    const isRuledOut = finders.every(
      ({ detector }) => text.length < (detector.shortest ?? 0) || detector.mayFind?.(text) === false,
    );
    const hits = isRuledOut ? NO_HITS : hitsOfFinders(text, this.judge, key, finders, isPassed);
    if (site) this.sites.push(hits.length === 0 ? site : this.withHits(site, [...site.hits, ...hits]));
    else if (hits.length > 0) this.add(entry, isKey, undefined, text, TYPES[kind] as ValueType, key, hits);
  }

  private add(
    entry: number,
    isKey: boolean,
    rule: CompiledRule | undefined,
    content: string,
    type: ValueType,
    key: string | undefined,
    hits = NO_HITS,
    by = 'key',
  ): Site {
    const site: Site = {
      entry,
      isKey,
      rule,
      content,
      type,
      key,
      by,
      detector: undefined,
      kind: undefined,
      hits: NO_HITS,
      spans: NO_HITS,
      inner: undefined,
    };
    this.sites.push(site);
    if (rule && rule.strategy.action !== 'keep') this.judge.note(site as Match);
    return hits.length === 0 ? site : this.withHits(site, hits);
  }

  private withHits(site: Site, hits: Hit[]): Site {
    site.hits = hits;
    site.spans = settleHits(hits, site.content, this.judge.policy);
    for (let i = 0; i < site.spans.length; i++) this.judge.note(site.spans[i]);
    return site;
  }

  private writeWhole(site: Site & Match): void {
    const { entry, rule, content, type } = site;
    const result = this.judge.replace(site);
    if (rule.strategy.action === 'remove') this.cursor.remove(entry);
    else if (result !== content || type !== 'string') this.cursor.replace(entry, result);
  }

  /** Masks a number. A strategy may return a number if all of it is hit; one hidden in part becomes a string. */
  private writeNumber({ entry, content, spans }: Site): void {
    if (spans.length === 0) return;
    const isWhole = spans[0].end - spans[0].start === content.length;
    const result = isWhole
      ? this.judge.replace({ ...spans[0], type: 'number' })
      : applyEdits(content, this.judge.editsFor(spans, content));
    this.cursor.replace(entry, result);
  }

  /** The container of an entry, or -1. Only paths and masked keys need parents, so the map is built on first use. */
  private parentOf(entry: number): number {
    const { tape, first } = this;
    if (!this.parents) {
      this.parents = new Map();
      for (let parent = first; parent < tape[first + T.NEXT]; parent += T.ENTRY)
        for (let child = parent + T.ENTRY; child < tape[parent + T.NEXT]; child = tape[child + T.NEXT])
          this.parents.set(child, parent);
    }
    return this.parents.get(entry) ?? -1;
  }

  private keyOf(entry: number): KeyFacts | undefined {
    const parent = this.parentOf(entry);
    return parent < 0 ? undefined : this.cursor.keyAt(entry, (this.tape[parent + T.INFO] & T.KIND) === T.OBJECT);
  }

  /** The keys and indexes down to an entry. A masked key appears in its masked form. */
  private pathTo(entry: number, names: KeyNames | undefined): (string | number)[] {
    const path: (string | number)[] = [];
    for (let step = entry; step !== this.first; step = this.parentOf(step))
      path.push(names?.given(step) ?? this.keyOf(step)?.name ?? this.tape[step + T.KEY]);
    return path.reverse();
  }
}
