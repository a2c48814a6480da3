import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { BIN, folder } from './command.js';

const HEADER = 'id,email,password,note\n';
const ROWS = 10_000;
const note = `"asked for ""express"" delivery,\n${'and left a long remark about it. '.repeat(4)}"`;
const block = (first, cells) =>
  Array.from({ length: ROWS }, (_, i) => `${first + i},${cells(first + i)},${note}\n`).join('');

test.runIf(existsSync('/proc/self/status'))('a table of 1 GB is masked in under 150 MB', async () => {
  const child = spawn(process.execPath, [BIN, '--input', 'csv'], { cwd: folder(), stdio: ['pipe', 'pipe', 'inherit'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  let received = 0;
  child.stdout.on('data', (chunk) => (received += chunk.length));
  let expected = HEADER.length;
  child.stdin.write(HEADER);
  for (let first = 0, sent = 0; sent < 1e9; first += ROWS) {
    const rows = block(first, (i) => `user${i}@example.org,pw${i}`);
    sent += rows.length;
    expected += block(first, () => '[REDACTED],[REDACTED]').length;
    await new Promise((resolve) => child.stdin.write(rows, resolve));
  }
  const peak = 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1]);
  child.stdin.end();
  expect([await once(child, 'close'), received]).toEqual([[0, null], expected]);
  console.log(`peak: ${Math.round(peak / 1e6)} MB`);
  expect(peak).toBeLessThan(150e6);
});
