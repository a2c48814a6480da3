import { createMasker } from 'piimask';
import { describe, expect, test } from 'vitest';
import { label, maskBothWays, path, R, traceBothWays } from '../../support/both-ways.js';

describe('valuePattern', () => {
  const digits = { match: 'ref', valuePattern: '\\d{4}', strategy: label('digits') };

  test('is asked of each leaf, numbers included', () => {
    expect(maskBothWays({ rules: [digits] }, { ref: ['no. 1234!', 12345, 'none', 1, true] })).toEqual({
      ref: ['digits', 'digits', 'none', 1, true],
    });
  });

  test('passes an unmet value to the next rule, then to the key around it, then to the detectors', () => {
    const rules = [digits, { match: 'ref', valuePattern: /^x/g, strategy: label('x') }, { match: 'outer' }];
    const record = { outer: { ref: ['x1234', 'x', 'x', 'y'] }, ref: 'ann@example.org' };
    expect(maskBothWays({ presets: ['pii'], rules }, record)).toEqual({
      outer: { ref: ['digits', 'x', 'x', R] },
      ref: '[REDACTED:email]',
    });
  });

  test('narrows an exemption', () => {
    const rules = [{ match: 'email', valuePattern: '@shop\\.example$', strategy: 'keep' }];
    expect(maskBothWays({ presets: ['pii'], rules }, { email: ['help@shop.example', 'ann@example.org'] })).toEqual({
      email: ['help@shop.example', R],
    });
  });

  test('narrows a detector, and a key in text', () => {
    const rules = [digits, { match: { type: 'detector', value: 'email' }, valuePattern: '\\.org$' }];
    expect(maskBothWays({ rules }, { msg: 'ref=12 ref=1234 a@example.com a@example.org' })).toEqual({
      msg: 'ref=12 ref=digits a@example.com [REDACTED:email]',
    });
  });

  test('removes only the leaves that meet it', () => {
    expect(maskBothWays({ rules: [{ ...digits, strategy: 'remove' }] }, { ref: ['1234', 'a', 5678] })).toEqual({
      ref: ['a'],
    });
  });
});

describe('when', () => {
  const noteUnder = (when, fields) => maskBothWays({ rules: [{ match: 'note', when }] }, { note: 'n', ...fields }).note;

  test.each([
    [{ 'event.type': 'visit' }, { event: { type: 'visit' } }, R],
    [{ 'event.type': 'visit' }, { 'event.type': 'visit' }, R],
    [{ 'event.type': 'visit' }, { event: { type: 'Visit' } }, 'n'],
    [{ 'event.type': 'visit' }, { event: 'visit' }, 'n'],
    [{ 'tags.0': 'a' }, { tags: ['a'] }, R],
    [{ a: 1, b: true, c: null }, { a: 1, b: true, c: null }, R],
    [{ a: 1, b: true }, { a: 1, b: false }, 'n'],
    [{ a: 1 }, { a: '1' }, 'n'],
    [{ c: null }, {}, 'n'],
  ])('%j on %j gives %s', (when, fields, note) => expect(noteUnder(when, fields)).toBe(note));

  test('reads a field as it was before masking', () => {
    const rules = [{ match: 'kind' }, { match: 'note', when: { kind: 'visit' } }];
    expect(maskBothWays({ rules }, { kind: 'visit', note: 'n' })).toEqual({ kind: R, note: R });
  });

  test('is asked anew for each record', () => {
    const masker = createMasker({ rules: [{ match: 'note', when: { on: true } }] });
    const records = [true, false, true].map((on) => ({ note: 'n', on }));
    expect(records.map((record) => masker.mask(record).note)).toEqual([R, 'n', R]);
    expect(records.map((record) => JSON.parse(masker.maskJson(JSON.stringify(record))).note)).toEqual([R, 'n', R]);
  });

  test.each([true, false])('governs remove, whole, patterns and keys in text (%s)', (on) => {
    const rules = [
      { match: 'a', strategy: 'remove' },
      { match: 'b', strategy: { type: 'redact', whole: true } },
      { match: { type: 'pattern', value: 'x' } },
      { match: 'note' },
    ].map((rule) => ({ ...rule, when: { on: true } }));
    const record = { a: [1], b: [2], c: 'x note=1', on };
    expect(maskBothWays({ rules }, record)).toEqual(on ? { b: R, c: `${R} note=${R}`, on } : record);
  });

  test('where there is no record to ask, goes the way that hides more', () => {
    const when = { on: true };
    const masker = createMasker({
      rules: [
        { match: 'note', when },
        { match: 'email', when, strategy: 'keep' },
      ],
    });
    expect(masker.maskText('note=n email=e@example.org')).not.toMatch(/=n|example/);
    expect([masker.maskField('note', 'n'), masker.maskField('email', 'e@example.org')]).toEqual([R, R]);
  });
});

