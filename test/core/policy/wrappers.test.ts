import { type Config, createMasker, withPathsUnder } from 'piimask';
import { describe, expect, test } from 'vitest';

const path = (value: string) => ({ type: 'path', value });
const fields = { kind: 'visit', id: 7, shop: { id: 8, email: 'help@example.org' }, items: [{ note: 'wren' }] };

describe.each<[string, (config: Config | undefined, record: object) => unknown]>([
  ['maskJson', (config, record) => JSON.parse(createMasker(config).maskJson(JSON.stringify(record)))],
  ['mask', (config, record) => createMasker(config).mask(record)],
])('%s', (_name, mask) => {
  const wrapped = (config: Config, record: object = { level: 30, p: fields }) =>
    (mask(structuredClone(withPathsUnder('p', config)), record) as { p: typeof fields }).p;

  test.each<Config>([
    { rules: [{ match: path('shop.id') }] },
    { rules: [{ match: path('*.id') }] },
    { rules: [{ match: path('shop.email'), strategy: 'keep' }] },
    { rules: [{ match: 'note', when: { kind: 'visit', level: 30 } }] },
    { rules: [{ match: path("$.items[?$.kind=='visit'].note") }] },
    { rules: [{ match: 'p', strategy: 'keep' }] },
    { allow: [path('shop.id'), 'kind'] },
    { allow: ['p'] },
  ])('masks wrapped fields as it masks them at the root: %j', (config) => {
    expect({ level: 30, ...wrapped(config) }).toEqual(mask(config, { level: 30, ...fields }));
  });

  test.each<Config>([
    { rules: [{ match: path('p.id') }] },
    { rules: [{ match: 'p' }] },
    { rules: [{ match: 'id', when: { 'p.kind': 'visit' } }] },
  ])('still follows a rule that names the wrapper: %j', (config) => {
    expect(wrapped(config).id).toBe('[REDACTED]');
  });

  test('a condition is met by either of two fields with one name', () => {
    const record = { level: 30, p: { level: 'high', id: 7 } };
    for (const level of [30, 'high'])
      expect(wrapped({ rules: [{ match: 'id', when: { level } }] }, record).id).toBe('[REDACTED]');
  });

  test('text under the key is a field like any other, and a deeper key of that name is no root', () => {
    expect(wrapped({ allow: ['p'] }, { p: 'hello' })).toBe('hello');
    expect(wrapped({ rules: [{ match: path('id') }] }, { p: { p: { id: 7 } } })).toEqual({ p: { id: 7 } });
  });
});

test('paths start under the wrapper in a line that is not valid JSON', () => {
  const { maskJson } = createMasker(withPathsUnder('p', { rules: [{ match: path('a.b') }] }));
  expect(maskJson('{"msg":undefined,"p":{"a":{"b":"wren"}}}')).not.toContain('wren');
});
