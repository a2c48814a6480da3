import { rulesInList } from '../context/lists.js';
import { ObjectScopes, type PlacedMember } from '../objects/scopes.js';
import type { PathNode } from '../paths/state.js';
import type { KeyFacts } from '../policy/key-facts.js';
import type { Masking } from '../policy/masking.js';
import { Leaves } from '../policy/remainder.js';
import { NO_RULES } from '../policy/rule.js';
import { chainWithin } from '../policy/rule-chain.js';
import { childScope, type Scope } from '../policy/scope.js';
import { CIRCULAR, REDACTED, TOO_DEEP, UNREADABLE } from '../strategies/markers.js';
import { type Marks, marksOf, marksSpreadInto, ruleForMark } from './decorator.js';
import { copyOfError, isError } from './errors.js';
import { isHarmless, maskBytes, maskLiveString, maskWord, REMOVED, replaced } from './leaves.js';
import { hasBehaviour, INSPECT, type Later, likened, likenedWithJson, parametersLike, urlLike } from './likeness.js';
import { define, grouped, isParameters, type Put, read, readAll, readOwn, THREW } from './members.js';
import { Repeats } from './repeats.js';

/** Thrown when the copy would be written as more than `maxRecordBytes`. */
export const TOO_LARGE = new RangeError('the record is too large');

const CONTAINERS_BEFORE_REPEATS = 2048;
/** Makes a record that is walked again and again, in ever-new scopes, reach its limit before memory does. */
const COST_OF_REPEAT = 128;

const BOXES = [String, Number, Boolean, BigInt];

/** What an object's members take from the object: its scope, the key above it, and its class's `@Mask` fields. */
interface Surroundings {
  readonly outer: Scope;
  readonly parent: string | undefined;
  readonly marks: Marks | undefined;
}

function membersWithRoles(keys: readonly KeyFacts[], values: readonly unknown[]): PlacedMember[] {
  const members: PlacedMember[] = [];
  keys.forEach((key, place) => {
    if (!key.roles) return;
    const value = values[place];
    const isList = Array.isArray(value);
    members.push({ key, roles: key.roles, place, value: () => (isList ? readAll(value, Object.keys(value)) : value) });
  });
  return members;
}

/** Copies a live value and masks the copy, asking the policy what the scanner would ask about its JSON. */
export class Walker implements PathNode {
  private readonly masking: Masking;
  private readonly toJson: (value: unknown) => string;
  /** Instances with `@Mask` fields that the logger has spread into the record. */
  private readonly spread: readonly object[] | undefined;
  /** The keys, strings and numbers of the copy, among which echoes are looked for. */
  private readonly left: Leaves;
  private readonly ancestors: object[] = [];
  /** About how many bytes the record would take as JSON. */
  private size = 0;
  private containers = 0;
  private deepest = 0;
  private repeats: Repeats | undefined;
  /** The value that a path is stepping into, and the length of its array. */
  private current: unknown;
  private siblings = 0;

  constructor(masking: Masking, toJson: (value: unknown) => string, spread?: readonly object[], left = new Leaves()) {
    this.left = left;
    this.masking = masking;
    this.spread = spread;
    this.toJson = toJson;
  }

  siblingCount(): number {
    return this.siblings;
  }

  value(): unknown {
    return JSON.parse(this.toJson(this.current));
  }

  root(): unknown {
    return this.masking.record();
  }

  /** `key` is the nearest one. */
  mask(value: unknown, scope: Scope, key: string | undefined): unknown {
    const { masking } = this;
    this.spend(typeof value === 'string' ? value.length + 3 : 2);
    if (typeof value === 'string') return this.leave(maskLiveString(value, scope, key, masking));
    if (typeof value === 'object' && value !== null) return this.guarded(value, scope, key);
    if (value === THREW) return this.unreadable();
    if (typeof value === 'symbol') return this.printed(value, String(value), scope, key);
    // `util.inspect` would print a function's own fields.
    if (typeof value === 'function') return Object.keys(value).length > 0 ? `[Function: ${value.name}]` : value;
    return value === undefined ? value : this.leave(maskWord(value as number, scope, key, masking));
  }

  private leave<T>(leaf: T): T {
    this.left.add(leaf);
    return leaf;
  }

  private spend(bytes: number): void {
    this.size += bytes;
    if (this.size > this.masking.policy.maxRecordBytes) throw TOO_LARGE;
  }

  private unreadable(): string {
    this.masking.tally.fail('getter');
    return UNREADABLE;
  }

  /** A value that prints as one string stays what it is, unless that string has to change. */
  private printed(copy: unknown, text: string, scope: Scope, key: string | undefined): unknown {
    const masked = this.leave(maskLiveString(text, scope, key, this.masking));
    return masked === text ? copy : masked;
  }

