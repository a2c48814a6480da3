import type { Span } from '../config/plugin.js';
import { matchAt } from './sticky.js';

/** How far past a mark a failing match may read. Without a limit, a text full of marks would take quadratic time. */
const REACH = 640;

/** Matches the text before and after a mark of the catalog. The expressions are built when the mark is first found. */
export class Surroundings {
  private readonly before: RegExp | undefined;
  private readonly after: RegExp;

  constructor(before: RegExp | undefined, after: RegExp) {
    this.before = before && new RegExp(`(?<=(?<all>${before.source}))`, `${before.flags}yd`);
    this.after = new RegExp(after.source, `${after.flags}yd`);
  }

  /** The spans of the whole match around a mark and of its group named `secret`, or undefined if there is no match. */
  match(text: string, { start, end }: Span): (Span & { secret: Span | undefined }) | undefined {
    const head = this.before && matchAt(this.before, text, start);
    if (head === null) return undefined;
    const near = text.length > end + REACH ? text.slice(0, end + REACH) : text;
    let tail = matchAt(this.after, near, end);
    if (tail && near !== text && end + tail[0].length === near.length) tail = matchAt(this.after, text, end);
    if (!tail) return undefined;
    const secret = tail.indices?.groups?.secret ?? head?.indices?.groups?.secret;
    return {
      start: start - (head?.groups?.all.length ?? 0),
      end: end + tail[0].length,
      secret: secret && { start: secret[0], end: secret[1] },
    };
  }
}
