import { type Duplex, Readable, type Transform } from 'node:stream';
import { createLineMasker, type LineMasker } from 'piimask';
import { Destination } from './destination.js';
import { readOptions, type Settings, type TransportOptions } from './options.js';

const STANDARD_OUTPUT = 1;

/**
 * Takes the place of the base's line splitter, which drops the `\r` of CRLF and holds a line of any length. The masker
 * finds the lines itself, and is much faster on many at once.
 */
const WHOLE_CHUNKS = { [Symbol.split]: (text: string): string[] => [text, ''] };

/**
 * The pino transport: a final target, a pipeline stage or a member of `targets`.
 *
 * @example
 * pino({ transport: { target: 'piimask/pino', options: { destination: 'app.log' } } });
 */
export async function createTransport(options: TransportOptions = {}): Promise<Transform> {
  // Loaded here, so that an app that uses only the hook does not pay for it.
  const { default: build } = await import('pino-abstract-transport');
  const relay = new Relay(await readOptions(options));
  // The build function must not be async. The base would then ignore `enablePipelining`, and hand the next stage its
  // own readable side, which carries the raw lines.
  const stream = build((source) => relay.readFrom(source) as Transform, {
    enablePipelining: true,
    // Both are needed, or the base parses each line and drops those that are not JSON.
    parse: 'lines',
    parseLine: (line) => line,
    metadata: false,
  });
  relay.serve(stream);
  return stream;
}

/** Moves text from the base's source through the masker. Nothing but the masker's output is ever pushed or written. */
class Relay {
  private readonly settings: Settings;
  private readonly lines: LineMasker;
  private readonly output = new Readable({ read: () => this.source?.resume() });
  private source: Readable | undefined;
  /** What pino holds: the source's writable side, and `output`. */
  private stream: Duplex | undefined;
  private destination: Destination | undefined;
  private isStage: boolean | undefined;

  constructor(settings: Settings) {
    this.settings = settings;
    // First, so that a bad configuration leaves an existing file as it is.
    this.lines = createLineMasker(settings.config, {
      onIdle: (masked) => this.deliver(masked),
      isBusy: () => this.source?.isPaused() === true,
    });
    if (settings.destination !== undefined) this.destination = new Destination(settings.destination, settings);
  }

  readFrom(source: Readable): Readable {
    this.source = Object.assign(source, { matcher: WHOLE_CHUNKS });
    source.on('data', (text: string) => this.deliver(this.lines.write(Buffer.from(text))));
    source.on('end', () => {
      this.deliver(this.lines.end());
      if (this.attempt(() => this.destination?.close())) this.output.push(null);
    });
    return this.output;
  }

  serve(stream: Duplex): void {
    this.stream = stream;
    stream.once('close', () => {
      this.lines.abort();
      this.attempt(() => this.destination?.close());
    });
  }

  private deliver(masked: Buffer): void {
    if (this.stream?.destroyed) return;
    this.isStage ??= this.takeRole();
    if (masked.length === 0 || !this.attempt(() => this.destination?.write(masked)) || !this.isStage) return;
    if (!this.output.push(masked)) this.source?.pause();
    // The stream would say so only in the next tick. By then pino has been told that the lines are out, and a flush
    // has returned.
    this.output.emit('readable');
  }

  private attempt(task: () => void): boolean {
    try {
      task();
      return true;
    } catch (error) {
      this.stream?.destroy(error as Error);
      return false;
    }
  }

  /** pino does not say what it uses a transport for, but it has joined a pipeline's stages before the first write. */
  private takeRole(): boolean {
    const stream = this.stream as Duplex;
    if (stream.listenerCount('data') > 0 || stream.listenerCount('readable') > 0) return true;
    this.destination ??= new Destination(STANDARD_OUTPUT, this.settings);
    // pino waits for `close`, which comes only when the readable side has ended too.
    stream.resume();
    return false;
  }
}
