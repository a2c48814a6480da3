import { type Config, createLineMasker, type LineMasker, type Stats } from 'piimask';
import type { Input } from '../io/input.js';
import type { Outlet, Sink } from '../io/pump.js';
import { addStats } from '../stats.js';
import type { Arguments } from '../usage/arguments.js';
import { Tables } from './tables.js';

export interface CountingSink extends Sink {
  stats(): Stats;
}

/** Masks each input of a run as what it is, a log or a table, and counts over all of them. */
export class Maskers {
  readonly tables: Tables;
  private cells: LineMasker | undefined;

  constructor(
    args: Arguments,
    private readonly config: Config,
    private readonly outlet: Outlet,
    private readonly lines: CountingSink = countingSink(createLineMasker(config), outlet),
  ) {
    this.tables = new Tables(args, config);
  }

  sinkFor(input: Input): Sink {
    if (!this.tables.has(input)) return this.tables.watching(input, this.lines);
    this.cells ??= createLineMasker(forCells(this.config));
    return this.outlet.sink(this.tables.rewriter(input, this.cells));
  }

  stats(): Stats {
    return this.cells ? addStats(this.lines.stats(), this.cells.stats()) : this.lines.stats();
  }
}

export function countingSink(masker: LineMasker, outlet: Outlet): CountingSink {
  return { ...outlet.sink(masker), stats: () => masker.stats() };
}

/** Every cell is text, so in a table `when: { tier: 2 }` must hold for the cell `2`. */
function forCells(config: Config): Config {
  const asText = ([field, value]: [string, unknown]): [string, string] => [field, String(value)];
  const rules = config.rules?.map((rule) =>
    rule.when ? { ...rule, when: Object.fromEntries(Object.entries(rule.when).map(asText)) } : rule,
  );
  return { ...config, rules };
}
