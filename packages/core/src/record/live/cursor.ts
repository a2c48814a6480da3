// The cursor over a live value. It applies changes to a snapshot, so the caller's objects are never modified.

import type { Replacement } from '../../config/plugin.js';
import type { KeyFacts } from '../../policy/key-facts.js';
import { chainWithin } from '../../policy/rule-chain.js';
import type { Scope } from '../../policy/scope.js';
import * as T from '../../scan/tape.js';
import { REDACTED, UNREADABLE } from '../../strategies/markers.js';
import type { Finder } from '../../text/detectors/detector.js';
import { applyEdits, type Edit } from '../../text/edit.js';
import { type Engine, NO_PLACES, type WatchedPlace } from '../../text/watches.js';
import { Findings, type RecordCursor } from '../findings.js';
import type { Masking } from '../masking.js';
import { ruleForMark } from './decorator.js';
import { isError } from './errors.js';
import type { Later } from './likeness.js';
import { read } from './members.js';
import { REMOVED, Snapshot } from './snapshot.js';
import type { Special } from './special.js';

const LONGEST_REMEMBERED = 160;
let misses = 0;

/**
 * The candidates in a member's value, or undefined if it must be looked at anyway. Most have none. Many keys hold the
 * same string again and again, so each key caches one string that had none.
 */
function placesIn(key: KeyFacts, value: unknown, policy: Engine): readonly WatchedPlace[] | undefined {
  const { watches, maxStringLength } = policy;
  if (key.clean !== true || key.chain !== undefined) return undefined;
  if (typeof value !== 'string') {
    // Skip numbers that cannot be cards: those of up to eleven digits, and those in the range of times in milliseconds.
    const isPlain =
      typeof value === 'number' && watches.shortestNumber > 1 && (value < 1e11 || (value >= 1e12 && value < 2e12));
    return isPlain || typeof value === 'boolean' || value === null ? NO_PLACES : undefined;
  }
  if (value.length > maxStringLength) return undefined;
  if (value === key.harmless || !watches.searchesStrings) return NO_PLACES;
  const places = watches.placesIn(value, true);
  // Cache a copy, since a slice would keep its whole source alive. Cache only every seventh miss: ids never repeat.
  if (places === NO_PLACES && value.length <= LONGEST_REMEMBERED && ++misses % 7 === 0)
    key.harmless = ` ${value}`.slice(1);
  return places;
}

/** A snapshot that is copied without masking. */
class Unmasked extends Snapshot {
  protected unreadable(): string {
    return UNREADABLE;
  }

  protected laterFor(): Later {
    return { isUnderRule: false, value: (value) => value, fields: () => ({}) };
  }
}

function asPlainData(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value instanceof Map) return Object.fromEntries(value);
  if (value instanceof Set) return [...value];
  return typeof value === 'object' && value && isError(value)
    ? { ...value, message: value.message, stack: value.stack }
    : value;
}

/** Any value as JSON text, for filters, conditions and `whole` strategies. The snapshot takes out the cycles. */
export function toJson(value: unknown): string {
  const snapshot = new Unmasked({ maxRecordBytes: 32 * 1024 * 1024, maxDepth: 256 });
  snapshot.read(value, 0, undefined);
  return JSON.stringify(snapshot.copy(0), asPlainData) ?? 'null';
}

export class LiveCursor extends Snapshot implements RecordCursor {
  private readonly keys: (KeyFacts | undefined)[] = [];
  /** The candidates of the strings that have some, by slot. */
  private readonly candidates: (readonly WatchedPlace[] | undefined)[] = [];
  private readonly places: { scope: Scope; key: string | undefined }[] = [];
  /** The finders for the record's echoes. They also run on what the copy's methods and getters return later. */
  private finders: readonly Finder[] = [];

