import { createRequire } from 'node:module';
import { type Config, createLineMasker, createMasker, type LineMasker, type Masker, type Stats } from 'piimask';
import type { Outlet, Rewriter } from '../io/pump.js';
import { meter } from '../stats.js';

const MOST_IDLE = 8;
const DEFAULT_MAX_RECORD_BYTES = 32 * 1024 * 1024;

interface Metered<Kind> {
  masker: Kind;
  counted: () => Stats;
}

/** A line masker, with the outlet of the request that has borrowed it. */
interface Lent extends Metered<LineMasker> {
  outlet?: Outlet;
}

export interface CountedLines extends Rewriter {
  /** At most this many bytes of the input are held. */
  held(): number;
}

/** The maskers of one configuration. A request keeps those that it began with when the configuration is replaced. */
export class Maskers {
  private readonly single: Metered<Masker>;
  /** A line masker has the state of one log, and takes time to compile, so each request borrows one. */
  private readonly idle: Lent[] = [];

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

  async withLines<Result>(use: (lines: CountedLines) => Promise<Result>, outlet?: Outlet): Promise<Result> {
    const borrowed = this.idle.pop() ?? this.newLineMasker();
    borrowed.outlet = outlet;
    const { masker, counted } = borrowed;
    const mostHeld = 2 * (this.config.limits?.maxRecordBytes ?? DEFAULT_MAX_RECORD_BYTES);
    let held = 0;
    const write = (chunk: Uint8Array): Buffer => {
      const masked = masker.write(chunk);
      // What is held began in the last chunk that gave any output, or after it.
      held = masker.settled ? 0 : Math.min(mostHeld, chunk.length + (masked.length > 0 ? 0 : held));
      return masked;
    };
    const noting = (bytes: Buffer): Buffer => {
      this.count(counted());
      return bytes;
    };
    try {
      return await use({
        write: (chunk) => noting(write(chunk)),
        held: () => held,
        abort: () => noting(masker.abort()),
        end: () => noting(masker.end()),
      });
    } finally {
      // What a broken request left behind must not reach the next one.
      masker.abort();
      borrowed.outlet = undefined;
      counted();
      if (this.idle.length < MOST_IDLE) this.idle.push(borrowed);
    }
  }

  private newLineMasker(): Lent {
    const onIdle = (bytes: Buffer): void => lent.outlet?.live.onIdle(bytes);
    const isBusy = (): boolean => lent.outlet?.live.isBusy() ?? false;
    const lent: Lent = metered(createLineMasker(this.config, { onIdle, isBusy }));
    return lent;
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
