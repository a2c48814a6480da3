// Reads a JavaScript value onto a tape, running each getter and `toJSON` once, and builds a copy from that tape.

import * as T from '../../scan/tape.js';
import { TapeWriter } from '../../scan/tape-writer.js';
import { CIRCULAR, TOO_DEEP } from '../../strategies/markers.js';
import { type Marks, marksOf, marksSpreadInto } from './decorator.js';
import { isError, readError } from './errors.js';
import { hasBehaviour, INSPECT, type Later, likened, likenedWithJson, parametersLike } from './likeness.js';
import { define, grouped, isParameters, type Put, read, readOwn, THREW } from './members.js';
import { leafFor, type Special } from './special.js';

/** Thrown when the copy would be written as more than `maxRecordBytes`. */
export const TOO_LARGE = new RangeError('the record is too large');
/** Stands for a value that a rule removes. */
export const REMOVED = Symbol('removed');

const CONTAINERS_BEFORE_REPEATS = 2048;
/** Added to the size per repeated object, so that nested shared references hit the limit before memory runs out. */
const COST_OF_REPEAT = 32;
const BOXES = [String, Number, Boolean, BigInt];

export interface Reading {
  readonly maxRecordBytes: number;
  readonly maxDepth: number;
  readonly keepsTypes?: boolean;
  /** Instances with `@Mask` fields that the logger has spread into the record. */
  readonly spread?: readonly object[];
}

export abstract class Snapshot extends TapeWriter {
  /** For each entry, by `entry / ENTRY`: its value, and its key if it is a member. */
  protected readonly values: unknown[] = [];
  protected readonly names: (string | undefined)[] = [];
  /** Indexed by entry. Most records have no special values, and an empty array costs less than a map. */
  protected readonly specials: (Special | undefined)[] = [];
  /** About how many bytes the record would take as JSON. */
  private size = 0;
  private containers = 0;
  private seen: Set<object> | undefined = undefined;

  constructor(
    private readonly reading: Reading,
    private readonly ancestors: object[] = [],
  ) {
    super();
  }

  /** Gives the value for a getter or a `toJSON` that threw. */
  protected abstract unreadable(): string;
  /** Returns the `Later` that masks what the methods and getters of this entry's copy return after the walk. */
  protected abstract laterFor(entry: number, special: Special): Later;

  /** Adds a value to the tape. `name` is its own key, and `key` the nearest key, which an element inherits. */
  read(value: unknown, index: number, name: string | undefined, key = name): void {
    this.spend(typeof value === 'string' ? value.length + 3 : 2);
    if (typeof value === 'string') this.push(T.STRING, index, name, value);
    else if (typeof value === 'object' && value !== null) this.readGuarded(value, index, name, key);
    // JSON writes NaN as null, and no strategy could give it back as a number.
    else if (typeof value === 'bigint' || Number.isFinite(value)) this.push(T.NUMBER, index, name, value);
    else if (typeof value === 'boolean' || value === null)
      this.push(value === null ? T.NULL : T.BOOLEAN, index, name, value);
    else if (value === THREW) this.push(T.OTHER, index, name, this.unreadable());
    else if (typeof value === 'symbol') this.special(this.push(T.STRING, index, name, value)).text = String(value);
    // Replace a function that has fields with its name, since `util.inspect` would print those fields.
    else if (typeof value === 'function' && Object.keys(value).length > 0)
      this.push(T.OTHER, index, name, `[Function: ${value.name}]`);
    else this.push(T.OTHER, index, name, value);
  }

  /** Reads `names` and `values` as the members of an object, and returns the object's entry. */
  readMembers(
    source: object,
    index: number,
    name: string | undefined,
    marks: Marks | undefined,
    names = Object.keys(source),
    values = readOwn(source, names),
  ): number {
    const entry = this.push(T.OBJECT, index, name, source);
    for (let i = 0; i < names.length; i++) {
      // Leave out a `toJSON` method: the logger would call it on the copy, and write its result unmasked.
      if (typeof values[i] === 'function' && names[i] === 'toJSON') continue;
      const member = this.top;
      this.spend(names[i].length + 3);
      this.read(values[i], i, names[i]);
      if (marks?.has(names[i])) this.special(member).markedBy = marks;
    }
    this.close(entry);
    return entry;
  }

