import { Transform, type TransformCallback } from 'node:stream';
import { createLineMasker, type LineMasker } from 'piimask';
import { Destination } from './destination.js';
import { readOptions, type Settings, type TransportOptions } from './options.js';

const STANDARD_OUTPUT = 1;
const QUIET_MS = 100;

/**
 * The pino transport: a final target, a pipeline stage or a member of `targets`.
 *
 * @example
 * pino({ transport: { target: 'pino-piimask', options: { destination: 'app.log' } } });
 */
export async function createTransport(options: TransportOptions = {}): Promise<Transform> {
  return new MaskingTransport(await readOptions(options));
}

/**
 * Not built on pino-abstract-transport, whose readable side carries the raw lines: as a stage, such a sink passes them
 * all on. Here nothing but the masker's output is ever pushed or written.
 */
class MaskingTransport extends Transform {
  private readonly settings: Settings;
  private readonly lines: LineMasker;
  private destination: Destination | undefined;
  private isStage: boolean | undefined;
  private quiet: NodeJS.Timeout | undefined;

  constructor(settings: Settings) {
    super();
    this.settings = settings;
    // First, so that a bad configuration leaves an existing file as it is.
    this.lines = createLineMasker(settings.config);
    if (settings.destination !== undefined) this.destination = new Destination(settings.destination, settings);
  }

  override _transform(chunk: Buffer, _encoding: BufferEncoding, done: TransformCallback): void {
    clearTimeout(this.quiet);
    const error = this.deliver(this.lines.write(chunk));
    // A line that only looks like the start of a longer document must not wait for the next one for ever.
    if (!this.lines.settled) this.quiet = setTimeout(() => this.release(), QUIET_MS);
    done(error);
  }

  override _flush(done: TransformCallback): void {
    clearTimeout(this.quiet);
    done(this.deliver(this.lines.end()));
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    clearTimeout(this.quiet);
    try {
      this.destination?.close();
    } catch (failure) {
      error ??= failure as Error;
    }
    done(error);
  }

  private release(): void {
    const error = this.deliver(this.lines.flush());
    if (error) this.destroy(error);
  }

  private deliver(masked: Buffer): Error | undefined {
    this.isStage ??= this.takeRole();
    if (masked.length === 0) return undefined;
    try {
      this.destination?.write(masked);
    } catch (error) {
      return error as Error;
    }
    if (this.isStage) this.push(masked);
    return undefined;
  }

  /** pino does not say what it uses a transport for, but it has joined a pipeline's stages before the first write. */
  private takeRole(): boolean {
    if (this.listenerCount('data') > 0 || this.listenerCount('readable') > 0) return true;
    this.destination ??= new Destination(STANDARD_OUTPUT, this.settings);
    // pino waits for `close`, which comes only when the readable side has ended too.
    this.resume();
    return false;
  }
}
