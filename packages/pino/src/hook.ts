import { type Config, ConfigError, createMasker, withPathsUnder } from 'piimask';
import type { LoggerOptions } from 'pino';
import { supportOlderPino } from './older-pino.js';

const CONFIG_OPTIONS = [
  'rules',
  'presets',
  'allow',
  'plugins',
  'pairs',
  'echoes',
  'urlSegments',
  'limits',
  'configFile',
];

/**
 * Returns a copy of pino's options that masks each line in process, just before it is written. The options' own hooks
 * still run, and what they write is masked too. It belongs on the root logger: a child takes no hooks.
 *
 * @example
 * const logger = pino(withPiimask({ level: 'info' }, { rules: [{ match: 'memberNo' }] }));
 */
export function withPiimask<CustomLevels extends string = never, UseOnlyCustomLevels extends boolean = boolean>(
  options: LoggerOptions<CustomLevels, UseOnlyCustomLevels> = {},
  config?: Config,
): LoggerOptions<CustomLevels, UseOnlyCustomLevels> {
  checkOptions(options);
  // That is where pino's own paths start.
  const { maskJson } = createMasker(options.nestedKey ? withPathsUnder(options.nestedKey, config) : config);
  const own = options.hooks?.streamWrite;
  const streamWrite = own ? (line: string): string => maskJson(own(line)) : maskJson;
  const logMethod = supportOlderPino(streamWrite, options.hooks?.logMethod);
  return { ...options, hooks: { ...options.hooks, logMethod, streamWrite } };
}

/** pino would take each of these without a word, and mask less than was meant. */
function checkOptions(options: unknown): void {
  if (typeof options !== 'object' || options === null || 'write' in options) {
    throw new ConfigError('withPiimask', "expected pino's options; write pino(withPiimask({}, config), destination)");
  }
  if ('child' in options) {
    throw new ConfigError('withPiimask', "expected pino's options, not a logger; write pino(withPiimask(options))");
  }
  const misplaced = CONFIG_OPTIONS.find((name) => name in options);
  if (misplaced !== undefined) {
    throw new ConfigError(
      'withPiimask',
      `"${misplaced}" is not an option of pino; the configuration comes second, as in withPiimask({}, config)`,
    );
  }
  if ('logger' in options && options.logger) {
    throw new ConfigError(
      'withPiimask',
      'pino ignores hooks beside "logger"; make that logger with pino(withPiimask(options, config))',
    );
  }
}
