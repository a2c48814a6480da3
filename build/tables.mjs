// Part of the build: compiles the expressions of every cue into the automata that the one pass runs, and makes the trigger
// table of the default configuration, so that neither costs time at start-up.
import { writeFileSync } from 'node:fs';
import { compacted } from './compact-table.mjs';
import { importSources } from './sources.mjs';

const TARGET = new URL('../packages/core/src/scan/built.ts', import.meta.url);
const SOURCES = ['text/cues', ...['automata', 'layout', 'lazy-automata', 'symbols'].map((name) => `scan/${name}`)];

function builtSource({ rows = [], starts = {}, shapes = [], symbols = '', table }) {
  return `// Written by build/tables.mjs.
export const ROWS: string = '${JSON.stringify(rows)}';
export const STARTS: string = '${JSON.stringify(starts)}';
export const NUMBER_SHAPES: readonly number[] = ${JSON.stringify(shapes)};
export const SYMBOLS_OF_UNITS: string = '${symbols}';
export const DEFAULT_TABLE: { id: string; bytes: string } | undefined = ${JSON.stringify(table)};
`;
}

/** The sources import the file that this script writes, so they are loaded with as much of it as is known. */
function sourcesWith(built) {
  const standIn = {
    name: 'built',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /\/built\.js$/ }, ({ path }) => ({ path, namespace: 'built' }));
      onLoad({ filter: /./, namespace: 'built' }, () => ({ contents: builtSource(built), loader: 'ts' }));
      onResolve({ filter: /\/platform\/index\.js$/ }, ({ path }) => ({ path, namespace: 'platform' }));
      onLoad({ filter: /./, namespace: 'platform' }, () => ({ contents: 'module.exports = {};' }));
    },
  };
  return importSources(SOURCES, [standIn]);
}

const {
  ACCEPT,
  CUES,
  GATES,
  LazyAutomata,
  OTHER_CUES,
  REJECT,
  SHAPE_SYMBOLS,
  automatonId,
  isAlphanumeric,
  isDigit,
  isLetter,
  symbolOf,
} = await sourcesWith({});

const automata = new LazyAutomata();
const starts = new Map();
const allRows = [];
function add(cues, direction) {
  if (cues.some((cue) => cue[direction] === undefined)) return;
  const expressions = cues.map((cue) => cue[direction]);
  const id = automatonId(cues, direction);
  if (!starts.has(id)) starts.set(id, automata.add(expressions, direction === 'before', cues[0].reach));
  // Each row that is filled may make more states.
  while (allRows.length < automata.size)
    allRows.push(Array.from({ length: 128 }, (_, symbol) => automata.next(allRows.length, symbol)));
}
for (const cue of [...CUES, ...OTHER_CUES]) for (const direction of ['before', 'after']) add([cue], direction);
for (const gate of Object.values(GATES))
  add(
    gate.map(([, cue]) => cue),
    'after',
  );

/** Numbers the states so that those which no text can tell apart have the same number. */
function merge(rows) {
  let classes = rows.map((_, state) => Number(state === ACCEPT));
  for (let count = 0; count !== new Set(classes).size; ) {
    count = new Set(classes).size;
    const numbers = new Map();
    const previous = classes;
    classes = rows.map((row, state) => {
      const key = `${previous[state]}:${row.map((next) => previous[next])}`;
      if (!numbers.has(key)) numbers.set(key, numbers.size);
      return numbers.get(key);
    });
  }
  return classes;
}

const merged = merge(allRows);
const mergedRows = [];
allRows.forEach((row, state) => {
  mergedRows[merged[state]] = row.map((next) => merged[next]);
});
for (const [id, state] of starts) starts.set(id, merged[state]);

/** A row as runs of symbols: the end of each run, and its next state. */
function runsOf(row) {
  const runs = [];
  row.forEach((next, symbol) => {
    if (next !== row[symbol + 1]) runs.push(symbol + 1, next);
  });
  return runs;
}

const SYMBOLS = [...new Array(128).keys()];
const startOf = (cue, direction) => (cue[direction] ? starts.get(automatonId([cue], direction)) : ACCEPT);

/** The states that are still alive after one of these symbols. */
function after(states, symbols) {
  const next = new Set(states.flatMap((state) => symbols.map((symbol) => mergedRows[state][symbol])));
  next.delete(REJECT);
  return [...next];
}

/**
 * A bit for each row of twelve symbols that one of these cues may accept, told only by which of them are of one
 * class. That turns dates, times and most addresses away before an automaton runs.
 */
function shapesOf(cues, firstDigits, isOfClass) {
  const bits = new Array(2 ** SHAPE_SYMBOLS / 32).fill(0);
  const classes = [false, true].map((bit) => SYMBOLS.filter((symbol) => isOfClass(symbol) === bit));
  const visit = (states, depth, shape) => {
    if (states.length === 0) return;
    if (depth === SHAPE_SYMBOLS) bits[shape >> 5] |= 1 << shape;
    else for (const bit of [0, 1]) visit(after(states, classes[bit]), depth + 1, shape | (bit << depth));
  };
  const states = cues.map((cue) => startOf(cue, 'after'));
  visit(after(states, [...Buffer.from(firstDigits)]), 1, 1);
  return bits;
}

function numberShapes() {
  const cues = GATES.number.map(([, cue]) => cue);
  const others = SYMBOLS.filter((symbol) => !isLetter(symbol));
  const joints = [...Buffer.from(' -')];
  const needsNoLetter = (cue) => {
    const start = [startOf(cue, 'before')];
    const apart = others.filter((symbol) => !joints.includes(symbol));
    return after(start, apart).length + after(after(start, joints), others).length > 0;
  };
  return [isAlphanumeric, isDigit].flatMap((isOfClass) => [
    ...shapesOf(cues.filter(needsNoLetter), '123456789', isOfClass),
    ...shapesOf(cues, '0123456789', isOfClass),
  ]);
}

const built = {
  rows: mergedRows.slice(ACCEPT + 1).map(runsOf),
  starts: Object.fromEntries(starts),
  shapes: numberShapes(),
  symbols: Buffer.from(Array.from({ length: 0x10000 }, (_, unit) => symbolOf(unit))).toString('base64'),
};
const sources = await sourcesWith(built);
const { id, table } = sources.defaultTable();
const bytes = compacted(table, sources).toString('base64');
writeFileSync(TARGET, builtSource({ ...built, table: { id, bytes } }));
