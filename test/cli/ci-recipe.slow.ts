import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, folder } from './command.js';

const read = (path) => fs.readFileSync(new URL(path, import.meta.url), 'utf8');

test.each([
  ['passes a clean log', "console.log('order 7 paid')", 0],
  ['fails on a planted leak', "console.error('login', { password: 'hunter2' })", 1],
  ['fails when the tests do', "console.log('order 7 failed'); process.exit(5)", 5],
])("the manual's recipe for CI %s", (_, app, status) => {
  const [, recipe] = /## In CI\n[\s\S]*?```sh\n([\s\S]*?)```/.exec(read('../../docs/scan.md'));
  const cwd = folder({
    'package.json': { scripts: { test: 'node app.js' } },
    'app.js': app,
    'node_modules/.bin/.keep': '',
  });
  fs.symlinkSync(BIN, join(cwd, 'node_modules/.bin/piimask'));
  const env = {
    PATH: `${dirname(process.execPath)}:/usr/bin:/bin`,
    HOME: cwd,
    npm_config_offline: 'true',
    npm_config_update_notifier: 'false',
  };
  const result = spawnSync('sh', ['-c', recipe], { cwd, env, encoding: 'utf8' });
  expect([result.status, result.stdout.includes('test.log:')]).toEqual([status, status === 1]);
  expect(result.stdout + result.stderr).not.toContain('hunter2');
});
