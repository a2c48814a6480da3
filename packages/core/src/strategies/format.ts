import { parseFormat } from '../config/mask-format.js';
import type { StrategyFactory, StrategySetup } from '../config/plugin.js';
import { keepEnds } from './code-points.js';

export const format: StrategyFactory = {
  create(options, setup: StrategySetup) {
    const { left, character, count, atMost, right } =
      parseFormat(String(options.value)) ??
      setup.fail('not a mask format; write it as "L4*6R4", "L4*6?R4" or "*14"', 'value');
    const fill = (hidden: number): string => character.repeat(atMost ? Math.min(count, hidden) : count);
    return { mask: (value) => keepEnds(value, left, right, fill), opaque: left + right === 0 };
  },
};
