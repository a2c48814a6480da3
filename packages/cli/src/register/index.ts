// `node --import piimask/register app.js`: masks every pino and winston logger that the process makes.

import { createRequire } from 'node:module';
import { type Config, ConfigError, createMasker } from 'piimask';
import { Hook } from 'require-in-the-middle';
import { findFile, loadConfiguration } from '../configuration.js';
import { CommandError } from '../report.js';
import { pinoPatches } from './pino.js';
import { winstonPatches } from './winston.js';

const require = createRequire(import.meta.url);

async function projectConfig(): Promise<Config> {
  const loaded = await loadConfiguration({ file: findFile(), fields: [], presets: [] });
  const config = { ...loaded, env: loaded.env ?? true };
  // Every fault must show now, and not when the first logger is made.
  createMasker(config);
  return config;
}

const config = await projectConfig().catch((error) => {
  if (!(error instanceof ConfigError || error instanceof CommandError)) throw error;
  process.stderr.write(`piimask: ${error.message}\n`);
  return process.exit(2);
});

if (Object.keys(require.cache).some((file) => /[/\\]node_modules[/\\](?:pino|winston)[/\\]/.test(file)))
  process.emitWarning('pino or winston was loaded before piimask/register, and is not masked', 'piimask');

// An `import` of a CommonJS package passes this hook by, but the package's own `require` calls do not. So the patches are
// on inner files, and need no loader thread.
const patches = { ...pinoPatches(config, require), ...winstonPatches(config, require) };
new Hook(['pino', 'winston', 'logform'], { internals: true }, (exports, name) => {
  const patch = patches[name.replaceAll('\\', '/')];
  return patch ? patch(exports) : exports;
});
