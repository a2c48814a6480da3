import type { Span } from '../../config/plugin.js';
import type { CompiledRule } from '../../policy/rule.js';
import { standsAt } from '../../regex/sticky.js';
import type { Cue, Place } from '../../scan/cue.js';

/** A span, and the id of the catalog's entry that it matched. */
export interface Found extends Span {
  readonly kind?: string;
}

/** Recognises one kind of value by its form. */
export interface Detector {
  /** Where the prefilter should report candidates. A detector without cues reads every string. */
  readonly cues?: readonly Cue[];
  /** The detector reads the whole text at its first candidate, and is not called for the others. */
  readonly readsWhole?: boolean;
  /** The length of the shortest text in which the detector can match. */
  readonly shortest?: number;
  /** A quick test: false if the text cannot hold a match, even under escapes. */
  mayFind?(text: string): boolean;
  /** Loads what the detector needs, when a configuration first uses it. Returns the reason if it cannot. */
  load?(): string | undefined;
  /** Confirms a candidate, in bounded time unless it matches. `key` is the nearest key above the string. It is not
   * called again for candidates before the end of the last span that it returned, which may be empty. */
  find(text: string, place: Place, key: string | undefined): Found | readonly Found[] | undefined;
}

/** A rule that looks for spans inside strings. */
export interface Finder {
  readonly rule: CompiledRule;
  readonly detector: Detector;
  /** The detector's name, which `redact` shows. Patterns and literals have none. */
  readonly label: string | undefined;
  /** If set, any other finder that matches the same span wins over this one. */
  readonly isGuess: boolean;
  /** It matches only texts that the user has written out. */
  readonly isExact?: boolean;
}

export function spanAt(pattern: RegExp, text: string, start: number): Span | undefined {
  return standsAt(pattern, text, start) ? { start, end: pattern.lastIndex } : undefined;
}

/** The index of the first digit within `reach` characters of `from`, or -1. */
export function nextDigit(text: string, from: number, reach: number): number {
  for (let at = from; at < Math.min(text.length, from + reach); at++) {
    const code = text.charCodeAt(at);
    if (code >= 0x30 && code <= 0x39) return at;
  }
  return -1;
}

/** The matches of a global expression that pass a test, for a detector that reads the whole text. */
export function spansOf(pattern: RegExp, text: string, holds: (match: string, start: number) => boolean): Span[] {
  const matches = [...text.matchAll(pattern)].filter(({ 0: match, index }) => holds(match, index));
  return matches.map(({ 0: match, index }) => ({ start: index, end: index + match.length }));
}
