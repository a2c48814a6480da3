import { createMasker } from 'piimask';
import { expect, it } from 'vitest';

const span = (value, strategy) => ({ match: { type: 'pattern', value }, strategy });
const text = (word) => ({ type: 'redact', text: word });
const ends = { type: 'middle', keepLeft: 2, keepRight: 2 };

it.each([
  ['spans that only touch stay apart', [span('abc', text('1')), span('def', text('2'))], 'x abcdef x', 'x 12 x'],
  [
    'of two with one range, the first rule wins',
    [span('abcdef', ends), span('a\\w+', text('2'))],
    'x abcdef x',
    'x ab**ef x',
  ],
  [
    'a field wins over an earlier span',
    [span('abcdef', text('1')), { match: 'v', strategy: ends }],
    'v=abcdef x',
    'v=ab**ef x',
  ],
  [
    'a span gives way to the field around it',
    [span('cd', text('1')), { match: 'v', strategy: ends }],
    'v=abcdef x',
    'v=ab**ef x',
  ],
  [
    'a span gives way to one around it that shows nothing',
    [span('cd', ends), span('abcdef', text('2'))],
    'x abcdef x',
    'x 2 x',
  ],
  [
    'a span that would show part of one inside it does not',
    [span('abcdef', ends), span('ef', text('2'))],
    'x abcdef x',
    'x 2 x',
  ],
  [
    'crossing spans go to the first rule that shows nothing',
    [span('abcd', ends), span('efgh', text('2')), span('cdef', text('3'))],
    'x abcdefgh x',
    'x 2 x',
  ],
  [
    'crossing spans that each show a part are redacted',
    [span('abcdef', ends), span('defghi', ends)],
    'x abcdefghi x',
    'x [REDACTED] x',
  ],
  [
    'a kept field is not searched',
    [span('cd', text('1')), { match: 'v', strategy: 'keep' }],
    'v=abcdef cd',
    'v=abcdef 1',
  ],
  ['a kept span exempts later rules', [span('abcdef', 'keep'), span('cd', text('2'))], 'x abcdef cd', 'x abcdef 2'],
  [
    'a kept span does not exempt earlier rules',
    [span('cd', text('1')), span('abcdef', 'keep')],
    'x abcdef x',
    'x ab1ef x',
  ],
  [
    'a kept span does not exempt what reaches out of it',
    [span('abcd', 'keep'), span('cdef', text('2'))],
    'x abcdef x',
    'x ab2 x',
  ],
  ['a kept span does not exempt a field', [span('v=\\w+', 'keep'), { match: 'v' }], 'v=abcdef x', 'v=[REDACTED] x'],
])('%s', (_behaviour, rules, input, expected) => {
  expect(createMasker({ presets: [], rules }).maskText(input)).toBe(expected);
});

it.each([
  ['password=jo@example.org', 'password=[REDACTED]'],
  ['to 4012888888881881@example.org', 'to [REDACTED:email]'],
  ['https://jo:hunter2@shop.example.org/a', 'https://jo:[REDACTED:url-credentials]@shop.example.org/a'],
])('the presets write one marker in %j', (input, expected) => {
  expect(createMasker().maskText(input)).toBe(expected);
});
