import { ConfigError } from 'piimask';
import type { ScrambleOptions } from 'piimask-fake';
import { Filter } from '../io/filter.js';
import { loadFake } from '../optional.js';
import { DocumentReader } from '../records/documents.js';
import { LineRewriter } from '../records/lines.js';
import { type Arguments, usageError } from '../usage/arguments.js';

export async function run(args: Arguments): Promise<number> {
  const options = optionsOf(args);
  const filter = new Filter(args);
  const { scramble } = await loadFake('scramble');
  try {
    scramble('{}', options);
  } catch (error) {
    // Every other option has been checked.
    throw error instanceof ConfigError ? usageError('scramble', `--starting-point ${error.problem}`) : error;
  }
  const documents = new DocumentReader({ document: (json) => scramble(json, options), substitute: undefined });
  await filter.rewrite(() => filter.outlet.sink(new LineRewriter(documents)));
  return 0;
}

function optionsOf(args: Arguments): ScrambleOptions {
  if (args.flag('structure-only') && args.flag('values-only')) {
    throw usageError('scramble', 'choose one of --structure-only and --values-only');
  }
  return {
    seed: args.text('seed'),
    chaos: args.number('chaos', 0, 100, 'number'),
    nullOdds: args.number('null-odds', 0, 100, 'number'),
    preservedKeys: args.list('preserve-key'),
    preserveAllKeys: args.flag('preserve-all-keys'),
    scrambleStructureOnly: args.flag('structure-only'),
    scrambleValuesOnly: args.flag('values-only'),
    wildKeys: args.flag('wild-keys'),
    shuffleKeys: args.flag('shuffle-keys'),
    shuffleStrings: args.flag('shuffle-strings'),
    startingPoint: args.text('starting-point'),
    maxDepth: args.number('max-depth', 0, 1000, 'whole number'),
  };
}
