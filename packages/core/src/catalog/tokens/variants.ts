// Providers change their tokens without notice. This says which prefixes show a token even if its body is longer or has
// a wider alphabet than its entry says, and how such a body is told from an identifier.
import type { AST } from '@eslint-community/regexpp';
import { readRegex } from '../../platform/small-parser.js';
import { matchAt } from '../../regex/sticky.js';
import type { Token } from '../entry.js';

/** Random text starts with a shorter prefix too often. */
const SHORTEST_OWN_PREFIX = 4;
const SHORT_BUT_OWN = ['hf_', 'r8_', 'SG.'];
/** Words, numbers and pieces of base64 that also start ids, paths and other data. */
const LONG_BUT_COMMON = new Set(
  `API- dataset- dosa dose ico- key- KEY0 pat. perm- perm: pts_ sat. sdk- secret_ secret-live- secret-test- sess- token-
  access-development- access-production- access-sandbox- kubeconfig-u- kubeconfig-user- akab- da2- 1000. v1.0- 1//0 4/0A
  cmVmd gAAAAA`.split(/\s+/),
);

/** Whether only this provider's secrets start with the mark. A mark of hexadecimal digits also starts hashes. */
export function isOwnPrefix({ before, hides, detector }: Token, mark: string): boolean {
  if (before || hides || detector) return false;
  if (mark.length < SHORTEST_OWN_PREFIX) return SHORT_BUT_OWN.includes(mark);
  return !LONG_BUT_COMMON.has(mark) && !/^[\da-f]+$/i.test(mark);
}

/** What some bodies have besides letters, digits, `_` and `-`. */
const SIGNS = '$%*+./:=~';
/** How every body after an own prefix starts, for the pass. */
export const START_OF_BODY = new RegExp(`[\\w${SIGNS}-]{8}`);

/** Enough of a body to tell whether it is random. The bound keeps a text full of prefixes linear. */
const JUDGED = 64;
const FEWEST_RANDOM = 10;
const LEAST_RANDOM_SHARE = 0.4;
/** Words in camel case, and a word or a number between separators. */
const WORDS =
  /(?:(?<![A-Za-z\d])[a-z]{1,15}|[A-Z][a-z]{2,15})(?:[A-Z][a-z]{2,15}|A[st]|By|I[dfns]|O[fnr]|To)+(?![a-z])|(?<![A-Za-z\d])(?:(?:[A-Z]?[a-z]{2,24}|[A-Z]{2,15})\d{0,3}|\d+)(?![A-Za-z\d])/g;
/** A word and then a hash, as in a cache key. A provider's mode is no such word. */
const NAMED_HASH =
  /^(?!(?:live|test|prod|dev|oauth|local)[_-])(?=[a-f]*[g-z])[a-z]{3,}[_-](?:[a-z\d]{1,12}[_-])*[\da-f-]{12}/;
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/i;

const countAlphanumeric = (text: string): number => text.replace(/[^A-Za-z\d]+/g, '').length;

/** Random letters may have the form of words, but seldom their vowels. A short word may be an abbreviation. */
function isPronounceable(word: string): boolean {
  const letters = word.replace(/\d+/, '');
  return letters.length < 8 || 4 * letters.replace(/[^aeiou]+/gi, '').length >= letters.length;
}

function isRandom(body: string): boolean {
  if (NAMED_HASH.test(body)) return false;
  const random = countAlphanumeric(body.replace(WORDS, (word) => (isPronounceable(word) ? '' : word)));
  return random >= FEWEST_RANDOM && random >= LEAST_RANDOM_SHARE * countAlphanumeric(body);
}

/** The length of an expression's shortest match. Its characters and classes are added to `atoms`. */
function shortestMatch(node: AST.Pattern | AST.Element, atoms: string[]): number {
  if (node.type === 'Assertion') return 0;
  if (node.type === 'Quantifier') return node.min * shortestMatch(node.element, atoms);
  if ('alternatives' in node) {
    const lengthOf = ({ elements }: AST.Alternative) => elements.reduce((n, each) => n + shortestMatch(each, atoms), 0);
    return Math.min(...node.alternatives.map(lengthOf));
  }
  atoms.push(node.raw);
  return 1;
}

/** The bodies that are no shorter than an entry's, and have its signs and any letters, digits, `_` and `-`. */
export class Variants {
  private readonly body: RegExp;
  private readonly start: RegExp;
  private readonly rest: RegExp;

  constructor(body: RegExp) {
    const atoms: string[] = [];
    const shortest = shortestMatch(readRegex(body.source, '').tree, atoms);
    const anyAtom = new RegExp(atoms.join('|') || '[]');
    const alphabet = `[\\w${[...SIGNS].filter((sign) => anyAtom.test(sign)).join('')}-]`;
    this.body = new RegExp(body.source, 'y');
    this.start = new RegExp(`${alphabet}{${shortest},${Math.max(shortest, JUDGED)}}`, 'y');
    // A full stop or a colon at the end belongs to the sentence.
    this.rest = new RegExp(`${alphabet}*(?<![.:])`, 'y');
  }

  /** Whether one starts here. A UUID after a prefix is an id, unless the provider's tokens are UUIDs. */
  startsAt(text: string, at: number): boolean {
    const start = matchAt(this.start, text, at)?.[0];
    if (start === undefined) return false;
    return UUID.test(start) ? matchAt(this.body, start.toLowerCase(), 0) !== null : isRandom(start);
  }

  /** Where a body that has reached this place ends. */
  endFrom(text: string, at: number): number {
    return at + (matchAt(this.rest, text, at)?.[0].length ?? 0);
  }
}