  private guarded(source: object, scope: Scope, key: string | undefined): unknown {
    const { ancestors, masking, size, deepest, repeats } = this;
    const depth = ancestors.length;
    if (ancestors.includes(source)) return CIRCULAR;
    const seen = repeats?.find(source, scope, key, masking.policy.maxDepth - depth);
    if (repeats?.has(source)) this.spend(seen ? seen.size : COST_OF_REPEAT);
    this.deepest = Math.max(deepest, depth + (seen?.height ?? 0));
    if (seen) return seen.copy;
    if (++this.containers === CONTAINERS_BEFORE_REPEATS) this.repeats = new Repeats();

    const steps = masking.trail?.length ?? 0;
    this.deepest = depth;
    ancestors.push(source);
    try {
      const copy = this.object(source, scope, key);
      this.repeats?.add(source, { scope, key, copy, size: this.size - size, height: this.deepest - depth });
      return copy;
    } catch (error) {
      if (error === TOO_LARGE) throw error;
      if (masking.trail) masking.trail.length = steps;
      return this.unreadable();
    } finally {
      ancestors.pop();
      this.deepest = Math.max(deepest, this.deepest);
    }
  }

  private object(source: object, scope: Scope, key: string | undefined): unknown {
    const prototype = Object.getPrototypeOf(source);
    const isPlain = prototype === Object.prototype || prototype === Array.prototype || prototype === null;
    const marks = isPlain ? this.spread && marksSpreadInto(source, this.spread) : marksOf(prototype);
    const { keepsTypes } = this.masking.policy.adapter;
    if (!isPlain) {
      if (isError(source)) return this.container(source, scope, key, marks);
      if (source instanceof Date && !(INSPECT in source))
        return this.printed(new Date(source), source.toJSON() ?? '', scope, key);
      if (source instanceof RegExp) return this.printed(new RegExp(source), String(source), scope, key);
      if (ArrayBuffer.isView(source) || source instanceof ArrayBuffer) {
        this.spend(source.byteLength);
        return maskBytes(source, scope, key, this.masking);
      }
      if (keepsTypes && source instanceof URL && prototype === URL.prototype)
        return urlLike(this.mask(source.href, scope, key));
    }
    const { toJSON } = source as { toJSON?: unknown };
    const isBox = !isPlain && BOXES.some((box) => source instanceof box);
    const shown = typeof toJSON === 'function' ? toJSON.call(source, key ?? '') : isBox ? source.valueOf() : source;
    const isLeaf = typeof shown !== 'object' || shown === null || shown instanceof Date || ArrayBuffer.isView(shown);
    const copy = isLeaf ? this.mask(shown, scope, key) : this.container(shown, scope, key, marks);
    if (shown === source || !keepsTypes || (isBox && !(INSPECT in source))) return copy;
    // What a rule has replaced as one value has nothing left to show.
    if (Object(copy) !== copy && (copy === REMOVED || (scope.chain && copy !== shown))) return copy;
    return likenedWithJson(source, shown, copy, this.later(source, scope, key, marks));
  }

  private later(source: object, scope: Scope, key: string | undefined, marks: Marks | undefined): Later {
    const ancestors = [...this.ancestors];
    const inPlace = (masking: Masking): Walker => {
      const walker = new Walker(masking, this.toJson);
      walker.ancestors.push(...ancestors);
      return walker;
    };
    const fieldsIn = (masking: Masking, from: object): Record<string, unknown> => {
      try {
        return inPlace(masking).fields(from, {}, { outer: scope, parent: key, marks });
      } catch {
        return {};
      }
    };
    return {
      fields: (names) => fieldsIn(this.masking, Object.fromEntries(names.map((name) => [name, read(source, name)]))),
      value: (value, name, fromRaw) => {
        const { masking } = this;
        const { extra } = masking;
        try {
          if (fromRaw) masking.listenForEchoes((dry) => fieldsIn(dry, source));
          if (name !== undefined) return Object.values(fieldsIn(masking, { [name]: value }))[0];
          const masked = inPlace(masking).mask(value, scope, key);
          return masked === REMOVED ? REDACTED : masked;
        } catch {
          return this.unreadable();
        } finally {
          masking.extra = extra;
        }
      },
    };
  }

  private container(source: object, scope: Scope, key: string | undefined, marks: Marks | undefined): unknown {
    const { masking } = this;
    const isList = Array.isArray(source) || source instanceof Set;
    const whole = scope.chain && masking.chooseWhole(scope.chain);
    if (whole) return replaced(masking, whole, this.toJson(source), isList ? 'array' : 'object', key);
    this.deepest = Math.max(this.deepest, this.ancestors.length);
    if (this.ancestors.length > masking.policy.maxDepth) {
      masking.tally.limits.maxDepth++;
      return TOO_DEEP;
    }
    const prototype = Object.getPrototypeOf(source);
    const around = { outer: scope, parent: key, marks };
    let copy: object;
    if (Array.isArray(source)) copy = this.list(source, scope, key);
    else if (isList) copy = this.fields(source, new Set(this.list([...source], scope, key)), around);
    else if (prototype === Object.prototype) copy = this.fields(source, {}, around);
    else if (isError(source)) return this.error(source, around);
    else if (source instanceof Map) copy = this.fields(source, this.map(source, around), around);
    else if (isParameters(source)) {
      const fields = this.fields(grouped(source), {}, around);
      return masking.policy.adapter.keepsTypes ? parametersLike(source, fields) : fields;
    } else copy = this.fields(source, prototype === null ? Object.create(null) : {}, around);
    return hasBehaviour(source, prototype) ? likened(copy, source, this.later(source, scope, key, marks)) : copy;
  }

