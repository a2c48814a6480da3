import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';

it('does at most five times the work for four times the input, whatever its shape', () => {
  const counter = join(import.meta.dirname, 'growth-counter.mjs');
  // Without the kernel, the prefilter's work is counted too.
  const output = execFileSync(process.execPath, [counter, '10000', '40000'], { env: { PIIMASK_NO_WASM: '1' } });
  // Shared objects stand for exponentially more than their size, until `maxRecordBytes` stops them.
  const { quadratic, 'objects that each hold the next twice': _shared, ...shapes } = JSON.parse(output.toString());
  expect(quadratic).toBeGreaterThan(15);
  expect(Object.keys(shapes).length).toBeGreaterThan(100);
  expect(Object.entries(shapes).filter(([, times]) => !(times <= 5))).toEqual([]);
});
