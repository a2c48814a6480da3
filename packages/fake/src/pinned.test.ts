// Users store these results. A failure here means that their data would change: that needs a major release.
import { readFileSync } from 'node:fs';
import { createMasker } from 'piimask';
import { afterEach, expect, it, vi } from 'vitest';
import fake, { createEntityMask, scramble } from './index.js';

const KEY = 'test-key-'.repeat(4);
const pinned = JSON.parse(readFileSync(new URL('./fixtures/pinned.json', import.meta.url), 'utf8'));

afterEach(() => void vi.unstubAllEnvs());

it.each(pinned.strategy)('the strategy with $options still gives its keyed fake', ({ options, original, expected }) => {
  const rules = [{ match: 'field', strategy: { type: 'fake', ...options } }];
  expect(createMasker({ key: KEY, plugins: [fake], rules }).mask({ field: original })).toEqual({ field: expected });
});

it('an entity mask still gives its fakes, with a secret and without', () => {
  vi.stubEnv('PIIMASK_KEY', '');
  const { mask, records, keyed, unkeyed } = pinned.entity;
  expect(createEntityMask({ ...mask, secret: KEY }).scramble(records)).toEqual(keyed);
  expect(createEntityMask(mask).scramble(records)).toEqual(unkeyed);
});

it.each(pinned.scramble)('scramble with $options still gives its result', ({ options, original, expected }) => {
  expect(scramble(original, options)).toBe(expected);
});
