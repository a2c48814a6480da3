import { finished } from 'node:stream/promises';
import { constants, createGzip } from 'node:zlib';
import { CHUNK_BYTES } from './lookahead.js';
import type { Output } from './output.js';

/** Compresses into another output. With `prompt`, each write can be unpacked as soon as it is made. */
export function gzipOutput(output: Output, prompt: boolean): Output {
  const gzip = createGzip({ chunkSize: CHUNK_BYTES, flush: prompt ? constants.Z_SYNC_FLUSH : constants.Z_NO_FLUSH });
  const packed: Buffer[] = [];
  gzip.on('data', (chunk: Buffer) => packed.push(chunk));
  let packing: Promise<unknown> | undefined;
  const deliver = async (): Promise<void> => {
    await packing;
    for (const chunk of packed.splice(0)) await output.write(chunk);
  };
  const salvage = async (): Promise<void> => {
    await finished(gzip.end());
    await deliver();
  };
  return {
    salvage,
    async write(bytes) {
      await deliver();
      // zlib has its own thread, so this chunk is packed while the next is masked.
      packing = new Promise((resolve) => gzip.write(Buffer.from(bytes), resolve));
      if (prompt) await deliver();
    },
    async commit(objection) {
      await salvage();
      await output.commit(objection);
    },
    discard: () => output.discard(),
  };
}
