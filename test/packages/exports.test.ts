import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

const manifest = (folder: string) =>
  JSON.parse(readFileSync(new URL(`../../${folder}/package.json`, import.meta.url), 'utf8'));
const require = createRequire(import.meta.url);
const FOLDERS = ['core', 'pino', 'winston', 'cli', 'fake', 'schema', 'opentelemetry', 'sentry'].map(
  (name) => `packages/${name}`,
);

// A name that is added here must work for ever.
test.each([
  [
    'piimask',
    [
      'ConfigError',
      'MARKERS',
      'Mask',
      'addKnown',
      'addSecret',
      'createLineMasker',
      'createLogDecoder',
      'createMaskStream',
      'createMasker',
      'defineConfig',
      'loadConfig',
      'maskArguments',
      'maskLogger',
      'resolvePlugins',
      'withAttributesAt',
      'withKnown',
      'withPathsUnder',
    ],
  ],
  ['pino-piimask', ['default', 'statsOf', 'withPiimask']],
  ['piimask/testing', ['assertNoLeak', 'findLeaks']],
  ['winston-piimask', ['piimask']],
  ['piimask-fake', ['createEntityMask', 'default', 'scramble']],
  ['piimask-schema', ['createSerializer', 'rulesFromSchema']],
  ['piimask-opentelemetry', ['maskLogExporter', 'maskSpanExporter']],
  ['piimask-sentry', ['withPiimask']],
])('%s exports exactly its public names', (name, names) => {
  expect(
    Object.keys(require(name))
      .filter((key) => key !== '__esModule')
      .sort(),
  ).toEqual(names);
});

const PARTS = ['./pino', './winston', './fake', './schema', './opentelemetry', './sentry'];
const SUBPATHS = ['.', ...PARTS, './jsonpath', './re2', './names', './testing', './register', './config.schema.json'];

test.each([
  ['.', SUBPATHS, ['piimask', 'pino-piimask']],
  ['packages/core', SUBPATHS, []],
  ['packages/pino', ['.'], ['pino-piimask']],
  ['packages/winston', ['.'], []],
  ['packages/cli', [], ['piimask']],
  ['packages/fake', ['.'], []],
  ['packages/schema', ['.'], []],
  ['packages/opentelemetry', ['.'], []],
  ['packages/sentry', ['.'], []],
])('the package in %s has exactly its public paths and commands', (folder, paths, bins) => {
  const { exports, bin = {} } = manifest(folder);
  expect(Object.keys(exports)).toEqual([...paths, './package.json']);
  expect(Object.keys(bin)).toEqual(bins);
});

test.each(FOLDERS)('the root package, which a git install gives, repeats the dependencies of %s', (folder) => {
  const root = manifest('.');
  expect({ ...root.dependencies, ...root.optionalDependencies }).toMatchObject(manifest(folder).dependencies ?? {});
});

test('the oldest hosts that the tests use are those that the peer ranges claim', () => {
  expect(manifest('packages/pino').peerDependencies.pino).toBe(`>=${require('pino-8/package.json').version}`);
  expect(manifest('packages/winston').peerDependencies.winston).toBe(
    `^${require('winston-oldest/package.json').version}`,
  );
});
