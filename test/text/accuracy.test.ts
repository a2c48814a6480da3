import { expect, it } from 'vitest';
import { falseAlarms, plant } from './accuracy/measure.mjs';
import { IBAN_COUNTRIES } from './accuracy/values.mjs';

// Enough values to pass every card length and IBAN country once. The script takes the full figures.
const planted = plant(IBAN_COUNTRIES.length + 30, 2);
const ANY_SIGN = 'password with any sign, under its key';

it.each(planted.filter(({ kind }) => kind !== ANY_SIGN))('replaces exactly each $kind in each form', (result) => {
  expect([...result.missed, ...result.inexact]).toEqual([]);
  expect(result.exact).toBeGreaterThan(2000);
});

it('hides over 99.5% of passwords that hold any sign, though unquoted ones have no sure end', () => {
  const result = planted.find(({ kind }) => kind === ANY_SIGN);
  expect(result.hidden / result.planted).toBeGreaterThan(0.995);
});

it.each(falseAlarms(20_000, 2))('changes under 0.1% of the lines that hold a $kind', ({ lines, changed }) => {
  expect(changed.length / lines).toBeLessThan(0.001);
});
