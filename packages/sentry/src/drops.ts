import type { Config } from 'piimask';

/** Tells of what is not sent. `onError` hears of each part. Most apps have none, so the first of a kind is also a warning. */
export class Drops {
  private readonly config: Config | undefined;
  private readonly warnings = new Set<string>();

  constructor(config: Config | undefined) {
    this.config = config;
  }

  /** The masked parts, without those that cannot be read. */
  mapOrDrop<Part, Masked>(parts: readonly Part[], mask: (part: Part) => Masked): Masked[] {
    return parts.flatMap((part) => {
      try {
        return [mask(part)];
      } catch {
        this.report('a part of an envelope could not be read, and was not sent');
        return [];
      }
    });
  }

  report(message: string): void {
    try {
      if (!this.warnings.has(message)) {
        this.warnings.add(message);
        if (typeof globalThis.process?.emitWarning === 'function') process.emitWarning(message, 'piimask');
        else console.warn(`piimask: ${message}`);
      }
      this.config?.onError?.({ source: 'record', message });
    } catch {
      // The rest of the envelope must still be masked.
    }
  }
}