  private fields<Copy extends object>(fields: object, copy: Copy, around: Surroundings): Copy {
    const names = Object.keys(fields);
    this.members(names, readOwn(fields, names), around, (name, value) => {
      if (name === '__proto__') define(copy, name, value, true);
      else (copy as Record<string, unknown>)[name] = value;
    });
    return copy;
  }

  private list(source: readonly unknown[], scope: Scope, key: string | undefined): unknown[] {
    const { masking } = this;
    const { length } = source;
    if (this.size + 2 * length > masking.policy.maxRecordBytes) throw TOO_LARGE;
    const items: unknown[] = [];
    for (let index = 0; index < length; index++) items.push(read(source, index));
    const named = rulesInList(masking.policy, items, key);
    const copy: unknown[] = [];
    for (let index = 0; index < length; index++) {
      this.current = items[index];
      this.siblings = length;
      const own = childScope(masking.policy, scope, index, named?.get(index) ?? NO_RULES, this);
      masking.trail?.push(index);
      const masked = this.mask(items[index], own, key);
      masking.trail?.pop();
      if (masked !== REMOVED) copy.push(masked);
    }
    return copy;
  }

  /** `parent` is the key above the object. */
  private members(
    names: readonly string[],
    values: readonly unknown[],
    { outer, parent, marks }: Surroundings,
    put: Put,
  ): void {
    const { masking } = this;
    const { policy } = masking;
    const scopes = new ObjectScopes(masking, outer, this.ancestors.length === 1);
    const { scope } = scopes;
    const keys: KeyFacts[] = new Array(names.length);
    let hasContext = false;
    for (let i = 0; i < names.length; i++) {
      keys[i] = policy.keys.get(names[i]);
      hasContext ||= keys[i].roles?.isDecided === true;
    }
    /** The keys of the copy, once they differ from the original's. */
    let written: string[] | undefined;
    if (hasContext) scopes.readContext(membersWithRoles(keys, values), parent);
    const hasNoRules = scope.chain === undefined && scope.allowed && !scope.paths && !scope.parameters;
    const skipsHarmless = hasNoRules && !marks && masking.extra.length === 0;
    for (let i = 0; i < names.length; i++) {
      const key = keys[i];
      const value = values[i];
      // The logger would call it, and write whatever it gives.
      if (typeof value === 'function' && key.name === 'toJSON') continue;
      this.spend(key.name.length + 3);
      const hint = scopes.hintAt(i);
      if (skipsHarmless && hint === undefined && isHarmless(key, value, policy)) {
        this.spend(typeof value === 'string' ? value.length + 3 : 2);
        put(names[i], this.leave(value), i);
        continue;
      }
      this.current = value;
      let own = scopes.scopeOf(key, hint, this);
      const marked = marks && ruleForMark(marks, key.name, masking);
      if (marked) own = { ...own, chain: chainWithin(own.chain, [marked]) };
      const name = scopes.nameOf(key);
      masking.trail?.push(name);
      const masked = this.mask(value, own, scopes.judgedAs(key, hint));
      masking.trail?.pop();
      if (masked !== REMOVED) put(name, masked, i);
      if (masked !== REMOVED && name === names[i]) continue;
      written ??= [...names];
      written[i] = masked === REMOVED ? '' : name;
    }
    this.left.addKeys(written ?? names);
  }

  private map(source: Map<unknown, unknown>, around: Surroundings): Map<unknown, unknown> {
    const scope = around.outer;
    const keys = [...source.keys()];
    const names = keys.map((key) => (Object(key) === key ? '' : String(key)));
    const copy = new Map<unknown, unknown>();
    this.members(names, [...source.values()], { ...around, marks: undefined }, (name, value, i) => {
      const key =
        Object(keys[i]) === keys[i] ? this.mask(keys[i], scope, undefined) : name === names[i] ? keys[i] : name;
      if (key !== REMOVED) copy.set(key, value);
    });
    return copy;
  }

  private error(source: Error, around: Surroundings): Error {
    return copyOfError(source, this.masking.policy.adapter.keepsTypes === true, {
      members: (names, values, put) => this.members(names, values, around, put),
      value: (value) => this.mask(value, around.outer, undefined),
      later: () => this.later(source, around.outer, undefined, around.marks),
    });
  }
}
