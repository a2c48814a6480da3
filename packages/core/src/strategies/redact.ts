import type { StrategyFactory } from '../config/plugin.js';
import { markerOf, REDACTED } from './markers.js';

const markers = new Map<string, string>();

/** Cached: a marker that is joined anew for each hit must be flattened each time too. */
function markerFor(detector: string): string {
  if (!markers.has(detector)) markers.set(detector, markerOf(detector));
  return markers.get(detector) as string;
}

export const redact: StrategyFactory = {
  create(options) {
    const { text, whole } = options as { text?: string; whole?: boolean };
    return {
      mask: (_, { detector }) => text ?? (detector === undefined ? REDACTED : markerFor(detector)),
      whole,
      booleans: true,
      opaque: true,
    };
  },
};
