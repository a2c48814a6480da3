import { ROWS, STARTS } from './built.js';
import type { Cue } from './cue.js';
import { ACCEPT, REJECT } from './layout.js';
import { isAlphanumeric } from './symbols.js';

export { DEFAULT_TABLE, NUMBER_SHAPES } from './built.js';

let parsedRows: readonly (readonly number[])[] | undefined;
let starts: Readonly<Record<number, number>> | undefined;

/** Parses the transitions. The 128 of each state are run-length encoded, as pairs of a run's end and its next state. */
function rows(): readonly (readonly number[])[] {
  parsedRows ??= JSON.parse(ROWS) as number[][];
  return parsedRows;
}

export type Direction = 'before' | 'after';

/** The id under which the build stores the automaton for the union of these cues' expressions on one side. */
export function automatonId(cues: readonly Cue[], direction: Direction): number {
  let hash = direction.length;
  for (const { [direction]: expression, reach = 0 } of cues) {
    const { source, ignoreCase } = expression as RegExp;
    hash = (Math.imul(hash, 31) + 2 * reach + Number(ignoreCase)) | 0;
    for (let i = 0; i < source.length; i++) hash = (Math.imul(hash, 31) + source.charCodeAt(i)) | 0;
  }
  return hash >>> 0;
}

/** The start state of the automaton for these cues. A cue without an expression accepts everything. */
export function startState(cues: readonly Cue[], direction: Direction): number {
  if (cues.some((cue) => cue[direction] === undefined)) return ACCEPT;
  starts ??= JSON.parse(STARTS) as Record<number, number>;
  const state = starts[automatonId(cues, direction)];
  if (state === undefined) throw new Error('a cue has no automaton; run the build');
  return state;
}

/** The symbols that an automaton may read first, or undefined if it accepts at once. */
export function firstSymbols(state: number): number[] | undefined {
  if (state <= ACCEPT) return state === ACCEPT ? undefined : [];
  const runs = rows()[state - ACCEPT - 1];
  const symbols: number[] = [];
  for (let i = 0, symbol = 0; i < runs.length; i += 2) {
    for (; symbol < runs[i]; symbol++) if (runs[i + 1] !== REJECT) symbols.push(symbol);
  }
  return symbols;
}

/** A bit (by its low six bits) for each symbol that an automaton may read first after any letters and digits. */
export function symbolsAfterWord(first: number): [low: number, high: number] {
  const bits: [number, number] = [0, 0];
  const states = new Set([first]);
  for (const state of states) {
    if (state === ACCEPT) return [-1, -1];
    const runs = rows()[state - ACCEPT - 1] ?? [];
    for (let i = 0, symbol = 0; i < runs.length; symbol = runs[i], i += 2) {
      for (; runs[i + 1] !== REJECT && symbol < runs[i]; symbol++) {
        if (isAlphanumeric(symbol)) states.add(runs[i + 1]);
        else bits[(symbol >> 5) & 1] |= 1 << symbol;
      }
    }
  }
  return bits;
}

export const stateCount = (): number => rows().length + ACCEPT + 1;

/** Writes 128 next states for each state. */
export function writeTransitions(table: Uint16Array): void {
  for (let row = 0; row < rows().length; row++) {
    const runs = rows()[row];
    const base = (row + ACCEPT + 1) << 7;
    for (let i = 0, from = 0; i < runs.length; from = runs[i], i += 2) {
      if (runs[i + 1] !== 0) table.fill(runs[i + 1], base + from, base + runs[i]);
    }
  }
}

let transitions: Uint16Array | undefined;

/** For the pass in plain JavaScript. The kernel has the transitions in its own memory. */
export function nextState(state: number, symbol: number): number {
  if (!transitions) {
    transitions = new Uint16Array(stateCount() << 7).fill(ACCEPT, ACCEPT << 7, (ACCEPT + 1) << 7);
    writeTransitions(transitions);
  }
  return transitions[(state << 7) | symbol];
}
