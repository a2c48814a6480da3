import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { CommandError } from '../report.js';
import { descriptorOutput, type Output, writeFailure } from './output.js';
import type { Signals } from './signals.js';
import { statIfPresent } from './stat.js';

/** Writes beside the target and renames at the end, so that the target is whole or as it was. */
export function fileOutput(name: string, newFileMode: number, signals: Signals): Output {
  try {
    const before = statIfPresent(name);
    // A device or a pipe cannot be replaced, and a name such as /dev/stdout must not be.
    if (before && (!before.isFile() || /^\/(?:dev\/(?:std|fd\/)|proc\/)/.test(name))) {
      return descriptorOutput(fs.openSync(name, 'a'), name);
    }
    if (before) fs.accessSync(name, fs.constants.W_OK);
    return replacement(name, before, newFileMode, signals);
  } catch (error) {
    throw writeFailure(name, error);
  }
}

function replacement(name: string, before: fs.BigIntStats | undefined, newFileMode: number, signals: Signals): Output {
  const target = before ? fs.realpathSync(name) : followLinks(name);
  const suffix = randomBytes(4).toString('hex');
  // Hidden, and with another ending, so that a log shipper that watches the folder passes it over.
  const temporary = join(dirname(target), `.${basename(target).slice(0, 50)}.${suffix}.tmp`);
  const discard = (): void => fs.rmSync(temporary, { force: true });
  signals.beforeDeath(discard);
  const fd = fs.openSync(temporary, 'wx', before ? 0o600 : newFileMode);

  /** Why the old file may hold lines that the new one lacks, if it may. */
  const disturbance = (): string | undefined => {
    if (!before) return undefined;
    if (signals.interrupted) return 'the input was interrupted';
    const now = statIfPresent(target);
    const changed = now && (now.ino !== before.ino || now.size !== before.size || now.mtimeNs !== before.mtimeNs);
    return changed ? 'another program wrote to it meanwhile' : undefined;
  };

  return {
    ...descriptorOutput(fd, name),
    discard,
    async commit(objection) {
      try {
        if (before) inherit(fd, before);
        fs.fsyncSync(fd);
        fs.closeSync(fd);
        // The end of a pipe is seen before the Ctrl-C that caused it. Two turns hold one whole poll for signals.
        await nextTurn().then(nextTurn);
        const reason = disturbance() ?? objection;
        const destination = reason === undefined ? target : `${target}.${suffix}.partial`;
        fs.renameSync(temporary, destination);
        if (reason)
          throw new CommandError(`${name} was not replaced, since ${reason}; the output is in ${destination}`);
      } catch (error) {
        throw writeFailure(name, error);
      }
    },
  };
}

/** Where a file that does not exist yet will be. A loop of links has failed before this. */
function followLinks(name: string): string {
  if (!fs.lstatSync(name, { throwIfNoEntry: false })?.isSymbolicLink()) return name;
  return followLinks(resolve(fs.realpathSync(dirname(name)), fs.readlinkSync(name)));
}

function inherit(fd: number, { uid, gid, mode }: fs.BigIntStats): void {
  // Only root may give a file away, and some file systems have neither owners nor modes.
  for (const step of [
    () => fs.fchownSync(fd, -1, Number(gid)),
    () => fs.fchownSync(fd, Number(uid), -1),
    () => fs.fchmodSync(fd, Number(mode)),
  ]) {
    try {
      step();
    } catch {}
  }
}
