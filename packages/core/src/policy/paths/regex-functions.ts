import type { FilterFunction } from 'json-p3';
import { compilePattern, type SafePattern } from '../../regex/pattern.js';

// A regex can come from the record itself, so both its length and the size of the cache are bounded.
const MAX_SOURCE_LENGTH = 2000;
const MAX_CACHED = 256;

/** JSONPath's `match` (whole) or `search`, on expressions that cannot stall. */
export function regexFunction(library: typeof import('json-p3'), whole: boolean): FilterFunction {
  const { ValueType, LogicalType } = library.FunctionExpressionType;
  const cache = new Map<string, SafePattern | undefined>();
  return {
    argTypes: [ValueType, ValueType],
    returnType: LogicalType,
    call(text: unknown, source: unknown): boolean {
      if (typeof text !== 'string' || typeof source !== 'string') return false;
      if (source.length > MAX_SOURCE_LENGTH) throw new RangeError('the expression in a filter is too long');
      if (!cache.has(source)) {
        if (cache.size >= MAX_CACHED) cache.clear();
        const expression = fromIRegexp(source);
        cache.set(source, expression && compilePattern(expression, 'filter', { whole }));
      }
      return cache.get(source)?.test(text) ?? false;
    },
  };
}

/** RFC 9485 differs from JavaScript in its dot and in `\-`. An invalid expression matches nothing. */
function fromIRegexp(source: string): RegExp | undefined {
  const translated = source.replace(/\\.|\[(?:\\.|[^\\\]])*\]|\./gs, (part) => {
    if (part === '.') return '[^\\n\\r]';
    return part === '\\-' ? '-' : part;
  });
  try {
    return new RegExp(translated, 'u');
  } catch {
    return undefined;
  }
}
