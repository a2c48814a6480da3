import { closeSync, mkdirSync, openSync, writeSync } from 'node:fs';
import { dirname } from 'node:path';

const LONGEST_PAUSE_MS = 20;
const sleeper = new Int32Array(new SharedArrayBuffer(4));

/**
 * A file or a descriptor, written synchronously: the worker has nothing else to do, and what it has taken from pino is
 * then never waiting in a buffer when the process ends. sonic-boom, which pino uses, sleeps 100 ms whenever a pipe is
 * full, and pino gives a transport only ten seconds at exit.
 */
export class Destination {
  private readonly descriptor: number;
  private readonly owned: boolean;
  private readerLeft = false;

  constructor(target: string | number, { mkdir, append }: { mkdir: boolean; append: boolean }) {
    if (typeof target === 'string' && mkdir) mkdirSync(dirname(target), { recursive: true });
    this.descriptor = typeof target === 'string' ? openSync(target, append ? 'a' : 'w') : target;
    this.owned = typeof target === 'string';
  }

  write(bytes: Uint8Array): void {
    let pause = 0;
    for (let written = 0; written < bytes.length && !this.readerLeft; ) {
      try {
        written += writeSync(this.descriptor, bytes, written);
        pause = 0;
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        // As with pino's own destinations, `node app | head` is no reason to stop the app.
        if (code === 'EPIPE') this.readerLeft = true;
        else if (code !== 'EAGAIN' && code !== 'EBUSY') throw error;
        else {
          pause = Math.min(pause * 2 || 0.1, LONGEST_PAUSE_MS);
          Atomics.wait(sleeper, 0, 0, pause);
        }
      }
    }
  }

  close(): void {
    if (this.owned) closeSync(this.descriptor);
  }
}
