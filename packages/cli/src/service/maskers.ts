import { createRequire } from 'node:module';
import { type Config, createLineMasker, createMasker, type LineMasker, type Masker, type Stats } from 'piimask';
import type { Rewriter } from '../io/pump.js';
import { meter } from '../stats.js';

const MOST_IDLE = 8;

interface Metered<Kind> {
  masker: Kind;
  counted: () => Stats;
}

/** The maskers of one configuration. A request keeps those that it began with when the configuration is replaced. */
export class Maskers {
  private readonly single: Metered<Masker>;
  /** A line masker has the state of one log, and takes time to compile, so each request borrows one. */
  private readonly idle: Metered<LineMasker>[] = [];

  constructor(
    readonly config: Config,
    private readonly count: (change: Stats) => void,
  ) {
    this.single = metered(createMasker(config));
  }

  withMasker(use: (masker: Masker) => string): string {
    const result = use(this.single.masker);
    this.count(this.single.counted());
    return result;
  }

  async withLines<Result>(use: (lines: Rewriter) => Promise<Result>): Promise<Result> {
    const borrowed = this.idle.pop() ?? metered(createLineMasker(this.config));
    const { masker, counted } = borrowed;
    const noting = (bytes: Buffer): Buffer => {
      this.count(counted());
      return bytes;
    };
    try {
      return await use({
        write: (chunk) => noting(masker.write(chunk)),
        flush: () => noting(masker.flush()),
        end: () => noting(masker.end()),
      });
    } finally {
      // What a broken request left behind must not reach the next one.
      masker.end();
      counted();
      if (this.idle.length < MOST_IDLE) this.idle.push(borrowed);
    }
  }

  strategies(): string[] {
    const schema = createRequire(import.meta.url)('piimask/config.schema.json');
    const builtIn: string[] = schema.properties.rules.items.properties.strategy.anyOf.flatMap(
      (form: { enum?: string[] }) => form.enum ?? [],
    );
    const plugged = (this.config.plugins ?? []).flatMap((plugin) =>
      typeof plugin === 'string' ? [] : Object.keys(plugin.strategies ?? {}),
    );
    return [...new Set([...builtIn, ...plugged])];
  }
}

function metered<Kind extends { stats(): Stats }>(masker: Kind): Metered<Kind> {
  return { masker, counted: meter(masker) };
}
