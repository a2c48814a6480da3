import type { Span } from '../config/plugin.js';
import { runWithin } from '../platform/index.js';

/** A regular expression that cannot stall the process. Both methods throw when they give up on a text. */
export interface SafePattern {
  test(text: string): boolean;
  /** Every match that is not empty. Where the expression has a group named `value`, that group alone. */
  spans(text: string): Span[];
}

export const TOO_SLOW = 'a regular expression ran out of time';

/** JavaScript's own engine, with no guard. */
export function nativePattern(source: string, flags: string, hasValueGroup: boolean): SafePattern {
  const once = new RegExp(source, flags);
  const every = new RegExp(source, `${flags}g${hasValueGroup ? 'd' : ''}`);
  return {
    test: (text) => once.test(text),
    spans(text) {
      const spans: Span[] = [];
      every.lastIndex = 0;
      for (let match = every.exec(text); match; match = every.exec(text)) {
        // If the `value` group did not take part in the match, hide the whole match, which is the safer choice.
        const [start, end] = match.indices?.groups?.value ?? [match.index, every.lastIndex];
        if (end > start) spans.push({ start, end });
        if (match[0] === '') {
          every.lastIndex += /[uv]/.test(flags) && (text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1;
        }
      }
      return spans;
    },
  };
}

/** Runs a pattern under a deadline that grows with the text. If the runtime cannot interrupt it, every call throws. */
export function withDeadline(pattern: SafePattern): SafePattern {
  return {
    test: (text) => runBounded(() => pattern.test(text), text),
    spans: (text) => runBounded(() => pattern.spans(text), text),
  };
}

function runBounded<T>(task: () => T, text: string): T {
  try {
    if (runWithin) return runWithin(100 + Math.ceil(text.length / 2000), task);
  } catch {
    // The deadline has passed.
  }
  throw new RangeError(TOO_SLOW);
}
