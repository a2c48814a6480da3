import type { Span } from '../config/plugin.js';

export interface Detector {
  /** It runs only on a string that has one of these signals. */
  readonly signals: number;
  /** `key` is the nearest key above the string, if there is one. */
  find(text: string, key: string | undefined): Iterable<Span>;
}

export const NO_SPANS: readonly Span[] = [];

/**
 * The spans that `validate` makes of a global expression's matches. The search goes on after each span, or after a
 * refused match unless `validate` moves `lastIndex`. Every expression here is bounded or consumes what it reads.
 */
export function spansOf(
  pattern: RegExp,
  text: string,
  validate: (match: RegExpExecArray) => Span | undefined,
): readonly Span[] {
  let spans: Span[] | undefined;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const span = validate(match);
    if (!span) continue;
    spans ??= [];
    spans.push(span);
    pattern.lastIndex = span.end;
  }
  return spans ?? NO_SPANS;
}

export function wholeMatch(match: RegExpExecArray): Span {
  return { start: match.index, end: match.index + match[0].length };
}

/** Tests a sticky expression at one place. With a lookbehind, that asks what stands before the place. */
export function standsAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(text);
}
