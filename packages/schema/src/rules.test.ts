import fc from 'fast-check';
import { ConfigError, createMasker } from 'piimask';
import { expect, it } from 'vitest';
import { createSerializer, rulesFromSchema } from './index.js';

const X = '[REDACTED]';
const plain = { type: 'string' };
const marked = (strategy = 'redact') => ({ type: 'string', 'x-piimask': strategy });
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
const ref = (name) => ({ $ref: `#/$defs/${name}` });

function mask(schema, value, config = { presets: [] }) {
  const masker = createMasker({ ...config, rules: structuredClone(rulesFromSchema(schema)) });
  const masked = JSON.parse(masker.maskJson(JSON.stringify(value)));
  expect(masker.mask(value)).toEqual(masked);
  return masked;
}

/** Masks a value whose secrets are all `s`, and expects exactly those to go. */
function expectHidden(schema, value) {
  expect(JSON.stringify(mask(schema, value))).toBe(JSON.stringify(value).replaceAll('"s"', `"${X}"`));
}

it('gives a path rule for each mark', () => {
  const schema = object({ id: plain, user: object({ mails: { type: 'array', items: marked('email') } }) });
  expect(rulesFromSchema(schema)).toEqual([{ match: { type: 'path', value: '$.user.mails[*]' }, strategy: 'email' }]);
});

it.each([
  ['a marked container', object({ a: { 'x-piimask': true }, b: { 'x-piimask': false } }), { a: { c: ['s'] }, b: 1 }],
  ['a marked root', { 'x-piimask': 'redact' }, { a: 's' }],
  ['allOf', { allOf: [object({ a: marked() }), object({ b: marked() })] }, { a: 's', b: 's', c: 1 }],
  ['anyOf', object({ a: { anyOf: [marked(), { type: 'null' }] } }), { a: 's', b: 1 }],
  ['oneOf', { oneOf: [object({ a: marked() }), object({ b: marked() })] }, { b: 's', c: 1 }],
  ['else', { if: object({ k: { const: 1 } }), else: object({ a: marked() }) }, { k: 2, a: 's' }],
  ['dependencies', { dependencies: { k: object({ a: marked() }), a: ['k'] } }, { k: 2, a: 's' }],
  ['a tuple', { prefixItems: [plain, marked()] }, ['a', 's', 'b']],
  ['the rest of a tuple', { prefixItems: [plain], items: marked() }, ['a', 's', 's']],
  ['a draft 7 tuple', { items: [marked(), plain], additionalItems: marked() }, ['s', 'a', 's']],
  ['contains', { contains: object({ a: marked() }) }, [{ b: 1 }, { a: 's' }]],
  ['additionalProperties', { additionalProperties: object({ a: marked() }) }, { x: { a: 's', b: 1 } }],
  ['patternProperties', { patternProperties: { '^x': marked() } }, { x1: 's', x2: 's' }],
  ['$ref', object({ a: ref('A'), b: ref('A') }, { $defs: { A: marked() } }), { a: 's', b: 's', c: 1 }],
  ['an escaped $ref', object({ a: ref('x~1y%20z') }, { $defs: { 'x/y z': marked() } }), { a: 's' }],
  ['an anchor', object({ a: { $ref: '#it' } }, { $defs: { A: { ...marked(), $anchor: 'it' } } }), { a: 's' }],
  ['$ref by $id', object({ t: { $id: 'T', ...object({ a: marked(), n: { $ref: 'T' } }) } }), { t: { n: { a: 's' } } }],
  ['a mark on a recursive schema', { items: ref('A'), $defs: { A: { 'x-piimask': true, items: ref('A') } } }, [['s']]],
  ['a $ref to itself', object({ a: ref('A') }, { $defs: { A: { ...ref('A'), 'x-piimask': true } } }), { a: 's' }],
])('masks through %s', (_, schema, value) => {
  expectHidden(schema, value);
});

it.each(['a.b', "it's", 'say "x"', 'a\\b', '*', '', ' ', '$ref', '$id', '0', 'é😀', 'a\nb', '__proto__', 'x-piimask'])(
  'masks a property named %j, and no other',
  (name) => {
    const schema = object({ [name]: marked(), other: plain });
    const value = { [name]: 's', other: 'kept' };
    expectHidden(schema, value);
    expect(JSON.parse(createSerializer(schema)(value))).toEqual({ [name]: X, other: 'kept' });
  },
);

it('masks a recursive schema at every depth, and leaves its other fields', () => {
  const schema = object({ id: plain, tags: { items: marked() }, children: { items: { $ref: '#' } } });
  const tree = (depth) => ({ id: 'n', tags: ['s'], children: depth > 0 ? [tree(depth - 1)] : [] });
  expectHidden(schema, tree(40));
});

