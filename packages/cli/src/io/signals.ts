import { constants } from 'node:os';
import { notify } from '../report.js';

// `npx` passes on the Ctrl-C that the terminal has already sent to the whole pipeline.
const ECHO_MS = /^"?(?:pino-)?piimask\b/.test(process.env.npm_lifecycle_script ?? '') ? 250 : 0;
/** The time to write what is held, once the grace period is over. */
const LAST_WRITE_MS = 1000;

/** Ends the process by a signal, which tells a shell to stop its script too. */
export function dieOf(signal: NodeJS.Signals): never {
  // Node ignores some signals, and gives them their default action back when their last listener goes.
  if (signal !== 'SIGKILL') process.on(signal, () => {}).removeAllListeners(signal);
  process.kill(process.pid, signal);
  // Process 1 cannot be killed so.
  process.exit(128 + constants.signals[signal]);
}

/** How a run meets Ctrl-C and other requests to stop. */
export class Signals {
  private readonly grace = new AbortController();
  /** Aborted when the input has not ended within the grace period. */
  readonly deadline: AbortSignal = this.grace.signal;
  private readonly firstAt = new Map<NodeJS.Signals, number>();
  private cleanUp: (() => void) | undefined;

  /** With `drains`, a first Ctrl-C or SIGTERM is left to the program that feeds the pipe, whose last lines matter most. */
  constructor(
    private readonly drains: boolean,
    private readonly graceMs: number,
  ) {
    if (drains) process.on('SIGINT', this.receive).on('SIGTERM', this.receive);
  }

  get interrupted(): boolean {
    return this.firstAt.size > 0;
  }

  /** Runs `cleanUp` before a signal ends the process. */
  beforeDeath(cleanUp: () => void): void {
    this.cleanUp = cleanUp;
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.off(signal, this.receive).on(signal, this.receive);
  }

  die(signal: NodeJS.Signals): never {
    this.cleanUp?.();
    dieOf(signal);
  }

  private readonly receive = (signal: NodeJS.Signals): void => {
    if (!this.drains || signal === 'SIGHUP') this.die(signal);
    const first = this.firstAt.get(signal);
    // A supervisor may send SIGTERM to the process and then to its group, so only a second Ctrl-C means "now".
    if (first !== undefined && signal === 'SIGINT' && performance.now() - first >= ECHO_MS) this.die(signal);
    if (first !== undefined) return;
    this.firstAt.set(signal, performance.now());
    if (signal === 'SIGTERM') setTimeout(() => this.expire(), this.graceMs);
    else if (process.stderr.isTTY) setTimeout(notify, 1000, 'waiting for the input to end; Ctrl-C again quits').unref();
  };

  private expire(): void {
    notify(`the input did not end within ${this.graceMs / 1000} s of SIGTERM`);
    this.grace.abort();
    setTimeout(() => this.die('SIGTERM'), LAST_WRITE_MS);
  }
}
