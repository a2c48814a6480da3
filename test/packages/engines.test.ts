import { readdirSync, readFileSync } from 'node:fs';
import { intersects, subset } from 'semver';
import { expect, test } from 'vitest';

const manifest = (folder: string) =>
  JSON.parse(readFileSync(new URL(`../../${folder}/package.json`, import.meta.url), 'utf8'));
const root = manifest('.');
const range = root.engines.node;

test('every package asks for the same versions of Node.js', () => {
  for (const name of readdirSync(new URL('../../packages', import.meta.url))) {
    expect(manifest(`packages/${name}`).engines.node, name).toBe(range);
  }
});

test('none of them lacks require() of an ES module, or warns of it', () => {
  expect(intersects(range, '<20.19 || 21 || >=22 <22.13 || >=23 <23.5')).toBe(false);
});

test('every dependency runs on all of them', () => {
  for (const name of Object.keys({ ...root.dependencies, ...root.optionalDependencies })) {
    const theirs = manifest(`node_modules/${name}`).engines?.node ?? '*';
    expect(subset(range, theirs), `${name} needs ${theirs}`).toBe(true);
  }
});
