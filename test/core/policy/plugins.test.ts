import { createMasker } from 'piimask';
import { describe, expect, test } from 'vitest';
import { maskBothWays, R, traceBothWays } from '../../support/both-ways.js';

function* findTickets(text) {
  for (const { index, 0: found } of text.matchAll(/T-\d+/g)) yield { start: index, end: index + found.length };
}

describe('strategies', () => {
  test('a function gets each leaf as text, with its context', () => {
    const strategy = (value, { rule, key, path, type }) => [value, rule, key, path, type].join(' ');
    expect(maskBothWays({ rules: [{ match: 'a', name: 'mine', strategy }] }, { a: { b: ['x', 1, true] } })).toEqual({
      a: { b: ['x mine b $.a.b[0] string', '1 mine b $.a.b[1] number', R] },
    });
  });

  test('a named one gets its options, and its result is escaped wherever it lands', () => {
    const plugins = [{ strategies: { say: (_, { options }) => options.text } }];
    const text = '"\\\n$&';
    const rules = [{ match: 'a', strategy: { type: 'say', text } }];
    const { a, body } = maskBothWays({ plugins, rules }, { a: 1, body: '{"a":"x"}' });
    expect([a, JSON.parse(body).a]).toEqual([text, text]);
  });

  test('a factory can take containers and booleans, and give another JSON type', () => {
    const size = { create: () => ({ whole: true, booleans: true, mask: (value) => ({ json: `[${value.length}]` }) }) };
    const config = { plugins: [{ strategies: { size } }], rules: [{ match: ['a', 'b'], strategy: 'size' }] };
    expect(maskBothWays(config, { a: { x: 1 }, b: true })).toEqual({ a: [7], b: [4] });
  });

  test('a factory refuses its options at start-up, and gets a subkey of its own', () => {
    const keyed = {
      create({ purpose }, setup) {
        const subkey = Buffer.from(setup.deriveKey(purpose ?? setup.fail('is missing', 'purpose')));
        return { mask: () => subkey.toString('hex') };
      },
    };
    const under = (options, key) =>
      createMasker({
        key,
        plugins: [{ strategies: { keyed } }],
        rules: [{ match: 'a', strategy: { type: 'keyed', ...options } }],
      });
    expect(() => under({}, 'k'.repeat(32))).toThrow('rules[0].strategy.purpose: is missing');
    expect(() => under({ purpose: 'x' }, 'short')).toThrow('rules[0].strategy: the key is too short');
    const [x, y] = ['x', 'y'].map((purpose) => under({ purpose }, 'k'.repeat(32)).maskField('a', 'v'));
    expect(x).toMatch(/^[\da-f]{64}$/);
    expect(y).not.toBe(x);
  });
});

test('a matcher serves rules and allow, in records and in text', () => {
  const plugins = [{ matchers: { suffix: (key, { value }) => key.endsWith(value) } }];
  const rules = [{ match: { type: 'suffix', value: '_raw' }, strategy: 'full' }];
  const config = { plugins, rules, allow: [{ type: 'suffix', value: '_ok' }] };
  expect(maskBothWays(config, { a_raw: 'xy', b_ok: 'c_raw=z', d: 1 })).toEqual({ a_raw: '**', b_ok: 'c_raw=*', d: R });
});

test('a detector runs where a rule names it, and redact shows its name', () => {
  const plugins = [{ detectors: { ticket: findTickets } }];
  const record = { msg: '"T-1"\nT-22' };
  expect(maskBothWays({ plugins }, record)).toEqual(record);
  expect(maskBothWays({ plugins, rules: [{ match: { type: 'detector', value: 'ticket' } }] }, record)).toEqual({
    msg: '"[REDACTED:ticket]"\n[REDACTED:ticket]',
  });
});

test('processors run in the order of their plugins, around the masking', () => {
  const plugins = [
    { before: (text) => text.replace(' AT ', ' at '), after: (text) => text.replace('REDACTED', 'gone') },
    { before: (text) => text.replace(' at ', '@'), after: (text) => text.replace('gone', 'GONE') },
  ];
  const config = { plugins, presets: ['pii'] };
  expect(maskBothWays(config, { msg: 'ann AT example.org' })).toEqual({ msg: '[GONE:email]' });
  expect(createMasker(config).maskText('ann AT example.org')).toBe('[GONE:email]');
});

