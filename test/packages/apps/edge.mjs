// What an app at the edge or in a browser adds to probe.mjs: pino's browser build, and calls that need Node.js.
import * as piimask from 'piimask';
import { withPiimask } from 'piimask/pino';
import pino from 'pino';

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
  return { records, refusals };
}
