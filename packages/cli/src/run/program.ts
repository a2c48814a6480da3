import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, readFileSync } from 'node:fs';
import { constants } from 'node:os';
import type { Readable } from 'node:stream';
import { isatty } from 'node:tty';
import { dieOf } from '../io/signals.js';
import { CommandError, printable } from '../report.js';
import { openChannels } from './channels.js';

const PASSED_ON = ['SIGTERM', 'SIGINT', 'SIGHUP', 'SIGQUIT', 'SIGUSR1', 'SIGUSR2', 'SIGWINCH', 'SIGALRM'] as const;
/** A terminal sends these to the program too, and many programs take a second Ctrl-C as "quit now". */
const FROM_TERMINAL: readonly string[] = ['SIGINT', 'SIGQUIT', 'SIGWINCH'];
const STOPPING: readonly string[] = ['SIGTERM', 'SIGINT', 'SIGHUP', 'SIGQUIT'];
/** To die of one of these could write a core file, with raw output in it. */
const DUMPS_CORE = /^SIG(?:QUIT|ILL|TRAP|ABRT|IOT|BUS|FPE|SEGV|SYS|XCPU|XFSZ)$/;

export type Ending = [code: number | null, signal: NodeJS.Signals | null];

export interface Program {
  /** Its standard output and error. */
  outputs: Readable[];
  ended: Promise<Ending>;
}

/** Starts a program with this process's standard input, and passes signals on to it. */
export async function startProgram([command, ...args]: readonly string[]): Promise<Program> {
  const channels = openChannels();
  let child: ChildProcess | undefined;
  let stoppedLate = false;
  for (const signal of PASSED_ON.filter((name) => name in constants.signals)) {
    process.on(signal, () => {
      if (child?.exitCode === null && child.signalCode === null) {
        if (!(FROM_TERMINAL.includes(signal) && isInForeground())) child.kill(signal);
      } else if (STOPPING.includes(signal)) {
        // Only a slow reader is left to wait for. The first signal may be the one that ended the program.
        if (stoppedLate) process.exit(exitCodeFor([null, signal]));
        stoppedLate = true;
      }
    });
  }
  try {
    const outputs = channels?.map(({ descriptor }) => descriptor) ?? (['pipe', 'pipe'] as const);
    const started = spawn(command, args, { stdio: ['inherit', ...outputs] });
    child = started;
    const ended = new Promise<Ending>((resolve) => started.once('exit', (...ending) => resolve(ending)));
    await once(started, 'spawn');
    // A signal that cannot be delivered is reported so, and must not end the masking.
    started.on('error', () => {});
    return {
      outputs: channels?.map(({ reader }) => reader) ?? ([started.stdout, started.stderr] as Readable[]),
      ended,
    };
  } catch (error) {
    throw notStarted(command, error as NodeJS.ErrnoException);
  } finally {
    for (const { descriptor } of channels ?? []) closeSync(descriptor);
  }
}

/** The exit code that stands for a program's ending. Where that was a signal, this process dies of it instead. */
export function exitCodeFor([code, signal]: Ending): number {
  if (signal === null) return code ?? 1;
  return DUMPS_CORE.test(signal) ? 128 + constants.signals[signal] : dieOf(signal);
}

function notStarted(command: string, { code }: NodeJS.ErrnoException): CommandError {
  // A whole command line in quotes, or `TOKEN=... node`, arrives as the command's name.
  const [name] = command.split(/[\s=]/, 1);
  const hint = name === command ? '' : '; no shell reads the command, so give each word on its own';
  const shown = `${printable(name)}${hint && '...'}`;
  if (code === 'ENOENT') return new CommandError(`${shown}: command not found${hint}`, 127);
  return new CommandError(`${shown}: ${code === 'EACCES' ? 'permission denied' : 'cannot be run'} (${code})`, 126);
}

function isInForeground(): boolean {
  if (![0, 1, 2].some(isatty)) return false;
  try {
    const stat = readFileSync('/proc/self/stat', 'latin1');
    const [, , group, , , terminalGroup] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return group === terminalGroup;
  } catch {
    return true;
  }
}
