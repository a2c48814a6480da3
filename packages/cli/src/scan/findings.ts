import { type Config, createMasker, type Finding, type Masker } from 'piimask';
import { isRecord } from '../records/is-record.js';
import { printable } from '../report.js';
import type { Baseline } from './baseline.js';

/** The findings of one rule and kind at one path of one file. */
export interface Place {
  file: string;
  path: string;
  rule: string;
  kind: string | undefined;
  count: number;
  /** The first few lines that have one. */
  lines: number[];
}

// Ids used as keys make ever new paths. Past these bounds, they are counted together.
const MOST_PLACES = 10_000;
const LONGEST_PATH = 500;
export const OTHER_PATHS = '(other paths)';
export const MOST_LINES = 5;

/** Gathers findings in the form that reports show: with no value, and no character that a terminal acts on. */
export class Findings {
  /** How many were left out because the baseline has them. */
  known = 0;
  private readonly byKey = new Map<string, Place>();
  private readonly shownPaths = new Map<string, string>();
  private readonly guard: Masker;
  /** The file that is being read, as reports show it. */
  file = '';
  private isKnown: ((rule: string, path: string) => boolean) | undefined;

  constructor(
    { env, rules = [] }: Config,
    private readonly baseline: Baseline | undefined,
  ) {
    // A key or a file's name can be a value. The scan may have turned presets off, so only its secrets are taken over.
    const literals = rules.filter(({ match }) => isRecord(match) && match.type === 'literal');
    this.guard = createMasker({ env, rules: literals.map(({ match }) => ({ match })) });
  }

  /** In the order of their files, and within a file the commonest first. */
  get places(): Place[] {
    return groupBy([...this.byKey.values()], ({ file }) => file).flatMap((own) =>
      own.sort((a, b) => b.count - a.count),
    );
  }

  enter(path: string | undefined): void {
    // The ending is set apart, or it would be taken for a part of an address.
    const hide = (name: string): string =>
      name.replace(/^.+?(?=(?:\.(?:log|txt|[ct]sv|json|gz|\d))*$)/s, (stem) => this.guard.maskText(stem));
    this.file = path === undefined ? 'stdin' : printable(path.replace(/[^\\/]+/g, hide));
    this.isKnown = this.baseline?.of(this.file);
  }

  add({ rule: written, path: exact, kind: named, line = 0 }: Finding): void {
    const { file, byKey } = this;
    let path = this.show(exact);
    const rule = printable(written);
    const kind = named && printable(named);
    if (this.isInBaseline(rule, path)) return;
    const key = (): string => `${file}\n${rule}\n${kind}\n${path}`;
    if (byKey.size >= MOST_PLACES && !byKey.has(key())) path = OTHER_PATHS;
    const place = byKey.get(key()) ?? { file, path, rule, kind, count: 0, lines: [] };
    if (place.count++ === 0) byKey.set(key(), place);
    if (place.lines.length < MOST_LINES && place.lines.at(-1) !== line) place.lines.push(line);
  }

  /** Counts a value that the baseline has. */
  isInBaseline(rule: string, path: string): boolean {
    const isKnown = this.isKnown?.(rule, path) === true;
    this.known += Number(isKnown);
    return isKnown;
  }

  /** A path as reports show it, with all elements of an array as one. */
  private show(path: string): string {
    const before = this.shownPaths.get(path);
    if (before !== undefined) return before;
    const step = (written: string): string =>
      written[1] !== '"' && written[0] === '[' ? '[*]' : this.guard.maskText(written);
    const shown = printable(path.replace(/\["[^"\\]*(?:\\.[^"\\]*)*"\]|\[\d+\]|\w+/g, step));
    if (shown.length > LONGEST_PATH) return `${shown.slice(0, LONGEST_PATH).toWellFormed()}...`;
    if (this.shownPaths.size < MOST_PLACES && path.length <= LONGEST_PATH) this.shownPaths.set(path, shown);
    return shown;
  }
}

/** The groups stand in the order of their first members. */
export function groupBy(places: readonly Place[], keyOf: (place: Place) => string): Place[][] {
  const groups = new Map<string, Place[]>();
  for (const place of places) {
    const group = groups.get(keyOf(place)) ?? [];
    if (group.push(place) === 1) groups.set(keyOf(place), group);
  }
  return [...groups.values()];
}

export function totalOf(places: readonly Place[]): number {
  return places.reduce((sum, { count }) => sum + count, 0);
}
