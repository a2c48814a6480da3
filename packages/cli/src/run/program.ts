import type { ChildProcess, IOType } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, readFileSync } from 'node:fs';
import { constants } from 'node:os';
import type { Readable } from 'node:stream';
import { isatty } from 'node:tty';
import spawn from 'cross-spawn';
import { dieOf } from '../io/signals.js';
import { CommandError, PROGRAM, printable } from '../report.js';
import { openChannels } from './channels.js';
import { INHERITED } from './descriptors.js';
import { parentChannel, relayMessages } from './messages.js';

const PASSED_ON = ['SIGTERM', 'SIGINT', 'SIGHUP', 'SIGQUIT', 'SIGUSR1', 'SIGUSR2', 'SIGWINCH', 'SIGALRM'] as const;
/** A terminal sends these to the program too, and many programs take a second Ctrl-C as "quit now". */
const FROM_TERMINAL: readonly string[] = ['SIGINT', 'SIGQUIT', 'SIGWINCH'];
const STOPPING: readonly string[] = ['SIGTERM', 'SIGINT', 'SIGHUP', 'SIGQUIT'];
/** To die of one of these could write a core file, with raw output in it. */
const DUMPS_CORE = /^SIG(?:QUIT|ILL|TRAP|ABRT|IOT|BUS|FPE|SEGV|SYS|XCPU|XFSZ)$/;
/** Sockets from systemd count only if `LISTEN_PID` is the program's own id, which only a shell knows before it starts. */
const AS_LISTENER = `command -v -- "$1" >/dev/null || { echo "$0: command not found" >&2; exit 127; }
LISTEN_PID=$$; exec "$@"`;

export type Ending = [code: number | null, signal: NodeJS.Signals | null];

export interface Program {
  /** Its standard output and error. */
  outputs: Readable[];
  ended: Promise<Ending>;
}

/** Starts a program with this process's standard input and other descriptors, and passes signals on to it. */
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
    const ipc = parentChannel();
    const options = { stdio: stdioFor(outputs, ipc?.fd), serialization: ipc?.serialization };
    const started =
      process.env.LISTEN_PID === String(process.pid) && existsSync('/bin/sh')
        ? spawn('/bin/sh', ['-c', AS_LISTENER, PROGRAM, command, ...args], options)
        : spawn(command, args, options);
    child = started;
    const exited = new Promise<Ending>((resolve) => {
      started.once('exit', (...ending) => resolve(ending));
      // On Windows a missing command is reported in place of the exit. Any other error is an undelivered signal.
      started.on('error', ({ code }: NodeJS.ErrnoException) => code === 'ENOENT' && resolve([127, null]));
    });
    await once(started, 'spawn');
    const ended = ipc ? relayMessages(started, exited).then(() => exited) : exited;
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

/** Each descriptor keeps its number. */
function stdioFor(outputs: readonly (number | IOType)[], ipc: number | undefined): (number | IOType | 'ipc')[] {
  const stdio: (number | IOType | 'ipc')[] = ['inherit', ...outputs];
  for (const fd of INHERITED) stdio[fd] = fd;
  if (ipc !== undefined) stdio[ipc] = 'ipc';
  return Array.from(stdio, (each) => each ?? 'ignore');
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