describe('allow', () => {
  test('redacts every other leaf, but for the top-level level, time and timestamp', () => {
    const record = { level: 30, time: 1, timestamp: 't', msg: 'm', a: { level: 1, b: [true, null, 's'], msg: 'n' } };
    expect(maskBothWays({ allow: ['msg'] }, record)).toEqual({ ...record, a: { level: R, b: [R, null, R], msg: 'n' } });
  });

  test('takes paths and every key matcher, and covers all that is below them', () => {
    const allow = [path(['req.method', '$.list[?@.open == true]']), { type: 'word', value: 'id' }];
    const record = { req: { method: 'GET', url: '/' }, method: 'x', traceId: { a: [1] }, list: [{ open: true }, 2] };
    expect(maskBothWays({ allow }, record)).toEqual({
      ...record,
      req: { method: 'GET', url: R },
      method: R,
      list: [{ open: true }, R],
    });
  });

  test('an empty list allows nothing', () => expect(maskBothWays({ allow: [] }, { a: 1 })).toEqual({ a: R }));

  test('rules apply inside it and outside it', () => {
    const rules = [
      { match: 'tel', strategy: 'full' },
      { match: 'id', strategy: 'keep' },
    ];
    const record = { user: { tel: '123', about: 'ann@example.org' }, tel: '45', id: 7, other: 'ann@example.org' };
    expect(maskBothWays({ allow: ['user'], presets: ['pii'], rules }, record)).toEqual({
      user: { tel: '***', about: '[REDACTED:email]' },
      tel: '**',
      id: 7,
      other: R,
    });
  });

  test('redacts text that is not JSON, and a field that is not listed', () => {
    const masker = createMasker({ allow: ['msg'] });
    expect([masker.maskJson('{"msg":"cut'), masker.maskText('plain'), masker.maskField('a', 'v')]).toEqual([R, R, R]);
    expect(masker.maskField('msg', 'v')).toBe('v');
  });
});

describe('limits', () => {
  test('maxDepth replaces a deeper subtree', () => {
    const { output, stats } = traceBothWays({ limits: { maxDepth: 2 } }, { a: { b: { c: 'deep' }, d: 1 }, e: [[2]] });
    expect(output).toEqual({ a: { b: '[TRUNCATED:depth]', d: 1 }, e: ['[TRUNCATED:depth]'] });
    expect(stats.limits.maxDepth).toBe(2);
  });

  test('maxStringLength cuts after masking, and between code points', () => {
    const config = { presets: ['pii'], limits: { maxStringLength: 6 } };
    const { output, stats } = traceBothWays(config, { a: 'to ann@example.org', b: '😀'.repeat(7), c: '😀'.repeat(6) });
    expect(output).toEqual({ a: 'to [RE[TRUNCATED]', b: `${'😀'.repeat(6)}[TRUNCATED]`, c: '😀'.repeat(6) });
    expect(stats.limits.maxStringLength).toBe(2);
  });

  test('maxRecordBytes counts bytes, and leaves a record with the same level', () => {
    const masker = createMasker({ limits: { maxRecordBytes: 40 } });
    const [fits, longer] = ['e', 'é'].map((letter) => JSON.stringify({ level: 40, msg: letter.repeat(19) }));
    expect(masker.maskJson(fits)).toBe(fits);
    expect(JSON.parse(masker.maskJson(longer))).toEqual({
      level: 40,
      msg: expect.stringMatching(/^\[TRUNCATED:record\]/),
    });
    expect(masker.stats().limits.maxRecordBytes).toBe(1);
  });
});
