import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createLineMasker, createMasker } from 'piimask';
import { describe, expect, it } from 'vitest';
import { sharedData } from '../../support/shared-data.js';
import { wrongShopLines } from './shop-log.js';

const corpus = sharedData('json-valid');

describe.runIf(corpus)('every document that a parser must accept', () => {
  const files = corpus ? readdirSync(corpus).filter((file) => file.endsWith('.json')) : [];
  const bytesOf = (file: string) => readFileSync(join(corpus as string, file));

  it('comes back byte for byte when no rule matches', () => {
    const { maskJson } = createMasker();
    const stream = createLineMasker();
    expect(files.length).toBe(95);
    for (const bytes of files.map(bytesOf)) {
      expect(maskJson(bytes.toString())).toBe(bytes.toString());
      expect(Buffer.concat([stream.write(bytes), stream.end()])).toEqual(bytes);
    }
  });

  it('stays valid, with no leaf left, when everything is masked', () => {
    const { maskJson } = createMasker({ rules: [{ match: { type: 'path', value: '$' } }] });
    for (const file of files) {
      JSON.parse(maskJson(bytesOf(file).toString()), (_key, value) => {
        if (typeof value !== 'object') expect(value, file).toBe('[REDACTED]');
        return value;
      });
    }
  });
});

it('hides every secret of the shop log and keeps the rest', () => {
  expect(wrongShopLines(10_000, 1)).toEqual([]);
});

describe('maskJson', () => {
  const remove = { presets: [], rules: [{ match: 'x', strategy: 'remove' }] };
  const byPath = { presets: [], rules: [{ match: { type: 'path', value: 'a.b' } }] };

  it.each([
    [
      'keeps spacing, duplicate keys and big integers',
      {},
      '{ "n" : 12345678901234567890123, "pin":1234,"pin": "5678" }\r\n',
      '{ "n" : 12345678901234567890123, "pin":"[REDACTED]","pin": "[REDACTED]" }\r\n',
    ],
    [
      'keeps the escapes around a span',
      {},
      '{"m":"\\u00e9\\/ jo\\u0040example.com \\t"}',
      '{"m":"\\u00e9\\/ [REDACTED:email] \\t"}',
    ],
    [
      'numbers keys that mask alike',
      {},
      '{"a@example.com":1,"b@example.com":2}',
      '{"[REDACTED:email]":1,"[REDACTED:email]#2":2}',
    ],
    ['keeps a byte-order mark', byPath, '\ufeff{"a":{"b":1}}', '\ufeff{"a":{"b":"[REDACTED]"}}'],
    [
      'removes the first, the last and the only member',
      remove,
      '[{"x":1, "a":2, "x":3, "x":4},{ "x":5 }]',
      '[{"a":2},{  }]',
    ],
    [
      'applies paths to a record that is not valid',
      byPath,
      '{"a":{"b":"s3"},"msg":undefined}',
      '{"a":{"b":"[REDACTED]"},"msg":undefined}',
    ],
    ['applies paths to a record that is cut short', byPath, '{"c":"ok","a":{"b":"s3', '{"c":"ok","a":{"b":"[REDACTED]'],
    [
      'applies paths after a prefix',
      byPath,
      '12:00 stdout F {"a":{"b":"s3"}}',
      '12:00 stdout F {"a":{"b":"[REDACTED]"}}',
    ],
    [
      "applies paths inside Docker's wrapper",
      byPath,
      '{"log":"{\\"a\\":{\\"b\\":7}}\\n","stream":"stdout"}',
      '{"log":"{\\"a\\":{\\"b\\":\\"[REDACTED]\\"}}\\n","stream":"stdout"}',
    ],
    [
      'reads an embedded list that starts with any scalar',
      {},
      'got {"pin":[1e-7,"s3"],"otp":[null ,"s3"]} x',
      'got {"pin":["[REDACTED]","[REDACTED]"],"otp":[null ,"[REDACTED]"]} x',
    ],
    [
      'matches a key however its accents are composed',
      { rules: [{ match: 'caf\u00e9' }] },
      '{"cafe\u0301":1}',
      '{"cafe\u0301":"[REDACTED]"}',
    ],
    ['reads a flag anywhere in a list', {}, '[1,"--token","s3cr3t"]', '[1,"--token","[REDACTED]"]'],
    ['hides a number that is glued to another value', {}, 'jo@example.com+1 415 555 0132', '[REDACTED:email]'],
    ['lets a prefix name the object after it', {}, 'credentials: {"a":"s3"}', 'credentials: {"a":"[REDACTED]"}'],
    [
      'replaces what is too deep',
      { limits: { maxDepth: 2 } },
      '{"a":{"b":{"c":1},"d":2}}',
      '{"a":{"b":"[TRUNCATED:depth]","d":2}}',
    ],
  ])('%s', (_name, config, input, expected) => {
    expect(createMasker(config).maskJson(input)).toBe(expected);
  });

  it('takes a promise from a plugin for a failure, and hides the value', () => {
    const late = () => Promise.reject(new Error('late')) as never;
    const plugins = [{ matchers: { late }, detectors: { late } }];
    const kept = createMasker({ plugins, rules: [{ match: { type: 'late' }, strategy: 'keep' }] });
    const searched = createMasker({ plugins, rules: [{ match: { type: 'detector', value: 'late' } }] });
    expect([kept.maskField('a', 's3'), searched.maskText('s3')]).toEqual(['[REDACTED]', '[REDACTED]']);
  });

  it('stands a million levels of nesting', () => {
    const masked = createMasker().maskJson(`${'['.repeat(1e6)}"s3"${']'.repeat(1e6)}`);
    expect(masked).toBe(`${'['.repeat(256)}"[TRUNCATED:depth]"${']'.repeat(256)}`);
  });

  it('is right when a strategy itself masks, as one that logs does', () => {
    const masker = createMasker({
      rules: [{ match: 'a', strategy: () => masker.maskJson('{"zzzzzzzz":1,"pin":4321}').slice(20, -2) }],
    });
    expect(masker.maskJson('{"a":1,"b":{"password":"s3"}}')).toBe(
      '{"a":"\\"[REDACTED]","b":{"password":"[REDACTED]"}}',
    );
  });

  it('keeps apart the verdicts of maskers that take turns, past the size of every cache', () => {
    const [even, odd] = ['[02468]', '[13579]'].map((digit) =>
      createMasker({ rules: [{ match: { type: 'regex', value: `k\\d*${digit}` } }] }),
    );
    for (let i = 0; i < 20_000; i++) {
      const line = `{"k${i % 9001}":"v"}`;
      expect([even.maskJson(line) !== line, odd.maskJson(line) === line]).toEqual([
        (i % 9001) % 2 === 0,
        (i % 9001) % 2 === 0,
      ]);
    }
  });
});
