import type { StrategyFactory } from '../config/plugin.js';

export const REDACTED = '[REDACTED]';

export const redact: StrategyFactory = {
  create(options) {
    const { text, whole } = options as { text?: string; whole?: boolean };
    return {
      mask: (_, { detector }) => text ?? (detector === undefined ? REDACTED : `[REDACTED:${detector}]`),
      whole,
      booleans: true,
      opaque: true,
    };
  },
};