  constructor(
    private readonly masking: Masking,
    spread?: readonly object[],
    ancestors?: object[],
  ) {
    const { maxRecordBytes, maxDepth, adapter } = masking.policy;
    super({ maxRecordBytes, maxDepth, keepsTypes: adapter.keepsTypes, spread }, ancestors);
  }

  /** Walks the snapshot. `key` is the nearest key above its root. */
  find(scope: Scope, key: string | undefined, isRecord: boolean): Findings {
    const { masking, tape, values, names, keys } = this;
    const { policy } = masking;
    const maySkip = !(policy.paths || policy.outsideAllow || policy.watches.everywhere || policy.hasProcessors);
    let hasContext = false;
    for (let slot = 0; slot < values.length; slot++) {
      const name = names[slot];
      if (policy.hasProcessors) this.process(slot * T.ENTRY, policy.before);
      const key = name === undefined ? undefined : policy.keys.get(name);
      keys.push(key);
      if (!key) continue;
      hasContext ||= Boolean(key.roles?.needs);
      const isLeaf = tape[slot * T.ENTRY + T.INFO] < T.OBJECT;
      const places = maySkip && isLeaf ? placesIn(key, values[slot], policy) : undefined;
      if (places === NO_PLACES) tape[slot * T.ENTRY + T.INFO] |= T.HARMLESS;
      else if (places) this.candidates[slot] = places;
      if (!key.roles) tape[slot * T.ENTRY + T.INFO] |= T.PLAIN_KEY;
    }
    for (let entry = 0; hasContext && entry < this.top; entry += T.ENTRY) tape[entry + T.INFO] |= T.HAS_CONTEXT;
    const findings = new Findings(this, masking, 0, isRecord);
    findings.visit(0, scope, key);
    return findings;
  }

  /** Returns the masked copy of the snapshot, or `REMOVED`. */
  mask(scope: Scope, key: string | undefined, isRecord: boolean): unknown {
    const { masking } = this;
    const findings = this.find(scope, key, isRecord);
    this.finders = masking.settle(findings, this);
    findings.write();
    for (let entry = 0; masking.policy.hasProcessors && entry < this.top; entry += T.ENTRY)
      this.process(entry, masking.policy.after);
    const copy = this.copy(0);
    this.release();
    return copy;
  }

  textForEchoes(shortest: number, withNumbers: boolean): string {
    const { names, tape } = this;
    let text = '';
    for (let slot = 0, entry = 0; entry < this.top; slot++, entry += T.ENTRY) {
      const name = names[slot] ?? '';
      const value = (tape[entry + T.INFO] & T.KIND) <= (withNumbers ? T.NUMBER : T.STRING) ? this.textAt(entry) : '';
      if (name.length >= shortest) text += `${name}\n`;
      if (value.length >= shortest) text += `${value}\n`;
    }
    return text;
  }

  keyAt(entry: number): KeyFacts | undefined {
    return this.keys[entry / T.ENTRY];
  }

  textAt(entry: number): string {
    const info = this.tape[entry + T.INFO];
    const value = this.values[entry / T.ENTRY];
    if ((info & T.KIND) >= T.OBJECT) return toJson(value);
    if (typeof value === 'string' && !(info & T.HOOKED)) return value;
    return (info & T.HOOKED ? this.specials[entry]?.text : undefined) ?? String(value);
  }

  searchedAt(entry: number): string | undefined {
    return this.tape[entry + T.INFO] & T.HOOKED ? this.specials[entry]?.searched?.() : undefined;
  }

  dataAt(entry: number): unknown {
    return JSON.parse(toJson(this.values[entry / T.ENTRY]));
  }

  placesAt(entry: number): readonly WatchedPlace[] | undefined {
    return this.tape[entry + T.INFO] & T.HARMLESS ? NO_PLACES : this.candidates[entry / T.ENTRY];
  }

