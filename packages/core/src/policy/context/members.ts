// Finds the hints that an object's members give each other: name-value pairs, shapes, statements with parameters.
import type { Shape } from '../../catalog/entry.js';
import { SHAPES } from '../../catalog/shapes.js';
import { phrasesOf, wordsOf } from '../../catalog/spelling.js';
import { isUtf8, toText } from '../../platform/index.js';
import { withoutNoise } from '../../scan/noise.js';
import type { KeyFacts } from '../key-facts.js';
import { SHAPE_KINDS } from '../names/kinds.js';
import type { Policy } from '../policy.js';
import { type CompiledRule, mergeRules, NO_RULES } from '../rule.js';
import { argumentRules, keyNamedBy } from './lists.js';
import * as role from './roles.js';
import { type ParameterRules, parameterRules } from './sql.js';

/** A member whose key has a role. */
export interface Member {
  readonly key: KeyFacts;
  readonly roles: role.Roles;
  /** The member's value. Only strings, and lists of strings and numbers, are read. */
  value(): unknown;
  /** The keys and strings of the member's value, if that is an object. */
  strings?(): [key: string, value: string][];
}

/** What the context adds to the rules of a member's own key. */
export interface Hint {
  rules: readonly CompiledRule[];
  /** The key that a sibling member names. The value is judged as if it stood under that key. */
  name?: string;
  /** The rules for each element or member of its value. */
  inside?: ParameterRules;
  /** A text that the value encodes. If anything in that text is sensitive, the whole value is hidden. */
  encodes?: string;
}

class Context {
  hints: Map<Member, Hint> | undefined;
  private readonly policy: Policy;
  private readonly members: readonly Member[];

  constructor(policy: Policy, members: readonly Member[]) {
    this.policy = policy;
    this.members = members;
  }

  /** `{ "path": ["user", "password"], "input": … }` */
  readPairs(): void {
    const byPair = new Map<number, KeyFacts[]>();
    for (const member of this.members) {
      const { pairValue } = member.roles;
      if (pairValue === 0) continue;
      const named = byPair.get(pairValue) ?? this.keysNamed(pairValue);
      byPair.set(pairValue, named);
      for (const key of named) this.add(member, key.rules).name ??= key.name;
    }
  }

  readShapes(parent: KeyFacts | undefined, hiddenIn: number): void {
    let shown = parent?.roles?.heads ?? 0;
    for (const member of this.members) {
      const shows = member.roles.shows & hiddenIn;
      shown |= shows & ~role.SHOWN_BY_VALUE;
      const value = shows & role.SHOWN_BY_VALUE ? member.value() : undefined;
      if (typeof value === 'string') for (const i of bitsOf(shows)) shown |= Number(isShownBy(SHAPES[i], value)) << i;
    }
    for (const i of bitsOf(shown & hiddenIn)) if (this.isRuledOut(SHAPES[i], parent)) shown &= ~(1 << i);
    const isRecord = parent === undefined && this.playing(role.LEVEL).length > 0;
    for (const member of shown & hiddenIn ? this.members : []) {
      if (isRecord && member.key.name === 'name' && isOneWord(member.value())) continue;
      for (const i of bitsOf(member.roles.hiddenIn & shown)) this.add(member, this.policy.rulesOfKind(SHAPE_KINDS[i]));
    }
  }

