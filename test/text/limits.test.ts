import { readFileSync } from 'node:fs';
import { createMasker } from 'piimask';
import { expect, it } from 'vitest';

const page = readFileSync(new URL('../../docs/accuracy.md', import.meta.url), 'utf8');
const masker = createMasker();

/** The second column of the table with this heading. */
function examplesUnder(heading) {
  const rows = page
    .slice(page.indexOf(`| ${heading}`))
    .split('\n\n')[0]
    .split('\n')
    .slice(2);
  expect(rows.length).toBeGreaterThan(3);
  return rows.map((row) => row.split('|')[2].trim().slice(1, -1));
}

it('leaves each example that the docs say it cannot find', () => {
  const examples = examplesUnder('Not found');
  expect(examples.map((example) => masker.maskText(example))).toEqual(examples);
});

it('changes each example that the docs give of a false alarm', () => {
  expect(examplesUnder('Hidden, though').filter((example) => masker.maskText(example) === example)).toEqual([]);
});
