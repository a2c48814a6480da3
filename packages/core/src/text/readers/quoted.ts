import { lazyPattern } from '../../regex/lazy-pattern.js';
import { matchAt, standsAt } from '../../regex/sticky.js';
import { BACKSLASHES } from '../layers/encodings.js';
import { decoded, plainValue, type Search, type Value } from '../search.js';

/**
 * The joint between two quoted parts of one value. `util.inspect` joins the lines of a string with `+`, and a shell
 * joins parts into one word: `'it'\''s'`, `'it'"'"'s'`, `"a"'b'`.
 */
const NEXT_PART = /. \+\s{1,200}['"`]|'(?:\\'|"'")+'|(?:"'|'")(?=\w)/y;
const STACK_FRAME = /\n {2,}at /y;
const WORD_CHARACTER = lazyPattern(String.raw`[\p{L}\p{N}]`, 'uy');

export const isQuote = (code: number): boolean => code === 0x22 || code === 0x27 || code === 0x60;

const escapeSingle = (text: string): string => text.replace(/['\\]/g, '\\$&');

function endOfLine(text: string, from: number): number {
  const newline = text.indexOf('\n', from);
  if (newline === -1) return text.length;
  return text.charCodeAt(newline - 1) === 0x0d && newline > from ? newline - 1 : newline;
}

/**
 * Reads from an opening quote. A value that is cut short runs to the end of its line. A quote does not close it when it
 * is doubled, as in SQL, or has a letter after it, as in `'O'Hara'`. `oneLine` is for JSON, whose strings hold no line break.
 */
export function readQuoted(search: Search, text: string, open: number, oneLine: boolean): Value {
  const start = open + 1;
  let quote = text.charCodeAt(open);
  let end = -1;
  /** A doubled quote before a space. It closes the value if no other quote on its line does: `near 'a='b'' at line 1`. */
  let doubled = -1;
  let i = start;
  for (; i < text.length && end === -1; i++) {
    const code = text.charCodeAt(i);
    if (code === 0x5c && text.charCodeAt(i + 1) !== 0x0a) i++;
    else if (code === 0x0a && (oneLine || doubled !== -1 || standsAt(STACK_FRAME, text, i))) break;
    else if (code !== quote) continue;
    else if (text.charCodeAt(i + 1) === quote) doubled = text[++i + 1] === ' ' ? i - 1 : -1;
    else if (',}:'.includes(text[i + 1] ?? ',')) end = i;
    else if (standsAt(NEXT_PART, text, i)) {
      i = NEXT_PART.lastIndex - 1;
      quote = text.charCodeAt(i);
    } else if (!standsAt(WORD_CHARACTER(), text, i + 1)) end = i;
  }
  search.spend(i - open);
  if (end === -1) end = doubled;
  const next = end === -1 ? endOfLine(text, start) : end + 1;
  if (end === -1) end = next;
  const value = decoded(plainValue(text, start, end), BACKSLASHES);
  if (quote !== 0x22) value.encode = escapeSingle;
  value.next = next;
  return value;
}

/** Delimiters of several characters: an opener and its closer, in which `%` stands for the opener's `mark` group. */
const FENCES: readonly (readonly [opens: RegExp, closes: string])[] = [
  [/(?:\$\(cat )?<<[-~]?(["']?)(?<mark>[A-Z]{2,20})\1\r?\n/y, '%'], // a here-document
  [/@(?<mark>["'])\r?\n/y, '%@'], // PowerShell
  [/(?<mark>\$[a-z]{0,20}\$)(?=[^\n]{1,200}?\k<mark>)/y, '%'], // PostgreSQL
  [/(?<mark>"""|''')(?!\s*$|["'])/y, '%'], // Python and TOML
];

/** Reads a value between `FENCES`, if one opens here. A value that is cut short runs to the end of the text. */
export function readFenced(search: Search, text: string, open: number): Value | undefined {
  const [opens, closes = ''] = FENCES.find(([pattern]) => standsAt(pattern, text, open)) ?? [];
  const opener = opens && matchAt(opens, text, open);
  if (!opener) return undefined;
  const start = open + opener[0].length;
  const closer = closes.replace('%', () => opener.groups?.mark ?? '');
  // If the opener ends its line, the closer must start a line.
  const closing = new RegExp(
    `${opener[0].endsWith('\n') ? '\\r?\\n[ \\t]{0,64}' : ''}${closer.replace(/\W/g, '\\$&')}|$`,
    'g',
  );
  const close = matchAt(closing, text, start) as RegExpExecArray;
  search.spend(closing.lastIndex - open);
  return Object.assign(plainValue(text, start, close.index), { next: closing.lastIndex });
}
