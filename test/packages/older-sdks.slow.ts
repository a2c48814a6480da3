import { execFile, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { startReceiver } from '../support/receiver.js';
import { CHECKOUT } from './programs.js';
import { emptyProject, tarball } from './project.js';

// `npm test` runs these apps on the current SDKs. Here they run on the older ones that the peer ranges claim.
const appOf = (path: string) => readFileSync(join(CHECKOUT, 'test', path), 'utf8');
const leaksIn = (sent: string) => [...new Set(sent.match(/planted-[a-z-]+-x7/g))];

describe.each([9, 10])('Sentry %i', (major) => {
  const project = emptyProject();

  test('sends what was planted without piimask, and nothing of it with piimask', async () => {
    await project.install(tarball('core'), tarball('sentry'), `@sentry/node@${major}`, 'pino');
    const app = project.write('app.mjs', appOf('sentry/app.mjs'));
    const [raw, masked] = ['raw', 'masked'].map((mode) => {
      const stdio = ['ignore', 'ignore', 'ignore', 'pipe'] as const;
      const { output } = spawnSync(process.execPath, [app, mode, 'static'], {
        cwd: project.folder,
        env: {},
        stdio: [...stdio],
      });
      return String(output[3]);
    });
    expect(leaksIn(raw).length).toBeGreaterThan(20);
    expect(leaksIn(masked)).toEqual([]);
    expect(masked).toContain('login failed: password=[REDACTED]');
  });
});

describe('OpenTelemetry 2.0', () => {
  const project = emptyProject();
  const packages = `api@1.9.0 resources@2.0.0 sdk-trace-node@2.0.0 sdk-logs@0.200.0 instrumentation-http@0.200.0
    exporter-logs-otlp-http@0.200.0 exporter-trace-otlp-http@0.200.0`.split(/\s+/);

  test('exports what was planted without piimask, and nothing of it with piimask', async () => {
    await project.install(
      tarball('core'),
      tarball('opentelemetry'),
      ...packages.map((name) => `@opentelemetry/${name}`),
    );
    const app = project.write('app.cjs', appOf('opentelemetry/app.cjs'));
    const sentBy = async (mode: string) => {
      const { url, requests, close } = await startReceiver();
      await promisify(execFile)(process.execPath, [app, mode, url], { cwd: project.folder, env: {} }).finally(close);
      return requests.map(({ body }) => body).join('\n');
    };
    expect(leaksIn(await sentBy('raw')).length).toBeGreaterThan(15);
    const masked = await sentBy('masked');
    expect(leaksIn(masked)).toEqual([]);
    for (const kept of ['mail [REDACTED:email]', 'paid by [REDACTED:email]']) expect(masked).toContain(kept);
  });
});
