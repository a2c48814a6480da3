import type { AST } from '@eslint-community/regexpp';
import { buildAutomaton, type Position } from './automaton.js';
import { overlap } from './char-set.js';

/** What an expression can cost in a backtracking engine. */
export interface Cost {
  /** The longest text on which the worst case is still small. */
  readonly nativeLimit: number;
  readonly exponential: boolean;
}

/** The wasted steps allowed for each character of text: some microseconds, as in the linear engine at its slowest. */
const STEPS_PER_CHARACTER = 2000;
/** The wasted steps allowed in all on a short text. */
const STEPS_IN_ALL = 100_000;
const MAX_PAIR_WORK = 500_000;

export function costOf(pattern: AST.Pattern, flags: string): Cost {
  const automaton = buildAutomaton(pattern, flags);
  if (!automaton) return { nativeLimit: -1, exponential: false };
  const { positions, looksFarBehind } = automaton;
  const anchored =
    !flags.includes('m') &&
    pattern.alternatives.every(({ elements: [first] }) => first?.type === 'Assertion' && first.kind === 'start');

  const pairs = pairGraph(positions);
  if (!pairs || pairs.ambiguous || looksFarBehind) {
    const nativeLimit = ambiguousLimit(positions, anchored);
    return { nativeLimit, exponential: nativeLimit < STEPS_PER_CHARACTER && pairs !== undefined && forksInLoop(pairs) };
  }
  // No position is reached twice at one offset, so one attempt is linear. Only retrying at each offset can be slow.
  return { nativeLimit: anchored ? Number.POSITIVE_INFINITY : unambiguousLimit(positions, pairs), exponential: false };
}

/** An attempt that fails costs the characters that it reads, times the paths that it tries over each of them. */
function unambiguousLimit(positions: readonly Position[], pairs: PairGraph): number {
  const { loops, longest } = failingPaths(positions);
  const width = widthAt(loops.length > 0 ? loops : positions, pairs);
  // Without a loop the time is linear, so only a huge expression gets a limit: a runtime without RE2 refuses every
  // expression that has a limit, and tells the user to bound the repeats.
  const isSmall = positions.length <= STEPS_PER_CHARACTER || longest * width <= STEPS_PER_CHARACTER;
  if (loops.length === 0 && isSmall) return Number.POSITIVE_INFINITY;
  // On average, an attempt reads half of the text.
  return Math.min(STEPS_PER_CHARACTER, Math.floor((2 * STEPS_PER_CHARACTER) / width));
}

/** The most paths that can have read one text, if one of them ends at one of these positions. For `\w+\w{9}` it is 10. */
function widthAt(positions: readonly Position[], { all }: PairGraph): number {
  const partners = new Map(positions.map((position) => [position, 0]));
  for (const { a, b } of all) {
    for (const position of new Set([a, b])) {
      const count = partners.get(position);
      if (count !== undefined) partners.set(position, count + 1);
    }
  }
  return [...partners.values()].reduce((a, b) => Math.max(a, b), 1);
}

/** Two paths that have read the same text. */
interface Pair {
  readonly a: Position;
  readonly b: Position;
  readonly next: Pair[];
  /** Those of `next` where two different paths meet in one position. */
  readonly meetings: Pair[];
}

interface PairGraph {
  readonly all: readonly Pair[];
  readonly ambiguous: boolean;
}

function pairGraph(positions: readonly Position[]): PairGraph | undefined {
  // Start from every position, since the characters on the way to a position inside a lookbehind tell nothing.
  const pairs = new Map<number, Pair>();
  const pairOf = (a: Position, b: Position): Pair => {
    const key = Math.min(a.id, b.id) * positions.length + Math.max(a.id, b.id);
    const pair = pairs.get(key) ?? { a, b, next: [], meetings: [] };
    pairs.set(key, pair);
    return pair;
  };
  for (const position of positions) pairOf(position, position);

  let work = 0;
  for (const pair of pairs.values()) {
    work += pair.a.next.size * pair.b.next.size;
    if (work > MAX_PAIR_WORK) return undefined;
    for (const [a, ways] of pair.a.next) {
      for (const b of pair.b.next.keys()) {
        if (a !== b && !overlap(a.chars, b.chars)) continue;
        const target = pairOf(a, b);
        pair.next.push(target);
        if (a === b && (pair.a !== pair.b || ways > 1)) pair.meetings.push(target);
      }
    }
  }
  const all = [...pairs.values()];
  return { all, ambiguous: all.some((pair) => pair.meetings.length > 0) };
}

/** Whether two paths can part and meet again within a loop, which doubles the work with each round. */
function forksInLoop({ all }: PairGraph): boolean {
  const sources = new Map<Pair, Pair[]>();
  for (const pair of all) {
    for (const meeting of pair.meetings) {
      if (!sources.get(meeting)?.push(pair)) sources.set(meeting, [pair]);
    }
  }
  return [...sources].some(([meeting, from]) => {
    const reached = new Set([meeting]);
    for (const pair of reached) for (const next of pair.next) reached.add(next);
    return from.some((pair) => reached.has(pair));
  });
}

/** Of the positions after which an attempt can fail: those in or after a loop, and the longest path in the rest. */
function failingPaths(positions: readonly Position[]): { loops: Position[]; longest: number } {
  // Peel off the positions that no other leads to; only loops, and what lies behind them, remain.
  const entries = new Map(positions.filter((position) => !position.certain).map((position) => [position, 0]));
  const count = (position: Position, change: number): Position[] =>
    [...position.next.keys()].filter((next) => {
      const before = entries.get(next);
      if (before !== undefined) entries.set(next, before + change);
      return before === -change;
    });
  for (const position of entries.keys()) count(position, 1);
  let layer = [...entries.keys()].filter((position) => entries.get(position) === 0);
  let longest = 0;
  for (; layer.length > 0; longest++) layer = layer.flatMap((position) => count(position, -1));
  return { loops: [...entries.keys()].filter((position) => entries.get(position) !== 0), longest };
}

/** Counts the paths that can fail, as if every character matched. Returns the last length with few enough of them. */
function ambiguousLimit(positions: readonly Position[], anchored: boolean): number {
  let paths = positions.map(() => 1);
  for (let length = 0; length < STEPS_PER_CHARACTER; length++) {
    const longer = positions.map(({ next }) => {
      let total = 1;
      for (const [position, ways] of next) total += position.certain ? ways : ways * paths[position.id];
      return total;
    });
    const most = longer.reduce((a, b) => Math.max(a, b));
    const steps = anchored && !positions.some(({ certain }) => certain) ? most : most * (length + 1);
    if (!(steps <= Math.max(STEPS_IN_ALL, STEPS_PER_CHARACTER * length))) return length - 1;
    const isSettled = longer.every((total, id) => total === paths[id]);
    if (isSettled && most <= STEPS_PER_CHARACTER) return Number.POSITIVE_INFINITY;
    paths = longer;
  }
  return STEPS_PER_CHARACTER;
}