  /** Builds the copy of the value at an entry, with all changes applied. */
  copy(entry: number): unknown {
    const info = this.tape[entry + T.INFO];
    if (!(info & T.HOOKED)) return this.plainCopy(entry, info & T.KIND);
    const special = this.specials[entry] as Special;
    const { build, finish } = special;
    const later = this.laterFor(entry, special);
    try {
      const isBuilt = build && ((info & T.KIND) === T.OBJECT || (info & T.KIND) === T.ARRAY);
      const copy = isBuilt ? build((put) => this.eachCopy(entry, put), later) : this.plainCopy(entry, info & T.KIND);
      return finish ? finish(copy, later) : copy;
    } catch (error) {
      if (error === TOO_LARGE) throw error;
      return this.unreadable();
    }
  }

  private plainCopy(entry: number, kind: number): unknown {
    if (kind !== T.OBJECT && kind !== T.ARRAY) return kind === T.DEEP ? TOO_DEEP : this.values[entry / T.ENTRY];
    const { tape, names } = this;
    const copy = (kind === T.OBJECT ? {} : []) as Record<string, unknown> & unknown[];
    for (let inner = entry + T.ENTRY; inner < tape[entry + T.NEXT]; inner = tape[inner + T.NEXT]) {
      const value = this.copy(inner);
      const name = names[inner / T.ENTRY];
      if (value === REMOVED) continue;
      if (name === undefined) copy.push(value);
      else if (name === '__proto__') define(copy, name, value, true);
      else copy[name] = value;
    }
    return copy;
  }

  private eachCopy(entry: number, put: Put): void {
    const { tape } = this;
    for (let inner = entry + T.ENTRY; inner < tape[entry + T.NEXT]; inner = tape[inner + T.NEXT]) {
      const value = this.copy(inner);
      if (value !== REMOVED) put(this.names[inner / T.ENTRY] ?? '', value, tape[inner + T.KEY]);
    }
  }

  private push(kind: number, index: number, name: string | undefined, value: unknown): number {
    this.values.push(value);
    this.names.push(name);
    return this.add(kind, index);
  }

  private special(entry: number): Special {
    const special = this.specials[entry] ?? {};
    this.specials[entry] = special;
    this.tape[entry + T.INFO] |= T.HOOKED;
    return special;
  }

  private spend(bytes: number): void {
    this.size += bytes;
    if (this.size > this.reading.maxRecordBytes) throw TOO_LARGE;
  }

  private readGuarded(source: object, index: number, name: string | undefined, key: string | undefined): void {
    const { ancestors, top } = this;
    if (ancestors.includes(source)) return void this.push(T.OTHER, index, name, CIRCULAR);
    if (++this.containers === CONTAINERS_BEFORE_REPEATS) this.seen = new Set();
    if (this.seen?.has(source)) this.spend(COST_OF_REPEAT);
    this.seen?.add(source);
    ancestors.push(source);
    try {
      this.readObject(source, index, name, key);
    } catch (error) {
      if (error === TOO_LARGE) throw error;
      this.specials.length = Math.min(this.specials.length, top);
      this.top = top;
      this.values.length = this.names.length = top / T.ENTRY;
      this.push(T.OTHER, index, name, this.unreadable());
    } finally {
      ancestors.pop();
    }
  }

