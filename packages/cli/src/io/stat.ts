import { type BigIntStats, fstatSync, statSync } from 'node:fs';

// After an ordinary stat of a pipe or a socket, Node's module loader stops following symbolic links, and then loads
// packages twice or not at all under pnpm. It reads the last stat's shared result, which a `bigint` stat leaves alone.

export function statDescriptor(fd: number): BigIntStats {
  return fstatSync(fd, { bigint: true });
}

export function statPath(path: string): BigIntStats {
  return statSync(path, { bigint: true });
}

export function statIfPresent(path: string): BigIntStats | undefined {
  return statSync(path, { bigint: true, throwIfNoEntry: false });
}
