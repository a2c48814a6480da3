// `piimask FOLDER -o FOLDER`, and the same for archives. The output is made beside its place, and moved there at the end.

import { existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { configSource, loadConfiguration } from '../configuration.js';
import { checkEnding } from '../io/filter.js';
import { fileInput, type Input, storedBytes } from '../io/input.js';
import type { Chunks } from '../io/lookahead.js';
import { writeFailure } from '../io/output.js';
import { Progress } from '../io/progress.js';
import { Signals } from '../io/signals.js';
import { CommandError, counted, explained, notify, printable } from '../report.js';
import { isFolder } from '../scan/walk.js';
import { reportStats } from '../stats.js';
import { type Arguments, usageError } from '../usage/arguments.js';
import { Allowance, contentsOf, folderMembers, formatOf, membersOf } from './members.js';
import { Mirror } from './mirror.js';
import { archiveWriter, folderWriter } from './writers.js';

const ARCHIVE_NAME = /\.(?:(zip)|tar|(tar\.gz|tgz))$/i;

/** Whether the command line asks for a folder or an archive to be masked. */
export async function isBundle({ operands }: Arguments): Promise<boolean> {
  if (operands.length !== 1 || operands[0] === '-') return false;
  return isFolder(operands[0]) || (await formatOf(fileInput(operands[0]))) !== undefined;
}

/** A path without links, though its last steps may not exist yet. */
function located(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(located(dirname(resolve(path))), basename(resolve(path)));
}

function checkTarget(input: string, name: string, target: string): void {
  const way = relative(located(input), target);
  if (way !== '..' && !way.startsWith(`..${sep}`))
    throw new CommandError(`${printable(name)} is the input or inside it; write the output elsewhere`);
  checkEnding(name);
  if (ARCHIVE_NAME.test(name)) return;
  if (/\.(?:gz|log|txt|json)$/i.test(name))
    throw usageError('mask', 'the output of a folder or an archive is a folder, or a .tar, .tar.gz, .tgz or .zip');
  // Old files there could be taken for masked ones.
  if (existsSync(target) && !(isFolder(target) && readdirSync(target).length === 0))
    throw new CommandError(`${printable(name)} exists; name a new or an empty folder`);
}

export async function maskBundle(args: Arguments, name: string): Promise<number> {
  const [path] = args.operands;
  const target = located(name);
  checkTarget(path, name, target);
  const source = configSource(args);
  const config = await loadConfiguration(source);
  const archive = isFolder(path) ? undefined : fileInput(path);
  let scratch: string;
  try {
    mkdirSync(dirname(target), { recursive: true });
    scratch = mkdtempSync(join(dirname(target), '.piimask-'));
  } catch (error) {
    throw writeFailure(name, error);
  }
  const discard = (): void => rmSync(scratch, { recursive: true, force: true });
  new Signals(false, 0).beforeDeath(discard);
  let progress: Progress | undefined;
  try {
    const files = (): Input[] => (archive ? [archive] : [...folderMembers(path)].flatMap(({ file }) => file ?? []));
    progress = process.stderr.isTTY ? new Progress(files()) : undefined;
    const showing = async function* (chunks: Chunks): Chunks {
      for await (const chunk of chunks) {
        progress?.advance(chunk.length);
        yield chunk;
      }
    };
    const mirror = new Mirror(args, config, scratch, showing);
    const result = join(scratch, 'result');
    const [isArchive, isZip, isGzipped] = ARCHIVE_NAME.exec(name) ?? [];
    const writer = isArchive
      ? await archiveWriter(result, isZip ? 'zip' : 'tar', Boolean(isGzipped))
      : folderWriter(result);
    if (archive) {
      const allowance = new Allowance(archive);
      const contents = await contentsOf(showing(storedBytes(archive)), allowance);
      await mirror.copy(membersOf(contents, archive.name, path, 0, allowance), writer, archive.name, {
        input: archive,
        allowance,
        depth: 1,
      });
    } else await mirror.copy(folderMembers(path), writer, printable(path).replace(/\/$/, ''));
    renameSync(result, target);
    progress?.clear();
    reportStats(mirror.maskers.stats(), args.flag('stats'), source);
    if (mirror.leftOut > 0) notify(`${printable(name)} lacks ${counted(mirror.leftOut, 'member')}, whole or in part`);
    return mirror.leftOut > 0 ? 2 : 0;
  } catch (error) {
    throw explained(`cannot mask ${printable(path)} into ${printable(name)}`, error);
  } finally {
    progress?.clear();
    discard();
  }
}
