import { inspect } from 'node:util';
import { MARKERS } from 'piimask';

/** A shorter text, like `true` or `false`, is taken for a copy only where it stands as a whole word. */
const HEAD = 4;
const WORD_BEFORE = /(?:(?<!\\|\[\d\d?)[\p{L}\p{N}_]|\d[.:-])$/u;
const WORD_AFTER = /^(?:[\p{L}\p{N}_]|[.:-]\d)/u;

/** A `Buffer` as JSON writes it, or as `inspect` does, perhaps cut short. */
const BYTES =
  /\{\s*"(?:type": ?"Buffer",\s*")?data": ?\[([\d,\s]*)\](?:,\s*"type": ?"Buffer")?\s*\}|<Buffer ([\da-f ]*)(\.{3} \d+ more bytes?)?>/g;

/** Says whether the copy of `value` that starts here is known to be another field's, which is not hidden. */
type IsShown = (value: string, at: number) => boolean;

/** A text as it is, and as JSON, JSON inside JSON, and `inspect` write it. */
function formsOf(text: string): string[] {
  if (!/["'\\\p{Cc}\p{Cs}]/u.test(text)) return [text];
  const json = JSON.stringify(text).slice(1, -1);
  const inspected = inspect(text, { breakLength: Number.POSITIVE_INFINITY, maxStringLength: null }).slice(1, -1);
  return [text, json, JSON.stringify(json).slice(1, -1), inspected];
}

/** The values that one record has had masked, to be taken out of a line that was rendered from the raw record. */
export class Hidden {
  /** By each form in which a value may be written. */
  private readonly replacements = new Map<string, string>();
  private readonly lengthsByHead = new Map<string, Set<number>>();
  private readonly written = new Set<string>();
  private readonly fields = new Set<string>();

  get isEmpty(): boolean {
    return this.replacements.size === 0;
  }

  add(text: string, replacement: string, key = ''): void {
    this.fields.add(`${key}\0${text}`);
    this.written.add(replacement);
    this.addForms(text, replacement || MARKERS.redacted);
    // `inspect` writes each line of a long text as a string of its own, and cuts a very long one.
    for (const part of [...text.split(/\r?\n/), text.slice(0, inspect.defaultOptions.maxStringLength ?? undefined)]) {
      if (part !== text) this.addForms(part.trim(), MARKERS.redacted);
    }
  }

  wasUnder(key: string, text: string): boolean {
    return this.fields.has(`${key}\0${text}`);
  }

  isReplacement(text: string): boolean {
    return this.written.has(text) && !this.replacements.has(text);
  }

  /** Bytes are masked as the text that they hold, but rendered as numbers. */
  removeFromBytes(line: string): string {
    if (this.isEmpty || !line.includes('Buffer')) return line;
    return line.replace(BYTES, (all, list?: string, hex?: string, more?: string) => {
      if (!all.includes('Buffer')) return all;
      const bytes =
        hex === undefined ? Buffer.from(`${list}`.split(',').map(Number)) : Buffer.from(hex.replaceAll(' ', ''), 'hex');
      const isClean = [bytes.toString(), bytes.toString('latin1')].every(
        (text) => this.removeFrom(text, () => false) === text,
      );
      return isClean && more === undefined ? all : `"${MARKERS.redacted}"`;
    });
  }

  removeFrom(text: string, isShown: IsShown): string {
    let result = '';
    let done = 0;
    let work = 256 * text.length + 65_536;
    for (let at = 0; at < text.length; at++) {
      let longest = '';
      for (const length of [1, 2, 3, ...(this.lengthsByHead.get(text.slice(at, at + HEAD)) ?? [])]) {
        if (length <= longest.length || at + length > text.length) continue;
        // Long values that repeat themselves would take quadratic time; hiding everything is safe and quick.
        work -= length;
        if (work < 0) return MARKERS.redacted;
        const found = text.slice(at, at + length);
        if (this.replacements.has(found) && standsAlone(text, at, found)) longest = found;
      }
      // A value may overlap the one before it.
      if (at + longest.length <= Math.max(at, done) || isShown(longest, at)) continue;
      // A number in the JSON at the end of a line becomes a string there.
      const quote = text.endsWith('":', at) && /^(?:[\d.-]+|true|false)$/.test(longest) ? '"' : '';
      if (at >= done) result += text.slice(done, at) + quote + this.replacements.get(longest) + quote;
      done = at + longest.length;
    }
    return result + text.slice(done);
  }

  private addForms(text: string, replacement: string): void {
    for (const form of text.trim() === '' ? [] : formsOf(text)) {
      if (!this.replacements.has(form)) this.replacements.set(form, replacement);
      const head = form.slice(0, HEAD);
      this.lengthsByHead.set(head, (this.lengthsByHead.get(head) ?? new Set()).add(form.length));
    }
  }
}

function standsAlone(text: string, at: number, found: string): boolean {
  if (found.length >= HEAD && found !== 'true' && found !== 'false') return true;
  const end = at + found.length;
  return !WORD_BEFORE.test(text.slice(Math.max(at - 5, 0), at)) && !WORD_AFTER.test(text.slice(end, end + 2));
}
