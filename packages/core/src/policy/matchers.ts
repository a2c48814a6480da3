import { ConfigError, unknownName } from '../config/error.js';
import type { DetectorFunction, MatcherFunction, Plugin, Span } from '../config/plugin.js';
import type { Matcher, Pattern } from '../config/types.js';
import type { Detector } from '../detectors/detector.js';
import { literals } from '../detectors/literal.js';
import { ANY } from '../detectors/signals.js';
import { DETECTORS } from '../detectors/table.js';
import { anyOf, compilePattern } from '../patterns/pattern.js';
import { atOnce } from './at-once.js';
import { KeyMatchers } from './key-matchers.js';
import { ALLOWED_PATH } from './policy.js';
import type { CompiledRule, Finder, FinderGroup } from './rule.js';

/** A matcher belongs to a rule, or to `allow`. */
export type Owner = CompiledRule | 'allow';

const listOf = <T>(value: unknown): T[] => (value === undefined ? [] : Array.isArray(value) ? value : [value as T]);

/** A plugin's spans are checked, since a wrong one could leave a value showing. */
function checkedDetector(find: DetectorFunction): Detector {
  const checked = (text: string, { start, end }: Span): Span => {
    if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0 || end < start)
      throw new RangeError('bad span');
    return { start, end: Math.min(end, text.length) };
  };
  // Unlike `Array.from`, a spread throws on a lone span.
  return { signals: ANY, find: (text) => [...atOnce(find(text))].map((span) => checked(text, span)) };
}

function literalTexts(options: Record<string, unknown>, place: string): Set<string> {
  const fromEnvironment = listOf<string>(options.env).map((name) => {
    const value = process.env[name];
    if (!value)
      throw new ConfigError(`${place}.env`, `the variable ${name} is not set; set it, or take it off the list`);
    return value;
  });
  // Other encodings are undone before a detector looks; a form's `+` for a space is not.
  const texts = [...listOf<string>(options.value), ...fromEnvironment];
  return new Set(
    texts.flatMap((text) => [text, text.replaceAll(' ', '+'), text.normalize('NFC'), text.normalize('NFD')]),
  );
}

/** Sorts a configuration's matchers by what they look at: keys, paths, or the inside of strings. */
export class Matchers {
  readonly keys = new KeyMatchers<Owner>();
  readonly paths: { path: string; id: number; place: string }[] = [];
  readonly finders: Finder[] = [];
  private readonly patterns = new Map<Finder, Pattern>();
  private readonly texts = new Map<Finder, ReadonlySet<string>>();
  private readonly detectors = new Map<string, Detector>(Object.entries(DETECTORS));
  private readonly custom = new Map<string, MatcherFunction>();

  constructor(plugins: readonly Plugin[]) {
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
    else if (type === 'literal') {
      const texts = literalTexts(options, place);
      this.texts.set(this.addFinder(owner, literals(texts)), texts);
    } else {
      each<Pattern>((value, at) => {
        const pattern = compilePattern(value, at);
        this.patterns.set(this.addFinder(owner, { signals: ANY, find: (text) => pattern.spans(text) }), value);
      });
    }
  }

  addDetector(rule: CompiledRule, name: string, place: string): void {
    const detector = this.detectors.get(name);
    if (!detector) throw unknownName(place, name, this.detectors.keys());
    this.finders.push({ rule, detector, label: name });
  }

  /** The finders in groups. Users' patterns stand behind one folded test, and so do their literals. */
  groupFinders(): FinderGroup[] {
    const groups: FinderGroup[] = [];
    if (this.patterns.size > 1)
      groups.push({ finders: [...this.patterns.keys()], mayFind: anyOf([...this.patterns.values()]).test });
    if (this.texts.size > 1) {
      const all = literals(new Set([...this.texts.values()].flatMap((texts) => [...texts])));
      groups.push({ finders: [...this.texts.keys()], mayFind: (text) => [...all.find(text, undefined)].length > 0 });
    }
    const grouped = new Set(groups.flatMap(({ finders }) => finders));
    return [{ finders: this.finders.filter((finder) => !grouped.has(finder)), mayFind: undefined }, ...groups];
  }

  private addFinder(rule: CompiledRule, detector: Detector): Finder {
    const finder = { rule, detector, label: undefined };
    this.finders.push(finder);
    return finder;
  }
}
