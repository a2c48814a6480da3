import { resolve } from 'node:path';
import { readWhole } from '../io/input.js';
import { CommandError, printable } from '../report.js';
import { OTHER_PATHS } from './findings.js';

interface Entry {
  file: string;
  rule: string;
  path: string;
}

/** The findings of an earlier JSON report, each known by its file, rule and path. */
export class Baseline {
  private readonly keys: ReadonlySet<string>;

  private constructor(entries: readonly Entry[]) {
    // What was counted together could stand for any new path.
    const exact = entries.filter(({ path }) => path !== OTHER_PATHS);
    this.keys = new Set(exact.map(({ file, rule, path }) => `${located(file)}\n${rule}\n${path}`));
  }

  static async read(file: string): Promise<Baseline> {
    const entries = entriesIn(String(await readWhole(file)).replace(/^\ufeff+/, ''));
    if (entries) return new Baseline(entries);
    throw new CommandError(`${printable(file)} is no baseline; make one with \`scan --json\``);
  }

  of(file: string): (rule: string, path: string) => boolean {
    const place = located(file);
    return (rule, path) => this.keys.has(`${place}\n${rule}\n${path}`);
  }
}

/** `logs/a.log`, `./logs/a.log` and `logs\a.log` are one file. */
function located(file: string): string {
  return resolve(file.replaceAll('\\', '/'));
}

function entriesIn(json: string): Entry[] | undefined {
  try {
    const {
      findings,
      files,
      suspects = [],
    } = JSON.parse(json) as {
      findings: Entry[];
      suspects?: Entry[];
      files?: { file: string; findings: Entry[] }[];
    };
    // A report without `files` names only the first file of each finding.
    const entries = files?.flatMap(({ file, findings: own }) => own.map((entry) => ({ ...entry, file }))) ?? findings;
    const isEntry = ({ file, rule, path }: Entry): boolean =>
      [file, rule, path].every((part) => typeof part === 'string');
    const doubted = suspects.map((suspect) => ({ ...suspect, rule: JSON.stringify(suspect.rule ?? null) }));
    return [...entries, ...doubted].every(isEntry) ? [...entries, ...doubted] : undefined;
  } catch {
    return undefined;
  }
}
