import type { StrategyFactory } from '../config/plugin.js';
import { lazyPattern } from '../regex/lazy-pattern.js';
import { keepEnds, maskWhole } from './code-points.js';

const LABEL = String.raw`[\p{L}\p{M}\p{N}-]{1,63}`;
const ADDRESS = lazyPattern(String.raw`^([^\s@]{1,64})(@${LABEL}(?:\.${LABEL}){1,8})$`, 'u');
const DATE_OR_ADDRESS = /^(?:(?:19|20)\d\d([./-])\d\d\1\d\d|\d\d([./-])\d\d\2(?:19|20)\d\d|\d{1,3}(?:\.\d{1,3}){3})$/;

/** A strategy for one kind of value. `show` gives `undefined` for anything else, which is then masked whole. */
function forKind(show: (value: string) => string | undefined): StrategyFactory {
  return { create: () => ({ mask: (value) => show(value) ?? maskWhole(value) }) };
}

function digitsOf(value: string, form: RegExp): string {
  return form.test(value) ? value.replace(/\D/g, '') : '';
}

export const email = forKind((value) => {
  const [, local, domain] = ADDRESS().exec(value) ?? [];
  if (local === undefined || [...local].length < 2) return undefined;
  return keepEnds(local, 1, 0, (hidden) => '*'.repeat(hidden)) + domain;
});

export const phone = forKind((value) => {
  const digits = digitsOf(value, /^\+?[\d ()./-]{8,30}$/);
  if (digits.length < 8 || digits.length > 15 || DATE_OR_ADDRESS.test(value)) return undefined;
  const northAmerican = (value.startsWith('+') ? /^1(\d{3})\d{3}(\d{4})$/ : /^1?([1-9]\d\d)\d{3}(\d{4})$/).exec(digits);
  if (northAmerican) return `(${northAmerican[1]}) ***-${northAmerican[2]}`;
  let hidden = digits.length - 4;
  return value.replace(/\d/g, (digit) => (hidden-- > 0 ? '*' : digit));
});

export const card = forKind((value) => {
  const digits = digitsOf(value, /^[\d .-]{12,40}$/);
  return digits.length >= 12 && digits.length <= 19 ? `****-****-****-${digits.slice(-4)}` : undefined;
});

export const ssn = forKind((value) =>
  /^\d{3}[ .-]?\d\d[ .-]?\d{4}$/.test(value) ? `***-**-${value.slice(-4)}` : undefined,
);
