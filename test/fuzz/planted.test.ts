import fc from 'fast-check';
import { createMasker } from 'piimask';
import { afterAll, describe, expect, it } from 'vitest';

import { entryPoints } from '../support/entry-points.js';
import { expectNothingMoreShown } from '../support/second-masking.js';
import { FORMS, plantedRecords, TRACE } from './planted.js';
import { holds, SEED, scaled } from './run.js';

const cut = (line: string, place: number) => {
  const bytes = Buffer.from(line);
  return bytes.subarray(0, 1 + (place % bytes.length)).toString();
};

describe.each(Object.entries(FORMS))('a planted secret, %s', (_name, wrap) => {
  const masker = createMasker();

  it('is hidden, in a line that stays valid also after a second masking', () => {
    holds(200, plantedRecords.map(wrap), (line) => {
      const masked = masker.maskJson(line);
      expect(masked).not.toMatch(TRACE);
      if (line[0] === '{') JSON.parse(masked);
      expectNothingMoreShown(masked, masker.maskJson(masked));
      expect(masker.stats().errors).toBe(0);
    });
  });

  it('is hidden wherever the line is cut', () => {
    holds(
      400,
      fc.tuple(plantedRecords.map(wrap), fc.noBias(fc.nat())).map(([line, place]) => cut(line, place)),
      (line) => {
        expect(masker.maskJson(line)).not.toMatch(TRACE);
      },
    );
  });
});

describe('every entry point', () => {
  const samples = fc.sample(fc.tuple(plantedRecords, fc.constantFrom(...Object.values(FORMS)), fc.noBias(fc.nat())), {
    seed: SEED,
    numRuns: Math.min(scaled(300), 20_000),
  });
  // A line that is cut after a comma or a bracket may open a document, which a stream reads together with the next.
  const lines = samples
    .flatMap(([data, wrap, place]) => [wrap(data), cut(wrap(data), place)])
    .filter((line) => !/[{[,]\s*$/.test(line));
  const { maskJson, maskText } = createMasker();
  afterAll(() => Promise.all(entryPoints.map((entry) => entry.close?.())));

  it.each(entryPoints.map((entry) => [entry.name, entry] as const))(
    'agrees with the core: %s',
    async (_name, entry) => {
      const carried = lines.filter((line) => entry.carries(line, {}));
      expect(carried.length).toBeGreaterThan(50);
      expect(await entry.run({}, carried)).toEqual(
        carried.map((line) => (line[0] === '{' ? maskJson(line) : maskText(line))),
      );
    },
  );
});
