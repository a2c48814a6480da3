import type { ValueTest } from '../catalog/entry.js';
import { MEANINGS, ruleName } from '../catalog/meanings.js';
import type { Adapter } from '../config/adapter.js';
import type { Plugin } from '../config/plugin.js';
import type { Config, PresetName } from '../config/types.js';
import { validateConfig } from '../config/validate.js';
import { roleFinder } from '../policy/context/roles.js';
import { KeyCache, NO_VERDICT } from '../policy/key-facts.js';
import { ALL_KINDS, type KeyKind, SHAPE_KINDS } from '../policy/names/kinds.js';
import { compilePaths, lastKeysOf } from '../policy/paths/machine.js';
import type { Policy } from '../policy/policy.js';
import { type CompiledRule, NO_RULES } from '../policy/rule.js';
import { compileWrappers, withoutWrappers, wrapperKeys } from '../policy/wrappers.js';
import { compilePattern } from '../regex/pattern.js';
import { createStrategyCompiler } from '../strategies/compile.js';
import type { CompiledStrategy } from '../strategies/compiled.js';
import { DEFAULT_PRESETS, PRESET_DETECTORS } from '../text/detectors/table.js';
import { type Engine, Watches } from '../text/watches.js';
import { environmentSecrets } from './environment.js';
import { keyJudge } from './key-judge.js';
import { spellingOf } from './key-matchers.js';
import { Matchers } from './matchers.js';
import { compileWhen } from './when.js';

type Conditions = Partial<Pick<CompiledRule, 'valuePattern' | 'when' | 'kind' | 'failure'>>;

function appendRule(
  rules: CompiledRule[],
  name: string,
  strategy: CompiledStrategy,
  conditions: Conditions = {},
): CompiledRule {
  const { valuePattern, when, kind, failure } = conditions;
  const rule: CompiledRule = {
    index: rules.length,
    name,
    strategy,
    valuePattern,
    when,
    kind,
    failure,
    isInherited: false,
    onMembers: undefined,
  };
  rule.onMembers = ruleOnMembers(rule);
  rules.push(rule);
  return rule;
}

/** The form of a rule that an object's members inherit. A preset's may narrow: under `session` it takes only a few. */
function ruleOnMembers(rule: CompiledRule): CompiledRule | undefined {
  const { kind } = rule;
  if (!kind) return rule;
  const { members, holds } = kind;
  if (members === 'none') return undefined;
  const both: ValueTest | undefined = members && ((value, key) => members(value, key) && (holds?.(value, key) ?? true));
  const inherited = {
    ...rule,
    isInherited: true,
    kind: { ...kind, holds: both ?? holds, takesAnyToken: kind.takesAnyToken && !both },
  };
  // A session's rule goes down one level only: the session's id is hidden, and the id of its user is not.
  inherited.onMembers = kind.meaning === 'session' && members ? undefined : inherited;
  return inherited;
}

type RulesOfKind = Policy['rulesOfKind'];

/** Validates a configuration and does all the work that can be done before the first record. */
export function compilePolicy(input: Config | undefined, adapter: Adapter = {}): Engine {
  const config = validateConfig(withoutWrappers(input));
  const plugins = (config.plugins ?? []) as readonly Plugin[];
  const compileStrategy = createStrategyCompiler(config);
  const redact = compileStrategy(undefined, 'presets');
  const matchers = new Matchers(plugins, config.presets ?? DEFAULT_PRESETS);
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

  const presets = (Object.keys(PRESET_DETECTORS) as PresetName[]).filter((name) =>
    (config.presets ?? DEFAULT_PRESETS).includes(name),
  );
  /** A preset's rule, after the user's `preset` rules that take its place. One without conditions ends the list. */
  const presetRules = (name: string, kind?: KeyKind): CompiledRule[] => {
    const list: CompiledRule[] = [];
    for (const own of matchers.forPresets.get(name) ?? []) {
      const isFinal = !own.when && !own.valuePattern;
      if (!isFinal || own.strategy.action !== 'keep')
        list.push(appendRule(rules, own.name, own.strategy, { ...own, kind }));
      if (isFinal) return list;
    }
    return [...list, appendRule(rules, name, redact, { kind })];
  };
  const kindRules = new Map<KeyKind, readonly CompiledRule[]>();
  for (const kind of ALL_KINDS) {
    const own = presets.includes(MEANINGS[kind.meaning].preset) ? presetRules(ruleName(kind.meaning), kind) : [];
    if (own.length > 0) kindRules.set(kind, own);
  }
  const rulesOfKind: RulesOfKind = (kind) => kindRules.get(kind) ?? NO_RULES;
  const secretRule = appendRule(rules, 'known-secret', redact);
  const knownRule = appendRule(rules, 'known-value', redact);
  for (const preset of presets) {
    for (const detector of Object.keys(PRESET_DETECTORS[preset]))
      for (const rule of presetRules(`${preset}.${detector}`)) matchers.addDetector(rule, detector, 'presets');
  }

  const failedMatcher = appendRule(rules, 'failed-matcher', redact, { failure: 'matcher' });
  const pathEnds = lastKeysOf(matchers.paths);
  const pairs = (config.pairs ?? []).flat().map(spellingOf);
  const scanText = config.scanText !== false;
  const watches = new Watches({
    presets,
    finders: matchers.finders.filter(({ detector }) => detector.cues),
    everywhere: matchers.everywhere(),
    names: pairs.includes(undefined) ? undefined : matchers.keys.triggers,
    keys: [...(pathEnds ?? [])].flatMap((name) => spellingOf(name) ?? []),
    pairNames: pairs.flatMap((spelling) => spelling ?? []),
    urlSegments: config.urlSegments === true,
    scanText,
    secretRule,
    environment: config.env ? environmentSecrets(config.env === true ? [] : config.env) : [],
  });
  const shapes = SHAPE_KINDS.reduce((bits, kind, i) => bits | (Number(kindRules.has(kind)) << i), 0);
  const judge = keyJudge(matchers, roleFinder(config.pairs ?? [], shapes), rulesOfKind, failedMatcher);
  return {
    config,
    adapter,
    wrappers: compileWrappers(wrapperKeys(input), matchers.paths),
    rules,
    keys: new KeyCache((name) => (watches.mayMatter(name) ? judge(name) : NO_VERDICT)),
    paths: matchers.paths.length > 0 ? compilePaths(matchers.paths) : undefined,
    pathEnds,
    pathRules: new Set(matchers.paths.map(({ id }) => rules[id])),
    finders: matchers.finders,
    watches,
    keeps: rules.some(({ strategy }) => strategy.action === 'keep'),
    shapes,
    scanText,
    echoes: config.echoes,
    rulesOfKind,
    readsRecord: matchers.paths.length > 0 || rules.some((rule) => rule.when),
    outsideAllow: config.allow && appendRule(rules, 'allow', redact),
    knownRule,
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
