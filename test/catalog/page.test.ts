import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { catalogPage, PAGE } from '../../build/catalog.mjs';

it('lists the catalog as it is in docs/catalog.md (to rewrite the page: npm run docs:catalog)', async () => {
  expect(readFileSync(PAGE, 'utf8')).toBe(await catalogPage());
});
