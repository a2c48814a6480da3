import type { ValueNode } from '@humanwhocodes/momoa';
import { ConfigError } from './error.js';

const DUPLICATE = 'this key is given twice, and one would be lost; merge the two';

// The parsers' own messages quote the file, which may hold a key.
const YAML_PROBLEMS: Readonly<Record<string, string>> = {
  DUPLICATE_KEY: DUPLICATE,
  TAB_AS_INDENT: 'indent with spaces, not tabs',
  BAD_INDENT: 'check the indentation, and that each bracket is closed',
  BAD_DQ_ESCAPE: 'a backslash in double quotes starts an escape; use single quotes',
  MULTIPLE_DOCS: 'the file holds several documents; remove the "---" between them',
  MISSING_CHAR: 'a closing quote, a comma, a colon or a space is missing',
  TAG_RESOLVE_FAILED: 'put a value that starts with "!" in quotes',
};
const YAML_FIX = 'check the indentation, and put a value with any of * & ! # : [ { in quotes';

const CURLY_QUOTES = 'write straight quotes, not curly ones';

// What a web page or a word processor leaves in pasted text, and an editor hardly shows.
const PASTED: readonly (readonly [RegExp, string])[] = [
  [/^\s*```/m, 'remove the ``` lines around the configuration'],
  [/[\u00a0\u2000-\u200b\u202f\u3000]/, 'a no-break or invisible space stands here; retype the spaces'],
  [/[\u2018\u2019\u201c-\u201e]/, CURLY_QUOTES],
];

/** JSON with comments and trailing commas. A file of comments alone gives `{}`. */
export function parseJson(
  { parse, tokenize, evaluate }: typeof import('@humanwhocodes/momoa'),
  text: string,
  name: string,
): unknown {
  let body: ValueNode;
  try {
    if (tokenize(text, { mode: 'jsonc' }).every(({ type }) => type.endsWith('Comment'))) return {};
    body = parse(text, { mode: 'jsonc', allowTrailingCommas: true }).body;
  } catch (error) {
    const { offset = text.length } = error as { offset?: number };
    const fix = /\\$|^\\/.test(text.slice(Math.max(offset - 1, 0), offset + 1))
      ? 'write a backslash twice, as in "\\\\d"'
      : 'look for a missing comma, bracket or straight double quote at or before this place';
    throw new ConfigError(placeOf(name, text, offset), `not valid JSON; ${pastedAt(text, offset) ?? fix}`);
  }
  const duplicate = findDuplicate(body);
  if (duplicate !== undefined) throw new ConfigError(placeOf(name, text, duplicate), DUPLICATE);
  return evaluate(body);
}

function findDuplicate(node: ValueNode): number | undefined {
  const children = node.type === 'Object' ? node.members : node.type === 'Array' ? node.elements : [];
  const seen = new Set<string>();
  for (const child of children) {
    if (child.type === 'Member' && child.name.type === 'String') {
      if (seen.has(child.name.value)) return child.loc.start.offset;
      seen.add(child.name.value);
    }
    const offset = findDuplicate(child.value);
    if (offset !== undefined) return offset;
  }
  return undefined;
}

export function parseYaml({ parseDocument, visit }: typeof import('yaml'), text: string, name: string): unknown {
  const document = parseDocument(text, { merge: true, prettyErrors: false, logLevel: 'error' });
  const [problem] = [...document.errors, ...document.warnings];
  if (problem) {
    throw new ConfigError(
      placeOf(name, text, problem.pos[0]),
      `not valid YAML; ${pastedAt(text, problem.pos[0]) ?? YAML_PROBLEMS[problem.code] ?? YAML_FIX}`,
    );
  }
  visit(document, {
    Scalar(_, { type, source = '', range }) {
      // To YAML these quotes are part of the value, and a rule with them would never match.
      if (type !== 'PLAIN' || !/^[\u2018\u201c\u201e].*[\u2019\u201c\u201d]$/.test(source)) return;
      throw new ConfigError(placeOf(name, text, range?.[0] ?? 0), CURLY_QUOTES);
    },
    Alias(_, alias) {
      if (alias.resolve(document)) return;
      const place = placeOf(name, text, alias.range?.[0] ?? 0);
      throw new ConfigError(place, 'not valid YAML; put a value that starts with "*" in quotes');
    },
  });
  try {
    return document.toJS({ maxAliasCount: 10_000 }) ?? {};
  } catch {
    throw new ConfigError(name, 'not valid YAML; check its aliases and "<<" merges');
  }
}

function pastedAt(text: string, offset: number): string | undefined {
  const line = text.slice(text.lastIndexOf('\n', offset) + 1).split('\n', 1)[0];
  return PASTED.find(([mark]) => mark.test(line))?.[1];
}

export function placeOf(name: string, text: string, offset: number): string {
  const lines = text.slice(0, offset).split('\n');
  return `${name}:${lines.length}:${lines[lines.length - 1].length + 1}`;
}
