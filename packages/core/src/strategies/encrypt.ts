import type { MaskContext, StrategyFactory } from '../config/plugin.js';
import { type Sealed, seal, tokenKey } from './token.js';

export const encrypt: StrategyFactory = {
  create(_, setup) {
    const key = tokenKey(setup.deriveKey);
    return { mask: (value, context) => seal(contentOf(value, context), key), booleans: true, opaque: true };
  },
};

function contentOf(value: string, { type, written }: MaskContext): Sealed {
  if (type !== 'string') return ['l', value];
  return written === undefined ? ['s', value] : [escapeLevels(written, value), written];
}

/** How often `written` must be unescaped to give the value. */
function escapeLevels(written: string, value: string): number {
  let levels = 0;
  try {
    for (let text = written; text !== value && text.includes('\\') && levels < 8; levels++) {
      text = JSON.parse(`"${text}"`);
    }
  } catch {
    // The remaining escapes are not JSON's.
  }
  return levels;
}
