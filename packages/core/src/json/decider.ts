import { rulesInList } from '../context/lists.js';
import * as T from '../kernel/tape.js';
import { ObjectScopes, type PlacedMember } from '../objects/scopes.js';
import type { Masking } from '../policy/masking.js';
import type { Policy } from '../policy/policy.js';
import { type CompiledRule, NO_RULES } from '../policy/rule.js';
import { childScope, rootScope, type Scope } from '../policy/scope.js';
import { REDACTED, TOO_DEEP } from '../strategies/markers.js';
import { applyEdits, type Edit, NO_EDITS } from '../text/edit.js';
import { asJson, editsInKept, editsInString, maskNumber, withCut } from '../text/strings.js';
import type { Document } from './document.js';
import { addInString, addRemoval } from './splice.js';

/** Gives the edits for a line that another program has wrapped in a record of its own. */
export type Unwrap = (line: string, masking: Masking) => readonly Edit[];

/** The member of Docker's record that holds the line. */
export const WRAPPED_LINE = 'log';
const AFTER_WRAPPED_LINE = ',"stream":"std';

/** Goes along a tape, asks the policy about each entry, and collects the edits. */
export class Decider {
  readonly edits: Edit[] = [];
  private readonly document: Document;
  private readonly tape: Int32Array;
  private readonly masking: Masking;
  private readonly policy: Policy;
  private readonly unwrap: Unwrap | undefined;
  private readonly scope: Scope;
  /** Nothing depends on where in the record a value stands. */
  private readonly isPlain: boolean;
  private root = 0;

  constructor(document: Document, unwrap: Unwrap | undefined) {
    this.document = document;
    this.tape = document.tape;
    this.masking = document.masking;
    this.policy = document.masking.policy;
    this.unwrap = unwrap;
    this.scope = rootScope(this.policy);
    const { allowed, paths, wrappers } = this.scope;
    this.isPlain = allowed && paths === undefined && wrappers === undefined && this.masking.trail === undefined;
  }

  record(entry: number): void {
    this.root = entry;
    if (this.policy.readsRecord) this.offerRecord(entry);
    // A record cannot be removed, or its line would be lost.
    if (!this.value(entry, this.scope, undefined)) this.write(entry, asJson(REDACTED));
  }

  /** Decides the record again, once its echoes are known. */
  redo(entry: number, editsBefore: number): void {
    this.edits.length = editsBefore;
    this.record(entry);
  }

  private offerRecord(entry: number): void {
    const isContainer = (this.tape[entry + T.INFO] & T.KIND) >= T.OBJECT;
    this.masking.setRecord(isContainer ? (): unknown => JSON.parse(this.document.written(entry)) : undefined);
  }

  /** Returns false if the value is to be removed. `key` is the nearest one. */
  private value(entry: number, scope: Scope, key: string | undefined): boolean {
    const kind = this.tape[entry + T.INFO] & T.KIND;
    if (kind <= T.NUMBER) {
      const first = scope.chain?.rules[0];
      if (
        first?.fixedJson !== undefined &&
        this.fixed(entry, first, first.fixedJson, scope.chain?.rules.at(-1)?.kind !== undefined)
      )
        return true;
      if (kind === T.STRING)
        return (first === undefined && this.staysUnread(entry, scope, key)) || this.string(entry, scope, key);
    }
    if (kind < T.OBJECT) return this.word(entry, kind, scope, key);

    const whole = scope.chain && this.masking.chooseWhole(scope.chain);
    if (whole) {
      const source = this.document.written(entry);
      return this.replace(entry, whole, source, source[0] === '[' ? 'array' : 'object', key);
    }
    if (kind === T.OBJECT) this.object(entry, scope, key);
    else if (kind === T.ARRAY) this.array(entry, scope, key);
    else {
      this.masking.tally.limits.maxDepth++;
      this.write(entry, asJson(TOO_DEEP));
    }
    return true;
  }

  private object(container: number, outer: Scope, parent: string | undefined): void {
    const { tape, masking, document, edits } = this;
    const scopes = new ObjectScopes(masking, outer, container === this.root);
    const { scope } = scopes;
    if (tape[container + T.INFO] & T.HAS_CONTEXT) scopes.readContext(this.membersWithRoles(container), parent);
    const skipped = this.skippedIn(scope);
    const hasNoRules = scope === this.scope && this.isPlain && masking.extra.length === 0;
    for (let entry = container + T.ENTRY; entry < tape[container + T.NEXT]; entry = tape[entry + T.NEXT]) {
      const hint = scopes.hintAt(entry);
      if (tape[entry + T.INFO] & skipped && hint === undefined) continue;
      const key = document.keyAt(entry);
      if (hasNoRules && key.clean === true && hint === undefined) {
        // The rest of this loop would do the same, but it is what most members come to.
        if (!this.value(entry, key.scope ?? scope, key.name)) this.remove(entry, T.KEY_START);
        continue;
      }
      document.current = entry;
      const own = scopes.scopeOf(key, hint, document);
      const before = edits.length;
      const name = scopes.nameOf(key);
      if (name !== key.name) this.rename(entry, name);
      masking.trail?.push(name);
      if (!this.value(entry, own, scopes.judgedAs(key, hint))) {
        edits.length = before;
        this.remove(entry, T.KEY_START);
      }
      masking.trail?.pop();
    }
  }

  /** The flag of the entries that need no look in this scope. */
  private skippedIn(scope: Scope): number {
    return scope.chain === undefined && !scope.parameters && !scope.inside && this.masking.extra.length === 0
      ? T.HARMLESS
      : 0;
  }

