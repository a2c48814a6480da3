import { expect, it } from 'vitest';
import { wrongShopLines } from './shop-log.js';

it.each([1, 2, 3])('hides every secret of the shop log and keeps the rest, on seed %i', (seed) => {
  expect(wrongShopLines(100_000, seed)).toEqual([]);
});
