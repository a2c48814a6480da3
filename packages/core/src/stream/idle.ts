/** How long the input must be quiet before what is held back is written. */
const IDLE_MS = 100;
/** After this long, assume that the writer is waiting for an answer, and is not in the middle of a word. */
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
      // Restart the timer under backpressure: input that is waiting for a slow reader is not idle.
      if (this.isBusy?.()) this.start();
      else {
        if (!stalled) this.start(true);
        this.onIdle(stalled);
      }
    };
    // Wait one more turn of the event loop: if this process was the one that paused, pending input arrives then.
    const checkNextTurn = (): void => {
      this.timer = setTimeout(check, 1).unref();
    };
    this.timer = setTimeout(checkNextTurn, stalled ? STALLED_MS : IDLE_MS).unref();
  }

  stop(): void {
    clearTimeout(this.timer);
  }
}
