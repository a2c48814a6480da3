import type { Readable } from 'node:stream';
import type { Config, LineMasker } from 'piimask';
import { createLineMasker } from 'piimask';
import { type Output, OutputClosed } from '../io/output.js';
import { Outlet, pump } from '../io/pump.js';

/** How long a stream may stay open after the program has ended, held by something that it left running. */
const LINGER_MS = 1000;
const TICK_MS = 50;

/** Masks one of a program's streams into one of ours. */
export class Relay {
  readonly masker: LineMasker;
  private readonly outlet: Outlet;

  constructor(config: Config, output: Output) {
    this.outlet = new Outlet(output.write);
    this.masker = createLineMasker(config, { ...this.outlet.live, prompts: true });
  }

  /** Resolves to the failure to write, if there was one. The program then meets a closed pipe, as it would have. */
  async carry(source: Readable, ended: Promise<unknown>): Promise<unknown> {
    let left = LINGER_MS;
    const tick = (): void => {
      // Time spent on a slow reader does not count, so all that the program wrote gets out.
      if (!this.outlet.live.isBusy()) left -= TICK_MS;
      if (left <= 0) source.destroy();
      else if (!source.destroyed) setTimeout(tick, TICK_MS);
    };
    ended.then(tick);
    async function* chunks(): AsyncIterable<Buffer> {
      try {
        yield* source;
      } catch (error) {
        if (left > 0) throw error;
      }
    }
    return pump(chunks(), this.outlet.sink(this.masker)).catch((error) =>
      error instanceof OutputClosed ? undefined : error,
    );
  }
}
