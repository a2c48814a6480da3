import type { AST } from '@eslint-community/regexpp';

/** A part of an expression that matches one character. */
export type Atom = AST.Character | AST.CharacterClass | AST.CharacterSet | AST.ExpressionCharacterClass;

/** Inclusive ranges of code units, or with the `u` or `v` flag of code points, in ascending order. */
export type CharSet = readonly (readonly [number, number])[];

const MAX_CACHED = 2048;
const cache = new Map<string, CharSet>();

// All code points, in three blocks so that no high surrogate stands before a low one and forms a pair with it.
const BLOCKS = [
  { first: 0, last: 0xdbff, width: 1 },
  { first: 0xdc00, last: 0xffff, width: 1 },
  { first: 0x10000, last: 0x10ffff, width: 2 },
];
/** Code points per call of `String.fromCodePoint`: it divides each block's size, and is within the argument limit. */
const PIECE = 1024;
const blockTexts: string[] = [];

/** The characters that an atom matches, found by running it, so that case folding and properties are the engine's. */
export function charSetOf(atom: Atom, flags: string): CharSet {
  const isUnicode = /[uv]/.test(flags);
  if (atom.type === 'Character' && !flags.includes('i')) return [[atom.value, atom.value]];
  const source = atom.type === 'Character' ? escapeCharacter(atom.value, isUnicode) : atom.raw;
  const key = `${flags}/${source}`;
  let set = cache.get(key);
  if (!set) {
    const runs = new RegExp(`(?:${source}){1,4096}`, `${flags}g`);
    set = BLOCKS.slice(0, isUnicode ? 3 : 2).flatMap(({ first, width }, block) =>
      Array.from(blockText(block).matchAll(runs), ({ index, 0: run }): [number, number] => [
        first + index / width,
        first + (index + run.length) / width - 1,
      ]),
    );
    if (cache.size >= MAX_CACHED) cache.clear();
    cache.set(key, set);
  }
  return set;
}

export function overlap(a: CharSet, b: CharSet): boolean {
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    if (a[i][1] < b[j][0]) i++;
    else if (b[j][1] < a[i][0]) j++;
    else return true;
  }
  return false;
}

function escapeCharacter(code: number, isUnicode: boolean): string {
  return isUnicode ? `\\u{${code.toString(16)}}` : `\\u${code.toString(16).padStart(4, '0')}`;
}

function blockText(block: number): string {
  if (blockTexts[block] === undefined) {
    const { first, last } = BLOCKS[block];
    const pieces: string[] = [];
    for (let from = first; from <= last; from += PIECE) {
      const codes: number[] = [];
      for (let code = from; code < from + PIECE; code++) codes.push(code);
      pieces.push(String.fromCodePoint(...codes));
    }
    blockTexts[block] = pieces.join('');
  }
  return blockTexts[block];
}
