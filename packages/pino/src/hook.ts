import { type Config, ConfigError, createMasker, type Stats, withPathsUnder } from 'piimask';
import type { Logger, LoggerOptions } from 'pino';
import { maskedBrowser } from './browser.js';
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

/** On a hook of piimask. `piimask/register` knows such a hook by it, whichever copy of piimask has made it. */
const STATS = Symbol.for('piimask.stats');

const STARTS_WITH_LEVEL = /^\{"level":\d/;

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
  const rooted = options.nestedKey ? withPathsUnder(options.nestedKey, config) : config;
  let writing: Logger | undefined;
  const masker = createMasker(rooted, { loggerNames: () => namesOf(options, writing) });
  // No preset takes the level, and an allow list spares it.
  const maskJson = config?.rules?.length ? warningOfLostLevel(masker.maskJson) : masker.maskJson;
  const own = options.hooks?.streamWrite;
  const write = own ? (line: string): string => maskJson(own(line)) : maskJson;
  const streamWrite = Object.assign(write, { [STATS]: masker.stats });
  const log = supportOlderPino(streamWrite, options.hooks?.logMethod);
  const logMethod: typeof log = function (args, method, level) {
    const outer = writing;
    writing = this;
    try {
      log.call(this, args, method, level);
    } finally {
      writing = outer;
    }
  };
  const browser = maskedBrowser(options.browser, options.customLevels, config);
  return { ...options, browser, hooks: { ...options.hooks, logMethod, streamWrite } };
}

/** The counts of the loggers that use these options, which `withPiimask` has returned. A copy of them serves too. */
export function statsOf(options: Pick<LoggerOptions, 'hooks'>): Stats {
  const stats: (() => Stats) | undefined = Object(options?.hooks?.streamWrite)[STATS];
  if (!stats) throw new ConfigError('statsOf', 'expected the options that withPiimask returned');
  return stats();
}

/** pino picks a line's targets by its level, and drops it in silence if there is none. The hook cannot see the targets. */
function warningOfLostLevel(maskJson: (line: string) => string): (line: string) => string {
  let hasWarned = false;
  return (line) => {
    const masked = maskJson(line);
    if (!hasWarned && !STARTS_WITH_LEVEL.test(masked) && STARTS_WITH_LEVEL.test(line)) {
      hasWarned = true;
      globalThis.process?.emitWarning(
        'a rule hides the level of a line, so pino drops that line if it has several targets; match a path such as user.level instead',
        'piimask',
      );
    }
    return masked;
  };
}

/** The line cannot show whether its `name` is the logger's or the call's. Bindings with a `value` of their own are data. */
function namesOf(options: { name?: string }, logger: Logger | undefined): unknown[] {
  const bindings = logger?.bindings() ?? {};
  return [...new Set([options.name, 'value' in bindings ? undefined : bindings.name])].filter(Boolean);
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
