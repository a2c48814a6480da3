import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { lineMasker } from '../support/filter-off.js';
import { sharedData } from '../support/shared-data.js';
import { markedLines, unmarked } from './marked.js';

const [filtered, unfiltered] = [true, false].map((isFiltered) => lineMasker({}, isFiltered));
const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(?:json|txt|log)$/.test(name))
    .map((name) => readFileSync(join(folder, name), 'utf8'));
const here = (folder: string) => join(import.meta.dirname, folder);
const logs = sharedData('logs');

function expectSameOutput(lines: string[]) {
  expect(lines.length).toBeGreaterThan(100);
  expect(lines.map(unfiltered)).toEqual(lines.map(filtered));
}

it('masks the cases alike with the prefilter off', () => {
  expectSameOutput(filesIn(here('../cases')).flatMap((file) => JSON.parse(file).map(({ input }) => input)));
});

it('masks the marked lines alike with the prefilter off', () => {
  const kinds = readdirSync(here('lines')).flatMap(markedLines);
  expectSameOutput(kinds.flatMap(([, lines]) => lines.map(unmarked)));
});

it('masks the marked records alike with the prefilter off', () => {
  expectSameOutput(filesIn(here('records')).flatMap((file) => unmarked(file).split('\n')));
});

it.runIf(logs)('masks real logs alike with the prefilter off', () => {
  expectSameOutput(filesIn(logs).flatMap((file) => file.split('\n')));
});
