import type { Pattern } from '../config/types.js';
import { anyOf, compilePattern, type SafePattern } from '../patterns/pattern.js';
import { wordsOf } from '../presets/names.js';

const WORD_EDGE = '\u0001';
const EXACT_EDGE = '\u0002';
const AS_KEY = { whole: true, ignoreCase: true };

export const squash = (name: string): string => name.toLowerCase().replace(/[\s_.-]+/g, '');
const asWords = (words: readonly string[]): string => WORD_EDGE + words.join(WORD_EDGE) + WORD_EDGE;
const asExact = (name: string): string => EXACT_EDGE + squash(name) + EXACT_EDGE;

/** The spellings of a key that the literal matchers compare with. */
interface Spellings {
  readonly name: string;
  readonly contains: string;
  readonly exact: string;
  readonly word: string;
}

/**
 * The key matchers of a configuration. Nearly every key matches none, which one folded expression tells at a cost
 * that hardly grows with their number. Only a key that passes it is put to each matcher in turn, so the folding cannot
 * disturb their order.
 */
export class KeyMatchers<Owner> {
  private readonly tests: { owner: Owner; test: (key: Spellings) => boolean }[] = [];
  private readonly needles: string[] = [];
  private readonly patterns: Pattern[] = [];
  private foldable = true;
  private folded: { needles: RegExp | undefined; patterns: SafePattern | undefined } | undefined;

  addLiteral(owner: Owner, type: 'contains' | 'exact' | 'word', written: string): void {
    const value = written.normalize();
    const needles =
      type === 'word'
        ? [asWords(wordsOf(value)), asWords([wordsOf(value).join('')])]
        : [type === 'exact' ? asExact(value) : value.toLowerCase()];
    this.needles.push(...needles);
    this.tests.push({ owner, test: (key) => needles.some((needle) => key[type].includes(needle)) });
  }

  addRegex(owner: Owner, value: Pattern, place: string): void {
    const pattern = compilePattern(value, place, AS_KEY);
    this.patterns.push(value);
    this.tests.push({ owner, test: (key) => pattern.test(key.name) });
  }

  addFunction(owner: Owner, test: (name: string) => boolean): void {
    this.foldable = false;
    this.tests.push({ owner, test: (key) => test(key.name) });
  }

  /** The owners of the matchers that match, in the order in which they were added. A plugin's matcher may throw. */
  match(name: string, words: readonly string[]): Owner[] {
    if (this.tests.length === 0) return [];
    const key = { name, contains: name.toLowerCase(), exact: asExact(name), word: asWords(words) };
    if (this.foldable && !this.anyMatches(key)) return [];
    return [...new Set(this.tests.filter(({ test }) => test(key)).map(({ owner }) => owner))];
  }

  private anyMatches(key: Spellings): boolean {
    this.folded ??= {
      needles: this.needles.length > 0 ? new RegExp(trieSource([...new Set(this.needles)], 0)) : undefined,
      patterns: this.patterns.length > 0 ? anyOf(this.patterns, AS_KEY) : undefined,
    };
    const { needles, patterns } = this.folded;
    return needles?.test(key.contains + key.exact + key.word) === true || patterns?.test(key.name) === true;
  }
}

/** An alternation with shared prefixes factored out, so that each character is compared once. */
function trieSource(needles: readonly string[], depth: number): string {
  if (depth === 32 || needles.some((needle) => needle.length === depth)) return '';
  const branches = new Map<number, string[]>();
  for (const needle of needles) {
    const code = needle.charCodeAt(depth);
    branches.set(code, [...(branches.get(code) ?? []), needle]);
  }
  const sources = [...branches].map(
    ([code, rest]) => `\\u${code.toString(16).padStart(4, '0')}${trieSource(rest, depth + 1)}`,
  );
  return sources.length === 1 ? sources[0] : `(?:${sources.join('|')})`;
}
