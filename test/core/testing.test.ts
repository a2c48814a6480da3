import { inspect } from 'node:util';
import { assertNoLeak, findLeaks } from 'piimask/testing';
import { expect, it } from 'vitest';

const VALUE = 'Zoë "otter"/4471 & co?';
const bytes = Buffer.from(`x:${VALUE};`);

it.each([
  ['plain', VALUE],
  ['escaped', JSON.stringify(JSON.stringify(VALUE))],
  ['escaped', JSON.stringify(VALUE).replace('ë', '\\u00eb')],
  ['escaped', encodeURIComponent(encodeURIComponent(VALUE))],
  ['escaped', String(new URLSearchParams({ a: VALUE }))],
  ['escaped', VALUE.replace('&', '&amp;').replaceAll('"', '&#34;')],
  ['escaped', VALUE.replace('otter', '\u001b[31motter\u001b[0m')],
  ['hex', bytes.toString('hex').toUpperCase()],
  ['hex', inspect(bytes)],
  ['bytes', JSON.stringify(bytes)],
  ...[0, 1, 2].flatMap((skip) =>
    ['base64', 'base64url'].map((name) => ['base64', bytes.subarray(skip).toString(name)]),
  ),
])('finds a value that is %s in %s', (encoding, text) => {
  expect(findLeaks(`one\ntwo ${text}\n`, { pet: VALUE })).toMatchObject([{ name: 'pet', line: 2, encoding }]);
});

it('reads bytes, lines and records', () => {
  for (const output of [
    Buffer.from('a\nb otter'),
    ['a\n', 'b otter'],
    [{ a: 1 }, { b: 'otter' }],
    [1n, { b: new Map([[1, 'otter']]) }],
    [1, { b: Object.assign(new Error('otter'), { stack: '' }) }],
  ])
    expect(findLeaks(output, ['newt', 'otter'])).toMatchObject([{ name: '1', line: 2 }]);
});

it('throws with the places and without the values', () => {
  expect(() => assertNoLeak('a otter', { pet: 'otter' })).toThrow(/^(?!.*otter).*pet on line 1/s);
  expect(() => assertNoLeak('a [REDACTED]', { pet: 'otter' })).not.toThrow();
});

it.each([
  [undefined, ['otter']],
  [{ msg: 'otter' }, ['otter']],
  ['otter', []],
  ['otter', 'otter'],
  ['otter', [undefined]],
])('refuses %j with %j, a check that could not fail', (output, values) => {
  expect(() => findLeaks(output, values)).toThrow(TypeError);
});
