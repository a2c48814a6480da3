// The portable build is rewritten to be small, so it is compared with the build for Node.js as it is shipped.
import { readFileSync } from 'node:fs';
import * as onNode from 'piimask';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import '../../packages/core/dist/jsonpath.js';
import * as portable from '../../packages/core/dist/portable.js';
import '../../packages/core/dist/re2.js';
import '../../packages/core/dist/names.js';
import { sharedCases } from './shared-cases.js';

function outcome({ createMasker }, config, input: string) {
  try {
    const masker = createMasker(config);
    return [masker.maskJson(input), masker.maskText(input), masker.explain(input), masker.stats()];
  } catch (error) {
    return String(error);
  }
}

test('it gives the same text, findings and counts for every case', () => {
  for (const { name, config, input } of sharedCases())
    expect(outcome(portable, config, input), name).toEqual(outcome(onNode, config, input));
});

test('it takes each option, and refuses a wrong one, as on Node.js', () => {
  const fixture = (name: string) => readFileSync(new URL(`../core/config/fixtures/${name}`, import.meta.url), 'utf8');
  const { rules, plugins: _, ...options } = { ...parse(fixture('every-option.yaml')), env: ['PIIMASK_NOT_SET'] };
  const configs = [
    ...Object.entries(options).flatMap(([name, value]) => [{ [name]: value }, { [name]: 7 }]),
    ...rules
      .filter(({ strategy }) => !JSON.stringify(strategy)?.includes('encrypt'))
      .map((rule) => ({ rules: [rule], key: options.key })),
  ];
  for (const config of configs) {
    const [ours, theirs] = [portable, onNode].map((build) => outcome(build, config, fixture('record.json')));
    expect(ours, JSON.stringify(config)).toEqual(theirs);
  }
});