it('hides the end of every walk through any graph of references', () => {
  const link = fc.record({ name: fc.constantFrom('a', 'b', 'c'), to: fc.nat(3), via: fc.nat(3) });
  const definition = fc.record({ links: fc.array(link, { minLength: 1, maxLength: 3 }), secret: fc.boolean() });
  const definitions = fc.array(definition, { minLength: 4, maxLength: 4 });
  const wrapSchema = [(s) => s, (s) => ({ items: s }), (s) => ({ additionalProperties: s }), (s) => ({ anyOf: [s] })];
  const wrapValue = [(v) => v, (v) => [v], (v) => ({ k: v }), (v) => v];
  fc.assert(
    fc.property(definitions, fc.array(fc.nat(), { maxLength: 12 }), (definitions, turns) => {
      const $defs = {
        ...definitions.map(({ links, secret }, index) => ({
          allOf: links.map(({ name, to, via }) => object({ [name]: wrapSchema[via](ref(to)) })),
          ...object({ [`p${index}`]: secret ? marked() : plain }),
        })),
      };
      const walk = (index, [turn, ...rest]) => {
        const { links, secret } = definitions[index];
        const own = { [`p${index}`]: secret ? 's' : 'open' };
        if (turn === undefined) return own;
        const { name, to, via } = links[turn % links.length];
        return { ...own, [name]: wrapValue[via](walk(to, rest)) };
      };
      const schema = { ...ref(0), $defs };
      const value = walk(0, turns);
      expectHidden(schema, value);
      expect(JSON.parse(createSerializer(schema, { presets: [] })(value))).toEqual(mask(schema, value));
    }),
    { seed: 1, numRuns: 100 },
  );
});

it('lets a mark beside a $ref replace the one behind it', () => {
  const schema = object({ a: { ...ref('A'), 'x-piimask': 'full' } }, { $defs: { A: marked() } });
  expect(mask(schema, { a: 'abc' })).toEqual({ a: '***' });
});

it('redacts where branches disagree', () => {
  const schema = {
    oneOf: [object({ a: marked('middle'), b: marked('keep') }), object({ a: marked('full'), b: marked() })],
  };
  expect(mask(schema, { a: 'abcdef', b: 'x' })).toEqual({ a: X, b: X });
});

it('exempts a value only where the path is exact', () => {
  const kept = object({ password: marked('keep') });
  expect(mask({ anyOf: [kept, { type: 'null' }] }, { password: 'p' }, {})).toEqual({ password: 'p' });
  expect(mask({ anyOf: [kept, object({ password: plain })] }, { password: 'p' }, {})).toEqual({ password: X });
  expect(mask({ patternProperties: { '^x': marked('keep') } }, { password: 'p' }, {})).toEqual({ password: X });
});

it("shows no part of a declared property through a wildcard's strategy", () => {
  const schema = object({ password: plain, id: marked('keep') }, { additionalProperties: marked('middle') });
  expect(mask(schema, { password: 'abcde', id: '1', x: 'abcde' })).toEqual({ password: X, id: '1', x: 'a***e' });
});

it.each([
  [object({ a: ref('Missing') }), '#/properties/a/$ref: cannot be resolved'],
  [object({ a: { $ref: 'other.json#/a' } }), '#/properties/a/$ref: cannot be resolved'],
  [object({ a: { $ref: '#/constructor' } }), 'cannot be resolved'],
  [object({ a: { $dynamicRef: '#a' } }), 'is not supported'],
  [object({ a: { 'x-pii-mask': 'redact' } }), 'did you mean "x-piimask"?'],
  [object({ a: { 'x-piimask': 1 } }), '#/properties/a/x-piimask: must be a strategy'],
  [object({ a: 'string' }), '#/properties/a: must be a schema'],
  [{ propertyNames: marked() }, '#/propertyNames: '],
  [undefined, '#: must be a schema'],
])('refuses %j', (schema, message) => {
  expect(() => rulesFromSchema(schema)).toThrow(ConfigError);
  expect(() => rulesFromSchema(schema)).toThrow(message);
});

it('refuses a schema whose paths multiply, unless they lead to no mark', () => {
  const doubled = (leaf) => Array.from({ length: 40 }).reduce((inner) => object({ a: inner, b: inner }), leaf);
  expect(() => rulesFromSchema(doubled(marked()))).toThrow('more than 10000 paths');
  expect(rulesFromSchema(doubled(plain))).toEqual([]);
});

it.each(['x-pimask', 'x-piimaks', 'x-piimasks', 'X_PII_MASK', 'piimask'])('refuses the slip %s', (keyword) => {
  expect(() => rulesFromSchema({ properties: { salary: { [keyword]: true } } })).toThrow('did you mean "x-piimask"');
});
