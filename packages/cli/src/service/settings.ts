import { type Config, ConfigError } from 'piimask';
import { type ConfigSource, compile, loadConfiguration, withAdditions } from '../configuration.js';
import { isRecord } from '../records/is-record.js';
import { Maskers } from './maskers.js';
import type { Metrics } from './metrics.js';

/** The configuration in force. A new one that is bad throws, and leaves the old one running. */
export class Settings {
  maskers: Maskers;

  constructor(
    private readonly source: ConfigSource,
    private fromFile: Config,
    private readonly metrics: Metrics,
  ) {
    this.maskers = new Maskers(fromFile, metrics.count);
  }

  async reload(): Promise<void> {
    await this.adopt(() => loadConfiguration(this.source));
    this.fromFile = this.maskers.config;
  }

  /** Takes a configuration from a client. The service keeps its own plugins and `env`, and its key unless one is sent. */
  replace(sent: unknown): Promise<void> {
    return this.adopt(() => {
      const { key, plugins, env } = this.fromFile;
      const config = { key, ...selfContained(sent), plugins, env };
      compile(config, (place) => place);
      return withAdditions(config, this.source);
    });
  }

  private async adopt(make: () => Config | Promise<Config>): Promise<void> {
    try {
      this.maskers = new Maskers(await make(), this.metrics.count);
    } catch (error) {
      this.metrics.reloads.inc({ result: 'refused' });
      throw error;
    }
    this.metrics.reloads.inc({ result: 'applied' });
  }
}

/** Refuses what reaches outside the configuration. The rest of its form is the core's to check. */
function selfContained(sent: unknown): Config {
  if (!isRecord(sent)) throw new ConfigError('configuration', 'expected an object, with options such as "rules"');
  const { plugins = [], rules, allow } = sent;
  if (!Array.isArray(plugins) || plugins.length > 0) {
    throw new ConfigError('plugins', "no module is loaded over HTTP; name it in the service's configuration file");
  }
  // Masking would tell the sender whether a guess at a variable is right.
  const check = (part: unknown, place: string): void => {
    if (isRecord(part) && 'env' in part) {
      throw new ConfigError(place, "the environment is not read over HTTP; use the service's configuration file");
    }
  };
  check(sent, 'env');
  for (const [i, rule] of (Array.isArray(rules) ? rules : []).entries()) check(rule?.match, `rules[${i}].match.env`);
  for (const [i, matcher] of (Array.isArray(allow) ? allow : []).entries()) check(matcher, `allow[${i}].env`);
  return sent;
}
