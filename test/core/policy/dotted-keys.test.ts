import { createMasker } from 'piimask';
import { expect, test } from 'vitest';

const nested = (key: string, value: unknown) => key.split('.').reduceRight((inner, name) => ({ [name]: inner }), value);

test.each([
  ['secrets.stripe', 'k8Tq2mWvZ4', true],
  ['app.credentials.smtp.user', 'mailer', true],
  ['cookies.remember', 'abc', true],
  ['user.address.city', 'Leeds', true],
  ['billingAddress.postalCode', 'M4B1B3', true],
  ['customer.name', 'ilse varnholt', true],
  ['apiKeys.0', 'k8Tq2mWvZ4', true],
  ['session.previous_id', '3f2a9c1e-7b4d-4e6a-9d01-5c8e2b7a6f10', true],
  ['token.expiresAt', '2026-01-14T10:00:00Z', false],
  ['credentials.scope', 'read:orders', false],
  ['session.user.id', 'Jw5nTb3XcV7mKq9LdRs2PzGh', false],
  ['server.address', 'postgres', false],
  ['email.template', 'welcome', false],
])('%s with %j is read as its nesting', (key, value, isHidden) => {
  const { mask, maskJson, maskText } = createMasker();
  const outputs = [
    JSON.stringify(mask(nested(key, value))),
    JSON.stringify(mask({ [key]: value })),
    maskJson(JSON.stringify({ [key]: value })),
    maskText(`saved ${JSON.stringify({ [key]: value })} twice`),
    maskText(`${key}="${value}"`),
  ];
  expect(outputs.map((output) => !output.includes(value))).toEqual(outputs.map(() => isHidden));
});

test("a user's rule that hides reads the parts of a key, and one that keeps or allows does not", () => {
  const record = { 'app.member.no': 'a', 'memberNo.last': 'b', 'db.password': 'c', 'app.memberNote': 'd' };
  const { mask } = createMasker({ rules: [{ match: 'memberNo' }, { match: 'password', strategy: 'keep' }] });
  expect(Object.values(mask(record) as object)).toEqual(['[REDACTED]', '[REDACTED]', '[REDACTED]', 'd']);
  expect(createMasker({ allow: ['last'] }).mask({ 'memberNo.last': 'b' })).toEqual({ 'memberNo.last': '[REDACTED]' });
});

test('the dotted parameters of a statement go by their columns', () => {
  const text = 'update users set password = $1 where plan = $2';
  const record = { 'db.query.text': text, 'db.query.parameter.0': 'plum tree', 'db.query.parameter.1': 'gold' };
  const expected = { ...record, 'db.query.parameter.0': '[REDACTED]' };
  expect(createMasker().mask(record)).toEqual(expected);
  expect(createMasker().maskJson(JSON.stringify(record))).toBe(JSON.stringify(expected));
});

test('a file or a host with a number after it is no key', () => {
  const line = 'at check (auth/token.js:12) via secrets.example.com:443';
  expect(createMasker().maskText(line)).toBe(line);
});
