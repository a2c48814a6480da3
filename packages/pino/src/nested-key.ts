import { type Config, createMasker, type Rule } from 'piimask';

/** Under `nestedKey`, pino's own paths start inside that key. So those in its syntax apply there as well as at the root. */
export function withNestedPaths(config: Config | undefined, nestedKey: string): Config | undefined {
  // A fault must be named by its place in what the user wrote.
  createMasker(config);
  const root = `[${JSON.stringify(nestedKey)}]`;
  const nest = (rule: Rule): Rule => {
    const { match } = rule;
    if (typeof match !== 'object' || !('type' in match) || match.type !== 'path') return rule;
    const paths = [match.value].flat() as string[];
    const nested = paths.filter((path) => path[0] !== '$').map((path) => root + (path[0] === '[' ? path : `.${path}`));
    return { ...rule, match: { type: 'path', value: [...paths, ...nested] } };
  };
  return config?.rules ? { ...config, rules: config.rules.map(nest) } : config;
}
