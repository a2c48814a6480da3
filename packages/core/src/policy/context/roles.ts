// The roles that a key can have in the context of its object. They are computed once for each key.
import type { Meaning } from '../../catalog/entry.js';
import { THINGS, WRAPPERS } from '../../catalog/people.js';
import {
  ALIASES,
  ARGUMENTS,
  EXPRESSIONS,
  PAIRS,
  PARAMETERS,
  PROGRAMS,
  SHAPES,
  STATEMENTS,
} from '../../catalog/shapes.js';
import { joinedPhrasesOf, phrasesOf, squash } from '../../catalog/spelling.js';

export const STATEMENT = 1;
export const PARAMETER_LIST = 2;
export const PROGRAM = 4;
export const ARGUMENT_LIST = 8;
/** `data` may hold the bytes of a Buffer, if `type` says so. */
export const BYTES = 16;
export const TYPE = 32;
/** The object is a log record, whose `name` is most likely the logger's. */
export const LEVEL = 64;
/** The key ends in a word for a thing, so the object under it is not a person. */
export const THING = 128;

/** One parameter of a statement, as `db.query.parameter.0` is. */
export const PARAMETER = 256;
/** A part of a statement, and the names that its aliases stand for. */
export const EXPRESSION = 512;
export const ALIAS_LIST = 1024;

/** The parts that decide a value, each with the parts whose values it decides. */
const PARTNERS = [
  [STATEMENT | EXPRESSION, PARAMETER_LIST | PARAMETER],
  [PROGRAM, ARGUMENT_LIST],
  [TYPE, BYTES],
];
/** In `gives` and `needs`, the bits of shapes follow those of the pairs and `PARTNERS`. Sharing one only costs time. */
export const contextsOf = (shapes: number): number => (shapes << 4) | (shapes >>> 28);

export interface Roles {
  readonly parts: number;
  /** Bit sets, with a bit for each name-value pair: the pairs in which this key is the name, and the value. */
  readonly pairName: number;
  readonly pairValue: number;
  /** Bit sets of shapes: those that this key indicates as a member, as the parent, and those that hide its value. */
  readonly shows: number;
  readonly heads: number;
  readonly hiddenIn: number;
  /** The contexts that this key brings, and those in which its value may be hidden. An object needs both for a hint. */
  readonly gives: number;
  readonly needs: number;
}

type Bits = Map<string, number>;

function add(bits: Bits, words: readonly string[], bit: number): void {
  for (const word of words) bits.set(word, (bits.get(word) ?? 0) | bit);
}

const PARTS = [
  [STATEMENTS, STATEMENT],
  [EXPRESSIONS, EXPRESSION],
  [ALIASES, ALIAS_LIST],
  [PARAMETERS, PARAMETER_LIST],
  [PROGRAMS, PROGRAM],
  [ARGUMENTS, ARGUMENT_LIST],
  ['data', BYTES],
  ['type', TYPE],
  ['level', LEVEL],
] as const;

/** Every phrase that gives a key a role, for the prefilter to look for in keys. Those of `llm` stand apart. */
export function contextPhrases(ofLlm: boolean): string[] {
  const shapes = SHAPES.filter(({ as }) => (as === 'prompt') === ofLlm);
  const others = ofLlm ? [] : [...PARTS.map(([list]) => list), ...PAIRS.flat(), THINGS];
  return [
    ...new Set([...others, ...shapes.flatMap(({ when, under, hides }) => [when, under, hides])].flatMap(phrasesOf)),
  ];
}

function builtInBits(): Record<'parts' | 'shows' | 'heads' | 'hiddenIn', Bits> {
  const bits = { parts: new Map(), shows: new Map(), heads: new Map(), hiddenIn: new Map() };
  for (const [list, part] of PARTS) add(bits.parts, joinedPhrasesOf(list), part);
  SHAPES.forEach(({ when, under, hides }, i) => {
    add(bits.shows, joinedPhrasesOf(when), 1 << i);
    add(bits.heads, joinedPhrasesOf(under), 1 << i);
    add(bits.hiddenIn, joinedPhrasesOf(hides), 1 << i);
  });
  return bits;
}

