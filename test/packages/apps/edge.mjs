// What an app at the edge or in a browser adds to probe.mjs: pino's browser build, telemetry, and calls that need Node.js.
import { LoggerProvider, SimpleLogRecordProcessor } from '@opentelemetry/sdk-logs';
import { Client } from '@sentry/core';
import * as piimask from 'piimask';
import { maskLogExporter } from 'piimask/opentelemetry';
import { withPiimask } from 'piimask/pino';
import { withPiimask as forSentry } from 'piimask/sentry';
import pino from 'pino';

async function sentRecords() {
  const record = { password: 'wren-3' };
  const logged = new Promise((resolve) => {
    const exporter = maskLogExporter({ export: ([{ body }]) => resolve(body), async shutdown() {} });
    const processors = [new SimpleLogRecordProcessor({ exporter })];
    new LoggerProvider({ processors }).getLogger('app').emit({ body: record });
  });
  const captured = new Promise((resolve) => {
    const transport = () => ({ send: async ([, [[, event]]]) => resolve(event.extra) ?? {} });
    const client = new Client(forSentry({ dsn: 'https://key@example.org/1', transport }));
    client.init();
    client.captureEvent({ message: 'login', extra: record });
  });
  return Promise.all([logged, captured]);
}

export async function probeEdge() {
  const records = [];
  const logger = pino(withPiimask({ browser: { write: (record) => records.push(record) } }));
  logger.child({ token: 'wren-1' }).info({ password: 'wren-2' }, 'to %s', 'wren@example.org');

  const attempts = {
    loadConfig: () => piimask.loadConfig('piimask.config.yaml'),
    resolvePlugins: () => piimask.resolvePlugins({ plugins: ['./plugin.mjs'] }, '.'),
    createLineMasker: () => piimask.createLineMasker(),
    createMaskStream: () => piimask.createMaskStream(),
    lookahead: () => piimask.createMasker({ rules: [{ match: { type: 'pattern', value: '\\w+(?=!)x' } }] }),
  };
  const refusals = {};
  for (const [name, attempt] of Object.entries(attempts)) {
    try {
      await attempt();
    } catch (error) {
      refusals[name] = `${error.name}: ${error.problem}`;
    }
  }
  return { records, refusals, telemetry: await sentRecords() };
}
