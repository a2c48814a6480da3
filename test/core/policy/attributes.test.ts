import { type Config, createMasker, withAttributesAt } from 'piimask';
import { expect, test } from 'vitest';

const maskerFor = (config?: Config) => createMasker(withAttributesAt(['["events"][*]'], config));

test.each([
  [
    'memberNo',
    ['app.memberNo', 'app.member_no', 'app.member.no', 'memberNo.last'],
    ['app.memberNote', 'a.nonmemberNo'],
  ],
  [{ type: 'regex', value: '^x-shop-.*$' }, ['http.request.header.X-Shop-Pass'], ['http.request.header.max-shop-size']],
  [{ type: 'path', value: 'order.note' }, ['order.note', 'order.note.text'], ['order.notes', 'old.order.note']],
  [{ type: 'path', value: '$.*.note' }, ['order.note'], ['note', 'old.order.note']],
  [{ type: 'path', value: ['$..note', '**.memo'] }, ['old.order.note', 'a.b.memo'], ['order.notes']],
])('%j reads a dotted name as nested keys', (match, hidden, kept) => {
  const { maskField } = maskerFor({ presets: [], rules: [{ match }] });
  expect([...hidden, ...kept].filter((name) => maskField(name, 'wren') !== 'wren')).toEqual(hidden);
});

test('a rule for the whole name wins, and a finding names the rule as the user wrote it', () => {
  const rules = [
    { match: 'id', strategy: 'full' },
    { match: 'order.id', strategy: 'keep' },
  ];
  const masker = maskerFor({ rules });
  expect(masker.mask({ 'order.id': 'o-1', 'member.id': 'm-1' })).toEqual({ 'order.id': 'o-1', 'member.id': '***' });
  expect(masker.stats().masks).toEqual({ 'rules[0]': 1 });
});

test('a rule that keeps is not widened', () => {
  const masker = maskerFor({ rules: [{ match: 'password', strategy: 'keep' }] });
  expect(masker.mask({ password: 'a', 'db.password': 'wren' })).toEqual({ password: 'a', 'db.password': '[REDACTED]' });
});

test.each(['note', '$.note', '["note"]'])('the path %s also starts at each place', (value) => {
  const masker = maskerFor({ rules: [{ match: { type: 'path', value } }] });
  expect(masker.mask({ note: 'a', events: [{ note: 'b' }], other: { note: 'c' } })).toEqual({
    note: '[REDACTED]',
    events: [{ note: '[REDACTED]' }],
    other: { note: 'c' },
  });
});

test('an attribute for one cookie belongs to the secrets preset', () => {
  const name = 'http.request.header.cookie.basket';
  expect(maskerFor().maskField(name, 'wren')).toBe('[REDACTED]');
  expect(maskerFor({ presets: ['pii'] }).maskField(name, 'wren')).toBe('wren');
});
