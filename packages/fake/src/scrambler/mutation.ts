import { LETTERS, LETTERS_AND_DIGITS, type Random } from '../random.js';
import type { Settings } from './options.js';
import type { Outline } from './outline.js';

const PUNCTUATION = '!"#$%&\'()*+,-./:;<=>?@[\\]^`{|}~';
const ATTEMPTS = 16;

/** A member or an element, with its value as JSON text. */
interface Entry {
  key: string | undefined;
  json: string;
  preserved: boolean;
}

/** One pass of random changes over one document. */
export class Mutation {
  constructor(
    private readonly text: string,
    private readonly settings: Settings,
    private readonly random: Random,
  ) {}

  /** The changed node, as JSON text. */
  write(node: Outline, depth = 0): string {
    const { settings } = this;
    const json = this.text.slice(node.start, node.end);
    if (node.children === undefined)
      return !settings.scrambleStructureOnly && this.strikes() ? this.scalar(json) : json;
    if (depth >= settings.maxDepth) return json;

    const isObject = json[0] === '{';
    let entries: Entry[] = node.children.map((child) => ({
      key: child.key,
      json: this.write(child, depth + 1),
      preserved: child.preserved,
    }));
    if (!settings.scrambleValuesOnly && !(isObject && settings.preserveAllKeys)) {
      const taken = isObject ? new Set(entries.map(({ key = '' }) => key)) : undefined;
      if (taken) this.rename(entries, taken);
      if (this.strikes()) entries = this.restructure(entries, taken);
    }
    const body = entries.map(({ key, json }) => (key === undefined ? json : `${JSON.stringify(key)}:${json}`));
    return isObject ? `{${body.join(',')}}` : `[${body.join(',')}]`;
  }

  private strikes(): boolean {
    return this.random.chance(this.settings.chaos);
  }

  private scalar(json: string): string {
    const { random, settings } = this;
    if (settings.canBeNull && random.chance(settings.nullOdds)) return 'null';
    const value: unknown = JSON.parse(json);
    if (typeof value === 'boolean') return String(!value);
    if (typeof value === 'number') return String(this.number(value));
    if (typeof value !== 'string') return String(random.pick([true, false, random.int(0, 1000)]));
    return JSON.stringify(this.word(value, settings.shuffleStrings, LETTERS_AND_DIGITS));
  }

  /** Another number of about the same size, and whole if this one is. */
  private number(value: number): number {
    const reach = Math.min(Math.max(Math.ceil(Math.abs(value)) * 2, 10), 1e12);
    const scale = Number.isInteger(value) ? 1 : 100;
    const other = this.random.int(-reach * scale, reach * scale) / scale;
    return other === value ? other + 1 : other;
  }

  /** Another text, unless a permutation is asked for and there is none. */
  private word(old: string, permute: boolean, alphabet: string): string {
    if (!permute) {
      const word = this.random.text(alphabet, this.random.int(1, old.length + 4));
      return word === old ? word + this.random.pick(alphabet) : word;
    }
    const characters = [...old];
    const permuted = this.random.rearranged(characters).join('');
    // A rotation differs wherever any permutation does.
    return permuted === old ? [...characters.slice(1), ...characters.slice(0, 1)].join('') : permuted;
  }

  private unusedKey(old: string, taken: Set<string>): string | undefined {
    const { random, settings } = this;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const characters = [...this.word(old, settings.shuffleKeys, LETTERS)];
      if (settings.wildKeys) characters.splice(random.int(0, characters.length), 0, random.pick(PUNCTUATION));
      const key = characters.join('');
      if (!taken.has(key)) {
        taken.add(key);
        return key;
      }
    }
    return undefined;
  }

  private rename(entries: Entry[], taken: Set<string>): void {
    for (const entry of entries) {
      const { key = '' } = entry;
      if (!this.settings.preservedKeys.has(key) && this.strikes()) entry.key = this.unusedKey(key, taken) ?? key;
    }
  }

  /** Adds, removes or reorders. `taken` is set for an object. */
  private restructure(entries: Entry[], taken: Set<string> | undefined): Entry[] {
    const { random } = this;
    const count = random.int(1, Math.max(1, Math.floor((entries.length * this.settings.chaos) / 400)));
    const action = entries.length < 2 ? 'add' : random.pick(['add', 'remove', 'reorder']);
    const removable = entries.filter((entry) => !entry.preserved);
    if (action === 'remove' && removable.length > 0) {
      const removed = new Set(Array.from({ length: count }, () => random.pick(removable)));
      return entries.filter((entry) => !removed.has(entry));
    }
    if (action !== 'add') return random.rearranged(entries);
    const added = Array.from({ length: count }, () => this.newEntry(entries, taken)).flat();
    const position = random.int(0, entries.length);
    return [...entries.slice(0, position), ...added, ...entries.slice(position)];
  }

  /** An entry modelled on a sibling. Containers are not copied, since copies of copies would grow without bound. */
  private newEntry(siblings: Entry[], taken: Set<string> | undefined): Entry[] {
    const model = siblings.length > 0 ? this.random.pick(siblings) : undefined;
    const key = taken && this.unusedKey(model?.key ?? '', taken);
    if (taken && key === undefined) return [];
    let json = model?.json ?? '{}';
    if (json[0] === '{' || json[0] === '[') json = json[0] === '{' ? '{}' : '[]';
    else if (!this.settings.scrambleStructureOnly) json = this.scalar(json);
    return [{ key, json, preserved: false }];
  }
}
