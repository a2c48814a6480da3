import { spawnSync } from 'node:child_process';
import { constants, mkdtempSync, openSync, rmSync } from 'node:fs';
import { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';

export interface Channel {
  /** The end that the program writes to. */
  descriptor: number;
  reader: Readable;
}

/**
 * Real pipes for a program's standard output and error, or nothing where they cannot be made. What Node calls a pipe
 * is a socket, and Linux refuses to open `/dev/stdout` on one, as shell scripts and nginx do.
 */
export function openChannels(): Channel[] | undefined {
  if (process.platform !== 'linux' || process.versions.bun || process.versions.deno) return undefined;
  let folder: string | undefined;
  try {
    const made = mkdtempSync(join(tmpdir(), 'piimask-'));
    folder = made;
    const paths = ['out', 'err'].map((name) => join(made, name));
    if (spawnSync('mkfifo', ['-m', '600', ...paths], { stdio: 'ignore' }).status !== 0) return undefined;
    return paths.map((path) => {
      const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
      return { descriptor: openSync(path, constants.O_WRONLY), reader: new Socket({ fd, writable: false }) };
    });
  } catch {
    return undefined;
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}
