import { notify } from '../report.js';

// `npx` passes on the Ctrl-C that the terminal has already sent to the whole pipeline.
const ECHO_MS = /^"?(?:pino-)?piimask\b/.test(process.env.npm_lifecycle_script ?? '') ? 250 : 0;

/** How a run meets Ctrl-C and other requests to stop. */
export class Signals {
  private interruptedAt: number | undefined;
  private cleanUp: (() => void) | undefined;

  /** With `drains`, the first Ctrl-C is left to the program that feeds the pipe, whose last lines must still arrive. */
  constructor(private readonly drains: boolean) {
    if (drains) process.on('SIGINT', this.receive);
  }

  get interrupted(): boolean {
    return this.interruptedAt !== undefined;
  }

  /** Runs `cleanUp` before a signal ends the process. */
  beforeDeath(cleanUp: () => void): void {
    this.cleanUp = cleanUp;
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.off(signal, this.receive).on(signal, this.receive);
  }

  private readonly receive = (signal: NodeJS.Signals): void => {
    if (signal === 'SIGINT' && this.drains) {
      if (this.interruptedAt === undefined) {
        this.interruptedAt = performance.now();
        if (process.stderr.isTTY) setTimeout(notify, 1000, 'waiting for the input to end; Ctrl-C again quits').unref();
        return;
      }
      if (performance.now() - this.interruptedAt < ECHO_MS) return;
    }
    this.cleanUp?.();
    // Dying of the signal itself tells the shell to stop its script too.
    process.removeAllListeners(signal).kill(process.pid, signal);
  };
}
