import { faker } from '@faker-js/faker/locale/en';
import fc from 'fast-check';
import { ConfigError, createMasker } from 'piimask';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import locales from './faker/locales.cjs';
import fake from './index.js';

const KEY = 'test-key-'.repeat(4);
const YEAR = 365.25 * 24 * 3600 * 1000;

beforeEach(() => void vi.stubEnv('PIIMASK_KEY', ''));
afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

function maskerFor(options, config = {}) {
  const rules = [{ match: 'field', strategy: { type: 'fake', ...options } }];
  return createMasker({ presets: [], plugins: [fake], rules, ...config });
}

function fakeOf(masker, original) {
  return JSON.parse(masker.maskJson(JSON.stringify({ field: original }))).field;
}

/** Keyed fakes for 200 originals, each checked to be gone. */
function fakes(options) {
  const masker = maskerFor(options, { key: KEY });
  const results = Array.from({ length: 200 }, (_, index) => fakeOf(masker, `original-${index}`));
  expect(JSON.stringify(results)).not.toMatch(/original-|REDACTED/);
  return results;
}

describe('strings', () => {
  it.each([
    [{}, /^[A-Za-z0-9]{12}$/],
    [{ as: true }, /^[A-Za-z0-9]{12}$/],
    [{ as: 'string', length: 5 }, /^[A-Za-z0-9]{5}$/],
    [{ redact: { char: '#', length: 4 } }, /^####$/],
    [{ redact: {} }, /^\*{10,12}$/],
    [{ redact: { length: 2 }, faker: 'person.fullName', pattern: 'x', length: 9 }, /^\*\*$/],
    [{ faker: 'string.numeric', args: [4], pattern: 'x', length: 9 }, /^\d{4}$/],
    [{ pattern: 'x\\d', length: 9 }, /^x\d$/],
    [{ faker: 'person.fullName' }, /^\p{Lu}.* \p{Lu}/u],
    [{ faker: 'person.lastName', locale: 'ru' }, /^\p{sc=Cyrillic}+$/u],
    [{ faker: 'location.zipCode', locale: 'pt-BR' }, /^\d{5}-\d{3}$/],
    [{ faker: 'internet.email' }, /^\S+@example\.(com|net|org)$/],
    [{ faker: 'internet.email', locale: 'de' }, /^\S+@example\.(com|net|org)$/],
    [{ faker: 'git.commitEntry' }, /@example\.(com|net|org)>/],
    [{ faker: 'internet.email', args: [{ provider: 'shop.test' }] }, /^\S+@shop\.test$/],
    [{ faker: 'number.bigInt', args: [{ min: 10, max: 99 }] }, /^\d\d$/],
    [{ faker: 'helpers.arrayElement', args: [['a', 'b', 'c']] }, /^[abc]$/],
    [{ faker: 'helpers.fake', args: ['{{name.lastName}}/{{string.numeric({"length":3})}}'] }, /^\p{Lu}.+\/\d{3}$/u],
  ])('%j gives %s', (options, form) => {
    for (const value of fakes(options)) expect(value).toMatch(form);
  });

  it.each([
    '[A-Z]{2}-[0-9]{4}',
    '^\\d{3}\\-\\d{2,4}$',
    '(cat|dog|bird)-(?:x|yy){1,3}',
    '[а-я]{5}\\p{sc=Han}😀?',
    '[^a-z]\\w+\\s.\\D*',
    '(\\d\\d)-\\1',
  ])('the pattern %s gives varied strings that match it', (pattern) => {
    const values = fakes({ pattern });
    const whole = new RegExp(`^(?:${pattern})$`, pattern.includes('\\-') ? '' : 'u');
    for (const value of values) expect(value).toMatch(whole);
    expect(new Set(values).size).toBeGreaterThan(20);
  });

  it('offers every locale that faker has', async () => {
    const { allFakers } = await import('@faker-js/faker');
    expect([...Object.keys(locales), 'base'].sort()).toEqual(Object.keys(allFakers).sort());
  });
});

describe("faker's older forms", () => {
  it.each([
    ['name.firstName', [], /^\p{Lu}/u],
    ['name.findName', ['Jane', 'Doe'], /Jane.* Doe/],
    ['address.zipCode', ['#####'], /^\d{5}$/],
    ['address.streetAddress', [], /^\d+ \w/],
    ['address.stateAbbr', [], /^[A-Z]{2}$/],
    ['address.latitude', [20, 10, 1], /^(1\d(\.\d)?|20)$/],
    ['internet.userName', ['Jane', 'Doe'], /^Jane[._]Doe\d*$/],
    ['internet.email', ['example.org'], /^[^@]+@example\.org$/],
    ['internet.email', ['@example.org'], /^[^@]+@example\.org$/],
    ['internet.email', ['jo', 'doe', 'shop.test'], /^jo[._]doe\d*@shop\.test$/],
    ['internet.email', [null, null, 'shop.test'], /^[A-Z][^@]+@shop\.test$/],
    ['internet.email', ['jo', 'doe'], /^jo[._]doe\d*@example\.(com|net|org)$/],
    ['phone.number', ['###-###-####'], /^\d{3}-\d{3}-\d{4}$/],
    ['phone.phoneNumber', ['+1 ###'], /^\+1 \d{3}$/],
    ['internet.password', [{ length: 8, pattern: '[A-F]' }], /^[A-F]{8}$/],
    ['internet.password', [6, false, '/[0-9]/', 'x'], /^x\d{5}$/],
    ['finance.amount', [5, 9, 2, '$'], /^\$[5-9]\.\d\d$/],
    ['finance.iban', [false, 'DE'], /^DE\d{20}$/],
    ['commerce.price', [10, 99, 0], /^\d\d$/],
    ['date.between', ['2001-02-01', '2001-02-20'], /^2001-02-[012]\dT/],
    ['datatype.uuid', [], /^[\da-f-]{36}$/],
    ['datatype.number', [{ min: 10, max: 99 }], /^\d\d$/],
    ['datatype.number', [{ min: 1, max: 2, precision: 0.5 }], /^(1|1\.5|2)$/],
    ['number.float', [{ min: 1, max: 9, precision: 0.01 }], /^\d(\.\d\d?)?$/],
  ])('%s with %j gives %s', (faker, args, form) => {
    for (const value of fakes({ faker, args })) expect(value).toMatch(form);
  });

  it('date.past with [50] spreads over fifty years', () => {
    const ages = fakes({ faker: 'date.past', args: [50] }).map((date) => (Date.UTC(2026, 0) - Date.parse(date)) / YEAR);
    expect(Math.min(...ages)).toBeGreaterThan(0);
    expect(Math.max(...ages)).toBeGreaterThan(45);
    expect(Math.max(...ages)).toBeLessThanOrEqual(50.01);
  });
});

describe('other types', () => {
  it.each([
    [{}, 0, 1000, /^\d+$/],
    [{ min: 18, max: 21 }, 18, 21, /^\d+$/],
    [{ min: -5, max: 5, precision: 0.01 }, -5, 5, /^-?\d(\.\d\d?)?$/],
    [{ min: 0.1, max: 0.7 }, 0.1, 0.7, /^0\.\d$/],
    [{ min: 1, max: 99, precision: 25 }, 25, 75, /^(25|50|75)$/],
    [{ max: -10 }, -1010, -10, /^-\d+$/],
    [{ min: 5000 }, 5000, 6000, /^\d+$/],
  ])('a number with %j fills the range from %d to %d', (options, min, max, form) => {
    const values = fakes({ as: 'number', ...options });
    for (const value of values) expect(JSON.stringify(value)).toMatch(form);
    const slack = (max - min) / 20;
    expect(Math.min(...values)).toBeGreaterThanOrEqual(min);
    expect(Math.min(...values)).toBeLessThan(min + slack);
    expect(Math.max(...values)).toBeLessThanOrEqual(max);
    expect(Math.max(...values)).toBeGreaterThan(max - slack);
  });

  it('a boolean takes both values', () => {
    expect(new Set(fakes({ as: 'boolean' }))).toEqual(new Set([true, false]));
  });

  it('a fake boolean says nothing about the real one, with or without a key', () => {
    const unkeyed = maskerFor({ as: 'boolean' });
    expect(new Set(Array.from({ length: 100 }, () => fakeOf(unkeyed, true)))).toEqual(new Set([true, false]));
    for (let index = 0; index < 20; index++) {
      const keyed = maskerFor({ as: 'boolean' }, { key: KEY + index });
      expect(fakeOf(keyed, true)).toBe(fakeOf(keyed, false));
    }
  });

  it('an array has `count` items, or as many as the original', () => {
    for (const list of fakes({ as: 'array', count: 2, items: { type: 'number', max: 9 } })) {
      expect(JSON.stringify(list)).toMatch(/^\[\d,\d\]$/);
    }
    const list = fakeOf(maskerFor({ as: 'array', items: { a: 'number', b: true } }), [{ a: -1, extra: 'x' }, 'y']);
    expect(list).toEqual([{ a: expect.any(Number) }, { a: expect.any(Number), b: expect.any(String) }]);
  });

  it('an object replaces the whole value, and hands its locale down', () => {
    const properties = {
      name: { type: 'string', faker: 'person.lastName' },
      more: { type: true, n: { as: 'number' } },
    };
    expect(fakeOf(maskerFor({ as: 'object', properties, locale: 'ru' }), { secret: 'x' })).toEqual({
      name: expect.stringMatching(/^\p{sc=Cyrillic}+$/u),
      more: { type: expect.any(String), n: expect.any(Number) },
    });
  });

  it('a scalar definition fakes each leaf of a container, and leaves null', () => {
    const digit = expect.stringMatching(/^\d$/);
    expect(fakeOf(maskerFor({ pattern: '\\d' }), { a: ['x', null], b: 'y' })).toEqual({ a: [digit, null], b: digit });
  });
});

describe('randomness', () => {
  it('never gives the original back where there is a choice', () => {
    for (const config of [{}, { key: KEY }]) {
      const numbers = maskerFor({ as: 'array', items: { type: 'number', min: 1, max: 3 } }, config);
      const letters = maskerFor({ pattern: '[abc]' }, config);
      fc.assert(
        fc.property(fc.array(fc.integer({ min: 1, max: 3 })), fc.constantFrom('a', 'B', 'c'), (list, letter) => {
          expect(fakeOf(numbers, list).filter((value, index) => value === list[index])).toEqual([]);
          expect(fakeOf(letters, letter)).not.toBe(letter.toLowerCase());
        }),
        { seed: 1 },
      );
    }
  });

  it('follows the value and the key, and is fresh each time without a key', () => {
    const keyed = maskerFor({}, { key: KEY });
    expect(fakeOf(keyed, 'a')).toBe(fakeOf(maskerFor({}, { key: KEY }), 'a'));
    expect(fakeOf(keyed, 'a')).not.toBe(fakeOf(keyed, 'b'));
    expect(fakeOf(keyed, 'a')).not.toBe(fakeOf(maskerFor({}, { key: `${KEY}!` }), 'a'));
    const unkeyed = maskerFor({});
    expect(fakeOf(unkeyed, 'a')).not.toBe(fakeOf(unkeyed, 'a'));
  });

  it('gives a line and a live object the same fake', () => {
    const lists = maskerFor({ as: 'array' }, { key: KEY });
    expect(JSON.parse(lists.maskJson('{"field": [ 1.0, "\\u0061" ]}'))).toEqual(lists.mask({ field: [1, 'a'] }));
    const numbers = maskerFor({ as: 'number' }, { key: KEY });
    expect(JSON.parse(numbers.maskJson('{"field":1.50}'))).toEqual(numbers.mask({ field: 1.5 }));
  });

  it('counts dates from the clock only without a key', () => {
    const keyed = maskerFor({ faker: 'date.past' }, { key: KEY });
    const before = fakeOf(keyed, 'x');
    vi.useFakeTimers({ now: Date.UTC(2090, 0) });
    expect(fakeOf(keyed, 'x')).toBe(before);
    expect(fakeOf(maskerFor({ faker: 'date.past' }), 'x')).toMatch(/^208[89]-/);
  });

  it("leaves the application's faker alone", () => {
    faker.seed(1);
    const expected = faker.internet.email();
    faker.seed(1);
    fakes({ faker: 'internet.email' });
    expect(faker.internet.email()).toBe(expected);
  });
});

describe('at start-up', () => {
  it.each([
    [{ as: 'text' }, 'as'],
    [{ fakr: 'person.fullName' }, 'fakr'],
    [{ min: 1 }, 'min'],
    [{ faker: 'person.fullNam' }, 'faker'],
    [{ faker: 'people.fullName' }, 'faker'],
    [{ faker: 'person' }, 'faker'],
    [{ faker: 'date.between' }, 'faker'],
    [{ faker: 'number.int', args: [{ min: 9, max: 1 }] }, 'args'],
    [{ faker: 'internet.password', args: [{ pattern: '[A-Z]{8}' }] }, 'args'],
    [{ args: [1] }, 'args'],
    [{ locale: 'xx' }, 'locale'],
    [{ locale: '../index' }, 'locale'],
    [{ locale: 'constructor' }, 'locale'],
    [{ pattern: '(' }, 'pattern'],
    [{ pattern: '(?=a)b' }, 'pattern'],
    [{ pattern: '(a{999}){999}' }, 'pattern'],
    [{ pattern: '[]' }, 'pattern'],
    [{ length: -1 }, 'length'],
    [{ redact: { char: '' } }, 'redact.char'],
    [{ as: 'number', min: 2, max: 1 }, 'min'],
    [{ as: 'number', min: 1, max: 4, precision: 5 }, 'precision'],
    [{ as: 'number', precision: 0 }, 'precision'],
    [{ as: 'array', count: 1.5 }, 'count'],
    [{ as: 'array', items: { type: 'number', min: '1' } }, 'items.min'],
    [{ as: 'object', properties: { a: false } }, 'properties.a'],
  ])('%j is refused at %s', (options, place) => {
    expect(() => maskerFor(options)).toThrow(ConfigError);
    expect(() => maskerFor(options)).toThrow(`rules[0].strategy.${place}: `);
  });

  it.each([
    'constructor.constructor',
    'person.constructor',
    'person.faker',
    'person.faker.seed',
    'person.toString',
    'person.__proto__',
    'person.fullName.call',
    '__proto__.getMetadata',
    'fakerCore.randomizer',
    'definitions.person',
    'seed',
    'setDefaultRefDate',
  ])('the name %s reaches nothing, even from a template', (name) => {
    expect(() => maskerFor({ faker: name })).toThrow('unknown generator');
    expect(() => maskerFor({ faker: 'helpers.fake', args: [`{{${name}}}`] })).toThrow('unknown generator');
    expect(() => maskerFor({ faker: 'person.fullName', args: [{ lastName: `{{${name}}}` }] })).toThrow('helpers.fake');
  });

  it('refuses a short key', () => {
    expect(() => maskerFor({}, { key: 'short' })).toThrow(ConfigError);
  });
});
