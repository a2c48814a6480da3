import { createMasker } from 'piimask';
import { afterAll, describe, expect, it } from 'vitest';
import { TOKENS } from '../../packages/core/src/catalog/tokens/index.js';
import { entryPoints } from '../support/entry-points.js';
import { EXAMPLES } from './examples.js';

describe.each(entryPoints.filter((entry) => entry.carries('{}', {})))('$name', (entry) => {
  afterAll(() => entry.close?.());

  it('hides every example of the catalog, and leaves every counter-example', async () => {
    const wrong = [];
    for (const preset of new Set(EXAMPLES.map((each) => each.preset))) {
      const examples = EXAMPLES.filter((each) => each.preset === preset);
      const lines = examples.map(({ line }) => line);
      const outputs = await entry.run(preset ? { presets: [preset] } : {}, lines);
      expect(outputs).toHaveLength(lines.length);
      for (const [i, { entry, line, hide }] of examples.entries()) {
        const isRight = hide ? !hide.some((text) => outputs[i].includes(text)) : outputs[i] === line;
        if (!isRight) wrong.push(`${entry} ${hide ? 'leaks in' : 'changes'} ${hide ? outputs[i] : line}`);
      }
    }
    expect(wrong).toEqual([]);
  });
});

it("gives a finding its entry's id as its kind", () => {
  const { explain } = createMasker();
  const [token] = TOKENS.find(({ id }) => id === 'github-pat').examples;
  const findings = explain(JSON.stringify({ msg: `sent ${token}`, pesel: 44051401359 }));
  expect(findings.map(({ start, end, reason, ...finding }) => finding)).toEqual([
    { path: '$.msg', rule: 'secrets.api-key', strategy: 'redact', kind: 'github-pat' },
    { path: '$.pesel', rule: 'pii.id-number', strategy: 'redact', kind: 'pl-pesel' },
  ]);
});
