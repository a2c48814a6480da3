// Part of the build: compiles the expressions of every cue into the automata that the one pass runs.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { ACCEPT, Automata } from './automaton.mjs';

const TARGET = new URL('../src/match/built.ts', import.meta.url);

/** The cues are read from the sources, which import the file that this script writes. */
const withoutResult = {
  name: 'without-result',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /\/built\.js$/ }, ({ path }) => ({ path, namespace: 'empty' }));
    onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: 'export const ROWS = [], STARTS = {};' }));
    onResolve({ filter: /\/platform\.js$/ }, ({ path }) => ({ path, namespace: 'platform' }));
    onLoad({ filter: /./, namespace: 'platform' }, () => ({ contents: 'module.exports = {};' }));
  },
};

const { outputFiles } = await build({
  stdin: {
    contents: "export * from './policy/cues.js'; export { automatonId } from './match/automata.js';",
    resolveDir: fileURLToPath(new URL('../src', import.meta.url)),
  },
  bundle: true,
  write: false,
  format: 'esm',
  platform: 'node',
  logLevel: 'error',
  plugins: [withoutResult],
});
const { CUES, OTHER_CUES, automatonId } = await import(
  `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`
);

const automata = new Automata();
function add(cues, direction) {
  if (cues.some((cue) => cue[direction] === undefined)) return;
  const expressions = cues.map((cue) => cue[direction]);
  automata.add(automatonId(cues, direction), expressions, direction === 'before', cues[0].reach);
}
for (const cue of [...CUES, ...OTHER_CUES]) for (const direction of ['before', 'after']) add([cue], direction);
for (const place of ['number', 'run'])
  add(
    CUES.filter(({ on }) => on === place),
    'after',
  );
automata.minimize();

/** A row as runs of symbols: the end of each run, and its next state. */
function runsOf(row) {
  const runs = [];
  row.forEach((next, symbol) => {
    if (next !== row[symbol + 1]) runs.push(symbol + 1, next);
  });
  return runs;
}

const rows = automata.rows.slice(ACCEPT + 1).map(runsOf);
writeFileSync(
  TARGET,
  `// Written by tables/build.mjs.
export const ROWS: readonly (readonly number[])[] = JSON.parse('${JSON.stringify(rows)}');
export const STARTS: Readonly<Record<number, number>> = JSON.parse('${JSON.stringify(Object.fromEntries(automata.starts))}');
`,
);
