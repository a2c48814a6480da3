import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileInput, type Input, standardInput } from '../io/input.js';
import { statDescriptor, statPath } from '../io/stat.js';
import { CommandError, explained, printable } from '../report.js';

/** The inputs that a scan's operands stand for. */
export class Walk {
  readonly inputs: Input[] = [];
  /** Those that were found in a folder. Among them, a binary file is no mistake. */
  readonly found = new Set<Input>();
  /** Links, pipes and devices in folders. A link leads out of the folder, or to a file that is read anyway. */
  special = 0;
  private readonly report = statDescriptor(1);

  constructor(
    operands: readonly string[],
    private readonly onFailure: (error: CommandError) => void,
  ) {
    for (const operand of operands.length > 0 ? operands : ['-']) {
      if (isFolder(operand)) this.enter(operand);
      else this.attempt(() => this.inputs.push(operand === '-' ? standardInput() : fileInput(operand)));
    }
  }

  private enter(folder: string): void {
    this.attempt(() => {
      for (const entry of list(folder)) {
        const path = join(folder, entry.name);
        if (entry.name === '.git') continue;
        if (entry.isDirectory()) this.enter(path);
        else if (entry.isFile()) this.attempt(() => this.add(fileInput(path)));
        else this.special++;
      }
    });
  }

  private add(input: Input): void {
    // `piimask scan . > report.txt` finds its own report.
    if (input.stats.dev === this.report.dev && input.stats.ino === this.report.ino) return;
    this.inputs.push(input);
    this.found.add(input);
  }

  private attempt(step: () => unknown): void {
    try {
      step();
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      this.onFailure(error);
    }
  }
}

export function isFolder(path: string): boolean {
  try {
    return path !== '-' && statPath(path).isDirectory();
  } catch {
    return false;
  }
}

function list(folder: string) {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    throw explained(`cannot read ${printable(folder)}`, error);
  }
}
