import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { costOf } from './cost.js';
import { parse } from './expression.js';
import { linearPattern } from './linear.js';
import { nativePattern } from './native.js';
import { anyOf, compilePattern } from './pattern.js';

const found = (pattern, text, options = {}) =>
  compilePattern(pattern, 'here', options)
    .spans(text)
    .map(({ start, end }) => text.slice(start, end));
const cost = (source, flags = '') => costOf(parse(source, flags).tree, flags);

describe('meaning', () => {
  test.each([
    ['\\d+(\\.\\d+)*', 'v1.2.3 and 4', ['1.2.3', '4']],
    ['(foo|bar)+', 'foobar baz foo', ['foobar', 'foo']],
    ['(?<=id=)\\w+(?=;)', 'id=a1; id=b2', ['a1']],
    ['(?<!\\d)\\d+(\\.\\d+)*(?!\\d)', 'a 10.2 b', ['10.2']],
    ['(a|b)\\1', 'ab bb', ['bb']],
    ['(["\'])(?<value>.*?)\\1', `x "a'b" 'c'`, ["a'b", 'c']],
    ['\\p{L}+(\\s\\p{L}+)*(?=!)', '1 Zoë Åberg!', ['Zoë Åberg']],
    ['pin=(?<value>\\d+)|secret', 'pin=12 secret', ['12', 'secret']],
    ['a*', 'b😀aab', ['aa']],
    ['(?i)ab', 'AB', ['AB']],
    [/^b$/gimy, 'a\nB\nb', ['B', 'b']],
  ])('%s finds its spans in a short text and in a long one', (pattern, text, spans) => {
    expect(found(pattern, text)).toEqual(spans);
    expect(found(pattern, `${'😀-\n'.repeat(3000)}${text}`)).toEqual(spans);
  });

  test('a global RegExp gives the same answer twice', () => {
    const pattern = compilePattern(/a/gy, 'here');
    expect([pattern.test('ba'), pattern.test('ba')]).toEqual([true, true]);
  });

  test('whole covers every alternative', () => {
    const pattern = compilePattern('a|b', 'here', { whole: true, ignoreCase: true });
    expect(['A', 'b', 'ab', 'a\n'].map(pattern.test)).toEqual([true, true, false, false]);
  });

  test('an invalid expression is refused without being quoted', () => {
    expect(() => compilePattern('hunter2)(', 'here', { whole: true })).toThrow(
      /^here: invalid regular expression: Unmatched '\)'$/,
    );
  });

  test.each(['[[:digit:]]+', '\\Aa', 'a\\z', 'a\\hb', 'pin=\\K\\d+', '\\Qa.b\\E', '\\pL+', '(?P<value>a)'])(
    '%s, from another dialect, is refused with its fix',
    (source) => expect(() => compilePattern(source, 'here')).toThrow(/^here: this is not JavaScript's syntax; \w/),
  );

  test('an escaped backslash before such a letter is no slip', () => {
    expect(compilePattern('C:\\\\Admin\\\\home', 'here').test('C:\\Admin\\home')).toBe(true);
  });

  test('RE2 finds what JavaScript finds', () => {
    const atom = fc.constantFrom('a', 'b', 'K', '.', '\\s', '\\w', '[^a]', '[a-c]', 'é', '😀', '\\W', '[^]');
    const count = fc.constantFrom('', '', '+', '*', '?', '+?', '{2}', '{1,2}');
    const item = fc.tuple(atom, count).map((parts) => parts.join(''));
    const group = fc.tuple(atom, item, atom, count).map(([a, b, c, n]) => `(${a}${b}|${c})${n}`);
    const check = fc.constantFrom('^', '$', '\\b', '(?<=a)', '(?<!b)');
    const source = fc.array(fc.oneof(item, group, check), { minLength: 1, maxLength: 4 });
    const text = fc.string({ unit: fc.constantFrom(...'aabkÉé \n\r\u00a0😀'), maxLength: 12 });
    fc.assert(
      fc.property(source, fc.constantFrom('', 'i', 'u', 'iu', 's'), text, (parts, flags, input) => {
        const native = nativePattern(parts.join(''), flags, false);
        const linear = linearPattern(parse(parts.join(''), flags).tree, flags);
        expect(linear.spans(input)).toEqual(native.spans(input));
      }),
      { seed: 4, numRuns: 1000 },
    );
  });
});

// A stall here would take hours, so these need no clock: the test runner's limit is the judge.
describe('hostile text', () => {
  const letters = 'a'.repeat(1_000_000);

  test.each([
    ['(a+)+$', `${letters}!`],
    ['(a|aa)+$', `${letters}!`],
    ['(a*)*b', letters],
    ['\\w+@x', letters],
    ['.*a.*b.*c', `c${'ab'.repeat(500_000)}`],
    ['(a?){40}a{40}b', 'a'.repeat(60)],
    ['(|){40}b', 'a'],
    ['(?<=a)(a+)+$', `${'a'.repeat(50_000)}!`],
  ])('%s answers', (source, text) => {
    const pattern = compilePattern(source, 'here');
    expect(pattern.test(text)).toBe(false);
    expect(pattern.spans(text.slice(-50_000))).toEqual([]);
  });

  test.each(['(a+)+(?=b)', '(a|a)*\\1b', '(?=(a+)+b)', '(x)?(a\\1|a)+b', '(\\w+\\s?)+(?!.)'])(
    '%s is refused',
    (source) => {
      expect(() => compilePattern(source, 'here')).toThrow(/^here: .*exponential/);
    },
  );

  test('what only JavaScript can run gives up at a deadline, and works afterwards', () => {
    const pattern = compilePattern('\\w+(?=@)', 'here');
    expect(() => pattern.spans(letters)).toThrow('ran out of time');
    expect(pattern.spans('ab@')).toEqual([{ start: 0, end: 2 }]);
  });

  test.each(['\\d+(\\.\\d+)*', '(foo|bar)+', 'sk_[a-z]{20,}', '\\bM-\\d{5}\\b', '(a|b)\\1', '^\\w+@x$'])(
    '%s stays in the fast engine at any length',
    (source) => expect(cost(source).nativeLimit).toBe(Number.POSITIVE_INFINITY),
  );

  test('a long tail behind a loop leaves the fast engine sooner, since it is tried from every round', () => {
    const [none, short, long] = ['\\w*a!', '\\w*a\\w{9}!', '\\w*a\\w{90}!'].map((source) => cost(source).nativeLimit);
    expect(short).toBeLessThan(none / 2);
    expect(long).toBeLessThan(short / 5);
  });

  test('bounded repeats stay in the fast engine, unless one attempt can read thousands of characters', () => {
    expect(cost('[\\w.]{1,64}@[\\w.]{1,99}\\.\\w{2,20}').nativeLimit).toBe(Number.POSITIVE_INFINITY);
    expect(cost('(?:\\w{60}){60}!').nativeLimit).toBeLessThan(Number.POSITIVE_INFINITY);
  });

  test('wildcards around a key stay in the fast engine for keys of ordinary length', () => {
    expect(cost('^(?:.*(card.*number|account.*number).*)$', 'i').nativeLimit).toBeGreaterThan(40);
  });
});

describe('anyOf', () => {
  test('matches exactly when one of its expressions does', () => {
    const patterns = [
      '(?<n>x)y',
      '(?<n>y)z',
      '(a|b)\\1',
      /^Z/,
      /z$/i,
      '(a+)+x',
      'x(?=a)',
      'a|bx',
      '\\1',
      'xx',
      'xxb+',
      'xx(b|z)a',
      'x\\c',
    ];
    for (const options of [{}, { whole: true, ignoreCase: true }]) {
      const each = patterns.map((pattern) => compilePattern(pattern, 'here', options));
      const folded = anyOf(patterns, options);
      fc.assert(
        fc.property(fc.string({ unit: fc.constantFrom(...'abxyzZ'), maxLength: 4 }), (text) => {
          expect(folded.test(text)).toBe(each.some((pattern) => pattern.test(text)));
        }),
        { seed: 4, numRuns: 500 },
      );
    }
  });

  test('matches nothing when it is empty', () => expect(anyOf([]).test('')).toBe(false));
});
