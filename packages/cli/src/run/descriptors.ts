import { readdirSync, readFileSync, readlinkSync } from 'node:fs';

/**
 * The descriptors above 2 that this process was started with. They are listed as this module loads, before a plugin or
 * a standard stream opens others.
 */
export const INHERITED: readonly number[] = listInherited();

/** Node marks every descriptor close-on-exec as it starts, so its own must be told from the others by what they are. */
function listInherited(): number[] {
  if (process.platform !== 'linux' || process.versions.bun || process.versions.deno) return [];
  const open = attempt(() => readdirSync('/proc/self/fd'))?.flatMap(describe) ?? [];
  // Node took the lowest free number for its first event loop, so all below that were there before it.
  const firstOwn = Math.min(...open.filter(({ target }) => target.startsWith('anon_inode:')).map(({ fd }) => fd));
  // An event loop is made of anonymous inodes, and of pipes that it holds both ends of.
  const isOwn = ({ fd, target, access }: Descriptor): boolean =>
    fd >= firstOwn &&
    (target.startsWith('anon_inode:') ||
      (target.startsWith('pipe:') && open.some((other) => other.target === target && other.access !== access)));
  return open.filter((each) => each.fd > 2 && !isOwn(each)).map(({ fd }) => fd);
}

interface Descriptor {
  fd: number;
  target: string;
  /** For reading, writing or both. */
  access: number;
}

/** Gives nothing for a descriptor that has been closed since, such as that of the listing itself. */
function describe(name: string): Descriptor[] {
  const target = attempt(() => readlinkSync(`/proc/self/fd/${name}`));
  const flags = target && attempt(() => /flags:\s*(\d+)/.exec(readFileSync(`/proc/self/fdinfo/${name}`, 'latin1')));
  return target && flags ? [{ fd: Number(name), target, access: Number.parseInt(flags[1], 8) & 3 }] : [];
}

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
