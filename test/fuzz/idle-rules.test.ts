import fc from 'fast-check';
import { createMasker } from 'piimask';
import { expect, it } from 'vitest';
import { documents, strings, values } from './inputs.js';
import { holds } from './run.js';

const ABSENT = 'memberNo';
const plugins = [{ detectors: { plain: () => [], triggered: { triggers: ['x'], find: () => [] } } }];
const matchers = [
  ABSENT,
  ...['word', 'contains', 'regex', 'pattern', 'literal'].map((type) => ({ type, value: ABSENT })),
  { type: 'regex', value: '^[jq]{9}$' },
  { type: 'pattern', value: '[jq]{9}' },
  { type: 'path', value: `$..${ABSENT}` },
  { type: 'path', value: `${ABSENT}.*` },
  { type: 'detector', value: 'plain' },
  { type: 'detector', value: 'triggered' },
];
const ruled = matchers.flatMap((match) =>
  ['redact', 'keep'].map((strategy) => createMasker({ plugins, rules: [{ match, strategy }] })),
);
const plain = createMasker();

it('changes nothing with a rule that matches nothing', () => {
  const inputs = fc.tuple(fc.nat(ruled.length - 1), strings, documents, values);
  holds(3000, inputs, ([i, text, document, value]) => {
    expect(ruled[i].maskText(text)).toBe(plain.maskText(text));
    expect(ruled[i].maskJson(document)).toBe(plain.maskJson(document));
    expect(ruled[i].mask(value)).toEqual(plain.mask(value));
  });
});

it('hides a value that is glued to another, whatever the rules', () => {
  for (const masker of [plain, ...ruled])
    expect(masker.maskText('jo@example.org-219-09-9999')).toBe('[REDACTED:email]');
});

it('reads the value of an option once, however many words of its name are candidates', () => {
  const text = `--a-b-c-d-e-f-g-h-i-j-k-l-m-n-o-p-q-r-s-t-u-v-w-x-y-z-token expired ${'and-then-'.repeat(200)}ok`;
  for (const masker of ruled) expect(masker.maskText(text)).toBe(plain.maskText(text));
});
