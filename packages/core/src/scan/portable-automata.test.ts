import { expect, test } from 'vitest';
import { CUES, OTHER_CUES } from '../text/cues.js';
import * as built from './automata.js';
import { ACCEPT } from './layout.js';
import * as lazy from './portable-automata.js';

test('for every cue, the automaton that is made on demand accepts the same texts as the built one', () => {
  const gates = ['number', 'run'].map((place) => CUES.filter(({ on }) => on === place));
  const pending = [
    ...[...CUES, ...OTHER_CUES].flatMap((cue) => ['before', 'after'].map((direction) => [[cue], direction])),
    ...gates.map((cues) => [cues, 'after']),
  ].map(([cues, direction]) => [lazy.startState(cues, direction), built.startState(cues, direction)]);
  // The built automata are the smallest, so each state that is made on demand has just one twin there.
  const twins = new Map(pending);
  let faults = pending.filter(([state, twin]) => twins.get(state) !== twin).length;
  for (const [state, twin] of twins) {
    for (let symbol = 0; symbol < 128; symbol++) {
      const [next, nextTwin] = [lazy.nextState(state, symbol), built.nextState(twin, symbol)];
      if ((next === ACCEPT) !== (nextTwin === ACCEPT)) faults++;
      if (!twins.has(next)) twins.set(next, nextTwin);
      else if (twins.get(next) !== nextTwin) faults++;
    }
  }
  expect([faults, new Set(twins.values()).size]).toEqual([0, built.stateCount()]);
});
