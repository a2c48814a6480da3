import type { KeyCache, KeyFacts } from '../../policy/key-facts.js';
import { lazyPattern } from '../../regex/lazy-pattern.js';
import { either } from '../../regex/parts.js';
import { asciiTable, matchAt, standsAt } from '../../regex/sticky.js';
import { BACKSLASHES, PERCENT } from '../layers/encodings.js';
import { decodeAll } from '../layers/layer.js';

/** The name of a field in text. */
export interface Name {
  readonly key: KeyFacts;
  readonly start: number;
  /** The quote around it, or the empty string. */
  readonly quote: string;
}

const LONGEST_NAME = 128;
const MOST_PADDING = 40;
const NAME_CHARACTERS = asciiTable(/[\w.$%[\]-]/);
const WIDE_LETTER = lazyPattern(String.raw`[\p{L}\p{M}]`, 'uy');
const WORD_BEFORE =
  /(?<=(?<![\w=:./-])([A-Za-z\u00c0-\u052f][a-z'\u2019\u00df-\u052f]{0,15}|[A-Z]{2,15}|2[Ff][Aa]|[\uac00-\ud7af]{1,8}) )/y;
/** What comes before a name that is not a label: a path or URL (`/etc/passwd: no such file`), an ARN, an XML prefix. */
const NOT_A_LABEL = /(?<=(?:^|[\s"'(=:])[.~]{0,2}\/(?:[\w.@/-]{0,200}\/)?|\barn:[\w:-]{1,80}:|<\/?(?=\w+:\w+[\s/>]))/y;

/** The `d'` of `clé d'accès`, which belongs to the label's last word. */
const ELISION = /(?<= ((?:d|dell)['\u2019]))/y;
/** A colon that joins a file to a line, a host to a port, or a package to its processor: `token.js:12`, `passwd:amd64`. */
const JOINS = either(
  'y',
  /(?<=\.(?:[cm]?[jt]sx?|java|kt|scala|go|py|r[bs]|cs|php|cc?|cpp|json|ya?ml|com|org|net|io)):\d{1,5}(?![\w-])/,
  /(?<=[a-z]):(?:amd64|arm64|armhf|i386|ppc64el|s390x|all)(?=$|[\s,])/,
);
/** The padding of a hash in base64, whose last letters spell a short name by chance. */
const PADDING = /(?<=[a-z\d+/]{24}(?:pwd?|sig|pin|otp|jwt|psk)\d?)=[ ?=]/iy;
/** A subscript, as in the label `user[password]:`. `sshd[811]:` and `[auth]:` only say where a line comes from. */
const SUBSCRIPT = /(?<=[\w\]]\[[A-Za-z][\w-]{0,60}\])/y;
const INDEX = /\[\d+\]|%5B\d+%5D/gi;
const FOOTNOTE = /(?<="( \[\d{1,3}\]))/y;

const matters = (key: KeyFacts): boolean => key.chain !== undefined || key.roles !== undefined;

/** The key that `--db-password`, `user[password]` or `spring.mail.password` stands for. */
function resolve(keys: KeyCache, { name }: KeyFacts): KeyFacts {
  const decoded = decodeAll(name, PERCENT);
  const parts = decoded.split(/[[\]\s?&]+/);
  // In `[auth]user` the brackets are no part of the name.
  const steps = decoded.endsWith(']') ? parts.filter((part) => /\D/.test(part)) : parts.slice(-1);
  const innermost = (steps.at(-1) ?? '').replace(/^[-.$]+/, '');
  const [whole, last] = [keys.get(innermost), keys.get(innermost.slice(innermost.lastIndexOf('.') + 1))];
  const key = last.chain && last.rules[0].index < (whole.rules[0]?.index ?? Number.POSITIVE_INFINITY) ? last : whole;
  // `card[number]` is read as `card.number` is.
  const nested = steps.length > 1 && !key.chain ? keys.get(steps.join('.')) : key;
  return nested.chain ? nested : key;
}

export function keyInText(keys: KeyCache, name: string): KeyFacts {
  // Leave out the indexes of a form's lists, or each row would bring new names to judge.
  const key = keys.get(name.includes('[') || name.includes('%') ? name.replace(INDEX, '[]') : name);
  key.inText ??= resolve(keys, key);
  return key.inText;
}

function quotedName(keys: KeyCache, text: string, close: number): Name | undefined {
  const code = text.charCodeAt(close);
  // Leave a name in escaped quotes to the backslash layer, which decodes it first.
  if (text.charCodeAt(close - 1) === 0x5c) return undefined;
  const floor = Math.max(0, close - 4 * LONGEST_NAME);
  let start = close;
  while (start > floor && (text.charCodeAt(start - 1) !== code || text.charCodeAt(start - 2) === 0x5c)) start--;
  const written = text.slice(start, close);
  let key = keys.get(written.includes('\\') ? decodeAll(written, BACKSLASHES) : written);
  // No opening quote was found, so it may have been cut off: try the last word alone.
  if (start === floor && !matters(key)) key = keys.get(/[\w-]*$/.exec(written.slice(-64))?.[0] ?? '');
  return matters(key) ? { key, start: Math.max(0, start - 1), quote: text[close] } : undefined;
}

/** Extends a name to a label of several words (`API key`, `Date of birth`), or rejects it (`unexpected token`). */
function labelEndingIn(keys: KeyCache, text: string, last: Name, end: number): Name | undefined {
  const { key } = last;
  for (let start = last.start, words = 1; words < 4; words++) {
    WORD_BEFORE.lastIndex = start;
    const word = WORD_BEFORE.exec(text)?.[1];
    if (word === undefined) break;
    start -= word.length + 1;
    const label = keys.get(text.slice(start, end));
    if (key.chain) {
      const disarmed = !label.chain && key.rules.every(({ kind }) => kind?.isDisarmable);
      if (disarmed) return undefined;
      return label.chain && key.rules[0].kind && label.rules[0].index < key.rules[0].index
        ? { key: label, start, quote: '' }
        : last;
    }
    if (!label.chain) continue;
    // Skip a user's rule that also matches without the last word: `contains` matches any sentence with its word in it.
    const head = keys.get(text.slice(start, last.start - 1));
    if (label.rules[0].kind || !head.rules.includes(label.rules[0])) return { key: label, start, quote: '' };
  }
  return matters(key) ? last : undefined;
}

/** Reads the name or multi-word label before a `=` or a `:`. Undefined unless a rule or the context knows it. */
export function nameBefore(keys: KeyCache, text: string, separator: number, mayBeLabel: boolean): Name | undefined {
  let end = separator;
  while (text.charCodeAt(end - 1) === 0x20 && separator - end < MOST_PADDING) end--;
  // Skip the number that Joi puts after a faulty key in the object that it prints: `"password" [1]:`.
  if (text[end - 1] === ']') end -= matchAt(FOOTNOTE, text, end)?.[1].length ?? 0;
  const last = text.charCodeAt(end - 1);
  if (last === 0x22 || last === 0x27 || last === 0x60) return quotedName(keys, text, end - 1);
  const isColon = text.charCodeAt(separator) !== 0x3d;
  if (last === 0x5d && isColon && !standsAt(SUBSCRIPT, text, end)) return undefined;

  let start = end;
  let letters = 0;
  for (const floor = Math.max(0, end - LONGEST_NAME); start > floor; start--) {
    const code = text.charCodeAt(start - 1);
    if (code < 128 ? NAME_CHARACTERS[code] === 0 : !standsAt(WIDE_LETTER(), text, start - 1)) break;
    letters |= code;
  }
  if (mayBeLabel && text.charCodeAt(start - 1) !== 0x20) start -= matchAt(ELISION, text, start)?.[1].length ?? 0;
  // Skip names with no letters, such as times and ports, which would only fill the key cache.
  if (letters < 0x40) return undefined;
  const key = keyInText(keys, text.slice(start, end));
  const before = text.charCodeAt(start - 1);
  const afterWord = before === 0x20 && (text.charCodeAt(start - 2) | 0x20) >= 0x61;
  if (!(afterWord && mayBeLabel) && !matters(key)) return undefined;
  if (isColon ? standsAt(NOT_A_LABEL, text, start) : text.startsWith('xmlns:', start - 6)) return undefined;
  if (standsAt(isColon ? JOINS : PADDING, text, end)) return undefined;
  const name = { key, start, quote: '' };
  if (afterWord && mayBeLabel && (isColon || !key.chain)) return labelEndingIn(keys, text, name, end);
  return name;
}
