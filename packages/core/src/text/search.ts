// The search of one string. The prefilter gives candidates, each goes to the reader, detector or layer that owns its
// cue, and what they confirm becomes a hit. Nothing is replaced here.

import type { Judge, Match, ValueType } from '../policy/judge.js';
import type { CompiledRule } from '../policy/rule.js';
import type { RuleChain } from '../policy/rule-chain.js';
import { standsAt } from '../regex/sticky.js';
import type { Place } from '../scan/cue.js';
import { isDigit } from '../scan/symbols.js';
import { BOUNDARY, holdsMarker } from '../strategies/markers.js';
import type { Finder, Found } from './detectors/detector.js';
import { COLOURS, EARLIER_MARKERS } from './layers/encodings.js';
import { Decoded, decodeAll, type Encoding } from './layers/layer.js';
import { resolveOverlaps, showsNothing } from './overlap.js';
import type { Engine, Watch, WatchedPlace } from './watches.js';

/** The judge of the record that a string belongs to. */
export interface Searcher extends Judge<Engine> {
  /** Called with text decoded from bytes, such as base64, and the hits in it. Either may have echoes in the record. */
  decoded(text: string, hits: readonly Hit[]): void;
}

/** A value as a reader found it in a text. */
export interface Value {
  start: number;
  end: number;
  /** The value with its escapes undone. */
  content: string;
  type: ValueType | 'null';
  /** Escapes a replacement as the text around the value requires. */
  encode: ((text: string) => string) | undefined;
  /** Bit flags of `Where`, which `catalog/spares.ts` uses to decide whether the value stays. */
  where: number;
  /** Where the text goes on after it and its closing quote. */
  next: number;
}

/** A span that a rule has taken. Any type but `string` marks an unquoted value in embedded JSON. */
export interface Hit extends Pick<Value, 'start' | 'end' | 'encode'>, Match {
  /** The finder that matched the span, or undefined if a reader found it. */
  readonly finder: Finder | undefined;
  /** Where the field's name stands, or else where the span starts. */
  anchor: number;
  /** The only evidence is the words around the span, so a detector's hit on the same span wins over this one. */
  readonly isGuess: boolean;
}

/** A watch that has had a candidate in a text: a reader's callback, or the offset up to which a detector is done. */
interface Met {
  readonly watch: Watch;
  read: ((place: Place) => void) | undefined;
  end: number;
  readonly next: Met | undefined;
}

/**
 * Bits for the watches that the search treats apart. `ownNames` are triggered by the names in a user's rules.
 * A `late` reader runs after the others, and skips a label whose number they have taken.
 */
export const SORTS = { colours: 1, layer: 2, ownNames: 4, late: 8 } as const;

