import { type AST, RegExpParser } from '@eslint-community/regexpp';
import type { Place } from '../place.js';
import type { Random } from '../random.js';
import { MAX_SIZE } from './definition.js';

/** How far `*`, `+` and `{n,}` go past their minimum. */
const OPEN_REPEATS = 8;

interface Piece {
  write(random: Random): string;
  longest: number;
}

/** Compiles a regular expression into a writer of strings that match it. */
export function compilePattern(source: string, place: Place): (random: Random) => string {
  // Unicode mode gives \p{...} and astral characters, but refuses common spellings such as `\-`.
  const flags = ['u', ''].find((candidate) => isValid(source, candidate));
  if (flags === undefined) return place.fail('is not a regular expression');
  const pattern = new RegExpParser().parsePattern(source, 0, source.length, { unicode: flags === 'u' });
  const groups = new Map<AST.Node, { last: string; longest: number }>();

  const choice = (alternatives: AST.Alternative[]): Piece => {
    const options = alternatives.map(({ elements }) => sequence(elements.map(element)));
    if (options.length === 1) return options[0];
    return {
      write: (random) => random.pick(options).write(random),
      longest: Math.max(...options.map(({ longest }) => longest)),
    };
  };

  const element = (node: AST.Element): Piece => {
    switch (node.type) {
      case 'Character':
        return { write: () => String.fromCodePoint(node.value), longest: 1 };
      case 'Group':
        return choice(node.alternatives);
      case 'CapturingGroup': {
        const { write, longest } = choice(node.alternatives);
        const group = { last: '', longest };
        groups.set(node, group);
        return {
          write(random) {
            group.last = write(random);
            return group.last;
          },
          longest,
        };
      }
      case 'Backreference': {
        const group = groups.get([node.resolved].flat()[0]) ?? place.fail('refers to a group that has not ended');
        return { write: () => group.last, longest: group.longest };
      }
      case 'Quantifier':
        return repeat(element(node.element), node.min, node.max === Infinity ? node.min + OPEN_REPEATS : node.max);
      case 'Assertion':
        if (node.kind === 'lookahead' || node.kind === 'lookbehind') place.fail('cannot use lookahead or lookbehind');
        return { write: () => '', longest: 1 };
      default: {
        const characters = charactersOf(node, flags);
        if (characters.length === 0) place.fail('has a class that matches no character');
        return { write: (random) => random.pick(characters), longest: 1 };
      }
    }
  };

  const { write, longest } = choice(pattern.alternatives);
  if (longest > MAX_SIZE) place.fail(`can give more than ${MAX_SIZE} characters`);
  return (random) => {
    for (const group of groups.values()) group.last = '';
    return write(random);
  };
}

function isValid(source: string, flags: string): boolean {
  try {
    new RegExp(source, flags);
    return true;
  } catch {
    return false;
  }
}

function sequence(pieces: Piece[]): Piece {
  return {
    write: (random) => pieces.reduce((text, piece) => text + piece.write(random), ''),
    longest: pieces.reduce((sum, piece) => sum + piece.longest, 0),
  };
}

function repeat(piece: Piece, min: number, max: number): Piece {
  return {
    write(random) {
      let text = '';
      for (let count = random.int(min, max); count > 0; count--) text += piece.write(random);
      return text;
    },
    longest: Math.max(piece.longest, 1) * max,
  };
}

/** Printable ASCII and what the class spells out; other characters only where those give none, as for `\p{sc=Han}`. */
function charactersOf(node: AST.Element, flags: string): string[] {
  const matcher = new RegExp(`^${node.raw}$`, flags);
  const found = new Set<string>();
  const search = (from: number, to: number): void => {
    for (let code = from; code <= to; code++) {
      const character = String.fromCodePoint(code);
      if (character.isWellFormed() && matcher.test(character)) found.add(character);
    }
  };
  search(0x20, 0x7e);
  for (const member of node.type === 'CharacterClass' ? node.elements : []) {
    if (member.type === 'Character') search(member.value, member.value);
    if (member.type === 'CharacterClassRange') search(member.min.value, member.max.value);
  }
  if (found.size === 0) search(0xa1, 0x1ffff);
  return [...found];
}
