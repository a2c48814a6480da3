import type { StrategyFactory } from '../config/plugin.js';
import { countCodePoints, keepEnds } from './code-points.js';

interface PartialOptions {
  maskChar?: string;
  keepLeft?: number;
  keepRight?: number;
  text?: string;
}

export const full: StrategyFactory = {
  create({ maskChar = '*' }: PartialOptions) {
    return { mask: (value) => maskChar.repeat(countCodePoints(value)), opaque: true };
  },
};

export const middle: StrategyFactory = {
  create({ maskChar = '*', keepLeft = 1, keepRight = 1, text }: PartialOptions) {
    const fill = (hidden: number): string => text ?? maskChar.repeat(hidden);
    return { mask: (value) => keepEnds(value, keepLeft, keepRight, fill), opaque: keepLeft + keepRight === 0 };
  },
};

export const length: StrategyFactory = {
  create({ maskChar = '*' }: PartialOptions) {
    const fill = (): string => maskChar;
    return {
      mask(value) {
        const count = countCodePoints(value);
        if (count > 15) return keepEnds(value, 5, 5, fill);
        if (count > 8) return keepEnds(value, 3, 3, fill);
        return count > 4 ? keepEnds(value, 3, 0, fill) : maskChar;
      },
    };
  },
};