  enter(entry: number, outer: Scope, key: string | undefined): Scope {
    const { markedBy } = this.specials[entry] as Special;
    const rule = markedBy && ruleForMark(markedBy, this.names[entry / T.ENTRY] as string, this.masking);
    const scope = rule ? outer.with({ chain: chainWithin(outer.chain, [rule]) }) : outer;
    this.places[entry] = { scope, key };
    return scope;
  }

  replace(entry: number, result: Replacement): void {
    if (typeof result === 'string') this.set(entry, result);
    else {
      const isBig = typeof this.values[entry / T.ENTRY] === 'bigint' && /^-?\d+$/.test(result.json);
      this.set(entry, isBig ? BigInt(result.json) : JSON.parse(result.json));
    }
  }

  edit(entry: number, edits: readonly Edit[]): void {
    this.set(entry, this.specials[entry]?.edited?.(edits) ?? applyEdits(this.textAt(entry), edits));
  }

  rename(entry: number, name: string): void {
    this.names[entry / T.ENTRY] = name;
  }

  remove(entry: number): void {
    this.set(entry, REMOVED);
  }

  protected unreadable(): string {
    this.masking.tally.fail('getter');
    return UNREADABLE;
  }

  protected laterFor(entry: number, { ancestors = [], marks }: Special): Later {
    const { masking, finders } = this;
    const { scope, key } = this.places[entry];
    const source = ancestors[ancestors.length - 1];
    const isRecord = ancestors.length === 1;
    const membersOf = (fields: object): LiveCursor => {
      const cursor = new LiveCursor(masking, undefined, [...ancestors]);
      cursor.readMembers(fields, 0, undefined, marks);
      return cursor;
    };
    /** Runs `mask` with the record's echo finders. With `fromRaw`, adds finders for the object's hidden values. */
    const guarded = (fromRaw: boolean, mask: () => unknown): unknown => {
      const { extra, echoesAll } = masking;
      try {
        masking.extra = finders;
        masking.echoesAll = true;
        if (fromRaw) membersOf(source).find(scope, key, isRecord);
        masking.extra = masking.takeFinders();
        masking.echoesAll = echoesAll;
        return mask();
      } catch {
        return this.unreadable();
      } finally {
        Object.assign(masking, { extra, echoesAll });
      }
    };
    return {
      isUnderRule: scope.chain !== undefined,
      fields(names): Record<string, unknown> {
        if (names.length === 0) return {};
        const fields = Object.fromEntries(names.map((name) => [name, read(source, name)]));
        const masked = guarded(false, () => membersOf(fields).mask(scope, key, isRecord));
        return typeof masked === 'object' ? (masked as Record<string, unknown>) : {};
      },
      value: (value, name, fromRaw) =>
        guarded(fromRaw, () => {
          if (name !== undefined)
            return Object.values(membersOf({ [name]: value }).mask(scope, key, isRecord) as object)[0];
          const cursor = new LiveCursor(masking, undefined, [...ancestors]);
          cursor.read(value, 0, undefined, key);
          const masked = cursor.mask(scope, key, false);
          return masked === REMOVED ? REDACTED : masked;
        }),
    };
  }

  /** Sets the final value of an entry. A container becomes a leaf, so its contents are not copied. */
  private set(entry: number, value: unknown): void {
    const kind = typeof value === 'string' ? T.STRING : T.OTHER;
    this.values[entry / T.ENTRY] = value;
    this.tape[entry + T.INFO] = (this.tape[entry + T.INFO] & T.HOOKED) | kind;
    const special = this.specials[entry];
    if (special) special.text = undefined;
  }

  /** Runs the plugins' processors on a string, and redacts the string if one of them fails. */
  private process(entry: number, processors: Engine['before']): void {
    if ((this.tape[entry + T.INFO] & T.KIND) !== T.STRING || this.specials[entry]?.edited) return;
    const text = this.textAt(entry);
    const result = this.masking.process(processors, text) ?? REDACTED;
    if (result !== text) this.set(entry, result);
  }
}
