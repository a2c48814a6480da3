import type { Place } from '../place.js';
import type { Random } from '../random.js';
import type { NumberDefinition } from './definition.js';

const DEFAULT_SPAN = 1000;

export function compileNumber(definition: NumberDefinition, place: Place): (random: Random) => number {
  const min =
    definition.min ?? (definition.max !== undefined && definition.max < 0 ? definition.max - DEFAULT_SPAN : 0);
  const max = definition.max ?? Math.max(min, 0) + DEFAULT_SPAN;
  if (min > max) place.at('min').fail('must not be greater than "max"');
  const step = definition.precision ?? Number(`1e-${Math.max(decimalsOf(min), decimalsOf(max))}`);
  const decimals = decimalsOf(step);
  // Rounded, since 3 * 0.1 is 0.30000000000000004.
  const multiple = (count: number): number => Number((count * step).toFixed(decimals)) + 0;

  let first = Math.round(min / step);
  if (multiple(first) < min) first++;
  let last = Math.round(max / step);
  if (multiple(last) > max) last--;
  if (!Number.isSafeInteger(first) || !Number.isSafeInteger(last)) {
    place.at('precision').fail('is finer than a number of this size can hold');
  }
  if (first > last) place.at('precision').fail('has no multiple between "min" and "max"');
  return (random) => multiple(random.int(first, last));
}

function decimalsOf(number: number): number {
  const [digits, exponent] = number.toExponential().split('e');
  return Math.min(100, Math.max(0, (digits.split('.')[1] ?? '').length - Number(exponent)));
}
