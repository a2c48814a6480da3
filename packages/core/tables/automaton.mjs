// Turns regular expressions into deterministic automata over the 128 symbols of the one pass. An automaton accepts as
// soon as what it has read matches, so it answers whether a text starts (or, read backward, ends) with a match.
import { RegExpParser } from '@eslint-community/regexpp';

const SYMBOLS = 128;
const EDGE = 0;
const WIDE = 0x7f;
/** Counting further than this would take many states, so a longer repeat may go on for ever. */
const LONGEST_COUNT = 20;
const MOST_OPTIONAL = 6;
export const REJECT = 0;
export const ACCEPT = 1;

/** A state of a nondeterministic automaton: it reads one of `symbols`, or without them goes on freely. */
const node = (next, symbols) => ({ next, symbols });
const MATCHED = node([]);

function symbolsOf(element, flags) {
  if (element.type === 'Assertion') return Array.from({ length: SYMBOLS }, (_, symbol) => symbol === EDGE);
  const atom = new RegExp(`^(?:${element.raw})$`, flags.replace(/[^i]/g, ''));
  const symbols = Array.from({ length: SYMBOLS }, (_, symbol) => atom.test(String.fromCharCode(symbol)));
  symbols[WIDE] ||= /[^\0-\x7f]|\\u(?!00[0-7])/.test(element.raw);
  return symbols;
}

/** The state that matches an element and then goes on to `next`. */
function build(element, next, flags, backward) {
  // To pass over a lookaround accepts more, never less.
  if (element.type === 'Assertion' && element.kind !== 'start' && element.kind !== 'end') return next;
  if (element.alternatives) {
    const through = ({ elements }) =>
      (backward ? elements : elements.toReversed()).reduce((rest, each) => build(each, rest, flags, backward), next);
    return node(element.alternatives.map(through));
  }
  if (element.type === 'Backreference') throw new Error('a cue cannot hold a backreference');
  if (element.type !== 'Quantifier') return node([next], symbolsOf(element, flags));
  const least = Math.min(element.min, LONGEST_COUNT);
  let state = next;
  if (element.max - least > MOST_OPTIONAL) {
    state = node([next]);
    state.next.push(build(element.element, state, flags, backward));
  } else {
    for (let i = least; i < element.max; i++) state = node([build(element.element, state, flags, backward), next]);
  }
  for (let i = 0; i < least; i++) state = build(element.element, state, flags, backward);
  return state;
}

function closure(states) {
  const seen = new Set(states);
  for (const state of seen) if (!state.symbols) for (const next of state.next) seen.add(next);
  return [...seen].filter((state) => state.symbols || state === MATCHED);
}

/** Gathers automata in one table of rows, in which they share the states that they have in common. */
export class Automata {
  rows = [new Array(SYMBOLS).fill(REJECT), new Array(SYMBOLS).fill(ACCEPT)];
  starts = new Map();

  /** With a `reach`, the automaton accepts once it has read that many symbols. */
  add(id, expressions, backward, reach) {
    if (this.starts.has(id)) return;
    const numbers = new Map();
    const known = new Map();
    const pending = [];
    const stateFor = (reached, depth) => {
      const states = closure(reached);
      if (states.includes(MATCHED)) return ACCEPT;
      if (states.length === 0) return REJECT;
      if (depth === reach) return ACCEPT;
      for (const state of states) if (!numbers.has(state)) numbers.set(state, numbers.size);
      const key = `${reach && depth}:${states.map((state) => numbers.get(state)).sort()}`;
      if (!known.has(key)) {
        known.set(key, this.rows.push([]) - 1);
        pending.push([known.get(key), states, depth]);
      }
      return known.get(key);
    };
    const parse = ({ source, flags }) =>
      build(new RegExpParser().parsePattern(source, 0, source.length, { unicode: false }), MATCHED, flags, backward);
    this.starts.set(id, stateFor(expressions.map(parse), 0));
    for (const [row, states, depth] of pending) {
      const targets = new Map();
      this.rows[row] = Array.from({ length: SYMBOLS }, (_, symbol) => {
        const reading = states.filter((state) => state.symbols[symbol]);
        const key = reading.map((state) => numbers.get(state)).join();
        if (!targets.has(key))
          targets.set(
            key,
            stateFor(
              reading.flatMap((state) => state.next),
              depth + 1,
            ),
          );
        return targets.get(key);
      });
    }
  }

  /** Merges the states that no text can tell apart. */
  minimize() {
    let classes = this.rows.map((_, state) => Number(state === ACCEPT));
    for (let count = 0; count !== new Set(classes).size; ) {
      count = new Set(classes).size;
      const numbers = new Map();
      const previous = classes;
      classes = this.rows.map((row, state) => {
        const key = `${previous[state]}:${row.map((next) => previous[next])}`;
        if (!numbers.has(key)) numbers.set(key, numbers.size);
        return numbers.get(key);
      });
    }
    const rows = [];
    this.rows.forEach((row, state) => {
      rows[classes[state]] = row.map((next) => classes[next]);
    });
    this.rows = rows;
    for (const [id, state] of this.starts) this.starts.set(id, classes[state]);
  }
}
