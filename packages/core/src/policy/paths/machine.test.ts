import { describe, expect, test } from 'vitest';
import { compilePaths } from './machine.js';

const compile = (...paths) => compilePaths(paths.map((path, id) => ({ path, id, place: `paths[${id}]` })));
const refuse = () => {
  throw new Error('parsed the record');
};
const unparsed = { siblingCount: refuse, value: refuse, root: refuse };
const walk = (root, steps, node = unparsed) => steps.reduce((state, step) => state?.child(step, node), root);

describe('without parsing the record', () => {
  test.each([
    ['a.0', ['a', 0], ['a', 1]],
    ['a[0]', ['a', '0'], ['a', '00']],
    ['$.a[0]', ['a', 0], ['a', '0']],
    ["$.a['0']", ['a', '0'], ['a', 0]],
    ['["a.b"].c', ['a.b', 'c'], ['a', 'b', 'c']],
    ['a["x,]"]', ['a', 'x,]'], ['a', 'x']],
    ['a["-1"]["x-* "]', ['a', '-1', 'x-* '], ['a', '-1', 'x-y ']],
    ['["$set"].a', ['$set', 'a'], ['set', 'a']],
    ['**.a.b', ['a', 0, 'a', 'a', 'b'], ['a', 'x', 'b']],
    ['a.**.b', ['a', 'b'], ['b']],
    ['a.**', ['a'], ['b']],
    ['a.**', ['a', 'b', 1], ['b', 'a']],
    ['$..a[1:6:2]', ['x', 'a', 3], ['x', 'a', 4]],
    ['__proto__.a', ['__proto__', 'a'], ['constructor', 'a']],
  ])('%s selects %j and not %j', (path, selected, other) => {
    expect(walk(compile(path), selected).matches).toEqual([0]);
    expect(walk(compile(path), other)?.matches ?? []).toEqual([]);
  });

  test('gives the ids of all paths that select a node, in order', () => {
    expect(walk(compile('*.b', 'x', '$..b', 'a.b'), ['a', 'b']).matches).toEqual([0, 2, 3]);
  });

  test('ends where no path can go on', () => expect(walk(compile('a.b'), ['x'])).toBeUndefined());

  test('ever-new keys lead to one state', () => {
    const root = compile('**.a');
    expect(walk(root, ['x', 'y', 7])).toBe(root);
  });

  test('stays right when records reach more states than are kept', () => {
    const names = Array.from({ length: 600 }, (_, i) => `k${i}`);
    const root = compile(...names.map((name) => `**.${name}.x`));
    for (const [id, name] of names.entries()) expect(walk(root, [name, 'x']).matches).toEqual([id]);
    expect(walk(root, ['other'])).toBe(root);
  });
});

describe('filters', () => {
  test('ask for the root only if they use it', () => {
    const node = { ...unparsed, value: () => ({ n: 1 }) };
    expect(walk(compile('$[?@.n == 1]'), [0], node).matches).toEqual([0]);
    expect(() => walk(compile('$[?@.n == $.n]'), [0], node)).toThrow('parsed the record');
  });

  test('answer a root query anew for each record', () => {
    const root = compile('$[?$.on == true]');
    const under = (record) => walk(root, ['a'], { ...unparsed, root: () => record })?.matches;
    expect([under({ on: true }), under({ on: false })]).toEqual([[0], undefined]);
  });

  test('cannot stall on an expression', () => {
    const node = { ...unparsed, value: () => `${'a'.repeat(5000)}!` };
    expect(walk(compile("$[?match(@, '(a+)+')]", "$[?search(@, '(a|aa)+b')]"), [0], node)).toBeUndefined();
  });
});

test.each([
  ['a..b', 'write "**"'],
  ['a,b', 'as a list'],
  ['a["b', 'character 2'],
  ['a[].b', '"[*]"'],
  ['a[-1]', 'need JSONPath'],
  ['a[0:2]', 'need JSONPath'],
  ['a[?(@.b)].c', 'need JSONPath'],
  ['headers.x-*', '"regex"'],
  [' a.b', 'remove the space'],
  ['a]', 'character 2'],
  ['$set.a', '["$key"]'],
  ['$.a[', 'invalid JSONPath'],
])('%s is refused with its fix', (path, fix) => {
  expect(() => compile(path)).toThrow(/^paths\[0\]: /);
  expect(() => compile(path)).toThrow(fix);
});
