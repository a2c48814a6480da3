import { compilePolicy } from '../compile/policy.js';
import type { MatcherFunction } from '../config/plugin.js';
import type { Config, Matcher, Pattern, Rule } from '../config/types.js';
import { anyOf } from '../patterns/pattern.js';

/** Says whether a rule matches a dotted name, given as its parts. */
type PartsTest = (parts: readonly string[]) => boolean;

/** A key that a rule names is looked for among this many neighbouring parts, which keeps a long name cheap. */
const LONGEST_RUN = 6;

/** Sentry writes each cookie as an attribute of its own, whose last part is the cookie's name. */
const ONE_COOKIE = /\.header\.(?:set[-_])?cookie\./i;

/**
 * For adapters whose records hold attributes, which write `{ user: { id } }` as `{ 'user.id': … }`. In the result, a rule
 * that hides something reads a dotted name as nested keys, so `memberNo` also matches `app.memberNo`. Its paths start at
 * the root and at each of `places`, which are written as steps: `["events"][*]`.
 */
export function withAttributesAt(places: readonly string[], config: Config = {}): Config {
  // A fault must be named by its place in what the user wrote.
  if (config === null || config.rules !== undefined || config.plugins !== undefined) compilePolicy(config);
  const { rules = [], plugins = [], presets } = config;
  const matchers: Record<string, MatcherFunction> = {};
  const dottedRules = rules.flatMap((rule, index): Rule[] => {
    const test = keeps(rule) ? undefined : partsTestOf(rule.match);
    if (!test) return [];
    const type = `dotted-name-${index}`;
    matchers[type] = (key) => key.includes('.') && test(key.split('.'));
    return [{ ...rule, match: { type }, name: rule.name ?? `rules[${index}]` }];
  });
  if (!Array.isArray(presets) || presets.includes('secrets')) {
    matchers['dotted-cookie'] = (key) => ONE_COOKIE.test(key);
    dottedRules.push({ match: { type: 'dotted-cookie' }, name: 'secrets.cookie' });
  }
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

/** `word` and `contains` need no test, since they look inside a name anyway. */
function partsTestOf(match: Matcher): PartsTest | undefined {
  const { type, values } = spelledOut(match);
  if (type === 'exact') {
    const names = new Set((values as string[]).map(folded));
    return (parts) => someRun(parts, (run) => names.has(folded(run)));
  }
  if (type === 'regex') {
    const pattern = anyOf(values, { whole: true, ignoreCase: true });
    return (parts) => someRun(parts, pattern.test);
  }
  if (type !== 'path') return undefined;
  const tests = (values as string[]).map(pathTest);
  return (parts) => tests.some((test) => test(parts));
}

function folded(name: string): string {
  return name.toLowerCase().replace(/[-_. ]/g, '');
}

/** For `a.b.c` the runs are `a`, `a.b`, `a.b.c`, `b`, `b.c` and `c`. */
function someRun(parts: readonly string[], test: (run: string) => boolean): boolean {
  return parts.some((_, start) => {
    const last = Math.min(parts.length, start + LONGEST_RUN);
    for (let end = start + 1; end <= last; end++) if (test(parts.slice(start, end).join('.'))) return true;
    return false;
  });
}

/** Follows names and `*`, after an optional `..` or `**`. A step of another kind equals no part, and so never matches. */
function pathTest(path: string): PartsTest {
  const written = path.replace(/^\$\.?/, '').split('.');
  const startsAnywhere = written[0] === '' || written[0] === '**';
  const steps = written.slice(startsAnywhere ? 1 : 0);
  const fitsAt = (parts: readonly string[], start: number): boolean =>
    start + steps.length <= parts.length && steps.every((step, i) => step === '*' || step === parts[start + i]);
  return (parts) => (startsAnywhere ? parts.some((_, start) => fitsAt(parts, start)) : fitsAt(parts, 0));
}
