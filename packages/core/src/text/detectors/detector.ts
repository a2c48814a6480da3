import type { Span } from '../../config/plugin.js';
import type { CompiledRule } from '../../policy/rule.js';
import { standsAt } from '../../regex/sticky.js';
import type { Cue, Place } from '../../scan/cue.js';

/** A span, and the id of the catalog's entry that it matched. */
export interface Found extends Span {
  readonly kind?: string;
}

/** Knows one sort of value by its form. */
export interface Detector {
  /** Where it wants to look. Without cues it reads every string. */
  readonly cues?: readonly Cue[];
  /** It reads the whole text at its first candidate, and is not asked about the others. */
  readonly readsWhole?: boolean;
  /** It finds nothing in a shorter text. */
  readonly shortest?: number;
  /** Confirms a candidate, in bounded time unless it finds something. `key` is the nearest key above the string. It is not asked again before the end of its last span, which may be empty. */
  find(text: string, place: Place, key: string | undefined): Found | readonly Found[] | undefined;
}

/** A rule that looks for spans inside strings. */
export interface Finder {
  readonly rule: CompiledRule;
  readonly detector: Detector;
  /** The detector's name, which `redact` shows. Patterns and literals have none. */
  readonly label: string | undefined;
  /** It yields to any other finder that takes the same span. */
  readonly isGuess: boolean;
}

export function spanAt(pattern: RegExp, text: string, start: number): Span | undefined {
  return standsAt(pattern, text, start) ? { start, end: pattern.lastIndex } : undefined;
}

/** The first digit from a place on, if it is near, or else -1. */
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
