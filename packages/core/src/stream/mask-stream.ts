import type { MaskStream } from '../config/api.js';
import type { Config } from '../config/types.js';
import { createLineMasker } from './line-masker.js';

/** A transform from bytes to bytes that masks a log line by line. A bad configuration throws a `ConfigError`. */
export function createMaskStream(config?: Config): MaskStream {
  const pass = (bytes: Buffer): void => {
    if (bytes.length > 0 && !stream.destroyed) stream.push(bytes);
  };
  const masker = createLineMasker(config, { onIdle: pass, isBusy: () => stream.writableLength > 0 });
  const { Transform } = process.getBuiltinModule('node:stream');
  const stream: InstanceType<typeof Transform> = new Transform({
    transform(chunk: Buffer, _encoding, done): void {
      pass(masker.write(chunk));
      done();
    },
    flush(done): void {
      pass(masker.end());
      done();
    },
    destroy(error, done): void {
      masker.abort();
      done(error);
    },
  });
  return Object.assign(stream, { stats: () => masker.stats() });
}
