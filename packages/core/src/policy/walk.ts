// Walks nested data. JSON text, live objects and objects printed in a string are all read as a tape, so paths,
// inherited rules and context work alike for each. A subclass decides what to do with each value.

import * as T from '../scan/tape.js';
import { rulesInList } from './context/lists.js';
import { type Hint, hintsFor, type Member } from './context/members.js';
import { ALIAS_LIST, contextsOf } from './context/roles.js';
import type { Judge } from './judge.js';
import type { KeyFacts } from './key-facts.js';
import type { PathNode } from './paths/state.js';
import { type CompiledRule, NO_RULES } from './rule.js';
import { childScope, memberScope, type Scope, topLevelScope } from './scope.js';

/** Reads the keys and values that the entries of a tape stand for. */
export interface Cursor {
  readonly tape: Int32Array;
  /** The key of a member. In printed text, a list can have keys too, and an object can lack them. */
  keyAt(entry: number, inObject: boolean): KeyFacts | undefined;
  /** A string with its escapes undone, or the JSON of any other value. */
  textAt(entry: number): string;
  /** The value as plain data, for a path filter. Throws if it has no such form, and the walk then hides the value. */
  dataAt(entry: number): unknown;
  /** Called for an entry with the flag `HOOKED`. It may add a rule to the scope. */
  enter?(entry: number, scope: Scope, key: string | undefined): Scope;
}

interface PlacedMember extends Member {
  readonly entry: number;
}

export abstract class Walk<Source extends Cursor, Rules extends Judge> implements PathNode {
  protected readonly cursor: Source;
  protected readonly tape: Int32Array;
  protected readonly judge: Rules;
  /** The entry of the log record itself, whose `level`, `time` and `name` are special, or -1. */
  private readonly record: number;
  /** The entry that a path is stepping into, and its container. */
  private current = 0;
  private around = 0;
  private counted: { container: number; count: number } | undefined = undefined;

  constructor(cursor: Source, judge: Rules, record: number) {
    this.cursor = cursor;
    this.tape = cursor.tape;
    this.judge = judge;
    this.record = record;
  }

  /** Handles a string, a number, a boolean, null, or a container past the depth limit. `key` is the nearest key. */
  protected abstract leaf(entry: number, scope: Scope, key: string | undefined, hint: Hint | undefined): void;
  /** Handles a container that a rule takes as one value. */
  protected abstract whole(entry: number, rule: CompiledRule, key: string | undefined): void;
  /** Handles a key that is not known to be clean, or that a rule may keep. `scope` is that of its object's members. */
  protected abstract name(entry: number, key: KeyFacts, scope: Scope): void;
  /** Handles a value that encodes `text`. Returns true if it hides the value because of what `text` holds. */
  protected abstract encoded(entry: number, text: string, key: string | undefined): boolean;

  visit(entry: number, outer: Scope, key: string | undefined, hint?: Hint): void {
    const info = this.tape[entry + T.INFO];
    const kind = info & T.KIND;
    const scope = info & T.HOOKED ? (this.cursor.enter?.(entry, outer, key) ?? outer) : outer;
    const whole = kind >= T.OBJECT && kind !== T.OTHER && scope.chain && this.judge.chooseWhole(scope.chain);
    if (whole) this.whole(entry, whole, key);
    else if (kind === T.OBJECT) this.contents(entry, memberScope(scope), key, true);
    else if (kind === T.ARRAY) this.contents(entry, scope, key, false);
    else if (kind !== T.OTHER) this.leaf(entry, scope, key, hint);
  }

  siblingCount(): number {
    // Cache the count: a negative index in a path asks for it once per element.
    if (this.counted?.container !== this.around)
      this.counted = { container: this.around, count: this.entriesIn(this.around).length };
    return this.counted.count;
  }

  value(): unknown {
    return this.cursor.dataAt(this.current);
  }

  root(): unknown {
    return this.judge.record();
  }

