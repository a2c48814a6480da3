// Replaces scan/automata.ts in the portable build. The prebuilt tables would be a quarter of a browser's bundle, so
// this builds the same automata from the cues' expressions lazily, as the input reaches each state.
import type { Direction } from './automata.js';
import type { Cue } from './cue.js';
import { ACCEPT } from './layout.js';
import { LazyAutomata } from './lazy-automata.js';

const automata = new LazyAutomata();
/** Start states are numbered from here up. Their expressions are parsed on first use, since most are never used. */
const FIRST_START = 1 << 24;
const starts = new Map<string, number>();
const unread: (() => number)[] = [];
const read: number[] = [];

export function startState(cues: readonly Cue[], direction: Direction): number {
  const expressions = cues.map((cue) => cue[direction]).filter((expression) => expression !== undefined);
  if (expressions.length < cues.length) return ACCEPT;
  const { reach } = cues[0];
  const key = [direction, reach, ...expressions].join('\n');
  if (!starts.has(key)) {
    starts.set(key, FIRST_START + unread.length);
    unread.push(() => automata.add(expressions, direction === 'before', reach));
  }
  return starts.get(key) as number;
}

export function nextState(state: number, symbol: number): number {
  if (state < FIRST_START) return automata.next(state, symbol);
  read[state - FIRST_START] ??= unread[state - FIRST_START]();
  return automata.next(read[state - FIRST_START], symbol);
}

/** Always undefined: finding the first symbols would mean parsing every expression, and they are only a speed-up. */
export const firstSymbols = (_state: number): number[] | undefined => undefined;
/** Only the kernel reads these. */
export const symbolsAfterWord = (_state: number): number[] => [];
export const NUMBER_SHAPES: readonly number[] = [];
export const DEFAULT_TABLE = undefined;
