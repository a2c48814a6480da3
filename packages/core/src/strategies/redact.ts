import type { StrategyFactory } from '../config/plugin.js';
import { markerOf, REDACTED } from './markers.js';

export const redact: StrategyFactory = {
  create(options) {
    const { text, whole } = options as { text?: string; whole?: boolean };
    return {
      mask: (_, { detector }) => text ?? (detector === undefined ? REDACTED : markerOf(detector)),
      whole,
      booleans: true,
      opaque: true,
    };
  },
};
