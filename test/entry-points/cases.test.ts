import { createLineMasker, createMasker } from 'piimask';
import { describe, expect, test } from 'vitest';
import { entryPoints } from '../support/entry-points.js';
import { cases, casesIn, testCases } from './cases.js';

// Where each configuration costs a start, the cases without one run here, and all in cases.slow.ts.
const sample = cases.filter(({ config }) => config === undefined);

describe.each(entryPoints)('$name', (entry) => testCases(entry, entry.startsAnew ? sample : cases));

describe('what real libraries wrote', () => {
  test.each([...casesIn('libraries'), ...cases.filter(({ input }) => input.includes('\n'))])('$name', (each) => {
    const masker = createLineMasker(each.config);
    const output = String(Buffer.concat([masker.write(Buffer.from(each.input)), masker.end()]));
    expect(each.hide?.filter((hidden) => output.includes(hidden))).toEqual([]);
    expect(each.keep?.filter((kept) => !output.includes(kept))).toEqual([]);
    expect(output.split('\n')).toHaveLength(each.input.split('\n').length);
  });
});

test('a second masking changes nothing in any case', () => {
  const changed = [...cases, ...casesIn('libraries')].filter(({ config, input }) => {
    const { maskJson } = createMasker();
    return config === undefined && maskJson(maskJson(input)) !== maskJson(input);
  });
  expect(changed.map(({ name }) => name)).toEqual([]);
});
