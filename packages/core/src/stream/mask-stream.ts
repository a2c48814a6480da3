import type { MaskStream } from '../api.js';
import type { Config } from '../config/types.js';
import { Splitter } from './line-masker.js';

/** How long the input must be quiet before the lines of an unfinished document are written. */
const QUIET_MS = 500;

/** A transform from bytes to bytes that masks a log line by line. A bad configuration throws a `ConfigError`. */
export function createMaskStream(config?: Config): MaskStream {
  const masker = new Splitter(config);
  let timer: NodeJS.Timeout | undefined;
  const pass = (bytes: Buffer): void => {
    if (bytes.length > 0) stream.push(bytes);
  };
  const onQuiet = (): void => {
    // Input that waits for a slow reader has not gone quiet.
    if (stream.writableLength === 0) pass(masker.flush());
    else timer?.refresh();
  };
  const { Transform } = process.getBuiltinModule('node:stream');
  const stream = new Transform({
    transform(chunk: Buffer, _encoding, done): void {
      clearTimeout(timer);
      pass(masker.write(chunk));
      timer = masker.holding ? setTimeout(onQuiet, QUIET_MS).unref() : undefined;
      done();
    },
    flush(done): void {
      clearTimeout(timer);
      pass(masker.end());
      done();
    },
    destroy(error, done): void {
      clearTimeout(timer);
      done(error);
    },
  });
  return Object.assign(stream, { stats: () => masker.stats() });
}
