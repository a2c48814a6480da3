import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadConfig } from 'piimask';
import { assertNoLeak, findLeaks } from 'piimask/testing';
import { expect, it } from 'vitest';
import { createApp, VISIT } from '../../examples/going-to-production/app.mjs';
import { folder, run } from '../cli/command.js';

const fromRoot = (path) => join(import.meta.dirname, '../..', path);
const page = readFileSync(fromRoot('docs/going-to-production.md'), 'utf8');
const sample = (kind) => new RegExp(`\`\`\`${kind}\n(.*?)\`\`\``, 's').exec(page)[1];

it('takes the example app through each step of the page', async () => {
  const log = execFileSync(process.execPath, [fromRoot('examples/going-to-production/app.mjs')], { env: {} });
  const cwd = folder({ 'sample.log': log });
  expect((await run(['scan', 'sample.log'], { cwd })).code).toBe(0);
  expect(findLeaks(log, VISIT).map(({ name }) => name)).toEqual(['refresh', 'door']);

  const { stdout } = await run(['scan', '--suspects', 'sample.log'], { cwd });
  expect(sample('text')).toContain(stdout);

  const withRules = folder({ 'piimask.config.json': sample('json config') });
  const config = await loadConfig(join(withRules, 'piimask.config.json'));
  expect(config.rules).toEqual(stdout.match(/\{.*/g).map((rule) => JSON.parse(rule)));

  const lines = [];
  const app = createApp(config, { write: (line) => lines.push(line) });
  app.book(VISIT);
  assertNoLeak(lines, { ...VISIT, givenName: 'Thandeka' });
  expect((await run(['scan', '--suspects'], { cwd: withRules, input: lines.join('') })).code).toBe(0);

  expect(app.stats()).toMatchObject({
    records: 3,
    masks: { 'rules[0]': 1, 'rules[1]': 1, 'secrets.password': 1, 'known-value': 1 },
  });
});
