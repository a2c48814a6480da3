import { MARKERS } from 'piimask';
import type { Info } from './info.js';

/** A colour, an escape or a marker, or else a word. */
const WORD = /\p{Cc}\[[\d;]*m|\\[a-z]|\[[A-Z]+(?::[a-z\d-]+)?\]|([\p{L}\p{N}]+)/gu;

/** What the masked record still shows. */
export class Shown {
  readonly fields = new Set<string>();
  private readonly texts: string[] = [];
  private words: Set<string> | undefined;

  constructor(copy: Info) {
    this.add('', copy);
  }

  /** Keeps only the words that the record shows, in any case. */
  filter(text: string): string {
    const wordsOf = (source: string): string[] => [...source.matchAll(WORD)].map(([word]) => word.toLowerCase());
    this.words ??= new Set(this.texts.flatMap(wordsOf));
    const { words } = this;
    return text.replace(WORD, (all, word?: string) =>
      !word || words.has(word.toLowerCase()) ? all : MARKERS.redacted,
    );
  }

  private add(key: string, value: unknown): void {
    const json = (value as { toJSON?(): unknown } | null)?.toJSON?.() ?? value;
    if (typeof json !== 'object' || json === null) {
      this.fields.add(`${key}\0${String(json)}`);
      this.texts.push(String(json));
    } else if (!ArrayBuffer.isView(json)) {
      for (const [name, member] of Object.entries(json)) {
        this.texts.push(name);
        this.add(Array.isArray(json) ? key : name, member);
      }
    }
  }
}