let things: ReadonlySet<string> | undefined;

/** Whether the words of a key or of a type end in a word for a thing, as `repository` and `AppInstance` do. */
export function namesThing(words: readonly string[]): boolean {
  things ??= new Set(joinedPhrasesOf(THINGS));
  return things.has(words.slice(-2).join('')) || things.has(words.at(-1) ?? '');
}

/** Before a suffix such as `Info`, only a sure word for a person counts: `driverInfo` is more often about a program. */
const PERSON = 1 << SHAPES.findIndex(({ id }) => id === 'person');
const wrappers: ReadonlySet<string> = new Set(phrasesOf(WRAPPERS));

/** The shapes that a key's last words indicate for the object under it. */
function headsOf(heads: Bits, words: readonly string[]): number {
  const last = words.at(-1) ?? '';
  const own = (heads.get(words.slice(-2).join('')) ?? 0) | (heads.get(last) ?? 0);
  return own || (wrappers.has(last) ? (heads.get(words.at(-2) ?? '') ?? 0) & PERSON : 0);
}

let builtIn: ReturnType<typeof builtInBits> | undefined;

/** Returns a function that finds a key's roles by its name, words and meanings. `shapes` has a bit per shape in use. */
export function roleFinder(
  ownPairs: readonly (readonly [string, string])[],
  shapes: number,
): (name: string, words: readonly string[], meanings: readonly Meaning[]) => Roles | undefined {
  const pairNames: Bits = new Map();
  const pairValues: Bits = new Map();
  const pairs = [
    ...PAIRS.map((pair) => pair.map(joinedPhrasesOf)),
    ...ownPairs.map((pair) => pair.map((name) => [squash(name)])),
  ];
  pairs.forEach(([names, values], i) => {
    // Beyond 30 pairs, several pairs share a bit. That can hide more values, but never fewer.
    add(pairNames, names, 1 << (i % 30));
    add(pairValues, values, 1 << (i % 30));
  });
  return (name, words, meanings) => {
    builtIn ??= builtInBits();
    const whole = squash(name);
    const isParameter = (builtIn.parts.get(squash(name.split('.').at(-2) ?? '')) ?? 0) & PARAMETER_LIST;
    const parts = (builtIn.parts.get(whole) ?? 0) | (namesThing(words) ? THING : 0) | (isParameter ? PARAMETER : 0);
    const pairName = pairNames.get(whole) ?? 0;
    const pairValue = pairValues.get(whole) ?? 0;
    const hiddenIn = (builtIn.hiddenIn.get(whole) ?? 0) & shapes;
    const heads = headsOf(builtIn.heads, words) & shapes;
    let shows = builtIn.shows.get(whole) ?? 0;
    SHAPES.forEach(({ beside }, i) => {
      if (beside?.some((meaning) => meanings.includes(meaning))) shows |= 1 << i;
    });
    shows &= shapes;
    if ((parts | pairName | pairValue | hiddenIn | heads | shows) === 0) return undefined;
    const contexts = (pair: number, side: 0 | 1): number =>
      PARTNERS.reduce((bits, partners, i) => bits | (parts & partners[side] ? 2 << i : 0), Number(pair !== 0));
    const gives = contextsOf(shows) | contexts(pairName, 0);
    const needs = contextsOf(hiddenIn) | contexts(pairValue, 1);
    return { parts, pairName, pairValue, shows, heads, hiddenIn, gives, needs };
  };
}

export const shapesWhere = (holds: (shape: (typeof SHAPES)[number]) => boolean): number =>
  SHAPES.reduce((bits, shape, i) => (holds(shape) ? bits | (1 << i) : bits), 0);
/** The shapes that a member indicates only if it has a certain value, and not by its key alone. */
export const SHOWN_BY_VALUE = shapesWhere(({ is }) => is !== undefined);
