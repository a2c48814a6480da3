import { createLineMasker, createMasker } from 'piimask';
import { describe, expect, test } from 'vitest';
import { R, traceBothWays } from '../../support/both-ways.js';

const config = {
  presets: ['pii'],
  rules: [
    { match: 'member-no', name: 'member', strategy: 'L1*3' },
    { match: 'gone', strategy: 'remove' },
    { match: 'kept', strategy: 'keep' },
  ],
};
const record = { users: [{ 'member-no': 'M1' }, { 'member-no': 'M2' }], gone: [1], kept: 1, msg: 'to ann@example.org' };
const findings = [
  { path: '$.users[0]["member-no"]', rule: 'member', strategy: 'format' },
  { path: '$.users[1]["member-no"]', rule: 'member', strategy: 'format' },
  { path: '$.gone', rule: 'rules[1]', strategy: 'remove' },
  { path: '$.msg', rule: 'pii.email', strategy: 'redact' },
];

test('onFinding and stats tell of each masked value', () => {
  const traced = traceBothWays(config, record);
  expect(traced.findings).toEqual(findings);
  expect(traced.stats).toEqual({
    records: 1,
    masks: { member: 2, 'rules[1]': 1, 'pii.email': 1 },
    errors: 0,
    limits: { maxRecordBytes: 0, maxDepth: 0, maxStringLength: 0 },
  });
});

describe('explain', () => {
  test('tells the same, and is neither counted nor passed to onFinding', () => {
    const heard = [];
    const masker = createMasker({ ...config, onFinding: (finding) => heard.push(finding) });
    expect(masker.explain(JSON.stringify(record)).map(({ start, end, reason, ...finding }) => finding)).toEqual(
      findings,
    );
    expect([masker.stats().records, masker.stats().masks, heard]).toEqual([0, {}, []]);
  });

  test('gives $ for a line of text, and nothing for a clean one', () => {
    const { explain } = createMasker(config);
    expect(explain('to ann@example.org')).toEqual([
      { path: '$', rule: 'pii.email', strategy: 'redact', start: 3, end: 18, reason: 'the form of email' },
    ]);
    expect(explain('{"a":1}')).toEqual([]);
  });

  test('tells once of a value in JSON that is cut short', () => {
    expect(createMasker(config).explain('{"member-no":"M1","a":')).toMatchObject([{ rule: 'member' }]);
  });
});

test('a path does not show a sensitive key', () => {
  const keyed = { 'ann@example.org': { 'member-no': 'M1' } };
  const reports = [traceBothWays(config, keyed).findings, createMasker(config).explain(JSON.stringify(keyed))];
  expect(reports.map((list) => list.length)).toEqual([2, 2]);
  expect(JSON.stringify(reports)).not.toContain('ann@');
});

test('findings in a stream name their line', () => {
  const lines = [];
  const masker = createLineMasker({ ...config, onFinding: ({ line }) => lines.push(line) });
  masker.write(Buffer.from('{"a":1}\n{"member-no":1}\n\nto ann@example.org\n'));
  expect(lines).toEqual([2, 4]);
});

describe('callbacks cannot break the masking', () => {
  const broken = () => {
    throw new Error('down');
  };

  test('by throwing', () => {
    const { output, stats } = traceBothWays(
      { rules: [{ match: 'a' }], onFinding: broken, onError: broken },
      { a: 1, b: 2 },
    );
    expect([output, stats.errors]).toEqual([{ a: R, b: 2 }, 1]);
  });

  test('by logging through the same masker', () => {
    const audit = [];
    const masker = createMasker({
      rules: [{ match: 'a' }],
      onFinding: () => audit.push(masker.maskJson('{"x":{"a":9}}')),
    });
    expect(masker.maskJson('{"a":1,"b":{"a":2},"c":3}')).toBe(`{"a":"${R}","b":{"a":"${R}"},"c":3}`);
    expect(audit).toEqual(Array(2).fill(`{"x":{"a":"${R}"}}`));
  });
});
