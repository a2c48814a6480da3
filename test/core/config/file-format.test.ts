import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Ajv } from 'ajv';
import { createMasker, loadConfig } from 'piimask';
import { afterEach, expect, test, vi } from 'vitest';

const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);
const read = (name) => JSON.parse(readFileSync(fixture(name), 'utf8'));
const schema = createRequire(import.meta.url)('piimask/config.schema.json');

afterEach(() => vi.unstubAllEnvs());

test.each(['every-option.json', 'every-option.yaml'])('%s masks as it always has', async (name) => {
  vi.stubEnv('FIXTURE_CODE_NAME', 'Nightingale');
  const masker = createMasker(await loadConfig(fixture(name)));
  const input = read('record.json');
  for (const output of [masker.mask(input), JSON.parse(masker.maskJson(JSON.stringify(input)))]) {
    const { letter, ...rest } = output;
    expect(rest).toEqual(read('masked.json'));
    expect(letter).toMatch(/^pme1_/);
    expect(masker.reveal(letter)).toBe(input.letter);
  }
});

test('preset-rule.json gives the token that it always has', async () => {
  const { maskField } = createMasker(await loadConfig(fixture('preset-rule.json')));
  expect(maskField('email', 'Jo@Example.org')).toBe('pmh1_eafilioocnblkbnkbnpedeao');
});

test('the files say the same, fit the JSON Schema, and use every name in it', async () => {
  const config = await loadConfig(fixture('every-option.json'));
  expect(await loadConfig(fixture('every-option.yaml'))).toEqual(config);
  const data = { ...config, plugins: ['./plugin.mjs'] };
  expect(new Ajv().validate(schema, data)).toBe(true);

  const names = new Set();
  JSON.stringify(schema, (key, value) => {
    if (key === 'properties') for (const name of Object.keys(value)) names.add(name);
    if (key === 'const') names.add(value);
    return value;
  });
  expect(new Ajv().validate(schema, read('preset-rule.json'))).toBe(true);
  const text = JSON.stringify([data, read('preset-rule.json')]);
  expect([...names].filter((name) => !text.includes(`"${name}"`))).toEqual(['onFinding', 'onError']);
});
