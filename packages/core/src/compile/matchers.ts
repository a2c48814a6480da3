import type { Meaning } from '../catalog/entry.js';
import { MEANINGS, ruleName } from '../catalog/meanings.js';
import { atOnce } from '../config/at-once.js';
import { ConfigError, unknownName } from '../config/error.js';
import type { DetectorFunction, MatcherFunction, Plugin, Span, TriggeredDetector } from '../config/plugin.js';
import type { Matcher, Pattern, PresetName } from '../config/types.js';
import { environment } from '../platform/index.js';
import { ALLOWED_PATH } from '../policy/policy.js';
import type { CompiledRule } from '../policy/rule.js';
import { anyOf, compilePattern } from '../regex/pattern.js';
import { requiredTexts } from '../regex/required.js';
import type { Detector, Finder } from '../text/detectors/detector.js';
import { literals } from '../text/detectors/literal.js';
import { DETECTORS, PRESET_DETECTORS } from '../text/detectors/table.js';
import type { Everywhere } from '../text/watches.js';
import { KeyMatchers } from './key-matchers.js';

/** A matcher belongs to a rule, or to `allow`. */
export type Owner = CompiledRule | 'allow';

const listOf = <T>(value: unknown): T[] => (value === undefined ? [] : Array.isArray(value) ? value : [value as T]);

/** Wraps a plugin's detector to validate its spans, since a wrong span could leave a value visible. */
function checkedDetector(given: DetectorFunction | TriggeredDetector): Detector {
  const find = typeof given === 'function' ? given : given.find.bind(given);
  const checked = (text: string, { start, end }: Span): Span => {
    if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0 || end < start)
      throw new RangeError('bad span');
    return { start, end: Math.min(end, text.length) };
  };
  // Spread the result so that a span outside a list throws. `Array.from` would silently give an empty list.
  const spansIn = (text: string): Span[] => [...atOnce(find(text))].map((span) => checked(text, span));
  return wholeText(typeof given === 'function' ? undefined : given.triggers, spansIn);
}

/** A detector that searches the whole of each string that contains one of `texts`, or every string if undefined. */
function wholeText(texts: readonly string[] | undefined, find: (text: string) => readonly Span[]): Detector {
  return { cues: texts && [{ on: { texts } }], readsWhole: true, find: (text) => find(text) };
}

function literalTexts(options: Record<string, unknown>, place: string): [string, undefined][] {
  const fromEnvironment = listOf<string>(options.env).map((name) => {
    const value = environment()[name];
    if (!value)
      throw new ConfigError(`${place}.env`, `the variable ${name} is not set; set it, or take it off the list`);
    return value;
  });
  return [...listOf<string>(options.value), ...fromEnvironment].map((text) => [text, undefined]);
}

/** Sorts a configuration's matchers by what they look at: keys, paths, or the inside of strings. */
export class Matchers {
  readonly keys = new KeyMatchers<Owner>();
  readonly paths: { path: string; id: number; place: string }[] = [];
  readonly finders: Finder[] = [];
  /** The rules that take the place of a preset's rule, by its name. */
  readonly forPresets = new Map<string, CompiledRule[]>();
  /** The patterns that have no triggers. */
  private readonly patterns = new Map<Finder, Pattern>();
  private readonly detectors = new Map<string, Detector>(Object.entries(DETECTORS));
  private readonly custom = new Map<string, MatcherFunction>();

  constructor(
    plugins: readonly Plugin[],
    private readonly presets: readonly PresetName[],
  ) {
    for (const plugin of plugins) {
      for (const [name, find] of Object.entries(plugin.detectors ?? {}))
        this.detectors.set(name, checkedDetector(find));
      for (const [name, test] of Object.entries(plugin.matchers ?? {})) this.custom.set(name, test);
    }
  }

  add(owner: Owner, matcher: Matcher, place: string): void {
    const bare = typeof matcher === 'string' || Array.isArray(matcher);
    const { type, ...options } = (bare ? { type: 'exact', value: matcher } : matcher) as {
      type: string;
      value?: unknown;
    };
    const each = <T>(add: (value: T, place: string) => void): void => {
      listOf<T>(options.value).forEach((value, i) => {
        add(value, Array.isArray(options.value) ? `${place}.value[${i}]` : `${place}.value`);
      });
    };
    const test = this.custom.get(type);
    if (test) this.keys.addFunction(owner, (name) => Boolean(atOnce(test(name, options))));
    else if (type === 'contains' || type === 'exact' || type === 'word')
      each<string>((value) => this.keys.addLiteral(owner, type, value));
    else if (type === 'regex') each<Pattern>((value, at) => this.keys.addRegex(owner, value, at));
    else if (type === 'path') {
      const id = owner === 'allow' ? ALLOWED_PATH : owner.index;
      each<string>((path, at) => this.paths.push({ path, id, place: at }));
    } else if (owner === 'allow') throw new ConfigError(`${place}.type`, 'allow takes matchers of keys and paths only');
    else if (type === 'detector') each<string>((name, at) => this.addDetector(owner, name, at));
    else if (type === 'preset') each<string>((name, at) => this.addPresetRule(owner, name, at));
    else if (type === 'literal') this.addFinder(owner, literals(literalTexts(options, place)), true);
    else {
      each<Pattern>((value, at) => {
        const pattern = compilePattern(value, at);
        const finder = this.addFinder(
          owner,
          wholeText(requiredTexts(value), (text) => pattern.spans(text)),
          typeof value === 'string' && /^[\w ,:-]+$/.test(value),
        );
        if (!finder.detector.cues) this.patterns.set(finder, value);
      });
    }
  }

  addDetector(rule: CompiledRule, name: string, place: string): void {
    const detector = this.detectors.get(name);
    if (!detector) throw unknownName(place, name, this.detectors.keys());
    const lack = detector.load?.();
    if (lack) throw new ConfigError(place, `the detector ${name} ${lack}`);
    this.finders.push({ rule, detector, label: name, isGuess: false });
  }

  /** The finders that have no triggers. Users' patterns among them run only if one combined regex matches first. */
  everywhere(): Everywhere | undefined {
    const all = this.finders.filter(({ detector }) => !detector.cues);
    if (all.length === 0) return undefined;
    const others = all.filter((finder) => !this.patterns.has(finder));
    const folded = this.patterns.size > 1 ? anyOf([...this.patterns.values()]) : undefined;
    return { findersFor: (text) => (folded?.test(text) === false ? others : all) };
  }

  private addPresetRule(rule: CompiledRule, name: string, place: string): void {
    const detectors = Object.entries(PRESET_DETECTORS).flatMap(([preset, own]) =>
      Object.keys(own).map((each) => `${preset}.${each}`),
    );
    const names = new Set([...(Object.keys(MEANINGS) as Meaning[]).map(ruleName), ...detectors]);
    if (!names.has(name)) throw unknownName(place, name, names);
    // The rule would match nothing, and its author would not know.
    if (rule.strategy.action !== 'keep' && !this.presets.some((preset) => name.startsWith(`${preset}.`)))
      throw new ConfigError(place, `the preset of ${name} is off; add it to "presets"`);
    this.forPresets.set(name, [...(this.forPresets.get(name) ?? []), rule]);
  }

  private addFinder(rule: CompiledRule, detector: Detector, isExact: boolean): Finder {
    const finder = { rule, detector, label: undefined, isGuess: false, isExact };
    this.finders.push(finder);
    return finder;
  }
}
