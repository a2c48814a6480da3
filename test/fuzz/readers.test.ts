import { createMasker } from 'piimask';
import { describe, expect, it } from 'vitest';
import { expectNothingMoreShown } from '../support/second-masking.js';
import { documents, PIECES, soupOf } from './inputs.js';
import { holds } from './run.js';

const soups = Object.entries({ ...PIECES, all: Object.values(PIECES).flat() });

describe.each(soups)('any text made of the pieces of %s', (_name, pieces) => {
  it('is searched without a failure, and alike in a record and in a live object', () => {
    const masker = createMasker();
    holds(800, soupOf(pieces), (text) => {
      const { errors } = masker.stats();
      masker.maskText(text);
      expect(JSON.parse(masker.maskJson(JSON.stringify({ msg: text })))).toEqual(masker.mask({ msg: text }));
      expect(masker.stats().errors).toBe(errors);
    });
  });

  it('shows no more after a second masking', () => {
    const masker = createMasker();
    holds(800, soupOf(pieces), (text) => {
      const once = masker.maskText(text);
      expectNothingMoreShown(once, masker.maskText(once));
    });
  });
});

it('shows no more of a record after a second masking', () => {
  const masker = createMasker();
  holds(1500, documents, (text) => {
    const once = masker.maskJson(text);
    expectNothingMoreShown(once, masker.maskJson(once));
  });
});