  private contents(container: number, scope: Scope, parent: string | undefined, isObject: boolean): void {
    const { tape, cursor } = this;
    const { policy } = this.judge;
    const hints = isObject ? this.memberHints(container, parent) : this.elementHints(container, parent);
    const skipped = scope.chain === undefined && !scope.parameters && !scope.inside ? T.HARMLESS : 0;
    for (let entry = container + T.ENTRY; entry < tape[container + T.NEXT]; entry = tape[entry + T.NEXT]) {
      const hint = hints?.get(entry);
      if (tape[entry + T.INFO] & skipped && hint === undefined) continue;
      const key = cursor.keyAt(entry, isObject);
      this.current = entry;
      this.around = container;
      let own = childScope(policy, scope, key ?? tape[entry + T.KEY], hint?.rules ?? NO_RULES, this);
      if (key !== undefined && container === this.record) own = topLevelScope(own, key);
      if (key !== undefined && (key.clean !== true || (policy.keeps && scope.chain))) this.name(entry, key, scope);
      if (hint === undefined) this.visit(entry, own, key?.name ?? parent);
      else {
        // Judge the value under its hinted name, unless the hint has no rules and would weaken the inherited ones.
        const name = hint.rules.length === 0 && scope.chain ? key?.name : (hint.name ?? key?.name);
        if (hint.encodes !== undefined && this.encoded(entry, hint.encodes, name)) continue;
        this.visit(entry, hint.inside ? own.with({ parameters: hint.inside }) : own, name ?? parent, hint);
      }
    }
  }

  private memberHints(container: number, parent: string | undefined): Map<number, Hint> | undefined {
    const { tape, cursor } = this;
    const { policy } = this.judge;
    if (!(tape[container + T.INFO] & T.HAS_CONTEXT)) return undefined;
    const above = parent === undefined ? undefined : policy.keys.get(parent);
    let gives = contextsOf(above?.roles?.heads ?? 0);
    let needs = 0;
    for (let entry = container + T.ENTRY; entry < tape[container + T.NEXT]; entry = tape[entry + T.NEXT]) {
      const roles = tape[entry + T.INFO] & T.PLAIN_KEY ? undefined : cursor.keyAt(entry, true)?.roles;
      gives |= roles?.gives ?? 0;
      needs |= roles?.needs ?? 0;
    }
    if (!(gives & needs)) return undefined;
    const members: PlacedMember[] = [];
    for (let entry = container + T.ENTRY; entry < tape[container + T.NEXT]; entry = tape[entry + T.NEXT]) {
      const key = tape[entry + T.INFO] & T.PLAIN_KEY ? undefined : cursor.keyAt(entry, true);
      if (!key?.roles) continue;
      const strings = key.roles.parts & ALIAS_LIST ? () => this.stringMembers(entry) : undefined;
      members.push({ key, roles: key.roles, entry, value: () => this.shallowValue(entry), strings });
    }
    const isName = ({ key }: Member): boolean => key.name === 'name';
    const hasName = container === this.record && members.length > 1 && members.some(isName);
    // Drop one `name` member for each of the logger's own names. A second one with that value came from the call.
    for (const own of (hasName && policy.adapter.loggerNames?.()) || []) {
      const at = members.findIndex((member) => isName(member) && member.value() === own);
      if (at >= 0) members.splice(at, 1);
    }
    const hints = hintsFor(policy, members, above);
    return hints && new Map(Array.from(hints, ([member, hint]) => [(member as PlacedMember).entry, hint]));
  }

  private elementHints(container: number, key: string | undefined): Map<number, Hint> | undefined {
    const { tape } = this;
    const end = tape[container + T.NEXT];
    let first = container + T.ENTRY;
    if (first === end || tape[first + T.NEXT] === end) return undefined;
    // Only a string with a candidate can name another element.
    while (first < end && (tape[first + T.INFO] & (T.KIND | T.NO_CANDIDATES)) !== T.STRING)
      first = tape[first + T.NEXT];
    if (first === end) return undefined;
    const entries = this.entriesIn(container);
    const named = rulesInList(this.judge.policy, this.shallowValue(container) as unknown[], key);
    return named && new Map(Array.from(named, ([index, rules]) => [entries[index], { rules }]));
  }

  /** Returns a string, or the strings and numbers of a list. `context/` reads no other values. */
  private shallowValue(entry: number, isElement = false): unknown {
    const kind = this.tape[entry + T.INFO] & T.KIND;
    if (kind === T.STRING) return this.cursor.textAt(entry);
    if (isElement) return kind === T.NUMBER ? Number(this.cursor.textAt(entry)) : undefined;
    return kind === T.ARRAY ? this.entriesIn(entry).map((each) => this.shallowValue(each, true)) : undefined;
  }

  private stringMembers(object: number): [string, string][] {
    const entries = (this.tape[object + T.INFO] & T.KIND) === T.OBJECT ? this.entriesIn(object) : [];
    return entries.map((each) => [this.cursor.keyAt(each, true)?.name ?? '', String(this.shallowValue(each, true))]);
  }

  private entriesIn(container: number): number[] {
    const { tape } = this;
    const entries: number[] = [];
    for (let entry = container + T.ENTRY; entry < tape[container + T.NEXT]; entry = tape[entry + T.NEXT])
      entries.push(entry);
    return entries;
  }
}
