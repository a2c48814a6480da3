import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { R } from '../support/both-ways.js';

test('the example plugin masks a pino log, loaded by name in the transport', () => {
  const app = fileURLToPath(new URL('../../examples/plugin/app.mjs', import.meta.url));
  const lines = execFileSync(process.execPath, [app], { encoding: 'utf8' }).trim().split('\n');
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { age: '40-49', dx_primary: R, ward: 'B', msg: 'admitted [REDACTED:patient-number] under order P-1234567' },
    { age: R, email: R, msg: 'discharged [REDACTED:patient-number]' },
  ]);
});
