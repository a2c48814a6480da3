import { basename } from 'node:path';

/** The name that the user typed. */
export const PROGRAM = basename(process.argv[1] ?? '').startsWith('pino-piimask') ? 'pino-piimask' : 'piimask';

/** A failure that the user can mend. Its message holds no key and nothing from a log. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly exitCode = 2,
  ) {
    super(message);
  }
}

/** Writes out the characters with which a name from outside could move the cursor, or reorder or break a line. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (char) =>
    char.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
}

/** Writes one message to standard error, over the progress line if there is one. */
export function notify(message: string): void {
  process.stderr.write(`${process.stderr.isTTY ? '\r\x1b[K' : ''}${PROGRAM}: ${message}\n`);
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: 'no space left on the device; the disk is full',
  EDQUOT: 'no space left within the disk quota',
  ENOENT: 'no such file or directory',
  ENOTDIR: 'not a directory',
  EACCES: 'permission denied',
  EPERM: 'operation not permitted',
  EROFS: 'read-only file system',
  EFBIG: 'file too large',
  EIO: 'i/o error',
  ELOOP: 'too many symbolic links encountered',
  EMFILE: 'too many open files',
  ENAMETOOLONG: 'name too long',
  EADDRINUSE: 'address already in use',
  EADDRNOTAVAIL: 'address not available',
  ENOTFOUND: 'unknown host',
  EISDIR: 'it is a folder, not a file',
};

/** Puts a system error into words, after what was being tried. Any other error is returned as it is. */
export function explained(attempt: string, error: unknown): unknown {
  const { code = '', syscall } = (error ?? {}) as NodeJS.ErrnoException;
  if (syscall === undefined && !Object.hasOwn(CAUSES, code)) return error;
  return new CommandError(`${attempt}: ${CAUSES[code] ?? 'failed'} (${code})`);
}

/** A count with its noun: `1 record`, `12,000 records`. */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Lays rows out in columns. Numbers stand to the right, and a cell that is far too wide shifts only its own row. */
export function table(rows: readonly (readonly (string | number)[])[]): string {
  const cells = rows.map((row) => row.map((cell) => (typeof cell === 'number' ? grouped(cell) : cell)));
  const widths = cells[0].map((_, i) => cells.reduce((most, row) => Math.max(most, Math.min(row[i].length, 60)), 0));
  const numeric = rows[rows.length - 1].map((cell) => typeof cell === 'number');
  const pad = (cell: string, i: number): string => (numeric[i] ? cell.padStart(widths[i]) : cell.padEnd(widths[i]));
  return cells.map((row) => `${row.map(pad).join('  ').trimEnd()}\n`).join('');
}

/** The kind of an error and its stack. Its message could quote the log. */
export function traceOf(error: unknown): string {
  if (!(error instanceof Error)) return 'error';
  const frames =
    String(error.stack)
      .replace(error.message, '')
      .match(/^ {4}at .*$/gm) ?? [];
  return [(error as NodeJS.ErrnoException).code ?? error.name, ...frames].join('\n');
}
