import type { MatcherFunction } from '../config/plugin.js';
import type { Config, Matcher, Pattern, Rule } from '../config/types.js';
import { compilePolicy } from './policy.js';

/** Says whether a rule matches a dotted name, given as its parts. */
type PartsTest = (parts: readonly string[]) => boolean;

/**
 * For adapters whose records hold attributes, which write `{ user: { id } }` as `{ 'user.id': … }`. In the result, a path
 * that hides something reads a dotted name as nested keys, so `user.id` also matches that attribute. It starts at
 * the root and at each of `places`, which are written as steps: `["events"][*]`.
 */
export function withAttributesAt(places: readonly string[], config: Config = {}): Config {
  // Compile the original first, so that an error names a place in the user's configuration, not in the rewritten one.
  if (config === null || config.rules !== undefined || config.plugins !== undefined) compilePolicy(config);
  if (config.rules === undefined) return config;
  const { rules, plugins = [] } = config;
  const matchers: Record<string, MatcherFunction> = {};
  const dottedRules = rules.flatMap((rule, index): Rule[] => {
    const test = keeps(rule) ? undefined : partsTestOf(rule.match);
    if (!test) return [];
    const type = `dotted-name-${index}`;
    matchers[type] = (key) => key.includes('.') && test(key.split('.'));
    return [{ ...rule, match: { type }, name: rule.name ?? `rules[${index}]` }];
  });
  return {
    ...config,
    rules: [...rules.map((rule) => withPathsAt(places, rule)), ...dottedRules],
    plugins: [...plugins, { name: 'attributes', matchers }],
  };
}

function keeps({ strategy }: Rule): boolean {
  return (typeof strategy === 'object' ? strategy.type : strategy) === 'keep';
}

function spelledOut(match: Matcher): { type: string; values: Pattern[] } {
  const { type, value } = typeof match === 'object' && 'type' in match ? match : { type: 'exact', value: match };
  return { type, values: [value].flat() as Pattern[] };
}

function withPathsAt(places: readonly string[], rule: Rule): Rule {
  const { type, values } = spelledOut(rule.match);
  if (type !== 'path' || keeps(rule)) return rule;
  const moved = (values as string[]).flatMap((path) =>
    places.map((place) => (path[0] === '$' ? `$${place}${path.slice(1)}` : place + path.replace(/^(?!\[)/, '.'))),
  );
  return { ...rule, match: { type, value: [...values, ...moved] } };
}

/** The test for a path matcher. Key matchers need none, since they already read a dotted name as nested keys. */
function partsTestOf(match: Matcher): PartsTest | undefined {
  const { type, values } = spelledOut(match);
  if (type !== 'path') return undefined;
  const tests = (values as string[]).map(pathTest);
  return (parts) => tests.some((test) => test(parts));
}

/** Supports names and `*`, after an optional `..` or `**`. A path with any other kind of step never matches. */
function pathTest(path: string): PartsTest {
  const written = path.replace(/^\$\.?/, '').split('.');
  const startsAnywhere = written[0] === '' || written[0] === '**';
  const steps = written.slice(startsAnywhere ? 1 : 0);
  const fitsAt = (parts: readonly string[], start: number): boolean =>
    start + steps.length <= parts.length && steps.every((step, i) => step === '*' || step === parts[start + i]);
  return (parts) => (startsAnywhere ? parts.some((_, start) => fitsAt(parts, start)) : fitsAt(parts, 0));
}
