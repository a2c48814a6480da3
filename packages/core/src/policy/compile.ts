import type { Adapter } from '../adapter.js';
import type { Plugin } from '../config/plugin.js';
import type { Config } from '../config/types.js';
import { validateConfig } from '../config/validate.js';
import { ANGLE, ANY, DASHES, ENCODED, ESCAPE, FIELD } from '../detectors/signals.js';
import { compilePaths } from '../paths/machine.js';
import { compilePattern } from '../patterns/pattern.js';
import { kindFinder, wordsOf } from '../presets/names.js';
import type { KeyKind } from '../presets/preset.js';
import { DEFAULT_PRESETS, PRESETS } from '../presets/table.js';
import { createStrategyCompiler } from '../strategies/compile.js';
import type { CompiledStrategy } from '../strategies/compiled.js';
import { type KeyJudge, KeyTable } from './keys.js';
import { looksMasked } from './markers.js';
import { Matchers } from './matchers.js';
import type { Policy } from './policy.js';
import { type CompiledRule, mergeRules } from './rule.js';
import { compileWhen } from './when.js';
import { compileWrappers, withoutWrappers, wrapperKeys } from './wrappers.js';

const BUILT_IN_PAIRS = [
  ['key', 'value'],
  ['name', 'value'],
] as const;

let compiled = 0;

type Conditions = Partial<Pick<CompiledRule, 'valuePattern' | 'when' | 'kind' | 'failure'>>;

function appendRule(
  rules: CompiledRule[],
  name: string,
  strategy: CompiledStrategy,
  conditions: Conditions = {},
): CompiledRule {
  const { valuePattern, when, kind, failure } = conditions;
  const fixed =
    strategy.action === 'replace' && !(valuePattern || when || kind?.holds || failure) ? strategy.constant : undefined;
  const fixedJson = fixed === undefined ? undefined : JSON.stringify(fixed);
  const plain = {
    index: rules.length,
    name,
    strategy,
    valuePattern,
    when,
    kind,
    failure,
    fixedJson,
    onMembers: undefined,
  };
  const rule = { ...plain, onMembers: ruleOnMembers(plain) };
  rules.push(rule);
  return rule;
}

function ruleOnMembers(rule: CompiledRule): CompiledRule | undefined {
  if (!rule.kind?.members) return undefined;
  const { members, holds } = rule.kind;
  const holdsHere = (value: string, key = ''): boolean => members.test(key) && (!holds || holds(value, key));
  return { ...rule, kind: { ...rule.kind, holds: holdsHere }, fixedJson: undefined };
}

function keyJudge(matchers: Matchers, presetRules: ReadonlyMap<KeyKind, CompiledRule>, failed: CompiledRule): KeyJudge {
  const findKinds = kindFinder([...presetRules.keys()]);
  return (name, words) => {
    try {
      const owners = matchers.keys.match(name, words);
      // A key that was itself masked, such as `[REDACTED:email]`, does not name an email address.
      const named = looksMasked(name) ? wordsOf(name.replace(/\[REDACTED[:\w-]{0,40}\]/g, ' x ')) : words;
      const kinds = presetRules.size > 0 ? findKinds(name, named) : [];
      const own = owners.filter((owner) => owner !== 'allow');
      const rules = kinds.reduce(
        (all: readonly CompiledRule[], kind) => mergeRules(all, [presetRules.get(kind) as CompiledRule]),
        own,
      );
      return { rules, allowed: own.length < owners.length };
    } catch {
      return { rules: [failed], allowed: false };
    }
  };
}

/** Validates a configuration and does all the work that can be done before the first record. */
export function compilePolicy(input: Config | undefined, adapter: Adapter = {}): Policy {
  const config = validateConfig(withoutWrappers(input));
  const plugins = (config.plugins ?? []) as readonly Plugin[];
  const compileStrategy = createStrategyCompiler(config);
  const redact = compileStrategy(undefined, 'presets');
  const matchers = new Matchers(plugins);
  const rules: CompiledRule[] = [];

  config.rules?.forEach(({ match, strategy, name, valuePattern, when }, i) => {
    const place = `rules[${i}]`;
    const rule = appendRule(rules, name ?? place, compileStrategy(strategy, `${place}.strategy`), {
      valuePattern: valuePattern === undefined ? undefined : compilePattern(valuePattern, `${place}.valuePattern`),
      when: when && compileWhen(when),
    });
    matchers.add(rule, match, `${place}.match`);
  });
  config.allow?.forEach((matcher, i) => {
    matchers.add('allow', matcher, `allow[${i}]`);
  });

  const chosen: readonly string[] = config.presets ?? DEFAULT_PRESETS;
  const presets = Object.entries(PRESETS).filter(([name]) => chosen.includes(name));
  const presetRules = new Map<KeyKind, CompiledRule>();
  for (const [name, { keys }] of presets) {
    for (const kind of keys) presetRules.set(kind, appendRule(rules, `${name}.${kind.name}`, redact, { kind }));
  }
  for (const [name, { detectors }] of presets) {
    for (const detector of detectors)
      matchers.addDetector(appendRule(rules, `${name}.${detector}`, redact), detector, 'presets');
  }

  const failedMatcher = appendRule(rules, 'failed-matcher', redact, { failure: 'matcher' });
  const finderSignals = matchers.finders.reduce((signals, { detector }) => signals | detector.signals, 0);
  const textInterest = finderSignals | FIELD | ANGLE | DASHES | ENCODED | ESCAPE | (config.urlSegments ? ANY : 0);
  return {
    config,
    adapter,
    wrappers: compileWrappers(wrapperKeys(input), matchers.paths),
    salt: ++compiled,
    rules,
    keys: new KeyTable(keyJudge(matchers, presetRules, failedMatcher), [...BUILT_IN_PAIRS, ...(config.pairs ?? [])]),
    paths: matchers.paths.length > 0 ? compilePaths(matchers.paths) : undefined,
    finderGroups: matchers.groupFinders(),
    interest: config.scanText === false ? 0 : textInterest,
    textInterest,
    finderSignals,
    urlSegments: config.urlSegments === true,
    echoes: config.echoes === true,
    readsRecord: matchers.paths.length > 0 || rules.some((rule) => rule.when),
    outsideAllow: config.allow && appendRule(rules, 'allow', redact),
    failedMatcher,
    failedDetector: appendRule(rules, 'failed-detector', redact, { failure: 'detector' }),
    redact,
    tracesPaths: config.onFinding !== undefined || rules.some((rule) => rule.strategy.foreign),
    maxRecordBytes: config.limits?.maxRecordBytes ?? 32 * 1024 * 1024,
    maxDepth: config.limits?.maxDepth ?? 256,
    maxStringLength: config.limits?.maxStringLength ?? Number.POSITIVE_INFINITY,
    hasProcessors: plugins.some(({ before, after }) => before || after),
    before: plugins.flatMap((plugin) => plugin.before?.bind(plugin) ?? []),
    after: plugins.flatMap((plugin) => plugin.after?.bind(plugin) ?? []),
    addRule: (name, strategy) => appendRule(rules, name, compileStrategy(strategy, name)),
  };
}
