import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ConfigError, createMasker } from 'piimask';
import { describe, expect, test } from 'vitest';
import { path, R } from '../../support/both-ways.js';
import { sharedData } from '../../support/shared-data.js';

const folder = sharedData('jsonpath-cts');
const cases = folder ? JSON.parse(readFileSync(join(folder, 'cts.json'), 'utf8')).tests : [];
const maskerFor = (selector, strategy) =>
  createMasker({ presets: [], scanText: false, rules: [{ match: path(selector), strategy }] });

/** A member's step in a normalized path, by which the suite names the selected nodes. */
function stepOf(key) {
  return `['${JSON.stringify(key).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}']`;
}

const GONE = Symbol('removed');

/** The document with `change` applied to each outermost selected node. */
function rewrite(node, selected, change, at = '$') {
  if (selected.has(at)) return change(node);
  if (typeof node !== 'object' || node === null) return node;
  const child = (value, step) => rewrite(value, selected, change, at + step);
  if (Array.isArray(node)) return node.map((value, i) => child(value, `[${i}]`)).filter((value) => value !== GONE);
  const members = Object.entries(node).map(([key, value]) => [key, child(value, stepOf(key))]);
  return Object.fromEntries(members.filter(([, value]) => value !== GONE));
}

const redactLeaves = (node) => JSON.parse(JSON.stringify(node), (_, value) => (typeof value === 'object' ? value : R));

// `redact` shows the selection of leaves at every depth, `whole` that of empty containers, and `remove` that of nulls.
const ways = [
  ['redact', 'redact', redactLeaves],
  ['whole', { type: 'redact', whole: true }, (node) => (node === null ? null : R)],
  ['remove', 'remove', () => GONE],
];

describe.skipIf(!folder)('the JSONPath compliance suite', () => {
  test.each(cases.filter((each) => !each.invalid_selector))('selects: $name', (each) => {
    const selected = new Set(each.result_paths ?? each.results_paths[0]);
    for (const [name, strategy, change] of ways) {
      const expected = rewrite(each.document, selected, change);
      // A record cannot be taken out of itself.
      if (expected === GONE) continue;
      const masker = maskerFor(each.selector, strategy);
      expect(JSON.parse(masker.maskJson(JSON.stringify(each.document))), `${name}, text`).toEqual(expected);
      expect(JSON.parse(masker.maskJson(JSON.stringify(each.document, null, 1))), `${name}, spaced`).toEqual(expected);
      expect(masker.mask(each.document), `${name}, live`).toEqual(expected);
      expect(masker.stats().errors).toBe(0);
    }
  });

  test.each(cases.filter((each) => each.invalid_selector))('refuses: $name', ({ selector }) => {
    expect(() => maskerFor(selector, 'redact')).toThrow(ConfigError);
  });
});
