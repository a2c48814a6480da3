import { ConfigError, createMasker } from 'piimask';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import fake, { createEntityMask, type EntityMask } from '../index.js';

const SECRET = 'test-key-'.repeat(4);
const schema = {
  fullName: { type: 'string', faker: 'person.fullName' },
  age: { type: 'number', min: 18, max: 90 },
  address: { street: true },
};
const payload = Object.freeze({
  userId: 'u-1',
  fullName: 'Real Name',
  age: 17,
  address: Object.freeze({ street: 'Real Street', country: 'NZ' }),
  plan: 'pro',
});
const scrambled = {
  ...payload,
  fullName: expect.stringMatching(/^(?!Real)\S+ \S/),
  age: expect.toSatisfy((age) => Number.isInteger(age) && age >= 18 && age <= 90),
  address: { street: expect.stringMatching(/^\w{12}$/), country: 'NZ' },
};

let view: EntityMask;
beforeEach(() => {
  vi.stubEnv('PIIMASK_KEY', '');
  view = createEntityMask({ key: 'userId', schema });
});
afterEach(() => void vi.unstubAllEnvs());

describe('scramble', () => {
  it('replaces the fields of the schema, and no others', () => {
    expect(view.scramble(payload)).toEqual(scrambled);
  });

  it('invents no field, and leaves null', () => {
    expect(view.scramble({ userId: 1, age: null, address: {} })).toStrictEqual({ userId: 1, age: null, address: {} });
  });

  it('gives one entity the same fakes, whatever the record holds', () => {
    const { fullName } = view.scramble(payload);
    expect(view.scramble({ fullName: 'Married Name', userId: 'u-1' }).fullName).toBe(fullName);
    expect(view.scramble({ ...payload, userId: 'u-2' }).fullName).not.toBe(fullName);
    expect(view.scramble({ userId: 'u-1', fullName }).fullName).not.toBe(fullName);
  });

  it.each([
    ['userId', { userId: true, name: true }, { userId: 7 }],
    ['user.id', { user: { id: true }, name: true }, { user: { id: 7 } }],
    ['user.id', { 'user.id': true, name: true }, { 'user.id': 7 }],
    ['$.user["x.id"]', { user: { 'x.id': true }, name: true }, { user: { 'x.id': 7 } }],
    ['users[0].id', { name: true }, { users: [{ id: 7 }] }],
  ])('finds the id at %s and never changes it', (key, schema, record) => {
    const expected = createEntityMask({ key: 'id', schema: { name: true } }).scramble({ id: 7, name: 'x' }).name;
    expect(createEntityMask({ key, schema }).scramble({ ...record, name: 'x' })).toEqual({ ...record, name: expected });
  });

  it.each([
    [{ card: { type: true } }],
    [{ card: { type: { type: 'string' } } }],
    [{ card: { type: 'object', properties: { type: 'string' } } }],
    [{ 'card.type': 'string' }],
  ])('masks a nested field named type with %j', (schema) => {
    const { card } = createEntityMask({ key: 'id', schema }).scramble({ id: 1, card: { type: 'visa', n: 1 } });
    expect(card).toEqual({ type: expect.stringMatching(/^\w{12}$/), n: 1 });
  });

  it.each([
    { fullName: { first: 'Real' } },
    { fullName: ['Real'] },
    { age: 'Real' },
    { address: 'Real Street' },
    { address: [{ line: 'Real Street' }] },
    { address: { street: { line: 'Real' } } },
    { address: { toJSON: () => 'Real Street' } },
    { address: new Map([['street', 'Real']]) },
    { toJSON: () => payload },
  ])('replaces a value of an unexpected shape: %o', (fields) => {
    expect(JSON.stringify(view.scramble({ userId: 1, ...fields }))).not.toContain('Real');
  });

  it('hides a payload that it cannot read', () => {
    const throwing = Object.defineProperty({}, 'age', { enumerable: true, get: () => expect.unreachable() });
    expect(view.scramble(throwing)).toBe('[REDACTED]');
    expect(view.scramble(JSON.stringify(payload))).toBe('[REDACTED]');
    expect(view.scramble([payload])).toEqual([scrambled]);
  });

  it('treats __proto__ as any other key', () => {
    const mask = createEntityMask({ key: 'id', schema: JSON.parse('{"__proto__":"number"}') });
    expect(JSON.stringify(mask.scramble(JSON.parse('{"__proto__":"x"}')))).toMatch(/^\{"__proto__":\d+\}$/);
  });

  it('takes its secret from the mask or the environment', () => {
    const keyed = createEntityMask({ key: 'userId', schema, secret: SECRET }).scramble(payload);
    expect(keyed).not.toEqual(view.scramble(payload));
    vi.stubEnv('PIIMASK_KEY', SECRET);
    expect(createEntityMask({ key: 'userId', schema }).scramble(payload)).toEqual(keyed);
  });
});

