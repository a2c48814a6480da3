import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { KEY, run } from '../cli/command.js';

test('two instances export masked records and spans over OTLP, with the token that `piimask hash` gives', async () => {
  const bin = fileURLToPath(new URL('../../examples/opentelemetry/demo.mjs', import.meta.url));
  const env = { PIIMASK_KEY: KEY };
  const { code, stdout } = await run([], { bin, env });
  const records = stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  const token = (await run(['hash', 'c-20417'], { env })).stdout.trim();

  expect([code, records.length]).toEqual([0, 6]);
  for (const { attributes } of records)
    expect(attributes).toContainEqual({ key: 'customer.id', value: { stringValue: token } });
  expect(stdout).not.toMatch(/mara|k3JmQ9xTz7|4111111111111111|tr0ub4dor|c-20417|debug\.dump/);
  for (const kept of ['receipt sent to', '/orders/88', 'status_code', 'payment failed', 'db.internal', 'app.mjs']) {
    expect(stdout).toContain(kept);
  }
});
