import type { BaseIssue } from 'valibot';
import { libraries } from '../platform/index.js';
import { ConfigError, isQuotable } from './error.js';
import type { Plugin } from './plugin.js';
import { configSchema } from './schema.js';
import { isObject } from './schema-parts.js';
import type { Config } from './types.js';
import { validatePlugin } from './validate-plugin.js';

/** Checks a configuration's form, and throws a `ConfigError` at the first fault. In the result, plugins are objects. */
export function validateConfig(input: unknown): Config {
  if (input === undefined) return {};
  if (typeof input === 'string') {
    throw new ConfigError('configuration', 'expected an object; read a file with `await loadConfig(file)`');
  }
  if (!isObject(input)) throw new ConfigError('configuration', 'expected an object, with options such as "rules"');
  if (typeof input.then === 'function') throw new ConfigError('configuration', 'is a promise; await it');
  const pinoOption = ['paths', 'redact'].find((name) => Object.hasOwn(input, name));
  if (pinoOption) {
    throw new ConfigError(pinoOption, 'unknown option; write rules: [{ match: { type: "path", value: paths } }]');
  }
  if (Object.hasOwn(input, 'configFile')) {
    throw new ConfigError('configFile', "only pino's transport takes this; here, pass `await loadConfig(file)`");
  }
  // Adapters pass `{}` for no configuration, which should not cost the loading of the validator.
  if (Object.getPrototypeOf(input) === Object.prototype && Object.keys(input).length === 0) return {};

  const plugins = Array.isArray(input.plugins)
    ? Array.from(input.plugins, (plugin, index) => validatePlugin(plugin, `plugins[${index}]`))
    : [];
  const schema = configSchema({ matchers: namesOf(plugins, 'matchers'), strategies: namesOf(plugins, 'strategies') });
  const { issues, output } = libraries.valibot().safeParse(schema, input);
  if (issues) throw toError(issues);
  return plugins.length > 0 ? { ...(output as Config), plugins } : (output as Config);
}

function namesOf(plugins: readonly Plugin[], kind: 'matchers' | 'strategies'): string[] {
  return plugins.flatMap((plugin) => Object.keys(plugin[kind] ?? {}));
}

function toError(issues: readonly BaseIssue<unknown>[]): ConfigError {
  // A misspelt option also shows as a missing one, and the misspelling is the better message.
  const issue = issues.find(isUnknownOption) ?? issues[0];
  const steps = (issue.path ?? []).map((item) => item.key);
  if (isUnknownOption(issue) && !isQuotable(String(steps.at(-1)))) steps.pop();
  const place = steps
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${isQuotable(String(step)) ? step : '*'}`))
    .join('');
  return new ConfigError(place.slice(1) || 'configuration', issue.message);
}

function isUnknownOption(issue: BaseIssue<unknown>): boolean {
  return issue.type === 'strict_object' && issue.expected === 'never';
}
