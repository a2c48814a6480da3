/** How long the input must be quiet before what is held back is written. */
const IDLE_MS = 100;
/** After this long, the writer is taken to wait for an answer, and not to be in the middle of a word. */
const STALLED_MS = 2000;

/** Tells when an input has gone quiet. Every stream, pipe and transport has its pauses timed here. */
export class IdleTimer {
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly onIdle: (stalled: boolean) => void,
    private readonly isBusy: (() => boolean) | undefined,
  ) {}

  start(stalled = false): void {
    this.stop();
    const check = (): void => {
      // Input that waits for a slow reader has not gone quiet.
      if (this.isBusy?.()) this.start();
      else {
        if (!stalled) this.start(true);
        this.onIdle(stalled);
      }
    };
    // If it was this process that paused, input is waiting, and one more turn of the event loop brings it.
    const checkNextTurn = (): void => {
      this.timer = setTimeout(check, 1).unref();
    };
    this.timer = setTimeout(checkNextTurn, stalled ? STALLED_MS : IDLE_MS).unref();
  }

  stop(): void {
    clearTimeout(this.timer);
  }
}
