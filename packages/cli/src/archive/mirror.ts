// Masks each member of a folder or an archive into a new one.

import { closeSync, openSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Config } from 'piimask';
import { gzipOutput } from '../io/gzip-output.js';
import { type Input, readInput } from '../io/input.js';
import { Undecodable } from '../io/kind.js';
import type { Chunks } from '../io/lookahead.js';
import { descriptorOutput, type Output } from '../io/output.js';
import { Outlet, pump } from '../io/pump.js';
import { CommandError, explained, notify, printable } from '../report.js';
import { Maskers } from '../table/maskers.js';
import type { Arguments } from '../usage/arguments.js';
import { Allowance, type Contents, contentsOf, type Member, membersOf, Refused } from './members.js';
import { archiveWriter, type Writer } from './writers.js';

/** A name without `./` and empty steps, or undefined if it could lead out of the output. */
function safeName(name: string): string | undefined {
  const steps = name.split('/').filter((step) => step !== '' && step !== '.');
  return /^[/\\]|^[A-Za-z]:|\0|(?:^|[/\\])\.\.(?:$|[/\\])/.test(name) ? undefined : steps.join('/');
}

export class Mirror {
  /** How many members were left out, whole or in part. */
  leftOut = 0;
  readonly maskers: Maskers;
  private output: Output | undefined;
  private readonly outlet = new Outlet(async (bytes) => this.output?.write(bytes));
  private files = 0;

  /** `scratch` is a folder for the member that is being masked. `counted` passes on the bytes of a file on disk. */
  constructor(
    args: Arguments,
    config: Config,
    private readonly scratch: string,
    private readonly counted: (chunks: Chunks) => Chunks,
  ) {
    this.maskers = new Maskers(args, config, this.outlet);
  }

  /** `outer` is the stored file that the members come from, unless they are a folder's. */
  async copy(
    members: AsyncIterable<Member> | Iterable<Member>,
    writer: Writer,
    place: string,
    outer?: Outer,
  ): Promise<void> {
    for await (const member of members) {
      const name = safeName(member.name);
      const shown = `${place}/${printable(member.name)}`;
      if (name === undefined) this.leaveOut(`${shown}: its name leads out of the archive`);
      else if (member.type === 'other') this.leaveOut(`${shown}: it is a link or a special file`);
      else if (member.type === 'folder') await (name !== '' && writer.add({ ...member, name }));
      else {
        const file = join(this.scratch, String(this.files++));
        if (await this.mask(member, shown, file, outer)) await writer.add({ ...member, name }, file);
        rmSync(file, { force: true });
      }
    }
    await writer.end();
  }

  private async mask(member: Member, shown: string, file: string, outer: Outer | undefined): Promise<boolean> {
    const { input, allowance, depth } = outer ?? {
      input: member.file as Input,
      allowance: new Allowance(member.file as Input),
      depth: 0,
    };
    let contents: Contents | undefined;
    try {
      contents = await contentsOf(outer ? member.chunks : this.counted(member.chunks), allowance);
      const { format, isGzipped, chunks } = contents;
      if (format) {
        const members = membersOf(contents, shown, member.file?.path, depth, allowance);
        await this.copy(members, await archiveWriter(file, format, isGzipped), shown, {
          input,
          allowance,
          depth: depth + 1,
        });
      } else await this.maskText({ name: shown, path: member.name, stats: input.stats, chunks }, file, isGzipped);
      return true;
    } catch (error) {
      const known = error instanceof Undecodable ? new CommandError(`${shown}: ${error.message}`) : error;
      if (known instanceof Refused || this.outlet.hasFailed) throw known;
      const failure = explained(`cannot read ${shown}`, known);
      if (!(failure instanceof CommandError)) throw failure;
      this.leaveOut(failure.message);
      return false;
    } finally {
      contents?.chunks.close();
    }
  }

  private async maskText(input: Input, file: string, isGzipped: boolean): Promise<void> {
    const fd = openSync(file, 'wx', 0o600);
    const plain = descriptorOutput(fd, 'the output');
    const before = this.maskers.stats().limits.maxRecordBytes;
    let hasLost = false;
    try {
      this.output = isGzipped ? gzipOutput(plain, false) : plain;
      await pump(readInput(input, { onLoss: () => (hasLost = true) }), this.maskers.sinkFor(input));
      await this.output.salvage();
    } finally {
      closeSync(fd);
    }
    if (hasLost || this.maskers.stats().limits.maxRecordBytes > before)
      this.leaveOut(`a part of ${input.name}, for which a marker stands`);
  }

  private leaveOut(what: string): void {
    this.leftOut++;
    notify(`left out ${what}`);
  }
}

export interface Outer {
  readonly input: Input;
  readonly allowance: Allowance;
  /** How many archives are around the members. */
  readonly depth: number;
}
