import type { Config, Rule } from './config/types.js';
import { compilePolicy } from './policy/compile.js';

/**
 * For adapters whose logger may put a call's fields under one key. In the result, each path that hides something
 * applies inside that key as well as at the root.
 */
export function withPathsUnder(key: string, config: Config | undefined): Config | undefined {
  if (config?.rules === undefined) return config;
  // A fault must be named by its place in what the user wrote.
  compilePolicy(config);
  const step = `[${JSON.stringify(key)}]`;
  const nested = (path: string): string =>
    path[0] === '$' ? `$${step}${path.slice(1)}` : step + (path[0] === '[' ? path : `.${path}`);
  const widened = (rule: Rule): Rule => {
    const { match, strategy } = rule;
    const keeps = (typeof strategy === 'object' ? strategy.type : strategy) === 'keep';
    if (keeps || typeof match !== 'object' || !('type' in match) || match.type !== 'path') return rule;
    const paths = [match.value].flat() as string[];
    return { ...rule, match: { type: 'path', value: [...paths, ...paths.map(nested)] } };
  };
  return { ...config, rules: config.rules.map(widened) };
}
