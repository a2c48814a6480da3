import type { Extent } from '../../catalog/entry.js';
import { Where } from '../../catalog/spares.js';
import { withLetters } from '../../regex/letters.js';
import { asciiTable, standsAt } from '../../regex/sticky.js';
import { PERCENT } from '../layers/encodings.js';
import { decoded, plainValue, type Search, type Value } from '../search.js';
import type { Name } from './name.js';
import { isQuote } from './quoted.js';

/** The end of an unquoted value. A secret may hold any sign, so a sign ends it only if what follows confirms that. */
const WORD_END = new RegExp(
  [
    /[\s\u3001\u3002\uff0c\uff1b\uff09]/,
    /\\{0,15}["'`](?:$|[\s,;:)\]}>]|\.(?!\S)|\/>|\\{0,15}["'])/,
    /[,;](?:$|[\s"']|[A-Za-z_]\w{0,40}: )/,
    /&(?:quot;|lt;\/)/,
    /<\/\w|<br\b|\]\]>|\\{1,8}r\\{1,8}n/,
  ]
    .map((part) => part.source)
    .join('|'),
  'y',
);
/** The start of the next field in a list without spaces. `|` and `;User Id=` count only in lists known to use them. */
const NEXT_IN_LIST = /[,;][A-Za-z_][\w.-]{0,40}=[^=\s]|&(?:amp;)?[A-Za-z_][\w.%[\]-]{0,60}=/y;
const NEXT_IN_PIPES = /\|[\w.-]{1,40}[=:]/y;
const NEXT_IN_CONNECTION = new RegExp(`${NEXT_IN_LIST.source}|;[A-Za-z]{2,20}(?: [A-Za-z]{2,20}){1,2}=[^=\\s]`, 'y');
/** `{Name:db,Value:x,Force:false}` */
const NEXT_IN_STRUCT = new RegExp(`${NEXT_IN_LIST.source}|,[A-Za-z_]{2,40}:[^\\s:]`, 'y');
const NEXT_IN_QUERY = /[&#]/y;
const AFTER_CLOSER =
  /[)\]}>]{1,8}(?:$|[\s"']|[,;](?:$|[\s"'{[(]|[\w.-]{1,40}[=:({[])|[[(][\w.-]{1,40}[=:]|[.:](?!\S))/y;

const QUOTE_IN_WORD = /[,;)\]}>\\]{0,8}["'`][^\s\w]{0,8}\w(?!\w{0,40}\\*["']:)/y;
/** Spaces and quotes that do not end a word: a shell's `$(a b)`, `a\ b` and `a"b c"d`, and a subscript. */
const IN_WORD =
  /\$\([a-z]{1,20} [^\n)]{1,200}\)|(?<!\\)\\(?: |\r?\n)(?=\w)|(?<=\w)(["'])\w[\w ]{0,80}\1(?=\w)|\[(["'])[\w-]{1,60}\2\]/y;
/** `-e "DB_PASSWORD=two words"` */
const IN_QUOTED_ARGUMENT = /(?<=(?: --?[a-z]{1,20}|export) (["']))[\w.-]{1,128}=[^"'=\n]{1,200}(?=\1)/y;
const NEAR_START = 256;
const IS_PLAIN = asciiTable(/[a-z?-Z\--:]/);

/** Whether a quote may be open at `at`. Always true far into a text, where looking back would cost too much. */
export function mayBeInQuotes(text: string, at: number): boolean {
  return at >= NEAR_START || /["'`]/.test(text.slice(0, at));
}

/** Whether a quote in the middle of a word is part of the value, because no quote before the value could be open. */
function isStrayQuote(text: string, start: number, at: number): boolean {
  return standsAt(QUOTE_IN_WORD, text, at) && !mayBeInQuotes(text, start);
}

export function wordEnd(text: string, start: number, nextField?: RegExp): number {
  let depth = 0;
  for (let i = start; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (IS_PLAIN[code] === 1) continue;
    if (code === 0x20 || code === 0x0a) return i;
    if (standsAt(IN_WORD, text, i)) {
      i = IN_WORD.lastIndex - 1;
      continue;
    }
    if (nextField && standsAt(nextField, text, i)) return i;
    if (standsAt(WORD_END, text, i) && !isStrayQuote(text, start, i)) return i;
    if (code === 0x28 || code === 0x5b || code === 0x7b || code === 0x3c) depth++;
    else if (code !== 0x29 && code !== 0x5d && code !== 0x7d && code !== 0x3e) continue;
    else if (depth > 0) depth--;
    else if (i > start && standsAt(AFTER_CLOSER, text, i) && !isStrayQuote(text, start, i)) return i;
  }
  return text.length;
}

const SCHEME = /(?:bearer|basic|token|digest|negotiate|ntlm|oauth|jwt|api-?key|hawk|dpop|aws[\w-]{0,20}) +(?=\S)/iy;
const ANY_SCHEME = /[A-Za-z][A-Za-z-]{1,24}(?:-?SHA\d{1,3})? +(?=[^\s=]*(?:\s|$|=+(?!["']?\w))|\w+=\S+, ?\w+=)/y;
const PARAMETERS = /(?:[\w-]{1,40}=(?:"[^"\n]*"|[^\s,"']+)(?:, ?(?=[\w-]{1,40}=))?){1,32}/y;
const NEXT_COOKIE =
  /="[^"\n]*"|; ?(?:[^\s=;"']{1,200}=(?:"[^"\n]*"|\w{3}, [\w :-]{10,24} GMT)?|HttpOnly|Secure|Partitioned)/iy;
const NEXT_FIELD =
  /[ \t]+(?:[\w.-]{1,40}(?:=|: )|--?[a-z]|\||[-=]> )|[,;][ \t]*(?:[\w\u00c0-\u052f.-]{1,40}(?:=| ?: )|["']|$)/y;
const MORE_WORDS = /[,;]?[ \t]{1,4}(?=\S)/y;
const MORE_NAME = withLetters(
  String.raw`(?: (?:(?:v[ao]n|de[lnr]?|d[aiou]s?|l[ae]|bin|al) ){0,2}\p{Lu}[\p{L}\p{M}'\u2019.-]{0,40}(?![\p{L}\w'\u2019.-]*[=:])){1,4}`,
  'y',
);
/** A Japanese, Chinese or Korean given name, after the surname and a space. */
const GIVEN_NAME = /[ \u3000][\u3040-\u30ff\u4e00-\u9fff\uac00-\ud7af]{1,4}(?![\u3040-\ud7af\uff1a:=])/y;
const MORE_NUMBER = /(?: (?:[(\d][\d()./-]{0,20}(?<![(./-])|[A-Z\d]{1,4}|x\d{1,6}|- ?\d+)(?![\w=:]|\.\d)){1,10}/y;
/** Matches at a name in a list: `User(name=Jo, password=two words, age=3)` and `Server=db;Password=two words;`. */
const IN_LIST = /(?<=[,;] ?|\w[({[]|\w [{[])|(?<=\w \()(?![A-Z_]+=)/y;
/** A scheme with no credentials after it, as in `auth=basic user=jo`. */
const LONE_SCHEME = /(?<==)[a-z]{1,12} [a-z_.]{1,40}=[^=\s]/y;
const TO_NEXT_ITEM = /(?: [^\s=:"'(){}[\],;]{1,40}){1,8}(?=[,;] ?[\w ]{1,40}=|[)}\];](?:$|[\s"',)}\]]))/y;
const AT_LINE_START = /(?<=(?:^|\n)([ \t]{0,64}(?:[<>-] )?))/y;

function phraseEnd(text: string, from: number): number {
  let end = from;
  while (!standsAt(NEXT_FIELD, text, end) && standsAt(MORE_WORDS, text, end)) {
    const word = MORE_WORDS.lastIndex;
    const next = wordEnd(text, word);
    if (next === word || /^[)}\]]+,?$/.test(text.slice(word, next))) break;
    end = next;
  }
  return end;
}

function cookiesEnd(text: string, from: number): number {
  let end = from;
  while (standsAt(NEXT_COOKIE, text, text[end - 1] === '=' && text[end] === '"' ? end - 1 : end)) {
    end = wordEnd(text, NEXT_COOKIE.lastIndex, NEXT_IN_LIST);
  }
  return end;
}

function credentialsEnd(text: string, start: number, scheme: RegExp): number {
  if (!standsAt(scheme, text, start)) return start;
  const from = scheme.lastIndex;
  return Math.max(wordEnd(text, from, NEXT_IN_LIST), standsAt(PARAMETERS, text, from) ? PARAMETERS.lastIndex : 0);
}

/** Whether the value runs to the end of the line, as in a header, YAML or an INI file. */
function ownsLine(search: Search, text: string, name: Name, start: number, end: number): boolean {
  if (search.coloured || !/[:\s=]\s$/.test(text.slice(start - 2, start))) return false;
  AT_LINE_START.lastIndex = name.start;
  const indent = AT_LINE_START.exec(text)?.[1];
  if (indent === undefined) return false;
  return indent !== '' || name.start > 0 || /^\p{L}+$/u.test(text.slice(start, end)) || text.includes('\n', end);
}

function extentOf({ key }: Name): Extent | undefined {
  // Check cookies and authorization by name, so that this also works for a user's rules, with or without the presets.
  const header = /(cookies?)$|authori[sz]ation$/i.exec(key.name);
  if (header) return header[1] ? 'cookies' : 'credentials';
  return key.rules.find(({ kind }) => kind?.extent)?.kind?.extent;
}

function valueEnd(search: Search, text: string, name: Name, start: number, word: number): number {
  const extent = extentOf(name);
  if (extent === 'cookies') return cookiesEnd(text, word);
  if (isQuote(text.charCodeAt(name.start - 1)) && standsAt(IN_QUOTED_ARGUMENT, text, name.start))
    return Math.max(word, IN_QUOTED_ARGUMENT.lastIndex);
  // Every longer form goes on with a space or a comma.
  if (!' ,\u3000'.includes(text[word] ?? '.')) return word;
  if (standsAt(LONE_SCHEME, text, start) && !standsAt(IN_LIST, text, name.start)) return word;
  const end = Math.max(word, credentialsEnd(text, start, extent === 'credentials' ? ANY_SCHEME : SCHEME));
  if (extent === 'name' && text[end - 1] >= '\u3040' && standsAt(GIVEN_NAME, text, end)) return GIVEN_NAME.lastIndex;
  if (text[end] !== ' ' && text[end] !== ',') return end;
  if (end === word && standsAt(SCHEME, text, start)) return credentialsEnd(text, start, SCHEME);
  if (extent === 'phrase' || ownsLine(search, text, name, start, end)) return phraseEnd(text, end);
  if (text[start - 1] === '=' && standsAt(IN_LIST, text, name.start) && standsAt(TO_NEXT_ITEM, text, end)) {
    return TO_NEXT_ITEM.lastIndex;
  }
  const more = extent === 'name' ? MORE_NAME() : extent === 'number' ? MORE_NUMBER : undefined;
  return more && standsAt(more, text, end) ? more.lastIndex : end;
}

const JSON_SCALAR = /(?:-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)(?=$|[\s,}\]])/y;

/** Reads a number, a boolean or null as JSON writes it. */
export function readJsonScalar(text: string, start: number): Value | undefined {
  if (!standsAt(JSON_SCALAR, text, start)) return undefined;
  const first = text[start];
  const type = first === 'n' ? 'null' : first === 't' || first === 'f' ? 'boolean' : 'number';
  return Object.assign(plainValue(text, start, JSON_SCALAR.lastIndex), { type });
}

/** The pattern that starts the next field, chosen by the characters before this field's name and before its value. */
function nextFieldAfter(beforeName: string | undefined, beforeValue: string): RegExp | undefined {
  if (beforeName === '|') return NEXT_IN_PIPES;
  if (beforeName === ' ' || beforeName === '-') return beforeValue === ' ' ? undefined : NEXT_IN_LIST;
  return beforeValue === ':' && (beforeName === ',' || beforeName === '{') ? NEXT_IN_STRUCT : NEXT_IN_CONNECTION;
}

/** Reads an unquoted value. How far it reaches depends on what stands around its name. */
export function readBare(search: Search, text: string, name: Name, start: number, where: number = Where.BARE): Value {
  const before = text[name.start - 1];
  const inQuery = (before === '?' || before === '&' || before === '#') && text[start - 1] === '=';
  const word = wordEnd(text, start, inQuery ? NEXT_IN_QUERY : nextFieldAfter(before, text[start - 1]));
  // A `keep` rule takes only one word, because whatever it takes is not searched.
  const oneWord = inQuery || word === start || name.key.rules[0]?.strategy.action === 'keep';
  const value = plainValue(text, start, oneWord ? word : valueEnd(search, text, name, start, word), where);
  search.spend(value.end - start);
  return inQuery || text[value.end] === '&' ? decoded(value, PERCENT) : value;
}
