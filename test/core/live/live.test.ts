import { inspect } from 'node:util';
import { createMasker } from 'piimask';
import { describe, expect, it } from 'vitest';

const { mask } = createMasker();
const R = '[REDACTED]';

describe('mask', () => {
  class Account {
    id = 7;
    password = 's3';
  }
  const shared = { pin: 1234 };

  it.each([
    ['a class instance', new Account(), { id: 7, password: R }],
    ['a frozen object', Object.freeze({ password: 's3' }), { password: R }],
    ['an object with no prototype', Object.assign(Object.create(null), { password: 's3' }), { password: R }],
    ['what toJSON gives', { toJSON: () => ({ password: 's3' }) }, { password: R }],
    [
      'a Map',
      new Map<unknown, unknown>([
        ['password', 's3'],
        [1, 'jo@example.com'],
      ]),
      new Map<unknown, unknown>([
        ['password', R],
        [1, '[REDACTED:email]'],
      ]),
    ],
    ['a Set', { secrets: new Set(['s3']) }, { secrets: new Set([R]) }],
    [
      'a URL',
      new URL('https://jo:s3@example.com/a?token=abcd1234'),
      'https://jo:[REDACTED:url-credentials]@example.com/a?token=[REDACTED]',
    ],
    ['URLSearchParams', new URLSearchParams('q=1&q=2&password=s3'), { q: ['1', '2'], password: R }],
    ['Headers', new Headers({ authorization: 'Bearer abcd', accept: '*/*' }), { accept: '*/*', authorization: R }],
    ['a Date', { at: new Date(0), birthDate: new Date(5e11) }, { at: new Date(0), birthDate: R }],
    ['a BigInt', { id: 10n ** 20n, pin: 1234n }, { id: 10n ** 20n, pin: R }],
    [
      'a Buffer',
      { body: Buffer.from('pin=1234'), secret: Buffer.from([0xff]) },
      { body: Buffer.from(`pin=${R}`), secret: R },
    ],
    ['a typed array', new Uint16Array([1, 2, 3]).subarray(1), new Uint16Array([2, 3])],
    ['a boxed string', { password: Object('s3') }, { password: R }],
    ['an object that only appears twice', [shared, shared], [{ pin: R }, { pin: R }]],
  ])('reads %s', (_name, value, expected) => {
    expect(mask(value)).toEqual(expected);
  });

  it('copies a key named __proto__ as a key', () => {
    expect(JSON.stringify(mask(JSON.parse('{"__proto__":{"pin":1234}}')))).toBe(`{"__proto__":{"pin":"${R}"}}`);
  });

  it('marks a cycle', () => {
    const node: Record<string, unknown> = {};
    node.list = [node];
    expect(mask(node)).toEqual({ list: ['[Circular]'] });
  });

  it('marks and counts what throws when it is read', () => {
    const masker = createMasker();
    const fail = () => {
      throw new Error('s3');
    };
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const value = Object.defineProperty({ b: { toJSON: fail }, c: proxy, d: 1 }, 'a', { get: fail, enumerable: true });
    expect(masker.mask(value)).toEqual({ a: '[Unreadable]', b: '[Unreadable]', c: '[Unreadable]', d: 1 });
    expect(masker.stats().errors).toBe(3);
  });

  it('gives an error of the same class, with its message, stack, cause, list and fields masked', () => {
    const cause = new TypeError('pin=1234');
    const error = Object.assign(new AggregateError([new Error('jo@example.com')], 'password=s3', { cause }), {
      token: 'abcd1234',
      code: 'E1',
    });
    const copy = mask(error) as typeof error;
    expect(copy).toBeInstanceOf(AggregateError);
    expect(copy.cause).toBeInstanceOf(TypeError);
    expect({ ...copy }).toEqual({ token: R, code: 'E1' });
    expect(copy.stack).toContain('live.test.ts');
    expect(inspect(copy, { depth: null })).not.toMatch(/s3|=1234|jo@/);
    expect(error.message).toBe('password=s3');
  });

  it("leaves a copy on which the error's own getters and toJSON neither throw nor leak", () => {
    class ApiError extends Error {
      #token = 'abcd1234';
      get token() {
        return this.#token;
      }
      toJSON() {
        return { token: this.#token, status: 401 };
      }
    }
    expect(JSON.stringify(mask(new ApiError('no')))).toBe(`{"token":"${R}","status":401}`);
    expect(mask(new DOMException('pin=1234', 'AbortError'))).toMatchObject({
      name: 'AbortError',
      code: 20,
      message: `pin=${R}`,
    });
  });

  it('gives the marker for objects that stand for more text than any logger could write', () => {
    let node: object = { pin: 1234 };
    for (let level = 0; level < 100; level++) node = { left: node, right: node };
    expect(mask({ level: 40, node })).toMatchObject({ level: 40, msg: expect.stringContaining('maxRecordBytes') });
    expect(mask(new Array(2 ** 32 - 1))).toMatchObject({ msg: expect.stringContaining('maxRecordBytes') });
  });

  it('does not reuse the copy of an object where another rule applies to it', () => {
    const item = { a: 'plain' };
    const copy = mask({ many: Array.from({ length: 5000 }, () => item), secret: item }) as Record<string, unknown[]>;
    expect([copy.many[4999], copy.secret]).toEqual([{ a: 'plain' }, { a: R }]);
  });
});

it('masks one string as if it stood under a key', () => {
  const { maskField } = createMasker({ rules: [{ match: 'x', strategy: 'remove' }] });
  expect([maskField('password', 's3'), maskField('note', 'ask jo@example.com'), maskField('x', 'y')]).toEqual([
    R,
    'ask [REDACTED:email]',
    '',
  ]);
});