describe.each([
  [
    'throws',
    (value) => {
      throw new Error(`cannot handle ${value}`);
    },
  ],
])('a callback that %s hides the value, is counted, and is reported without it', (_, broken) => {
  const onlyFor = (otherwise) => (text) => (text.includes('Quill') ? broken(text) : otherwise(text));

  test.each([
    ['strategy', { rules: [{ match: 'a', strategy: broken }] }],
    [
      'matcher',
      {
        plugins: [{ matchers: { m: (key) => key === 'a' && broken('Quill') } }],
        rules: [{ match: { type: 'm' }, strategy: 'keep' }],
      },
    ],
    [
      'detector',
      { plugins: [{ detectors: { d: onlyFor(() => []) } }], rules: [{ match: { type: 'detector', value: 'd' } }] },
    ],
  ])('a %s', (source, config) => {
    const { output, stats, failures, findings } = traceBothWays(config, { a: 'Quill', b: 'fine' });
    expect(output).toEqual({ a: R, b: 'fine' });
    expect(stats.errors).toBe(1);
    expect(failures).toMatchObject([{ source }]);
    expect(JSON.stringify([stats, failures, findings])).not.toContain('Quill');
    expect(createMasker(config).maskText('a=Quill')).not.toContain('Quill');
  });

  test.each(['before', 'after'])('%s', (part) => {
    const failures = [];
    const masker = createMasker({
      plugins: [{ [part]: onlyFor(String) }],
      onError: (failure) => failures.push(failure),
    });
    const outputs = [
      JSON.parse(masker.maskJson('{"a":"Quill"}')),
      masker.maskText('Quill'),
      masker.mask({ a: 'Quill' }),
    ];
    expect(JSON.stringify([outputs, failures])).not.toContain('Quill');
    expect(failures.map(({ source }) => source)).toEqual(Array(3).fill('processor'));
    expect(masker.stats().errors).toBe(3);
  });
});

test.each([
  ['rules[0].strategy', (callback) => ({ rules: [{ match: 'a', strategy: callback }] })],
  ['plugins[0].matchers.m', (m) => ({ plugins: [{ matchers: { m } }] })],
  ['plugins[0].detectors.d', (d) => ({ plugins: [{ detectors: { d } }] })],
  ['plugins[0].before', (before) => ({ plugins: [{ before }] })],
])('an async function is refused as %s', (place, configWith) => {
  expect(() => createMasker(configWith(async () => ''))).toThrow(`${place}: must not be async`);
});

test.each([undefined, null, 7, {}, { json: '1,"x":2' }])('a strategy that gives %j has failed', (result) => {
  const { output, failures } = traceBothWays(
    { rules: [{ match: 'a', name: 'mine', strategy: () => result }] },
    { a: 'v' },
  );
  expect(output).toEqual({ a: R });
  expect(failures).toMatchObject([{ source: 'strategy', rule: 'mine' }]);
});

test.each([[[{ start: 2, end: 1 }]], [[[0, 1]]], [undefined]])('a detector that gives %j has failed', (spans) => {
  const plugins = [{ detectors: { d: (text) => (text === 'Quill' ? spans : []) } }];
  const { output, stats } = traceBothWays(
    { plugins, rules: [{ match: { type: 'detector', value: 'd' } }] },
    { a: 'Quill' },
  );
  expect([output, stats.errors]).toEqual([{ a: R }, 1]);
});

test.each([{ start: 0, end: 3 }, true])('hides the string when a detector returns %j in place of a list', (result) => {
  const config = {
    plugins: [{ detectors: { odd: () => result } }],
    rules: [{ match: { type: 'detector', value: 'odd' } }],
  };
  const { output, stats } = traceBothWays(config, ['wren-1']);
  expect([output, stats.errors]).toEqual([[R], 1]);
});
