// Writes masked members into a folder, a tar or a zip. Each comes as a finished file, since a tar needs its size first.

import { once } from 'node:events';
import { chmodSync, createReadStream, createWriteStream, mkdirSync, renameSync, statSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Readable, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type { Format, Member } from './members.js';

export interface Writer {
  /** `file` holds a file's masked bytes. A folder has none. */
  add(member: Omit<Member, 'chunks'>, file?: string): Promise<void>;
  end(): Promise<void>;
}

/** No member keeps a set-user-id bit. */
const permissionsOf = (mode: number): number => mode & 0o777;

export function folderWriter(root: string): Writer {
  mkdirSync(root);
  return {
    async add({ name, mode, mtime }, file) {
      const path = join(root, name);
      mkdirSync(file === undefined ? path : dirname(path), { recursive: true });
      if (file === undefined) return;
      renameSync(file, path);
      chmodSync(path, permissionsOf(mode));
      utimesSync(path, mtime, mtime);
    },
    async end() {},
  };
}

function into(path: string, isGzipped: boolean, source: NodeJS.ReadableStream): Promise<void> {
  const file = createWriteStream(path);
  const written = isGzipped ? pipeline(source, createGzip(), file) : pipeline(source, file);
  // It is awaited with the next member.
  written.catch(() => {});
  return written;
}

export async function archiveWriter(path: string, format: Format, isGzipped: boolean): Promise<Writer> {
  if (format === 'tar') {
    const pack = (await import('tar-stream')).pack();
    const written = into(path, isGzipped, Readable.from(pack, { objectMode: false }));
    return {
      async add({ name, mode, mtime }, file) {
        const header = { name, mode: permissionsOf(mode), mtime };
        if (file === undefined) return void pack.entry({ ...header, name: `${name}/`, type: 'directory' });
        const entry = pack.entry({ ...header, size: statSync(file).size }) as unknown as Writable;
        await Promise.race([pipeline(createReadStream(file), entry), written]);
      },
      end() {
        pack.finalize();
        return written;
      },
    };
  }
  const zip = new (await import('yazl')).default.ZipFile();
  const written = into(path, isGzipped, zip.outputStream);
  return {
    async add({ name, mode, mtime }, file) {
      if (file === undefined) return zip.addEmptyDirectory(name, { mtime });
      const stream = createReadStream(file);
      zip.addReadStream(stream, name, { mode: 0o100000 | permissionsOf(mode), mtime, size: statSync(file).size });
      await Promise.race([once(stream, 'close'), written]);
    },
    end() {
      zip.end();
      return written;
    },
  };
}
