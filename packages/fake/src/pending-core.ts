export type { Plugin, StrategyFactory } from '../../core/src/config/plugin.js';
export type { Rule } from '../../core/src/config/types.js';

export class ConfigError extends Error {
  override readonly name = 'ConfigError';
  constructor(place: string, problem: string) {
    super(`${place}: ${problem}`);
  }
}
