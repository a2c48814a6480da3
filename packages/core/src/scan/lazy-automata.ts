// Turns regular expressions into deterministic automata over the 128 symbols of the prefilter. An automaton accepts as
// soon as what it has read matches, so it answers whether a text starts (or, read backward, ends) with a match.
// A state is made when it is first reached. The build visits them all; the portable build only those that a log needs.
import type { AST } from '@eslint-community/regexpp';
import { readRegex } from '../platform/small-parser.js';
import { ACCEPT, EDGE, REJECT, WIDE } from './layout.js';

/** Exact counts take many states, so a quantifier beyond these limits is treated as unbounded. */
const LONGEST_COUNT = 20;
const MOST_OPTIONAL = 6;
const UNKNOWN = -1;

/** A state of a nondeterministic automaton: it reads a symbol, or without `reads` has only epsilon transitions. */
interface Step {
  readonly id: number;
  readonly next: Step[];
  readonly reads?: (symbol: number) => boolean;
}

let stepCount = 0;
const step = (next: Step[], reads?: Step['reads']): Step => ({ id: stepCount++, next, reads });
const MATCHED = step([]);

function readerOf({ type, raw }: AST.Element, flags: string): Step['reads'] {
  if (type === 'Assertion') return (symbol) => symbol === EDGE;
  let atom: RegExp | undefined;
  return (symbol) => {
    atom ??= new RegExp(`^(?:${raw})$`, flags.includes('i') ? 'i' : '');
    return atom.test(String.fromCharCode(symbol)) || (symbol === WIDE && /[^\0-\x7f]|\\u(?!00[0-7])/.test(raw));
  };
}

/** The step that matches an element and then goes on to `next`. */
function stepFor(element: AST.Pattern | AST.Element, next: Step, flags: string, backward: boolean): Step {
  // Ignore lookarounds. The automaton may then accept too much, but never too little.
  if (element.type === 'Assertion' && element.kind !== 'start' && element.kind !== 'end') return next;
  if ('alternatives' in element) {
    const through = ({ elements }: AST.Alternative): Step =>
      (backward ? elements : elements.toReversed()).reduce((rest, each) => stepFor(each, rest, flags, backward), next);
    return step(element.alternatives.map(through));
  }
  if (element.type === 'Backreference') throw new Error('a cue cannot hold a backreference');
  if (element.type !== 'Quantifier') return step([next], readerOf(element, flags));
  const once = (rest: Step): Step => stepFor(element.element, rest, flags, backward);
  const least = Math.min(element.min, LONGEST_COUNT);
  let first = next;
  if (element.max - least > MOST_OPTIONAL) {
    first = step([next]);
    first.next.push(once(first));
  } else {
    for (let i = least; i < element.max; i++) first = step([once(first), next]);
  }
  for (let i = 0; i < least; i++) first = once(first);
  return first;
}

/** The steps that can be reached from these without reading. */
function closure(steps: readonly Step[]): Step[] {
  const seen = new Set(steps);
  for (const each of seen) if (!each.reads) for (const next of each.next) seen.add(next);
  return [...seen].filter((each) => each.reads || each === MATCHED);
}

interface State {
  readonly steps: readonly Step[];
  /** How many more symbols the automaton reads before it accepts unconditionally. */
  readonly reach: number;
  readonly row: Int32Array;
}

export class LazyAutomata {
  private readonly states: State[] = [];
  private readonly known = new Map<string, number>();

  constructor() {
    for (const end of [REJECT, ACCEPT]) this.states[end] = { steps: [], reach: 0, row: new Int32Array(128).fill(end) };
  }

  /** How many states have been made so far. */
  get size(): number {
    return this.states.length;
  }

  /** Adds the automaton that accepts what any of the expressions does, and gives its first state. */
  add(expressions: readonly RegExp[], backward: boolean, reach = Number.POSITIVE_INFINITY): number {
    const steps = expressions.map(({ source, flags }) => stepFor(readRegex(source, '').tree, MATCHED, flags, backward));
    return this.stateFor(steps, reach);
  }

  next(state: number, symbol: number): number {
    const { steps, reach, row } = this.states[state];
    if (row[symbol] === UNKNOWN) {
      const reached = steps.flatMap(({ reads, next }) => (reads?.(symbol) ? next : []));
      row[symbol] = this.stateFor(reached, reach - 1);
    }
    return row[symbol];
  }

  private stateFor(reached: readonly Step[], reach: number): number {
    const steps = closure(reached);
    if (steps.length === 0) return REJECT;
    if (reach === 0 || steps.includes(MATCHED)) return ACCEPT;
    const key = `${reach}:${steps.map(({ id }) => id).sort()}`;
    if (!this.known.has(key))
      this.known.set(key, this.states.push({ steps, reach, row: new Int32Array(128).fill(UNKNOWN) }) - 1);
    return this.known.get(key) as number;
  }
}
