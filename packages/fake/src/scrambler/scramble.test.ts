import fc from 'fast-check';
import { expect, it } from 'vitest';
import { scramble } from './scramble.js';

const document = {
  name: 'planet',
  total: 12.5,
  paid: true,
  items: [1, 2, 3, 4],
  customer: { city: 'wellington', visits: 40, notes: { text: 'fragile' } },
};

const runs = (options, input = document) =>
  Array.from({ length: 100 }, (_, seed) => scramble(input, { seed, chaos: 100, ...options }));
const isContainer = (value) => typeof value === 'object' && value !== null;
const leaves = (value) => (isContainer(value) ? Object.values(value).flatMap(leaves) : [value]);
const keys = (value) => {
  if (!isContainer(value)) return [];
  return [...(Array.isArray(value) ? [] : Object.keys(value)), ...Object.values(value).flatMap(keys)];
};
const skeleton = (value) => JSON.stringify(value, (_, inner) => (isContainer(inner) ? inner : 0));
const letters = (text) => [...text].sort().join('');

it('always gives valid JSON, and leaves its argument alone', () => {
  const flag = fc.boolean();
  const options = fc.record({
    seed: fc.nat(),
    chaos: fc.nat(100),
    maxDepth: fc.nat(5),
    preserveAllKeys: flag,
    scrambleStructureOnly: flag,
    shuffleKeys: flag,
    shuffleStrings: flag,
    wildKeys: flag,
  });
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: 'binary' }), options, fc.nat(2), (value, options, indent) => {
      const text = JSON.stringify([value], null, indent);
      expect(JSON.parse(scramble(text, options))).toBeInstanceOf(Array);
      const live = JSON.parse(text);
      expect(scramble(live, options)).not.toBe(live);
      expect(live).toEqual(JSON.parse(text));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

it('changes nothing at chaos 0', () => {
  const text = ' { "a" : 12345678901234567890, "a": "\\u0041" }\n';
  expect(scramble(text, { chaos: 0 })).toBe(text);
  expect(scramble(document, { chaos: 0 })).toEqual(document);
  expect(scramble(document, { chaos: 0 }).customer).not.toBe(document.customer);
});

it('changes every key and value at chaos 100', () => {
  expect(keys(runs({})).filter((key) => keys(document).includes(key))).toEqual([]);
  for (const result of runs({ scrambleValuesOnly: true })) {
    expect(leaves(result).filter((leaf, index) => leaf === leaves(document)[index])).toEqual([]);
  }
});

it.each([
  [{}, 10],
  [{ chaos: 50 }, 50],
])('with %j changes about %d%% of the values', (options, percent) => {
  const result = scramble(Array(5000).fill('x'), { seed: 1, scrambleValuesOnly: true, ...options });
  expect(Math.abs(result.filter((value) => value !== 'x').length / 50 - percent)).toBeLessThan(2);
});

it('adds, removes and reorders members and elements', () => {
  const options = { scrambleStructureOnly: true, preservedKeys: ['a', 'b'] };
  const lists = runs(options, [1, 2, 3]);
  expect(new Set(lists.map((list) => list.length))).toEqual(new Set([2, 3, 4]));
  expect(lists).toContainEqual([2, 3, 1]);
  const objects = runs(options, { a: 1, b: 2, c: 3 }).map(Object.keys);
  expect(new Set(objects.map((names) => names.length))).toEqual(new Set([2, 3, 4]));
  expect(objects.some((names) => names.indexOf('b') < names.indexOf('a'))).toBe(true);
});

it('repeats itself with a seed, and only then', () => {
  expect(runs({})).toEqual(runs({}));
  expect(new Set(runs({}).map((result) => JSON.stringify(result))).size).toBe(100);
  expect(scramble(document, { chaos: 100 })).not.toEqual(scramble(document, { chaos: 100 }));
});

it.each([
  [{}, 3, 7],
  [{ nullOdds: 0 }, 0, 0],
  [{ nullOdds: 50 }, 45, 55],
  [{ nullOdds: 100 }, 100, 100],
  [{ nullOdds: 100, canBeNull: false }, 0, 0],
])('with %j makes %d%% to %d%% of the changed values null', (options, min, max) => {
  const values = leaves(runs(options));
  const percent = (100 * values.filter((value) => value === null).length) / values.length;
  expect(percent).toBeGreaterThanOrEqual(min);
  expect(percent).toBeLessThanOrEqual(max);
});

it('preservedKeys keeps those keys at any depth', () => {
  for (const result of runs({ preservedKeys: ['name', 'text'] })) {
    expect(
      keys(result)
        .filter((key) => keys(document).includes(key))
        .sort(),
    ).toEqual(['name', 'text']);
  }
});

it('preserveAllKeys keeps every key, while values and arrays change', () => {
  const results = runs({ preserveAllKeys: true });
  for (const result of results) expect(keys(result)).toEqual(keys(document));
  expect(results.some(({ name, items }) => name === 'planet' || items.length === 0)).toBe(false);
  expect(results.some(({ items }) => items.length !== 4)).toBe(true);
});

it('scrambleStructureOnly makes up no value', () => {
  for (const result of runs({ scrambleStructureOnly: true })) {
    expect(leaves(document)).toEqual(expect.arrayContaining(leaves(result)));
    expect(skeleton(result)).not.toBe(skeleton(document));
  }
});

it('scrambleValuesOnly keeps the structure and the types', () => {
  for (const result of runs({ scrambleValuesOnly: true, canBeNull: false })) {
    expect(skeleton(result)).toBe(skeleton(document));
    expect(leaves(result).map((leaf) => typeof leaf)).toEqual(leaves(document).map((leaf) => typeof leaf));
  }
});

it('wildKeys puts punctuation in new keys', () => {
  for (const key of keys(runs({}))) expect(key).toMatch(/^[a-z]+$/i);
  for (const key of keys(runs({ wildKeys: true }))) expect(key).toMatch(/[^a-z]/i);
});

it('shuffleKeys permutes the letters of keys', () => {
  for (const key of keys(runs({ shuffleKeys: true }))) {
    expect(keys(document).map(letters)).toContain(letters(key));
    expect(keys(document)).not.toContain(key);
  }
});

it('shuffleStrings permutes the characters of strings', () => {
  for (const [text] of runs({ shuffleStrings: true, scrambleValuesOnly: true, canBeNull: false }, ['a😀a😀'])) {
    expect(letters(text)).toBe('aa😀😀');
    expect(text).not.toBe('a😀a😀');
  }
});

it('startingPoint changes its first match, and no byte outside it', () => {
  const text = '{ "id": 12345678901234567890, "list": [ {"n": "first"}, {"n": "second"} ] }';
  for (const result of runs({ startingPoint: '$..n' }, text)) {
    expect(result).not.toBe(text);
    expect(result.replace(/"n": [^}]+/, '"n": "first"')).toBe(text);
  }
  expect(scramble(text, { chaos: 100, startingPoint: '$.missing' })).toBe(text);
});

it('maxDepth leaves deeper values alone', () => {
  for (const result of runs({ maxDepth: 2, scrambleValuesOnly: true })) {
    expect(result.customer.city).not.toBe('wellington');
    expect(result.customer.notes).toEqual({ text: 'fragile' });
  }
  const nested = (depth) => `${'['.repeat(depth)}"x"${']'.repeat(depth)}`;
  const options = { chaos: 100, scrambleValuesOnly: true };
  expect(scramble(nested(30), options)).not.toBe(nested(30));
  for (const depth of [31, 50_000]) expect(scramble(nested(depth), options)).toBe(nested(depth));
});

it.each([
  [{ chaos: 101 }, 'chaos: '],
  [{ caos: 1 }, 'caos: unknown option'],
  [{ preservedKeys: 'id' }, 'preservedKeys: '],
  [{ startingPoint: '$[' }, 'startingPoint: '],
  [{ scrambleStructureOnly: true, scrambleValuesOnly: true }, 'scrambleValuesOnly: '],
])('refuses %j', (options, message) => {
  expect(() => scramble(document, options)).toThrow(message);
});

it('refuses text that is not JSON, without quoting it', () => {
  expect(() => scramble('hunter2')).toThrow(/^scramble: the input is not valid JSON$/);
});
