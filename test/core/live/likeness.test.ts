import { inspect } from 'node:util';
import { createMasker } from 'piimask';
import { expect, test } from 'vitest';

const { mask } = createMasker({}, { keepsTypes: true });
const copyOf = <T>(value: T) => mask(value) as T;

test('a copy has its class, and its methods and getters see masked fields', () => {
  class Login {
    user = 'kim';
    password = 'wren';
    get both() {
      return [this.user, this.password].join(' ');
    }
    toString() {
      return `${this.user}/${this.password}`;
    }
  }
  const copy = createMasker().mask(new Login()) as Login;
  expect(copy).toBeInstanceOf(Login);
  expect([`${copy}`, copy.both]).toEqual(['kim/[REDACTED]', 'kim [REDACTED]']);
  expect(inspect(copy)).toBe("Login { user: 'kim', password: '[REDACTED]' }");
});

test('what a method or a getter takes from private state is masked', () => {
  class Account {
    #mail = 'wren@example.org';
    #token = 'wren-1';
    get token() {
      return this.#token;
    }
    describe() {
      return `of ${this.#mail}`;
    }
  }
  const copy = copyOf(Object.defineProperty(new Account(), 'pin', { value: 1234 }));
  expect([copy.token, copy.describe(), Reflect.get(copy, 'pin')]).toEqual([
    '[REDACTED]',
    'of [REDACTED:email]',
    '[REDACTED]',
  ]);
});

const hiding = (Base: new (...args: never[]) => object, ...args: unknown[]) =>
  new (class extends Base {
    raw = 'wren';
    [inspect.custom]() {
      return 'hidden';
    }
  })(...(args as never[]));

test.each<[string, object]>([
  ['an instance', hiding(Object)],
  ['an error', hiding(Error, 'wren')],
  ['a Map', hiding(Map, [['a', 'wren']])],
  ['an array', hiding(Array, 'wren')],
  ['a string', hiding(String, 'wren')],
  ['a date', hiding(Date, 0)],
  ['a URL', hiding(URL, 'https://wren.invalid/')],
  ['a plain object', { raw: 'wren', [inspect.custom]: () => 'hidden' }],
  ['an object with toJSON', { toJSON: () => 'wren', [inspect.custom]: () => 'hidden' }],
])('%s that hides itself from inspect stays hidden', (_name, value) => {
  expect(inspect(copyOf({ value }))).toBe('{ value: hidden }');
  expect(JSON.stringify(copyOf({ value }))).toBe(JSON.stringify({ value }));
});

test('what an object says of itself is masked too', () => {
  expect(inspect(copyOf({ [inspect.custom]: () => ({ password: 'wren' }) }))).toBe("{ password: '[REDACTED]' }");
});

test('Headers, URLSearchParams and URLs keep their types', () => {
  const copy = copyOf({
    headers: new Headers({ host: 'a', cookie: 'wren' }),
    query: new URLSearchParams('q=1&q=2&token=wren'),
    url: new URL('https://kim:wren@a.invalid/x?token=wren'),
  });
  expect([copy.headers.get('host'), copy.query.getAll('q'), copy.url.pathname]).toEqual(['a', ['1', '2'], '/x']);
  expect(JSON.stringify(copy)).toMatch(/^{"headers":{},"query":{},"url":"https:..kim:\[REDACTED/);
  expect(inspect(copy)).not.toContain('wren');
});

test('an object with toJSON shows each reader what the original would, masked', () => {
  class Row {
    #note = 'private';
    values: Record<string, unknown> = { id: 7, password: 'wren', row: this };
    toJSON() {
      return { id: this.values.id, note: this.#note };
    }
  }
  const copy = copyOf(new Row());
  expect(JSON.stringify(copy)).toBe('{"id":7,"note":"private"}');
  expect(inspect(copy, { depth: null, breakLength: 200 })).toBe(
    "Row { values: { id: 7, password: '[REDACTED]', row: '[Circular]' } }",
  );
});

test("an error's methods work, though they need private state", () => {
  class Refusal extends Error {
    #by = 'wren@example.org';
    override toString() {
      return `${this.message} by ${this.#by}`;
    }
  }
  const copy = copyOf(new Refusal('refused'));
  expect(copy).toBeInstanceOf(Refusal);
  expect(`${copy}`).toBe('refused by [REDACTED:email]');
});

test('a field that a rule removes cannot be read from the copy', () => {
  class Card {
    ref = 'wren';
  }
  const copy = createMasker({ rules: [{ match: 'ref', strategy: 'remove' }] }).mask(new Card()) as Card;
  expect(copy.ref).toBeUndefined();
});

test('a method that has to run on the original does not bring a masked field back', () => {
  class Login {
    #id = 7;
    password = 'wren-1';
    bound = () => `as ${this.password}`;
    toString() {
      return `${this.#id} ${this.password}`;
    }
  }
  const copy = copyOf(new Login());
  expect([`${copy}`, copy.bound()]).toEqual(['7 [REDACTED]', 'as [REDACTED]']);
});
