import type { PresetName } from '../config/types.js';
import type { Policy } from '../policy/policy.js';
import type { CompiledRule } from '../policy/rule.js';
import type { Candidates, Cue, Place, Triggers } from '../scan/cue.js';
import { IN_KEY, IN_NAME, IN_TEXT } from '../scan/layout.js';
import { candidatesIn } from '../scan/pass.js';
import { type NumberedCue, TriggerTable } from '../scan/table.js';
import { baseTable, COLOURS, CUES, KEY_CUE, WATCHERS, type Watcher } from './cues.js';
import type { Detector, Finder } from './detectors/detector.js';
import { literals } from './detectors/literal.js';
import { addedSecrets, registry } from './known-secrets.js';
import { LAYERS, type Layer } from './layers/table.js';
import { members, OWN_PAIR } from './readers/members.js';
import type { Reader } from './readers/reader.js';
import { labelledNumbers } from './readers/sentences.js';
import { NAMED_READERS, READERS } from './readers/table.js';
import { urlSegments } from './readers/url-segments.js';
import { SORTS } from './search.js';

/** Who gets the candidates of a cue: a reader, a layer, or a detector with the rules that use it. */
export interface Watch {
  readonly index: number;
  /** The reader's name, which is recorded as the evidence of its hits. Empty for a layer or a detector. */
  readonly name: string;
  readonly reader: Reader | undefined;
  readonly layer: Layer | undefined;
  readonly finders: readonly Finder[];
  /** One of the `SORTS`, or 0. */
  readonly sort: number;
}

export interface WatchedPlace extends Place {
  readonly watch: Watch;
  /** The number of its cue. */
  readonly order: number;
}

export const NO_PLACES: readonly WatchedPlace[] = [];

/** A compiled configuration, with what it looks for in strings. */
export interface Engine extends Policy {
  readonly watches: Watches;
  readonly finders: readonly Finder[];
}

/** The finders that have no triggers, and so read every string. */
export interface Everywhere {
  findersFor(text: string): readonly Finder[];
}

/** What a configuration wants the prefilter to look for. */
export interface Wanted {
  readonly presets: readonly PresetName[];
  readonly finders: readonly Finder[];
  readonly everywhere: Everywhere | undefined;
  /** The names that the user's rules can match, or undefined if they can match any name. */
  readonly names: Triggers | undefined;
  /** Keys that matter for another reason, such as a path that ends in them. */
  readonly keys: readonly string[];
  readonly pairNames: readonly string[];
  readonly urlSegments: boolean;
  readonly scanText: boolean;
  readonly secretRule: CompiledRule;
  readonly environment: readonly (readonly [text: string, name: string])[];
}

/** The fewest digits of a card number, the only kind of number that a built-in detector takes. */
const SHORTEST_CARD = 12;
const SORT_OF = new Map<Watcher, number>([
  [COLOURS, SORTS.colours],
  [labelledNumbers, SORTS.late],
]);
let salts = 0;

const byPlace = (a: WatchedPlace, b: WatchedPlace): number =>
  a.start - b.start || a.watch.index - b.watch.index || a.end - b.end || a.order - b.order;

/** A policy's trigger table, and the watch of each cue. `refresh` keeps both up to date with the known secrets. */
export class Watches {
  table!: TriggerTable;
  /** Changes whenever the table does. The kernel caches its verdicts on keys under this number. */
  salt = 0;
  secrets: Watch | undefined;
  searchesStrings = false;
  shortestNumber = SHORTEST_CARD;
  readonly everywhere: Everywhere | undefined;
  /** Whether a key without a candidate is sure to match no rule. */
  readonly knowsNames: boolean;
  readonly layers: readonly Watch[];
  private readonly wanted: Wanted;
  private readonly cues = [...CUES];
  private readonly watchOfCue: Watch[];
  private readonly withoutSecrets: TriggerTable;
  private readonly hasOwnFinders: boolean;
  private version = -1;

  constructor(wanted: Wanted) {
    this.wanted = wanted;
    this.everywhere = wanted.everywhere;
    this.knowsNames = wanted.names !== undefined;
    const detectors = new Set<Watcher>(wanted.finders.map(({ detector }) => detector));
    const own = [...detectors].filter((detector) => !WATCHERS.includes(detector));
    const watches = new Map([...WATCHERS, ...own].map((watcher, index) => [watcher, this.watchFor(watcher, index)]));
    const watchOf = (watcher: Watcher): Watch => watches.get(watcher) as Watch;
    this.watchOfCue = WATCHERS.flatMap((watcher) => watcher.cues?.map(() => watchOf(watcher)) ?? []);
    this.layers = LAYERS.map(watchOf);
    this.hasOwnFinders = own.length > 0 || wanted.everywhere !== undefined;

    const base = baseTable(detectors, wanted.presets, wanted.urlSegments);
    const { names, keys, pairNames } = wanted;
    const isPlain =
      own.length + keys.length + pairNames.length === 0 && names && Object.values(names).flat().length === 0;
    const table = isPlain ? base.table : new TriggerTable(base.table);
    this.withoutSecrets = table;
    if (!isPlain) {
      const forNames = READERS.filter((reader) => reader !== urlSegments || wanted.urlSegments).flatMap((reader, i) => {
        const watch = { ...watchOf(reader), index: watches.size + i, sort: SORTS.ownNames };
        return reader.cues.filter(({ on }) => on === 'name').map((cue) => this.numbered(cue, watch));
      });
      if (names) table.addTriggers(names, table.addGroup(forNames));
      else table.addEveryWord(table.addGroup(forNames));
      table.addTriggers({ spellings: keys }, table.addGroup([[CUES.indexOf(KEY_CUE), KEY_CUE]]));
      this.addCue(table, { ...OWN_PAIR, on: { spellings: pairNames } }, watchOf(members));
      for (const detector of own) for (const cue of detector.cues ?? []) this.addCue(table, cue, watchOf(detector));
    }
    this.refresh();
  }

