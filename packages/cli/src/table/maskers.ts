import { type Config, createLineMasker, type LineMasker, type Stats } from 'piimask';
import type { Input } from '../io/input.js';
import type { Outlet, Sink } from '../io/pump.js';
import { YamlRewriter } from '../records/yaml.js';
import { addStats } from '../stats.js';
import type { Arguments } from '../usage/arguments.js';
import { Tables } from './tables.js';

const YAML_NAME = /\.ya?ml(?:\.gz)?$/i;

export interface CountingSink extends Sink {
  stats(): Stats;
}

/** Masks each input of a run as what it is, a log, a table or YAML, and counts over all of them. */
export class Maskers {
  readonly tables: Tables;
  /** `scan` turns this off, since the findings of a whole document would all have its first line. */
  rewritesYaml = true;
  private documents: LineMasker | undefined;
  private uncounted: LineMasker | undefined;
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
    const isYaml = this.tables.isAutomatic && YAML_NAME.test(input.path ?? '') && this.rewritesYaml;
    if (!isYaml && !this.tables.has(input)) return this.tables.watching(input, this.lines);
    if (!isYaml) {
      this.cells ??= createLineMasker(forCells(this.config));
      return this.outlet.sink(this.tables.rewriter(input, this.cells));
    }
    this.uncounted ??= createLineMasker({ ...this.config, onFinding: undefined, onError: undefined });
    this.documents ??= createLineMasker(this.config);
    return this.outlet.sink(new YamlRewriter(this.documents, this.uncounted, input.name));
  }

  stats(): Stats {
    return [this.cells, this.documents].reduce(
      (sum, masker) => (masker ? addStats(sum, masker.stats()) : sum),
      this.lines.stats(),
    );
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
