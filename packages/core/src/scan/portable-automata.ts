// Stands for scan/automata.ts. The built tables would be a quarter of a browser's bundle, so here the same automata are
// made from the cues' expressions as a log reaches their states.
import type { Direction } from './automata.js';
import type { Cue } from './cue.js';
import { ACCEPT } from './layout.js';
import { LazyAutomata } from './lazy-automata.js';

const automata = new LazyAutomata();
/** A first state gets a number from here up. Its expressions are read only when it is entered, as most never are. */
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

/** To know them would take reading every expression, and they only make the pass faster. */
export const firstSymbols = (_state: number): number[] | undefined => undefined;
/** Only the kernel reads these. */
export const NUMBER_SHAPES: readonly number[] = [];
export const DEFAULT_TABLE = undefined;
