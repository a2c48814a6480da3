import { createMasker } from 'piimask';
import { expect, it } from 'vitest';
import { TOKENS } from '../../packages/core/src/catalog/tokens/index.js';
import { testExamples } from './through-entry-points.js';

testExamples({ inProcesses: false });

it("gives a finding its entry's id as its kind", () => {
  const { explain } = createMasker();
  const [token] = TOKENS.find(({ id }) => id === 'github-pat').examples;
  const findings = explain(JSON.stringify({ msg: `sent ${token}`, pesel: 44051401359 }));
  expect(findings.map(({ start, end, reason, ...finding }) => finding)).toEqual([
    { path: '$.msg', rule: 'secrets.api-key', strategy: 'redact', kind: 'github-pat' },
    { path: '$.pesel', rule: 'pii.id-number', strategy: 'redact', kind: 'pl-pesel' },
  ]);
});
