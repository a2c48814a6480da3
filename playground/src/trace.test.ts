import { expect, test } from 'vitest';
import { createLineMasker } from '../../packages/core/src/index.js';
import { sharedCases } from '../../test/packages/shared-cases.js';
import { readConfig } from './config-text.js';
import { SAMPLES } from './samples.js';
import { maskedText, trace } from './trace.js';

const rowsOf = (log, config = {}) => Array.from(trace(log, config), ([row]) => row);
const spansOf = (rows) => rows.flatMap(({ pieces }) => pieces.filter((piece) => typeof piece !== 'string'));
const logs = [...SAMPLES.map(({ log, config }) => ({ input: log, config: readConfig(config) })), ...sharedCases()];

test('the two sides are the log and what a stream makes of it, and a marker stands under its own rule', () => {
  for (const { input, config } of logs) {
    const rows = rowsOf(input, config);
    const pieces = rows.flatMap((row) => row.pieces);
    const stream = createLineMasker(config);
    expect(pieces.map((piece) => piece.before ?? piece).join('')).toBe(input);
    expect(maskedText(pieces)).toBe(`${stream.write(Buffer.from(input))}${stream.end()}`);
    for (const { after, rule } of config ? [] : spansOf(rows)) {
      expect(rule, input).toMatch(/\[REDACTED:email\]/.test(after) ? /email/ : /^(?:secrets|pii|payment)\./);
    }
  }
});

test('each span has its place and its rule, also in a document of several lines', () => {
  const log = 'é to ada@example.org\r\n\n{\n  "a": 1,\n  "password": "wren-1",\n  "b": 2\n}\nlast token=wren-2';
  const rows = rowsOf(log, { rules: [{ name: 'mine', match: 'a', strategy: 'remove' }] });
  expect(rows.flatMap((row) => spansOf([row]).map(({ before, rule }) => [row.line, before.trim(), rule]))).toEqual([
    [1, 'ada@example.org', 'pii.email'],
    [3, '"a": 1,', 'mine'],
    [3, '"wren-1"', 'secrets.password'],
    [8, 'wren-2', 'secrets.token'],
  ]);
});

test('members that are removed together name each of their rules, and the others keep their own', () => {
  const rules = ['a', 'b'].map((name) => ({ name, match: name, strategy: 'remove' }));
  const spans = spansOf(rowsOf('{"password":"wren-1","a":1,"b":2}', { rules }));
  expect(spans.map(({ rule }) => rule)).toEqual(['secrets.password', 'a or b']);
});

test('a record past a limit is shown as its marker', () => {
  const rows = rowsOf(`${'x'.repeat(99)}\ntoken=wren-1\n`, { limits: { maxRecordBytes: 50 } });
  expect(spansOf(rows)).toMatchObject([
    { rule: 'limits', after: expect.stringContaining('[TRUNCATED:record]') },
    { rule: 'secrets.token', before: 'wren-1' },
  ]);
});

test('lines that the core holds back and masks together keep their numbers', () => {
  const log =
    "Error: no\n    at a (b.js:1:2) {\n  token: 'wren-1'\n}\nnext\n  at c (d.js:3:4)\n\n\nto ada@example.org\n";
  const rows = rowsOf(log);
  const lines = log.split(/(?<=\n)/);
  for (const { line, pieces } of rows) {
    const before = pieces.map((piece) => piece.before ?? piece).join('');
    expect(
      lines
        .slice(line - 1)
        .join('')
        .slice(0, before.length),
    ).toBe(before);
  }
  expect(spansOf(rows).map(({ rule }) => rule)).toEqual(['secrets.token', 'pii.email']);
});
