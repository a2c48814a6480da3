import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createSerializer } from './index.js';

const X = '[REDACTED]';
const string = { type: 'string' };
const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
const write = (schema, value, config = {}) => JSON.parse(createSerializer(schema, config)(value));
const writeField = (schema, value) => write(object({ a: schema }), { a: value }).a;

it('writes declared properties, masks marked ones, and applies the configuration to the rest', () => {
  const schema = object({
    id: { type: 'integer' },
    email: { ...string, 'x-piimask': 'email' },
    salary: { type: 'number', 'x-piimask': 'full' },
    gone: { ...string, 'x-piimask': 'remove' },
    password: string,
    note: string,
    ticket: string,
    items: { type: 'array', items: object({ sku: string }) },
  });
  const value = Object.freeze({
    id: 7,
    email: 'jane.doe@example.com',
    salary: 5200,
    gone: 'x',
    password: 'hunter2',
    note: 'from jo@example.com',
    ticket: 'T-1',
    items: [{ sku: 'A', cost: 1 }],
    internal: 'x',
  });
  expect(write(schema, value, { rules: [{ match: ['ticket', 'email'] }] })).toEqual({
    id: 7,
    email: 'j*******@example.com',
    salary: '****',
    password: X,
    note: 'from [REDACTED:email]',
    ticket: X,
    items: [{ sku: 'A' }],
  });
});

it.each([
  [{ type: 'number' }, 'hunter2', X],
  [{ type: 'integer' }, 'hunter2', X],
  [{ type: 'boolean' }, 'hunter2', X],
  [{ type: 'array' }, 'hunter2', X],
  [object({ b: string }), 'hunter2', X],
  [object({ b: string }), ['hunter2'], X],
  [string, { toString: () => 'hunter2' }, X],
  [string, ['hunter2'], X],
  [{ anyOf: [{ type: 'number' }, object({})] }, 'hunter2', X],
  [{ enum: [1, 2] }, 'hunter2', X],
  [string, 12, '12'],
  [{ type: 'number' }, '12', 12],
  [string, null, null],
  [{ type: 'number' }, null, null],
  [object({ b: string }), null, null],
  [{ type: 'number' }, Number.NaN, null],
  [{ type: 'integer' }, 12n, 12],
  [{ type: 'integer' }, 2n ** 64n, '18446744073709551616'],
  [{ ...string, format: 'date-time' }, new Date(0), '1970-01-01T00:00:00.000Z'],
  [{ ...string, format: 'unsafe' }, 'say "x"', 'say "x"'],
  [{ type: 'array', items: string }, new Set(['x']), ['x']],
  [object({ b: string }), new Map(Object.entries({ b: 'x', c: 'y' })), { b: 'x' }],
  [object({ message: string }), new Error('x'), { message: 'x' }],
  [object({ b: string, constructor: string }, { required: ['b', 'c'] }), {}, {}],
  [{}, { b: 'hunter2' }, {}],
  [{}, ['x', { b: 'hunter2' }], ['x', {}]],
  [{ prefixItems: [string, object({ b: string })] }, ['x', { b: 'y', c: 1 }, 'z'], ['x', { b: 'y' }]],
  [{ oneOf: [object({ b: string }), object({ c: string })] }, { c: 'x', d: 'y' }, { c: 'x' }],
  [
    object({}, { patternProperties: { '^x': object({ b: string }) } }),
    { x1: { b: '', c: 1 }, y: 1 },
    { x1: { b: '' } },
  ],
  [object({}, { additionalProperties: false }), { b: 1 }, {}],
  [object({}, { additionalProperties: true }), { b: [{ c: 1, password: 'x' }] }, { b: [{ c: 1, password: X }] }],
])('in a slot for %j, %o becomes %j', (schema, value, expected) => {
  expect(writeField(schema, value)).toEqual(expected);
});

it('keeps the type that a strategy gives', () => {
  const plugins = [{ strategies: { zero: () => ({ json: '0' }) } }];
  expect(write(object({ a: { ...string, 'x-piimask': 'zero' } }), { a: 'x' }, { plugins })).toEqual({ a: 0 });
});

it('marks a getter that throws, a cycle and a subtree that is too deep', () => {
  const schema = object({ a: string, next: { $ref: '#' } });
  const value = Object.defineProperty({}, 'a', { get: () => expect.unreachable('hunter2') });
  value.next = value;
  expect(write(schema, value)).toEqual({ a: X, next: '[Circular]' });
  const deep = Array.from({ length: 50_000 }).reduce((next) => ({ next }), { a: 'hunter2' });
  expect(JSON.stringify(write(schema, deep))).toMatch(/^(\{"next":){200,}"\[[^"]+\]"\}+$/);
});

it('gives valid JSON without undeclared keys for any value', () => {
  const serialize = createSerializer(object({ a: { type: 'number' }, b: { items: { $ref: '#' } } }), { presets: [] });
  const anything = fc.anything({
    key: fc.constantFrom('a', 'b', 'hidden'),
    withBigInt: true,
    withDate: true,
    withMap: true,
  });
  fc.assert(
    fc.property(anything, (value) => {
      expect(JSON.stringify(JSON.parse(serialize({ b: [value], a: value })))).toMatch(/^\{(?!.*hidden)/);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

it.each([
  [object({ a: { 'x-piimask': { type: 'midle' } } }), {}, '#/properties/a/x-piimask.type: unknown "midle"'],
  [object({ a: { 'x-piimask': true } }), { rules: [{ match: 'b', strategy: 'midle' }] }, 'rules[0].strategy: '],
  [object({ a: string }), { rules: [{ match: 'a', when: { 'event.type': 'x' } }] }, 'rules[0].when: '],
])('refuses %j with %j at start-up', (schema, config, message) => {
  expect(() => createSerializer(schema, config)).toThrow(message);
});
