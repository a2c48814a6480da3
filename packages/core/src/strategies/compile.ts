import { ConfigError, unknownName } from '../config/error.js';
import { parseFormat } from '../config/mask-format.js';
import type { BuiltStrategy, Options, StrategyFactory, StrategyFunction, StrategySetup } from '../config/plugin.js';
import type { Config, Strategy } from '../config/types.js';
import type { CompiledStrategy } from './compiled.js';
import { deriveKey, KeyError, keyProblem, readKeys } from './keyring.js';
import { REDACTED } from './markers.js';
import { STRATEGIES } from './table.js';

/** Makes the function that turns a validated configuration's strategies into ones that can run. */
export function createStrategyCompiler(
  config: Config,
): (spec: Strategy | undefined, place: string) => CompiledStrategy {
  // A plugin's strategy shadows a built-in one of its name, so a new built-in cannot change a configuration's meaning.
  const plugged = new Map<string, StrategyFunction | StrategyFactory>(
    (config.plugins ?? []).flatMap((plugin) =>
      typeof plugin === 'string' ? [] : Object.entries(plugin.strategies ?? {}),
    ),
  );

  function setupAt(place: string): StrategySetup {
    return {
      fail(problem, option) {
        throw new ConfigError(option === undefined ? place : `${place}.${option}`, problem);
      },
      get hasKey() {
        return readKeys(config).length > 0;
      },
      deriveKey(purpose) {
        const keys = readKeys(config);
        const problem = keyProblem(keys);
        if (problem !== undefined) throw new KeyError(place, problem);
        return deriveKey(keys[0], purpose);
      },
    };
  }

  function builtIn(name: string, options: Options, place: string): CompiledStrategy {
    return compiled(name, options, STRATEGIES[name].create(options, setupAt(place)), false);
  }

  return (spec, place) => {
    if (spec === undefined) return builtIn('redact', {}, place);
    if (typeof spec === 'function') return compiled('custom', {}, { mask: spec });
    const { type, ...options } = typeof spec === 'string' ? { type: spec } : spec;
    const entry = plugged.get(type);
    if (typeof entry === 'function') return compiled(type, options, { mask: entry });
    if (entry) return compiled(type, options, create(entry, options, setupAt(place)));
    if (Object.hasOwn(STRATEGIES, type)) return builtIn(type, options, place);
    if (typeof spec === 'string' && parseFormat(spec)) return builtIn('format', { value: spec }, place);
    const names = [...Object.keys(STRATEGIES), ...plugged.keys()];
    throw unknownName(typeof spec === 'string' ? place : `${place}.type`, type, names);
  };
}

/** One literal for all, so that V8 gives every strategy the same hidden class. */
function compiled(name: string, options: Options, built: BuiltStrategy, foreign = true): CompiledStrategy {
  const { whole, booleans, opaque } = built;
  const action = !foreign && (name === 'keep' || name === 'remove') ? name : 'replace';
  const constant = !foreign && name === 'redact' ? ((options.text as string | undefined) ?? REDACTED) : undefined;
  return { mask: built.mask.bind(built), whole, booleans, opaque, name, options, action, constant, foreign };
}

function create(factory: StrategyFactory, options: Options, setup: StrategySetup): BuiltStrategy {
  let built: BuiltStrategy;
  try {
    built = factory.create(options, setup);
  } catch (error) {
    if (error instanceof ConfigError) throw error;
    setup.fail(`the plugin failed to set this strategy up: ${error instanceof Error ? error.message : 'it threw'}`);
  }
  if (typeof built?.mask !== 'function') setup.fail('the plugin\'s "create" must return { mask }, and not a promise');
  return built;
}
