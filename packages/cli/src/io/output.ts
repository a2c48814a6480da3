import { writeSync } from 'node:fs';
import { explained } from '../report.js';
import { statDescriptor } from './stat.js';

export interface Output {
  /** Resolves when more may be written, and the bytes may be overwritten. */
  write(bytes: Buffer): Promise<void>;
  /** Completes the output. With an `objection`, a file that it would replace is kept, for that reason. */
  commit(objection?: string): Promise<void>;
  /** After an input has failed: sees to it that what was written can be read. */
  salvage(): Promise<void>;
  /** Takes back what can be taken back. After `commit`, it does nothing. */
  discard(): void;
}

/** The reader has gone, as `head` does. That is no failure. */
export class OutputClosed extends Error {}

export function writeFailure(name: string, error: unknown): unknown {
  const { code } = error as NodeJS.ErrnoException;
  return code === 'EPIPE' || code === 'ECONNRESET' ? new OutputClosed() : explained(`cannot write ${name}`, error);
}

/** A disk that is nearly full takes part of a write without an error, which `process.stdout` does not notice. */
export function descriptorOutput(fd: number, name: string): Output {
  return {
    async write(bytes) {
      try {
        for (let done = 0; done < bytes.length; ) done += writeSync(fd, bytes, done);
      } catch (error) {
        throw writeFailure(name, error);
      }
    },
    async commit() {},
    async salvage() {},
    discard() {},
  };
}

export function standardOutput(fd: 1 | 2 = 1): Output {
  const name = fd === 1 ? 'standard output' : 'standard error';
  const direct = descriptorOutput(fd, name);
  if (statDescriptor(fd).isFile()) return direct;
  const stream = fd === 1 ? process.stdout : process.stderr;
  // Each write's callback gets the error too.
  stream.on('error', () => {});
  return {
    ...direct,
    write: (bytes) =>
      new Promise((resolve, reject) => {
        stream.write(bytes, (error) => (error ? reject(writeFailure(name, error)) : resolve()));
      }),
  };
}

/** Writes a command's whole answer. A reader that leaves early does not change the exit code. */
export async function print(text: string): Promise<void> {
  try {
    await standardOutput().write(Buffer.from(text));
  } catch (error) {
    if (!(error instanceof OutputClosed)) throw error;
  }
}