  get isStale(): boolean {
    return this.version !== registry.version;
  }

  /** Rebuilds the table if known secrets were added or forgotten since the last call, and returns whether it did. */
  refresh(): boolean {
    if (!this.isStale) return false;
    this.version = registry.version;
    this.salt = ++salts;
    this.table = this.withoutSecrets;
    if (this.secrets) {
      this.cues.pop();
      this.watchOfCue.pop();
    }
    this.secrets = undefined;
    const known = [...this.wanted.environment, ...addedSecrets()];
    if (known.length > 0) {
      const detector = literals(known);
      const finder = { rule: this.wanted.secretRule, detector, label: 'secret', isGuess: false };
      this.secrets = { ...this.watchFor(detector, this.cues.length), finders: [finder] };
      this.table = new TriggerTable(this.withoutSecrets);
      this.addCue(this.table, (detector.cues as Cue[])[0], this.secrets);
    }
    this.searchesStrings = this.wanted.scanText || known.length > 0;
    const takesAnyNumber = (this.hasOwnFinders && this.wanted.scanText) || known.some(([text]) => /^\d+$/.test(text));
    this.shortestNumber = takesAnyNumber ? 1 : this.wanted.scanText ? SHORTEST_CARD : 1 << 30;
    return true;
  }

  /** The candidates in a text, sorted. `isWhole` says it is a whole string, with nothing else to look for in it. */
  placesIn(text: string, isWhole = false): readonly WatchedPlace[] {
    // The kernel may rule out an encoding only if all finders have triggers: one without could match under it.
    return this.placesAt(candidatesIn(this.table, text, IN_TEXT, isWhole && !this.everywhere));
  }

  placesAt({ triples, from, to }: Candidates): readonly WatchedPlace[] {
    if (from === to) return NO_PLACES;
    const places: WatchedPlace[] = [];
    for (let at = from; at < to; at += 3) {
      const order = triples[at + 2];
      const place = {
        start: triples[at],
        end: triples[at + 1],
        cue: this.cues[order],
        order,
        watch: this.watchOfCue[order],
      };
      // An insertion sort: the pass reports a place at most a few hundred symbols late.
      let i = places.length;
      while (i > 0 && byPlace(place, places[i - 1]) < 0) i--;
      if (i > 0 && byPlace(place, places[i - 1]) === 0) continue;
      for (let last = places.length; last > i; last--) places[last] = places[last - 1];
      places[i] = place;
    }
    return places;
  }

  /** False if no rule can match this key, and nothing can be found in it. */
  mayMatter(key: string): boolean {
    return this.mayMatch(key, IN_KEY);
  }

  /** False if the kernel would skip this string as the possible name of another value, as in `["token", "..."]`. */
  mayName(value: string): boolean {
    return this.mayMatch(value, IN_NAME);
  }

  private mayMatch(text: string, mode: number): boolean {
    return !this.knowsNames || candidatesIn(this.table, text, mode).to > 0;
  }

  private watchFor(watcher: Watcher, index: number): Watch {
    return {
      index,
      name: Object.keys(NAMED_READERS)[READERS.indexOf(watcher as Reader)] ?? '',
      reader: READERS.includes(watcher as Reader) ? (watcher as Reader) : undefined,
      layer: LAYERS.includes(watcher as Layer) ? (watcher as Layer) : undefined,
      finders: this.wanted.finders.filter(({ detector }) => detector === (watcher as Detector)),
      sort: LAYERS.includes(watcher as Layer) ? SORTS.layer : (SORT_OF.get(watcher) ?? 0),
    };
  }

  private numbered(cue: Cue, watch: Watch): NumberedCue {
    this.watchOfCue.push(watch);
    return [this.cues.push(cue) - 1, cue];
  }

  private addCue(table: TriggerTable, cue: Cue, watch: Watch): void {
    table.addTriggers(cue.on as Triggers, table.addGroup([this.numbered(cue, watch)]));
  }
}