  private membersWithRoles(container: number): PlacedMember[] {
    const { tape, document } = this;
    const members: PlacedMember[] = [];
    for (let place = container + T.ENTRY; place < tape[container + T.NEXT]; place = tape[place + T.NEXT]) {
      const key = tape[place + T.INFO] & T.PLAIN_KEY ? undefined : document.keyAt(place);
      if (key?.roles) members.push({ key, roles: key.roles, place, value: () => document.shallowValue(place) });
    }
    return members;
  }

  private array(container: number, scope: Scope, key: string | undefined): void {
    const { tape, masking, policy, document } = this;
    const entries = document.contents(container);
    const hasName =
      entries.length > 1 && entries.some((entry) => (tape[entry + T.INFO] & (T.KIND | T.NO_CANDIDATES)) === T.STRING);
    const named = hasName ? rulesInList(policy, document.shallowValue(container) as unknown[], key) : undefined;
    const skipped = this.skippedIn(scope);
    for (const entry of entries) {
      const index = tape[entry + T.KEY];
      const rules = named?.get(index);
      if (tape[entry + T.INFO] & skipped && rules === undefined) continue;
      document.current = entry;
      document.siblings = entries.length;
      const own = childScope(policy, scope, index, rules ?? NO_RULES, document);
      masking.trail?.push(index);
      if (!this.value(entry, own, key)) this.remove(entry, T.START);
      masking.trail?.pop();
    }
  }

  /** Whether a string that no rule takes need not even be read. */
  private staysUnread(entry: number, scope: Scope, key: string | undefined): boolean {
    const { watches, maxStringLength, scanText } = this.policy;
    const isPassed = (this.tape[entry + T.INFO] & T.NO_CANDIDATES) !== 0 && !(scanText && watches.everywhere);
    if ((watches.searchesStrings && !isPassed) || !scope.allowed || key === WRAPPED_LINE) return false;
    return this.masking.extra.length === 0 && maxStringLength === Number.POSITIVE_INFINITY;
  }

  private string(entry: number, scope: Scope, key: string | undefined): boolean {
    const { masking, document } = this;
    const value = document.stringAt(entry) as string;
    const rule = masking.chooseLeaf(scope, value, 'string', key);
    if (rule && rule.strategy.action !== 'keep') return this.replace(entry, rule, value, 'string', key);

    let inner = NO_EDITS;
    if (rule === undefined && key === WRAPPED_LINE && this.unwrap && this.isWrapped(entry)) {
      inner = this.unwrap(value, masking);
      if (this.policy.readsRecord) this.offerRecord(this.root);
    } else {
      inner = withCut(
        value,
        rule ? editsInKept(value, masking, key) : editsInString(value, masking, key, document.placesAt(entry)),
        masking,
      );
    }
    if (inner.length > 0) this.writeInside(entry, inner);
    return true;
  }

  private writeInside(entry: number, inner: readonly Edit[]): void {
    const info = this.tape[entry + T.INFO];
    const written = info & (T.ESCAPED | T.BYTES) ? this.document.written(entry) : undefined;
    const escaped = info & T.ESCAPED ? written?.slice(1, -1) : undefined;
    if (!(info & T.BYTES)) addInString(this.edits, inner, this.tape[entry + T.START] + 1, escaped);
    // The offsets count characters, and the chunk's count bytes.
    else this.write(entry, applyEdits(written as string, addInString([], inner, 1, escaped)));
  }

  private isWrapped(entry: number): boolean {
    const { tape } = this;
    const isFirst = tape[entry + T.KEY_START] === tape[this.root + T.START] + 1;
    return isFirst && this.document.source.has(AFTER_WRAPPED_LINE, tape[entry + T.END]);
  }

  private word(entry: number, kind: number, scope: Scope, key: string | undefined): boolean {
    const value = this.document.written(entry);
    const type = kind === T.NUMBER ? 'number' : kind === T.BOOLEAN ? 'boolean' : 'null';
    const rule = this.masking.chooseLeaf(scope, value, type, key);
    if (rule)
      return (
        rule.strategy.action === 'keep' || this.replace(entry, rule, value, type === 'null' ? 'boolean' : type, key)
      );
    const result = type === 'number' ? maskNumber(value, this.masking, key) : undefined;
    if (result !== undefined) this.write(entry, asJson(result));
    return true;
  }

  /** Replaces a value without reading it, unless it is masked already or its echoes are wanted, as those of a preset's key are. */
  private fixed(entry: number, rule: CompiledRule, json: string, isPresets: boolean): boolean {
    const start = this.tape[entry + T.START];
    const end = this.tape[entry + T.END];
    const { source } = this.document;
    const isMasked = end - start === json.length && source.has(json, start);
    if (isMasked || this.policy.echoes === true || (this.policy.echoes === undefined && isPresets)) return false;
    this.masking.count(rule);
    this.edits.push({ start, end, text: json });
    return true;
  }

  private replace(
    entry: number,
    rule: CompiledRule,
    value: string,
    type: Parameters<Masking['replace']>[2],
    key: string | undefined,
  ): boolean {
    const result = this.masking.replace(rule, value, type, key);
    if (rule.strategy.action === 'remove') return false;
    if (result !== value || type !== 'string') this.write(entry, asJson(result));
    return true;
  }

  private remove(entry: number, from: typeof T.KEY_START | typeof T.START): void {
    addRemoval(this.edits, this.document.source.text, this.tape[entry + from], this.tape[entry + T.END]);
  }

  private rename(entry: number, name: string): void {
    const start = this.tape[entry + T.KEY_START];
    const end = this.document.source.text.lastIndexOf('"', this.tape[entry + T.START] - 1) + 1;
    this.edits.push({ start, end, text: JSON.stringify(name) });
  }

  private write(entry: number, text: string): void {
    this.edits.push({ start: this.tape[entry + T.START], end: this.tape[entry + T.END], text });
  }
}