const WORK_PER_CHARACTER = 48;
const MOST_LAYERS = 64;
/** Base64 in base64 in base64 is decoded, and no deeper. */
const MOST_BYTE_LAYERS = 3;
const JSON_INTEGER = /(?<=": ?)\d+(?=\s?[,}])/y;
const NUMBER = / \+?\d{8,}(?=[.,]?(?: [a-z]|$))/y;
const ONLY_BOUNDARIES = new RegExp(`^${BOUNDARY}+$`);
export const NO_FINDERS: readonly Finder[] = [];
export const WHOLE_TEXT: Place = { start: 0, end: 0, cue: { on: {} } };

export class Search {
  readonly judge: Searcher;
  readonly policy: Engine;
  /** The key that the string stands under. */
  readonly key: string | undefined;
  hits: Hit[] = [];
  /** What is still open at the end of the text, such as `"credentials":{`. A stream prepends it to the next line. */
  carry = '';
  /** The length of the carry that this text starts with. */
  carried = 0;
  /** The text had colour codes. Such a line is laid out for people, so a value does not run to the end of the line. */
  coloured = false;
  /** If set, only known secrets and these finders are looked for, in the text and under its encodings. */
  only: readonly Finder[] | undefined = undefined;
  /** The name of the running reader, which is recorded as the evidence of its hits. */
  private by = 'key';
  /** False only while `confirmOwnNames` waits for a rule of the user's. */
  private hasMetOwnRule = true;
  private work: number;
  private layers = 0;
  private byteLayers = 0;
  private hitsOfDecoded: Map<string, readonly Hit[]> | undefined = undefined;

  constructor(judge: Searcher, key: string | undefined, length: number) {
    this.judge = judge;
    this.policy = judge.policy;
    this.key = key;
    this.work = WORK_PER_CHARACTER * length + 4096;
  }

  /** Runs `find` and returns the hits. If it throws, the whole text becomes one hit, so a failure leaks nothing. */
  guarded(text: string, find: () => void): Hit[] {
    try {
      find();
    } catch {
      const value = plainValue(text, this.carried, text.length);
      this.hits = [];
      this.add(value, this.policy.failedDetector, this.key, 0, undefined, undefined, false);
    }
    return this.hits;
  }

  /** Searches a text, and then each decoded form of it. The hits may overlap. */
  find(text: string, places = this.policy.watches.placesIn(text)): void {
    const { only } = this;
    const { watches } = this.policy;
    const everywhere = only ?? watches.everywhere?.findersFor(text) ?? NO_FINDERS;
    if (places.length === 0 && everywhere.length === 0) return;
    let sorts = 0;
    for (let i = 0; i < places.length; i++) sorts |= places[i].watch.sort;
    const coloured = (sorts & SORTS.colours) !== 0 && decodeAll(text, COLOURS) !== text;
    this.coloured ||= coloured;
    // Search a text with colours or earlier markers only in decoded form: no colours, and a boundary for each marker.
    const hidden = coloured ? COLOURS : holdsMarker(text) ? EARLIER_MARKERS : undefined;
    if (hidden) {
      this.findDecoded(text, 0, hidden, true);
      return;
    }
    const first = this.hits.length;
    this.confirm(text, only ? places.filter(({ watch }) => watch === watches.secrets) : places, 0);
    if (sorts & SORTS.late && !only) this.confirm(text, unanswered(text, places, this.hits, first), SORTS.late);
    if (sorts & SORTS.ownNames && !only) this.confirmOwnNames(text, places);
    for (let i = 0; i < everywhere.length; i++)
      this.addFound(text, everywhere[i], everywhere[i].detector.find(text, WHOLE_TEXT, this.key));
    if (!(sorts & SORTS.layer)) return;
    for (const watch of watches.layers) {
      const own = places.filter((place) => place.watch === watch);
      if (own.length > 0) watch.layer?.search(this, text, own, first);
    }
  }

  /** Decodes a part of a text, searches it and maps the hits back. With `isWhole`, this is the text's only search. */
  findDecoded(written: string, offset: number, encoding: Encoding, isWhole = false): void {
    const layer = new Decoded(written, encoding);
    const { text } = layer;
    if (text.length === written.length) return;
    this.spend(this.layers < MOST_LAYERS ? written.length : Number.POSITIVE_INFINITY);
    const { carry, carried, coloured } = this;
    const first = this.hits.length;
    if (!isWhole) this.carried = 0;
    this.layers++;
    if (isWhole || this.layers === 1) this.find(text);
    else this.findOnce(text);
    this.layers--;
    if (!isWhole) {
      this.carry = carry;
      this.coloured = coloured;
    }
    this.carried = carried;
    for (let i = first; i < this.hits.length; i++) {
      const hit = this.hits[i];
      const inner = hit.encode;
      const start = offset + layer.start(hit.start);
      const end = offset + layer.end(hit.end);
      const content =
        encoding === EARLIER_MARKERS && hit.content.includes(BOUNDARY) ? written.slice(start, end) : hit.content;
      const encode = inner ? (replacement: string): string => encoding.encode(inner(replacement)) : encoding.encode;
      this.hits[i] = { ...hit, start, end, content, encode, anchor: offset + layer.start(hit.anchor) };
    }
  }

  /** The first hit in text decoded from bytes. Its rule takes all of the bytes, so its strategy must show nothing. */
  firstHitInBytes(text: string): Hit | undefined {
    if (this.byteLayers === MOST_BYTE_LAYERS) return undefined;
    this.spend(text.length);
    const { carry, carried, coloured, policy } = this;
    const first = this.hits.length;
    this.carried = 0;
    this.byteLayers++;
    this.find(text);
    this.byteLayers--;
    this.carry = carry;
    this.carried = carried;
    this.coloured = coloured;
    const hits = this.hits.length === first ? [] : resolveOverlaps(this.hits.splice(first), text, policy);
    this.judge.decoded(text, hits);
    const [hit] = hits;
    return hit && !showsNothing(hit) ? { ...hit, rule: { ...hit.rule, strategy: policy.redact } } : hit;
  }

  /** Charges work to a budget that is linear in the text's length. Throws when it runs out, which hides the text. */
  spend(characters: number): void {
    this.work -= characters;
    if (this.work < 0) throw new RangeError('the text takes too long to search');
  }

  /** The rule of a chain that would take a value. */
  choose(chain: RuleChain | undefined, key: string | undefined, value: Value): CompiledRule | undefined {
    if (value.start === value.end || value.type === 'null') return undefined;
    for (let link = chain; link && !this.hasMetOwnRule; link = link.outer)
      this.hasMetOwnRule = link.rules.some(({ kind }) => !kind);
    return this.judge.choose(chain, value.content, value.type, key, value.where);
  }

  /** Offers a field's value to a chain of rules. If a rule takes it, adds a hit and returns that rule. */
  offer(
    chain: RuleChain | undefined,
    key: string | undefined,
    anchor: number,
    value: Value,
    isGuess = false,
  ): CompiledRule | undefined {
    const rule = this.choose(chain, key, value);
    // Ignore a `keep` rule for a guess: a guess must not exempt what a detector would hide.
    if (!rule || (isGuess && rule.strategy.action === 'keep')) return undefined;
    this.add(value, rule, key, anchor, undefined, undefined, isGuess);
    return rule;
  }

  /** Like `offer`, for a value that has no separator before it and is known only by the words around it. */
  guess(chain: RuleChain | undefined, key: string | undefined, anchor: number, value: Value): CompiledRule | undefined {
    return this.offer(chain, key, anchor, value, true);
  }

  add(
    value: Value,
    rule: CompiledRule,
    key: string | undefined,
    anchor: number,
    finder?: Finder,
    kind?: string,
    isGuess = false,
  ): void {
    const { start, end, content, encode } = value;
    if (content[0] === BOUNDARY && ONLY_BOUNDARIES.test(content)) return;
    this.hits.push({
      start,
      end,
      content,
      type: value.type as ValueType,
      encode,
      rule,
      key,
      finder,
      by: finder ? (this.only?.includes(finder) ? 'echo' : 'form') : this.by,
      detector: finder?.label,
      anchor,
      kind,
      isGuess,
    });
  }

  /** `find`, cached by text: nested encodings are decoded in every order, and most orders give the same text. */
  private findOnce(text: string): void {
    this.hitsOfDecoded ??= new Map();
    const id = `${this.byteLayers}${Number(this.coloured)}${text}`;
    const known = this.hitsOfDecoded.get(id);
    if (known) {
      this.spend(known.length);
      for (const hit of known) this.hits.push(hit);
      return;
    }
    const first = this.hits.length;
    this.find(text);
    this.hitsOfDecoded.set(id, this.hits.slice(first));
  }

  /** Drops the hits found through a user rule's trigger unless that rule applied: an unused rule must not change the output. */
  private confirmOwnNames(text: string, places: readonly WatchedPlace[]): void {
    const first = this.hits.length;
    this.hasMetOwnRule = false;
    this.confirm(text, places, SORTS.ownNames);
    if (!this.hasMetOwnRule && this.hits.slice(first).every(({ rule }) => rule.kind)) this.hits.length = first;
  }

  private confirm(text: string, places: readonly WatchedPlace[], sort: number): void {
    let met: Met | undefined;
    for (let i = 0; i < places.length; i++) {
      const place = places[i];
      const { watch } = place;
      const { reader, finders } = watch;
      if (watch.sort !== sort) continue;
      let state = met;
      while (state && state.watch !== watch) state = state.next;
      state ??= met = { watch, read: undefined, end: 0, next: met };
      if (reader) {
        const before = this.hits.length;
        this.by = watch.name;
        state.read ??= reader.open(this, text);
        state.read(place);
        if (this.hits.length === before) this.judge.observer?.idle?.(text.slice(place.start, place.end), watch.name);
      } else if (finders.length > 0 && place.start >= state.end) {
        const { detector } = finders[0];
        const found = detector.find(text, place, this.key);
        for (let f = 0; f < finders.length; f++) state.end = this.addFound(text, finders[f], found);
        if (detector.readsWhole) state.end = text.length + 1;
      }
    }
  }

  /** Adds a hit for each span that the finder's rule applies to, and returns the end of the last span. */
  private addFound(text: string, finder: Finder, found: Found | readonly Found[] | undefined): number {
    if (found === undefined) return 0;
    if (Array.isArray(found)) return found.reduce((_, each) => this.addFound(text, finder, each), 0);
    const { start, end, kind } = found as Found;
    const value = plainValue(text, start, end);
    const rule = start < end ? this.judge.ifMet(finder.rule, value.content) : undefined;
    if (!rule) return end;
    const mayBeNumber = isDigit(text.charCodeAt(start));
    if (mayBeNumber && standsAt(JSON_INTEGER, text, start) && JSON_INTEGER.lastIndex === end) value.type = 'number';
    this.add(value, rule, this.key, start, finder, kind, finder.isGuess);
    return end;
  }
}

/** The places that are not followed at once by a whole number that is hidden. The text's hits start at `first`. */
function unanswered(text: string, places: readonly WatchedPlace[], hits: Hit[], first: number): WatchedPlace[] {
  let next = first;
  return places.filter(({ end, watch }) => {
    if (watch.sort !== SORTS.late) return false;
    while (next < hits.length && hits[next].start <= end) next++;
    const hit = next < hits.length && hits[next].start === end + 1 ? hits[next] : undefined;
    return !(hit?.finder && showsNothing(hit) && standsAt(NUMBER, text, end) && NUMBER.lastIndex === hit.end);
  });
}

export function plainValue(text: string, start: number, end: number, where = 0): Value {
  return { start, end, content: text.slice(start, end), type: 'string', encode: undefined, where, next: end };
}

/** Undoes an encoding in a new value, and has its replacement encoded. */
export function decoded(value: Value, encoding: Encoding): Value {
  value.content = decodeAll(value.content, encoding);
  value.encode = encoding.encode;
  return value;
}