  private readObject(source: object, index: number, name: string | undefined, key: string | undefined): void {
    const entry = this.top;
    const { keepsTypes, spread } = this.reading;
    const prototype = Object.getPrototypeOf(source);
    const isPlain = prototype === Object.prototype || prototype === Array.prototype || prototype === null;
    const marks = isPlain ? spread && marksSpreadInto(source, spread) : marksOf(prototype);
    const leaf = isPlain ? undefined : leafFor(source, keepsTypes);
    if (leaf) {
      this.spend(leaf.special.text?.length ?? 0);
      return void Object.assign(this.special(this.push(T.STRING, index, name, leaf.copy)), leaf.special);
    }
    // Ignore an error's `toJSON` here: `readError` calls it, and keeps the copy an error.
    const { toJSON } = (!isPlain && isError(source) ? {} : source) as { toJSON?: unknown };
    const isBox = !isPlain && BOXES.some((box) => source instanceof box);
    const shown = typeof toJSON === 'function' ? toJSON.call(source, key ?? '') : isBox ? source.valueOf() : source;
    const isLeaf = typeof shown !== 'object' || shown === null || shown instanceof Date || ArrayBuffer.isView(shown);
    if (isLeaf) this.read(shown, index, name, key);
    else this.readContainer(shown, index, name, key, marks);
    if (shown === source || !keepsTypes || (isBox && !(INSPECT in source))) return;
    const special = Object.assign(this.special(entry), { ancestors: [...this.ancestors], marks });
    const { finish: first } = special;
    special.finish = (built, later): unknown => {
      const copy = first ? first(built, later) : built;
      // If a rule has removed the object or replaced it as one value, return that value without the object's behaviour.
      const isReplaced = Object(copy) !== copy && (copy === REMOVED || (later.isUnderRule && copy !== shown));
      return isReplaced ? copy : likenedWithJson(source, shown, copy, later);
    };
  }

  private readContainer(
    source: object,
    index: number,
    name: string | undefined,
    key: string | undefined,
    marks: Marks | undefined,
  ): void {
    const { ancestors, top: entry } = this;
    const { keepsTypes, maxDepth } = this.reading;
    if (ancestors.length > maxDepth) return void this.push(T.DEEP, index, name, source);
    const prototype = Object.getPrototypeOf(source);
    const alike = (copy: object, later: Later): object =>
      hasBehaviour(source, prototype) ? likened(copy, source, later) : copy;
    const withFields = (copy: object, later: Later): object =>
      alike(Object.assign(copy, later.fields(Object.keys(source))), later);
    let build: Special['build'];
    if (Array.isArray(source) || source instanceof Set) {
      this.readElements(Array.isArray(source) ? source : [...source], index, name, key);
      if (source instanceof Set) build = (each, later): object => withFields(new Set(listOf(each)), later);
      else if (hasBehaviour(source, prototype)) build = (each, later): object => alike(listOf(each), later);
    } else if (prototype !== Object.prototype && isError(source)) {
      const error = readError(source, keepsTypes === true);
      this.readMembers(source, index, name, marks, error.names, error.values);
      build = error.build;
    } else if (source instanceof Map) {
      const keys = [...source.keys()];
      const names = keys.map((each) => (Object(each) === each ? '' : String(each)));
      this.readMembers(source, index, name, undefined, names, [...source.values()]);
      build = (each, later): object => {
        const copy = new Map<unknown, unknown>();
        const keyFor = (masked: string, i: number): unknown =>
          Object(keys[i]) === keys[i] ? later.value(keys[i], undefined, false) : masked === names[i] ? keys[i] : masked;
        each((masked, value, i) => copy.set(keyFor(masked, i), value));
        return withFields(copy, later);
      };
    } else if (prototype !== Object.prototype && isParameters(source)) {
      this.readMembers(grouped(source), index, name, marks);
      if (keepsTypes) build = (each): object => parametersLike(source, fieldsOf(each, {}));
    } else {
      this.readMembers(source, index, name, marks);
      if (prototype === null || hasBehaviour(source, prototype))
        build = (each, later): object => alike(fieldsOf(each, prototype === null ? Object.create(null) : {}), later);
    }
    if (build) Object.assign(this.special(entry), { build, ancestors: [...ancestors], marks });
  }

  private readElements(
    source: readonly unknown[],
    index: number,
    name: string | undefined,
    key: string | undefined,
  ): void {
    const { length } = source;
    if (this.size + 2 * length > this.reading.maxRecordBytes) throw TOO_LARGE;
    const entry = this.push(T.ARRAY, index, name, source);
    for (let i = 0; i < length; i++) this.read(read(source, i), i, undefined, key);
    this.close(entry);
  }
}

function listOf(each: (put: Put) => void): unknown[] {
  const list: unknown[] = [];
  each((_name, value) => list.push(value));
  return list;
}

function fieldsOf(each: (put: Put) => void, fields: Record<string, unknown>): Record<string, unknown> {
  each((name, value) => define(fields, name, value, true));
  return fields;
}
