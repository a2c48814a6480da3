// An index of the catalog's words. It is built at first use, since only keys that contain a trigger need it.
import type { Language } from '../../catalog/entry.js';
import { joinedPhrasesOf } from '../../catalog/spelling.js';
import { ENGLISH, FALSE_FRIENDS } from '../../catalog/words/en.js';
import { ALL_LANGUAGES, SENSES, type Sense } from './kinds.js';

type List = 'qualifiers' | 'people' | 'describers' | 'particles' | 'copulas' | 'states';

/** Chinese, Japanese and Korean, in which one run of letters may be several words. */
const UNSPACED = /[\u3040-\ud7af]/;
const INDEXED = 3;
const LONGEST_UNSPACED = 12;
/** The most words that a phrase has. */
export const LONGEST_PHRASE = 6;

class Vocabulary {
  readonly senses = new Map<string, Sense[]>();
  readonly qualifiers = this.setOf('qualifiers', ALL_LANGUAGES);
  readonly falseFriends: ReadonlySet<string> = new Set(joinedPhrasesOf(FALSE_FRIENDS));
  readonly people = this.setOf('people', ALL_LANGUAGES);
  readonly englishPeople = this.setOf('people', [ENGLISH]);
  readonly describers = this.setOf('describers', ALL_LANGUAGES);
  readonly particles = this.setOf('particles', ALL_LANGUAGES);
  readonly copulas = this.setOf('copulas', ALL_LANGUAGES);
  /** `heads` has the first letters of each phrase. `compounds` files compound parts by their first and last letters. */
  private readonly heads = new Set<string>();
  private readonly compounds = new Map<string, string[]>();
  private readonly lists = new Map<string, ReadonlySet<string>>();

  constructor() {
    for (const sense of SENSES) {
      for (const phrase of joinedPhrasesOf(sense.word.phrases)) {
        this.senses.set(phrase, [...(this.senses.get(phrase) ?? []), sense]);
        for (let length = INDEXED; length <= 2 * INDEXED; length++) this.heads.add(phrase.slice(0, length));
        for (const end of sense.word.compounds ? [phrase.slice(0, INDEXED), phrase.slice(-INDEXED)] : [])
          this.compounds.set(end, [...(this.compounds.get(end) ?? []), phrase]);
      }
    }
  }

  /** False if no phrase starts with these letters. */
  mayStartPhrase(letters: string): boolean {
    return letters.length < INDEXED || this.heads.has(letters.slice(0, 2 * INDEXED));
  }

  /** Any phrase list of the catalog as a set, cached. */
  list(phrases = ''): ReadonlySet<string> {
    let set = this.lists.get(phrases);
    if (!set) {
      set = new Set(joinedPhrasesOf(phrases));
      this.lists.set(phrases, set);
    }
    return set;
  }

  /** The parts of a word in lower case: a compound or a run without spaces has several. */
  partsOf(word: string): string[] {
    return word.charCodeAt(0) > 0x7f && UNSPACED.test(word) ? this.partsOfRun(word) : this.partsOfCompound(word);
  }

  private partsOfCompound(word: string): string[] {
    const ending = word.length > INDEXED ? this.compounds.get(word.slice(-INDEXED)) : undefined;
    const starting = word.length > INDEXED ? this.compounds.get(word.slice(0, INDEXED)) : undefined;
    if (!(ending || starting) || this.senses.has(word)) return [word];
    for (const part of [...(ending ?? []), ...(starting ?? [])]) {
      if (word.length <= part.length) continue;
      if (word.endsWith(part)) return [word.slice(0, -part.length), part];
      const rest = word.startsWith(part) ? word.slice(part.length) : '';
      if (rest.length > 2 && (this.qualifiers.has(rest) || this.people.has(rest))) return [part, rest];
    }
    return [word];
  }

  /** Splits unspaced text at the longest known word at each offset. The text between known words becomes one word. */
  private partsOfRun(run: string): string[] {
    const parts: string[] = [];
    let unknown = 0;
    for (let at = 0; at < run.length; ) {
      let length = Math.min(LONGEST_UNSPACED, run.length - at);
      while (length > 0 && !this.knows(run.slice(at, at + length))) length--;
      if (length > 0) {
        if (unknown < at) parts.push(run.slice(unknown, at));
        parts.push(run.slice(at, at + length));
        unknown = at + length;
      }
      at += length || 1;
    }
    return unknown < run.length ? [...parts, run.slice(unknown)] : parts;
  }

  private knows(word: string): boolean {
    const { senses, qualifiers, people, describers, particles, copulas } = this;
    return senses.has(word) || [qualifiers, people, describers, particles, copulas].some((set) => set.has(word));
  }

  private setOf(list: List, languages: readonly Language[]): ReadonlySet<string> {
    return new Set(languages.flatMap((language) => joinedPhrasesOf(language[list])));
  }
}

let built: Vocabulary | undefined;

export function vocabulary(): Vocabulary {
  built ??= new Vocabulary();
  return built;
}
