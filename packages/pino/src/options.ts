import { type Config, ConfigError, loadConfig, resolvePlugins } from 'piimask';
import type { FileOptions } from './destination.js';

/** A configuration, and where the lines go. pino copies these into a worker thread, so they cannot hold functions. */
export interface TransportOptions extends Config {
  /** A file to read first. `rules`, `pairs` and `plugins` given here join its own; other options replace its own. */
  configFile?: string;
  /** A path or a file descriptor. Default: the next stage of the pipeline, or without one, standard output. */
  destination?: string | number;
  /** Make the destination's folder if it is missing. Default: `false`. */
  mkdir?: boolean;
  /** With `false`, empty the destination first. Default: `true`. */
  append?: boolean;
  /** The permissions of a file that has to be made, such as `0o600`. */
  mode?: number | string;
  /** Wait for the disk after each write. Default: `false`. */
  fsync?: boolean;
  /** Taken as `pino/file` takes it. The worker writes synchronously either way. */
  sync?: boolean;
}

export interface Settings extends FileOptions {
  config: Config;
  destination: string | number | undefined;
}

const ADDED_BY_PINO = ['$context', 'pinoWillSendConfig', 'levels', 'dedupe'];
/** These tune the buffer of `pino/file`. Here nothing is buffered. */
const BUFFERING = ['minLength', 'maxLength', 'maxWrite', 'periodicFlush', 'contentMode'];

/** Checks the transport's own options and gathers the configuration, which the core checks. */
export async function readOptions(options: TransportOptions): Promise<Settings> {
  const { configFile, destination, mkdir = false, append = true, mode, fsync = false, sync = true, ...rest } = options;
  if (configFile !== undefined && typeof configFile !== 'string') {
    throw new ConfigError('configFile', 'expected a path, as a string');
  }
  for (const [name, flag] of Object.entries({ mkdir, append, fsync, sync })) {
    if (typeof flag !== 'boolean') throw new ConfigError(name, 'expected true or false');
  }
  if (mode !== undefined && !/^0?[0-7]{1,4}$/.test(typeof mode === 'number' ? mode.toString(8) : mode)) {
    throw new ConfigError('mode', 'expected permissions, such as 0o600 or "600"');
  }

  const ignored = [...ADDED_BY_PINO, ...BUFFERING];
  const given = Object.entries(rest).filter(([name, value]) => value !== undefined && !ignored.includes(name));
  const slip = given.find(([name]) => /^(?:dest|file|path$|config)/i.test(name))?.[0];
  if (slip !== undefined) {
    throw new ConfigError(slip, `unknown option; did you mean "${/^c/i.test(slip) ? 'configFile' : 'destination'}"?`);
  }
  const inline = await resolvePlugins(Object.fromEntries(given), process.cwd());
  const config = configFile === undefined ? inline : merge(await loadConfig(configFile), inline);
  return { config, destination: readDestination(destination), mkdir, append, mode, fsync };
}

function readDestination(destination: unknown): string | number | undefined {
  if (destination === undefined) return undefined;
  // As in pino/file, digits are a descriptor: they may come from the environment.
  if (typeof destination === 'string' && /^\d+$/.test(destination)) return Number(destination);
  if (typeof destination === 'string' && destination !== '') return destination;
  if (typeof destination === 'number' && Number.isInteger(destination) && destination >= 0) return destination;
  throw new ConfigError('destination', 'expected a path or a file descriptor, such as "app.log" or 2');
}

/** Lists are joined, since a rule added in code must not switch off the file's rules. */
function merge(file: Config, inline: Config): Config {
  const config = { ...file, ...inline };
  if (Array.isArray(inline.rules) && file.rules) config.rules = [...inline.rules, ...file.rules];
  if (Array.isArray(inline.plugins) && file.plugins)
    config.plugins = [...new Set([...inline.plugins, ...file.plugins])];
  if (Array.isArray(inline.pairs) && file.pairs) config.pairs = [...inline.pairs, ...file.pairs];
  return config;
}
