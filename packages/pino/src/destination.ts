import { closeSync, constants, fstatSync, fsyncSync, mkdirSync, openSync, statSync, writeSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

const LONGEST_PAUSE_MS = 20;

/** As in `pino/file`. */
export interface FileOptions {
  mkdir: boolean;
  append: boolean;
  mode: number | string | undefined;
  fsync: boolean;
}

/**
 * A file or a descriptor, written synchronously: the worker has nothing else to do, and what it has taken from pino is
 * then never waiting in a buffer when the process ends. sonic-boom, which pino uses, sleeps 100 ms whenever a pipe is
 * full, and pino gives a transport only ten seconds at exit.
 */
export class Destination {
  private readonly options: FileOptions;
  /** Set for a file that was opened here. */
  private readonly path: string | undefined;
  private readonly sleeper = new Int32Array(new SharedArrayBuffer(4));
  private descriptor: number;
  private isClosed = false;
  private isInLine = false;

  constructor(target: string | number, options: FileOptions) {
    this.options = options;
    this.path = typeof target === 'string' ? resolve(target) : undefined;
    this.descriptor = this.path === undefined ? (target as number) : this.open(this.path, !options.append);
  }

  write(bytes: Uint8Array): void {
    if (this.isClosed) return;
    if (this.path !== undefined && !this.isInLine) this.followMove(this.path);
    let pause = 0;
    for (let written = 0; written < bytes.length; ) {
      try {
        written += writeSync(this.descriptor, bytes, written);
        pause = 0;
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        // As with pino's own destinations, `node app | head` is no reason to stop the app.
        if (code === 'EPIPE') {
          this.close();
          return;
        }
        if (code !== 'EAGAIN' && code !== 'EBUSY') throw error;
        pause = Math.min(pause * 2 || 0.1, LONGEST_PAUSE_MS);
        Atomics.wait(this.sleeper, 0, 0, pause);
      }
    }
    this.isInLine = bytes.at(-1) !== 0x0a;
    // A pipe or a terminal refuses it.
    if (this.options.fsync && fstatSync(this.descriptor).isFile()) fsyncSync(this.descriptor);
  }

  close(): void {
    const isOurs = this.path !== undefined && !this.isClosed;
    this.isClosed = true;
    if (isOurs) closeSync(this.descriptor);
  }

  private open(path: string, empties: boolean): number {
    if (this.options.mkdir) mkdirSync(dirname(path), { recursive: true });
    // Always at the end, or logrotate's `copytruncate` would leave a hole as long as the old log.
    const { O_WRONLY, O_CREAT, O_APPEND, O_TRUNC } = constants;
    return openSync(path, O_WRONLY | O_CREAT | O_APPEND | (empties ? O_TRUNC : 0), this.options.mode);
  }

  /** A worker gets no signals, so it looks before each write whether the path still names the file that is open. */
  private followMove(path: string): void {
    try {
      const open = fstatSync(this.descriptor, { bigint: true });
      const named = statSync(path, { bigint: true, throwIfNoEntry: false });
      if (!open.isFile() || (named?.ino === open.ino && named.dev === open.dev)) return;
      const moved = this.descriptor;
      this.descriptor = this.open(path, false);
      closeSync(moved);
    } catch {
      // Until the new file can be opened, the lines are safer in the old one than lost.
    }
  }
}
