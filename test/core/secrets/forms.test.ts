import { addSecret, createLineMasker } from 'piimask';
import { describe, expect, onTestFinished, test } from 'vitest';
import { maskBothWays, R } from '../../support/both-ways.js';

// Each encoding changes it, and its base64 has signs that base64url writes otherwise.
const SECRET = 'plum "tré"/41\\&~~~???>>>';
const escaped = (text: string) => JSON.stringify(text).slice(1, -1);
const encoded = (text: string, encoding: BufferEncoding) => Buffer.from(text).toString(encoding);

const forms = [
  ['plain', SECRET],
  ['JSON-escaped', escaped(SECRET)],
  ['JSON-escaped twice', escaped(escaped(SECRET))],
  ['escaped as Python and PHP do', escaped(SECRET).replace('é', '\\u00e9').replace('/', '\\/')],
  ['percent-encoded', encodeURIComponent(SECRET)],
  ['in a form', new URLSearchParams({ '': SECRET }).toString().slice(1)],
  ['with its accent decomposed', SECRET.normalize('NFD')],
  ['in hexadecimal', encoded(SECRET, 'hex')],
  ['in capital hexadecimal', encoded(SECRET, 'hex').toUpperCase()],
  ...['', 'a', 'ab'].flatMap((before) =>
    (['base64', 'base64url'] as const).map((encoding) => [
      `in ${encoding} at offset ${before.length}`,
      encoded(`${before}${SECRET} and more`, encoding),
    ]),
  ),
];

function added(secret: string) {
  onTestFinished(addSecret(secret));
  return {};
}
const literal = (value: string) => ({ rules: [{ match: { type: 'literal', value } }] });

describe.each([
  ['a known secret', added, '[REDACTED:secret]'],
  ['a literal', literal, R],
])('%s', (_name, configFor, marker) => {
  test.each(forms)('is hidden %s', (_form, text) => {
    const record = { note: `saw ${text} today`, list: [text] };
    expect(maskBothWays({}, record)).toEqual(record);
    expect(maskBothWays(configFor(SECRET), record)).toEqual({ note: `saw ${marker} today`, list: [marker] });
  });

  test('is hidden inside a word, as a key and as a number', () => {
    expect(maskBothWays(configFor('73105528'), { a: 'x73105528y', 73105528: 1, n: 73105528 })).toEqual({
      a: `x${marker}y`,
      [marker]: 1,
      n: marker,
    });
  });

  test('leaves what is only like it', () => {
    const record = { a: 'plum-tree-4', b: 'PLUM-TREE-41', c: encoded('plum-tree-99', 'base64') };
    expect(maskBothWays(configFor('plum-tree-41'), record)).toEqual(record);
  });

  test('of several lines is hidden whole in a string, and line by line in a stream', () => {
    const secret = '-----BEGIN SEAL-----\r\n  plum-tree-41\r\n  kite-303-heron\r\n}\r\n-----END SEAL-----';
    const config = { presets: [], ...configFor(secret) };
    expect(maskBothWays(config, { a: `saw ${secret} today` })).toEqual({ a: `saw ${marker} today` });
    const masker = createLineMasker(config);
    const log = '-----BEGIN SEAL-----\nkite-303-heron\n}\n1: plum-tree-41\n';
    expect(`${masker.write(Buffer.from(log))}${masker.end()}`).toBe(
      `-----BEGIN SEAL-----\n${marker}\n}\n1: ${marker}\n`,
    );
  });
});

test('a known secret goes from a value that a rule keeps, and from an encoded one where no text is searched', () => {
  added('plum/tree-41');
  const kept = { presets: ['pii'], rules: [{ match: 'note', strategy: 'keep' }] };
  const hidden = '[REDACTED:secret]';
  expect(maskBothWays(kept, { note: 'jo@example.com plum/tree-41', msg: 'note=plum/tree-41' })).toEqual({
    note: `jo@example.com ${hidden}`,
    msg: `note=${hidden}`,
  });
  expect(maskBothWays({ presets: ['pii'], scanText: false }, { url: '/?q=plum%2Ftree-41&to=jo@example.com' })).toEqual({
    url: `/?q=${hidden}&to=jo@example.com`,
  });
});