  readStatement(): void {
    const expressions = this.strings(role.EXPRESSION);
    for (const statement of expressions.length > 0 ? [expressions.join(' and ')] : this.strings(role.STATEMENT)) {
      const aliases = expressions.length > 0 ? new Map(this.playing(role.ALIAS_LIST)[0]?.strings?.()) : undefined;
      const inside = parameterRules(this.policy, statement, aliases);
      if (!inside) continue;
      for (const member of this.playing(role.PARAMETER)) {
        const step = member.key.name.slice(member.key.name.lastIndexOf('.') + 1);
        this.add(member, inside(/^\d+$/.test(step) ? Number(step) : step));
      }
      this.playing(role.PARAMETER_LIST).forEach((member, i) => {
        // The statement gives each parameter its own rules, so drop those that a shape gave the whole list.
        Object.assign(this.add(member, NO_RULES), { rules: NO_RULES, inside });
        const list = i === 0 ? member.value() : undefined;
        // Prisma gives the list as JSON in a string.
        if (typeof list === 'string' && /^\[(?!REDACTED)/.test(list))
          this.add(member, NO_RULES).encodes = `${statement} params: ${list}`;
      });
      return;
    }
  }

  /** `{ "name": "auth", "args": ["hunter2"] }` */
  readCommand(): void {
    const programs = this.strings(role.PROGRAM).filter((program) => /^\S{1,200}$/.test(program));
    for (const member of programs.length > 0 ? this.playing(role.ARGUMENT_LIST) : []) {
      const list = member.value();
      for (const program of Array.isArray(list) ? programs.slice(0, 3) : []) {
        const rules = argumentRules(this.policy, [program, ...(list as unknown[])], true);
        if (rules) this.add(member, NO_RULES).inside ??= (step) => rules.get(Number(step) + 1) ?? NO_RULES;
      }
    }
  }

  /** `{ "type": "Buffer", "data": [123, 34, …] }` */
  readBuffer(): void {
    for (const member of this.strings(role.TYPE).includes('Buffer') ? this.playing(role.BYTES) : []) {
      const list = member.value();
      const bytes = Array.isArray(list) ? Uint8Array.from(list, Number) : undefined;
      if (bytes) this.add(member, NO_RULES).encodes = toText(withoutNoise(bytes), isUtf8(bytes) ? 'utf8' : 'latin1');
    }
  }

  private isRuledOut({ onlyUnder, notInThings }: Shape, parent: KeyFacts | undefined): boolean {
    if (onlyUnder) return !phrasesOf(onlyUnder).includes(parent?.name.toLowerCase() ?? '');
    if (!notInThings) return false;
    if ((parent?.roles?.parts ?? 0) & role.THING) return true;
    return this.strings(role.TYPE).some((type) => role.namesThing(wordsOf(type.slice(0, 80))));
  }

  private keysNamed(pairs: number): KeyFacts[] {
    const naming = this.members.filter(({ roles }) => roles.pairName & pairs);
    const keys = naming.flatMap((member) => keyNamedBy(this.policy, member.value()) ?? []);
    // Put the name with the most rules first: the value is judged under the first name.
    return [...new Set(keys)].sort((a, b) => b.rules.length - a.rules.length).slice(0, 4);
  }

  private playing(part: number): Member[] {
    return this.members.filter(({ roles }) => roles.parts & part);
  }

  private strings(part: number): string[] {
    return this.playing(part)
      .map((member) => member.value())
      .filter((value) => typeof value === 'string');
  }

  private add(member: Member, rules: readonly CompiledRule[]): Hint {
    this.hints ??= new Map();
    const hint = this.hints.get(member) ?? { rules: NO_RULES };
    hint.rules = mergeRules(hint.rules, rules);
    this.hints.set(member, hint);
    return hint;
  }
}

/** Whether a value may be a logger's name: one word. A list is not, since only its first level can be read here. */
function isOneWord(value: unknown): boolean {
  return typeof value !== 'object' && !String(value).includes(' ');
}

function isShownBy({ is = [] }: Shape, value: string): boolean {
  return 'test' in is ? is.test(value) : is.includes(value);
}

function* bitsOf(bits: number): Generator<number> {
  for (let rest = bits; rest !== 0; rest &= rest - 1) yield 31 - Math.clz32(rest & -rest);
}

/** The hints for the members of one object, which stands under `parent`. Its time is linear in their number. */
export function hintsFor(
  policy: Policy,
  members: readonly Member[],
  parent: KeyFacts | undefined,
): ReadonlyMap<Member, Hint> | undefined {
  let parts = 0;
  let names = 0;
  let values = 0;
  let shown = parent?.roles?.heads ?? 0;
  let hiddenIn = 0;
  for (const { roles } of members) {
    parts |= roles.parts;
    names |= roles.pairName;
    values |= roles.pairValue;
    shown |= roles.shows;
    hiddenIn |= roles.hiddenIn;
  }
  const has = (both: number): boolean => (parts & both) === both;
  const context = new Context(policy, members);
  if (names & values) context.readPairs();
  if (shown & hiddenIn) context.readShapes(parent, hiddenIn);
  if (parts & (role.STATEMENT | role.EXPRESSION) && parts & (role.PARAMETER_LIST | role.PARAMETER))
    context.readStatement();
  if (has(role.PROGRAM | role.ARGUMENT_LIST)) context.readCommand();
  if (has(role.TYPE | role.BYTES)) context.readBuffer();
  return context.hints;
}
