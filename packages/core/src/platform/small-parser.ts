// Reads a regular expression into the tree that regexpp gives on Node.js, at a tenth of that library's size. It can be
// this small since the engine has accepted the expression already, and since regex/ never looks inside a class or an
// escape: it asks the engine what they match. Only the members that regex/ reads are filled in.
import type { AST } from '@eslint-community/regexpp';
import type { RegexTree } from './api.js';

type TreeNode = { type: string; start: number; end: number; raw: string; [member: string]: unknown };

const GROUP = /\((?:\?(?:(<?)([=!])|<([^>]+)>|([ims-]*):))?/y;
const QUANTIFIER = /(?:([*+?])|\{(\d+)(,(\d*))?\})(\??)/y;
const ASSERTION = /[$^]|\\[bB]/y;
const REFERENCE = /\\(?:([1-9]\d*)|k<([^>]+)>)/y;
/** Without the `u` flag, a number that names no group is an octal escape, and a stray `\c` is no escape. */
const ESCAPE = /\\(?:[0-3][0-7]{0,2}|[4-7][0-7]?|c[A-Za-z]|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|[^c])/y;
/** With the `u` flag, two escapes that make a surrogate pair are one character. */
const UNICODE_ESCAPE = /\\(?:[pPu]\{[^}]*\}|u[dD][89abAB]..\\u[dD][c-fC-F]..|c.|x..|u....|.)/y;

export function readRegex(source: string, flags: string): RegexTree {
  const reader = new Reader(source, flags);
  const tree = reader.node('Pattern', 0, { alternatives: reader.alternatives() });
  reader.resolveReferences();
  return { tree: tree as unknown as AST.Pattern, groups: reader.groups as unknown as AST.CapturingGroup[] };
}

class Reader {
  readonly groups: TreeNode[] = [];
  private readonly references: TreeNode[] = [];
  private readonly source: string;
  private readonly flags: string;
  private readonly isUnicode: boolean;
  /** A match of the empty string, which tells how many groups there are and whether any has a name. */
  private readonly emptyMatch: RegExpExecArray;
  private at = 0;

  constructor(source: string, flags: string) {
    this.source = source;
    this.flags = flags;
    this.isUnicode = /[uv]/.test(flags);
    this.emptyMatch = new RegExp(`|${source}`, flags).exec('') as RegExpExecArray;
  }

  /** Makes a node that ends at the current offset. */
  node(type: string, start: number, members: object = {}): TreeNode {
    return { type, start, end: this.at, raw: this.source.slice(start, this.at), ...members };
  }

  alternatives(): TreeNode[] {
    const alternatives: TreeNode[] = [];
    do {
      const start = this.at;
      const elements: TreeNode[] = [];
      while (!'|)'.includes(this.source[this.at] ?? ')')) elements.push(this.quantified());
      const parent = this.node('Alternative', start, { elements });
      for (const element of elements) element.parent = parent;
      alternatives.push(parent);
    } while (this.take(/\|/y));
    return alternatives;
  }

  resolveReferences(): void {
    for (const reference of this.references) {
      const groups = this.groups.filter(({ name }, i) => name === reference.ref || i + 1 === reference.ref);
      for (const group of groups) (group.references as TreeNode[]).push(reference);
      Object.assign(reference, { ambiguous: groups.length !== 1, resolved: groups[0] });
    }
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.source);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private quantified(): TreeNode {
    const element = this.element();
    const match = this.take(QUANTIFIER);
    if (!match) return element;
    const [, sign, least, comma, most, lazy] = match;
    const min = Number(sign ? sign === '+' : least);
    const max = sign === '?' ? 1 : sign || most === '' ? Number.POSITIVE_INFINITY : Number(comma ? most : least);
    const quantifier = this.node('Quantifier', element.start, { element, min, max, greedy: !lazy });
    element.parent = quantifier;
    return quantifier;
  }

  private element(): TreeNode {
    const start = this.at;
    const opening = this.take(GROUP);
    if (opening) return this.group(start, opening);
    const assertion = this.take(ASSERTION)?.[0];
    if (assertion) return this.node('Assertion', start, { kind: { '^': 'start', $: 'end' }[assertion] ?? 'word' });
    if (this.source[start] === '[') return this.characterClass(start);
    const reference = this.reference(start);
    if (reference) return reference;
    if (this.take(/\./y) ?? this.take(this.isUnicode ? UNICODE_ESCAPE : ESCAPE))
      return this.node('CharacterSet', start);
    const value = this.isUnicode ? (this.source.codePointAt(start) as number) : this.source.charCodeAt(start);
    this.at += value > 0xffff ? 2 : 1;
    return this.node('Character', start, { value });
  }

  private group(start: number, [, behind, look, name, modifiers]: (string | undefined)[]): TreeNode {
    const captures = look === undefined && modifiers === undefined;
    // Groups are numbered as they open, so this one comes before those inside it.
    const place = this.groups.length;
    const alternatives = this.alternatives();
    this.at++;
    if (look) {
      const kind = behind ? 'lookbehind' : 'lookahead';
      return this.node('Assertion', start, { alternatives, kind, negate: look === '!' });
    }
    if (!captures) return this.node('Group', start, { alternatives, modifiers: modifiers || null });
    const group = this.node('CapturingGroup', start, { alternatives, name: name ?? null, references: [] });
    this.groups.splice(place, 0, group);
    return group;
  }

  private characterClass(start: number): TreeNode {
    let depth = 0;
    do {
      const character = this.source[this.at];
      if (character === '[' && (depth === 0 || this.flags.includes('v'))) depth++;
      else if (character === ']') depth--;
      this.at += character === '\\' ? 2 : 1;
    } while (depth > 0);
    return this.node('CharacterClass', start);
  }

  private reference(start: number): TreeNode | undefined {
    const [, number, name] = this.take(REFERENCE) ?? [];
    if (name ? this.emptyMatch.groups : Number(number) < this.emptyMatch.length) {
      const reference = this.node('Backreference', start, { ref: name ?? Number(number) });
      this.references.push(reference);
      return reference;
    }
    this.at = start;
    return undefined;
  }
}
