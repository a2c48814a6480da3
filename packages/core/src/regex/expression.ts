import type { AST } from '@eslint-community/regexpp';
import { ConfigError } from '../config/error.js';
import type { Pattern } from '../config/types.js';
import { readRegex } from '../platform/index.js';

export interface PatternOptions {
  /** The pattern must match the whole text. */
  whole?: boolean;
  ignoreCase?: boolean;
}

/** A user's expression, with the options written into it. */
export interface Expression {
  readonly source: string;
  readonly flags: string;
  readonly tree: AST.Pattern;
  readonly groups: readonly AST.CapturingGroup[];
  readonly hasBackreference: boolean;
}

// Syntax of PCRE, Python and Go, each with its fix. JavaScript would read most of it as plain letters.
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/\[:(?:alnum|alpha|blank|digit|lower|print|punct|space|upper|word|xdigit):\]/, 'write [0-9], not [[:digit:]]'],
  [/\\[AZz]/, 'write ^ and $, not \\A and \\z'],
  [/\\[hR]/, 'write \\s, not \\h or \\R'],
  [/\\K/, 'put the part to hide in (?<value>…), not after \\K'],
  [/\\Q/, 'put a backslash before each sign, not \\Q…\\E around them'],
  [/\\[pP][A-Z]/, 'write \\p{L}, not \\pL'],
  [/\(\?P</, 'write (?<name>…), not (?P<name>…)'],
];

export function readExpression(pattern: Pattern, place: string, { whole, ignoreCase }: PatternOptions): Expression {
  let { source, flags } = typeof pattern === 'string' ? splitFlags(withoutSlips(pattern, place)) : pattern;
  flags = [...new Set(flags + (ignoreCase ? 'i' : ''))].join('').replace(whole ? /[dgym]/g : /[dgy]/g, '');
  try {
    // Check the syntax before wrapping the source in a group, which would make `a)(b` valid.
    new RegExp(source, flags);
    if (whole) source = `^(?:${source})$`;
    return parse(source, flags);
  } catch (error) {
    // Keep only the reason: the engine's message starts with the expression, which may contain a secret.
    const reason = (error as Error).message.split(': ').at(-1);
    throw new ConfigError(place, `invalid regular expression: ${reason}`);
  }
}

export function parse(source: string, flags: string): Expression {
  const { tree, groups } = readRegex(source, flags);
  return { source, flags, tree, groups, hasBackreference: groups.some((group) => group.references.length > 0) };
}

/** Throws on common mistakes that give a valid expression that never matches, so that the rule would leak silently. */
function withoutSlips(text: string, place: string): string {
  if (text.includes('\b')) throw new ConfigError(place, 'holds a backspace; write the backslash twice, as in "\\\\b"');
  if (/^\/(?:\^.*\/[gimsu]*|.*[^\\]\$\/[gimsu]*|.+\/(?:i|g|gi|ig))$/.test(text)) {
    throw new ConfigError(place, 'write the expression without the slashes around it, and "(?i)" first to ignore case');
  }
  const escapes = text.replaceAll('\\\\', '');
  const fix = FOREIGN.find(([form]) => form.test(escapes))?.[1];
  if (fix) throw new ConfigError(place, `this is not JavaScript's syntax; ${fix}`);
  return text;
}

/** Derives flags, since a config file cannot hold a RegExp: a leading `(?i)` sets them, and `\p{…}` implies `u`. */
function splitFlags(text: string): { source: string; flags: string } {
  const [prefix = '', flags = ''] = /^\(\?([imsu]+)\)/.exec(text) ?? [];
  const needsUnicode = /\\[pPu]\{/.test(text.replaceAll('\\\\', ''));
  return { source: text.slice(prefix.length), flags: needsUnicode ? `${flags}u` : flags };
}
