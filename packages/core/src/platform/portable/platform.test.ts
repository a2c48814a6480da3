import fc from 'fast-check';
import { expect, test } from 'vitest';
import { charSetOf } from '../../regex/char-set.js';
import * as node from '../node/platform.js';
import * as portable from './platform.js';

const check = (property, numRuns = 500) => fc.assert(property, { seed: 1, numRuns });
const textOf = (pieces: string[], maxLength = 12) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((list) => list.join(''));

/** Asserts that both platforms give the same. */
function same(use) {
  expect(use(portable)).toEqual(use(node));
}

const anyText = textOf([...'aZ09fF+/-_= \n%é€\0', '\ufeff', '\ud800', '\udc00', '🦉'], 20);
const anyBytes = fc.oneof(
  fc.uint8Array(),
  anyText.map((text) => node.toBytes(text, 'utf8')),
);

test.each(['utf8', 'latin1', 'base64', 'base64url', 'hex'])('%s is read and written as on Node.js', (encoding) => {
  // Node reads a wide character in base64 or hexadecimal by its low byte. No caller passes one.
  const text = /utf8|latin1/.test(encoding) ? anyText : textOf([...'aZ09fF+/-_= \n%é'], 20);
  check(fc.property(text, (each) => same((platform) => [...platform.toBytes(each, encoding)])));
  check(fc.property(anyBytes, (bytes) => same((platform) => platform.toText(bytes, encoding))));
});

test('UTF-8 is told and measured as on Node.js', () => {
  check(fc.property(anyBytes, (bytes) => same((platform) => platform.isUtf8(bytes))));
  check(fc.property(anyText, (text) => same((platform) => platform.utf8Length(text))));
});

test('the cryptography gives the same bytes as on Node.js', () => {
  const sized = (length) => fc.uint8Array({ minLength: length, maxLength: length });
  const property = fc.property(sized(32), sized(12), anyText, (key, nonce, text) =>
    same(({ cryptography: { hkdf, hmac, keyStream, encrypt, decrypt } }) => {
      const next = keyStream(key);
      const sealed = encrypt(key, nonce, 'header', text);
      expect(() => decrypt(key, nonce, 'other', sealed)).toThrow();
      const results = [hkdf(`k${text}`, 'salt', 'use'), hmac(key)(text), next(text.length), next(21), sealed];
      return [...results.map((bytes) => [...bytes]), decrypt(key, nonce, 'header', sealed)];
    }),
  );
  check(property, 50);
});

class Point {
  x = 1;
}
const PRIMITIVES = ['a', "it's", '0x10', '1.5px', -0, 2.5, Number.NaN, true, null, undefined, Symbol('s')];
const OBJECTS = [
  {},
  { a: 1, 'b-c': 'x\n' },
  { a: { b: { c: { d: 1 } } } },
  [1, ['a']],
  new Point(),
  new Map([['k', 1]]),
  new Set([1]),
  new Date(0),
  /a/g,
  { toString: () => 'own' },
];

test.each(['%s', '%d', '%i', '%f', '%j', '%O', '%c'])('%s prints short values as on Node.js', (placeholder) => {
  for (const value of [...PRIMITIVES, ...OBJECTS]) {
    if (value?.toString?.() === 'own' && placeholder === '%O') continue;
    const oneLine = (platform) => platform.formatValue(placeholder, value).replace(/\n */g, ' ');
    same(oneLine);
  }
});

/** What regex/ reads of a tree. */
function outline(each, flags) {
  const { type, start, end, raw, min, max, greedy, kind, name, ambiguous, resolved, parent } = each;
  if (/Character/.test(type)) return { raw, start, matches: charSetOf(each, flags).slice(0, 40) };
  const children = each.alternatives ?? each.elements ?? (each.element ? [each.element] : []);
  return {
    ...{ type, start, end, raw, min, max, greedy, kind, name, ambiguous, resolved: resolved?.start },
    negate: kind?.startsWith('look') && each.negate,
    parent: type === 'CapturingGroup' && [parent.type, parent.end, each.references.length],
    children: children.map((child) => outline(child, flags)),
  };
}

function isValid(source, flags) {
  try {
    return Boolean(new RegExp(source, flags));
  } catch {
    return false;
  }
}

test.each(['', 'u', 'v'])('a regular expression with the flags "%s" is read as regexpp reads it', (flags) => {
  const pieces =
    String.raw`a 1 8 . ^ $ | * + ? {2} {1,} {1,3} { } ] [ab] [^\]] [] [[a]b] [(] 🦉 k <n> \b \B \d \1 \2 \12 \0 \08
    \47 \8 \k<n> \k \c \cA \x41 \x \u0041 \u{41} \ud83e\udd89 \ud83e \p{Lu} \\ \( \.`.split(/\s+/);
  const { source } = fc.letrec((tie) => ({
    group: fc
      .tuple(fc.constantFrom('(', '(', '(?:', '(?<n>', '(?=', '(?!', '(?<=', '(?<!'), tie('source'))
      .map(([open, body]) => `${open}${body})`),
    source: fc
      .array(fc.oneof({ maxDepth: 3 }, { arbitrary: fc.constantFrom(...pieces), weight: 3 }, tie('group')), {
        maxLength: 5,
      })
      .map((list) => list.join('')),
  }));
  const property = fc.property(
    source.filter((each) => isValid(each, flags)),
    (each) =>
      same((platform) => {
        const { tree, groups } = platform.readRegex(each, flags);
        return [outline(tree, flags), groups.map(({ start }) => start)];
      }),
  );
  check(property, 1000);
});
