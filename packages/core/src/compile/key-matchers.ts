import { squash, wordsOf } from '../catalog/spelling.js';
import type { Pattern } from '../config/types.js';
import { compilePattern } from '../regex/pattern.js';
import { requiredTexts } from '../regex/required.js';
import type { Triggers } from '../scan/cue.js';
import { isGap, symbolOf } from '../scan/symbols.js';

const WORD_EDGE = '\u0001';
const AS_KEY = { whole: true, ignoreCase: true };

const asWords = (words: readonly string[]): string => WORD_EDGE + words.join(WORD_EDGE) + WORD_EDGE;

/** The spellings of a key that the literal matchers compare with. */
interface Spellings {
  readonly name: string;
  readonly contains: string;
  readonly exact: string;
  readonly word: string;
}

/** The triggers that find a name in any spelling. Undefined for a name with no letter or digit, which none can find. */
export function spellingOf(name: string): string[] | undefined {
  const letters = name
    .normalize()
    .split('')
    .filter((character) => !isGap(symbolOf(character.charCodeAt(0))));
  return letters.length === 0 ? undefined : [letters.join('')];
}

/** The key matchers of a configuration. They run only on keys in which the prefilter finds a trigger. */
export class KeyMatchers<Owner> {
  private readonly tests: { owner: Owner; test: (key: Spellings) => boolean; isPlugin?: true }[] = [];
  private readonly spellings: string[] = [];
  private readonly texts: string[] = [];
  private matchesAny = false;

  /** Undefined if some matcher has no triggers, so that every key has to be tested. */
  get triggers(): Triggers | undefined {
    return this.matchesAny ? undefined : { spellings: this.spellings, texts: this.texts };
  }

  addLiteral(owner: Owner, type: 'contains' | 'exact' | 'word', written: string): void {
    const value = written.normalize();
    if (type === 'contains') {
      const needle = value.toLowerCase();
      this.addTriggers(this.texts, [value]);
      this.tests.push({ owner, test: (key) => key.contains.includes(needle) });
      return;
    }
    const exact = squash(value);
    const needles = [asWords(wordsOf(value)), asWords([wordsOf(value).join('')])];
    this.addTriggers(this.spellings, spellingOf(value));
    this.tests.push({
      owner,
      test: (key) => (type === 'exact' ? key.exact === exact : needles.some((needle) => key.word.includes(needle))),
    });
  }

  addRegex(owner: Owner, value: Pattern, place: string): void {
    const pattern = compilePattern(value, place, AS_KEY);
    this.addTriggers(this.texts, requiredTexts(value));
    this.tests.push({ owner, test: (key) => pattern.test(key.name) });
  }

  addFunction(owner: Owner, test: (name: string) => boolean): void {
    this.matchesAny = true;
    this.tests.push({ owner, test: (key) => test(key.name), isPlugin: true });
  }

  /** The owners of the matchers that match, in the order added. A plugin's matcher may throw, and gets no key parts. */
  match(name: string, isPart = false): Owner[] {
    if (this.tests.length === 0) return [];
    const key = { name, contains: name.toLowerCase(), exact: squash(name), word: asWords(wordsOf(name)) };
    return [
      ...new Set(
        this.tests.filter(({ test, isPlugin }) => !(isPart && isPlugin) && test(key)).map(({ owner }) => owner),
      ),
    ];
  }

  private addTriggers(list: string[], triggers: readonly string[] | undefined): void {
    if (!triggers || triggers.includes('')) this.matchesAny = true;
    else list.push(...triggers);
  }
}