describe('read', () => {
  const metadata = Object.freeze({ source: 'shop' });
  const event = Object.freeze({ type: 'SignedUp', payload, metadata });
  const outcomes = {
    original: event,
    removed: { ...event, payload: { userId: 'u-1', address: { country: 'NZ' }, plan: 'pro' } },
    scrambled: {
      ...event,
      payload: scrambled,
      metadata: { ...metadata, 'pii/scrambled': true, 'pii/masking-schema': schema },
    },
  };

  it.each([
    [['pii-access'], undefined, 'original'],
    [['pii-access'], { 'u-2': 'remove' }, 'original'],
    [['pii-access'], { 'u-1': 'scramble' }, 'scrambled'],
    [['pii-access'], { 'u-1': 'remove' }, 'removed'],
    [['admin'], undefined, 'scrambled'],
    [['admin'], { 'u-2': 'remove' }, 'scrambled'],
    [['admin'], { 'u-1': 'scramble' }, 'scrambled'],
    [['admin'], { 'u-1': 'remove' }, 'removed'],
    [undefined, undefined, 'scrambled'],
    [undefined, { 'u-2': 'remove' }, 'scrambled'],
    [undefined, { 'u-1': 'scramble' }, 'scrambled'],
    [undefined, { 'u-1': 'remove' }, 'removed'],
    ['no-pii-access', undefined, 'scrambled'],
    [['pii-access'], { 'u-1': 'delete' }, 'removed'],
    [['pii-access'], new Map([['u-1', 'scramble']]), 'scrambled'],
    [['pii-access'], ['u-1'], 'removed'],
    [['pii-access'], new Set(['u-1']), 'removed'],
  ])('with permissions %j and erasures %o, the event is %s', (permissions, erased, outcome) => {
    expect(view.read(event, { permissions, erased })).toEqual(outcomes[outcome]);
  });

  it('matches a numeric id, and no inherited key', () => {
    const options = { permissions: ['pii-access'], erased: { 17: 'remove' } };
    expect(view.read({ payload: { userId: 17, age: 1 } }, options).payload).toEqual({ userId: 17 });
    expect(view.read({ payload: { userId: 'constructor', age: 1 } }, options).payload.age).toBe(1);
    const erased = new Map([[17, 'remove']]);
    expect(view.read({ payload: { userId: 17, age: 1 } }, { ...options, erased }).payload).toEqual({ userId: 17 });
  });

  it.each([undefined, { a: 1 }, 2 ** 60])('scrambles a record whose id is %o while anyone is erased', (userId) => {
    const event = { payload: { userId, age: 1 } };
    const permissions = ['pii-access'];
    expect(view.read(event, { permissions, erased: { other: 'remove' } }).payload.age).toBeGreaterThan(17);
    expect(view.read(event, { permissions }).payload.age).toBe(1);
  });
});

describe('rules', () => {
  const maskerFor = (mask) =>
    createMasker({ plugins: [fake], presets: ['secrets'], rules: JSON.parse(JSON.stringify(mask.rules())) });

  it('leave the id where a field of the wrong shape repeats it', () => {
    expect(maskerFor(view).mask({ userId: 0, address: 0 })).toMatchObject({ userId: 0 });
  });

  it('are plain data that mask the same fields', () => {
    expect(JSON.parse(JSON.stringify(view.rules()))).toStrictEqual(view.rules());
    expect(maskerFor(view).mask(payload)).toEqual(scrambled);
    expect(JSON.parse(maskerFor(view).maskJson(JSON.stringify(payload)))).toEqual(scrambled);
  });

  it.each(['Real Street', 12345, [{ line: 'Real Street' }]])('replace %j where an object was expected', (address) => {
    const expected = { address: { street: expect.stringMatching(/^\w{12}$/) }, plan: 'pro' };
    expect(maskerFor(view).mask({ address, plan: 'pro' })).toEqual(expected);
    expect(JSON.parse(maskerFor(view).maskJson(JSON.stringify({ address, plan: 'pro' })))).toEqual(expected);
  });

  it('leave the presets on beside a masked field, and reach odd names', () => {
    const mask = createEntityMask({ key: 'id', schema: { user: { 'it\'s "x"': 'number' } } });
    const masked = maskerFor(mask).mask({ user: { 'it\'s "x"': 'Real', password: 'Real' } });
    expect(masked).toEqual({ user: { 'it\'s "x"': expect.any(Number), password: '[REDACTED]' } });
  });
});

it.each([
  [{ schema }, 'key: '],
  [{ key: '$..id', schema }, 'key: '],
  [{ key: 'id' }, 'schema: '],
  [{ key: 'id', schema, scheme: {} }, 'scheme: '],
  [{ key: 'id', schema, secret: 'short' }, 'secret: '],
  [{ key: 'id', schema: { a: { type: 'string', b: true } } }, 'schema.a.b: '],
  [{ key: 'id', schema: { a: { type: 'string', faker: 'no.such' } } }, 'schema.a.faker: '],
  [{ key: 'user.id', schema: { user: true } }, "schema.user: holds the entity's id"],
])('refuses the mask %j', (mask, message) => {
  expect(() => createEntityMask(mask)).toThrow(ConfigError);
  expect(() => createEntityMask(mask)).toThrow(message);
});

describe('a slip in calling read', () => {
  const view = createEntityMask({ key: 'userId', schema: { fullName: true } });
  const record = { userId: 'u-1', fullName: 'Real Name' };

  it('masks a record that is passed without its event', () => {
    expect(view.read(record as never)).toEqual(view.scramble(record));
    expect(view.read(record as never, { erased: { 'u-1': 'remove' } })).toEqual({ userId: 'u-1' });
  });

  it('refuses an unknown option', () => {
    expect(() => view.read({ payload: record }, { erase: {} } as never)).toThrow('read.erase: unknown option');
  });
});
