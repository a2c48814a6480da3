// Finds literal texts, one of which is in every match of an expression. The prefilter looks for them, and the
// expression then runs only on the strings that contain one.
import type { AST } from '@eslint-community/regexpp';
import type { Pattern } from '../config/types.js';
import { readExpression } from './expression.js';

const MOST_TEXTS = 64;

/** Scores a set of required texts. Longer texts and fewer of them score higher, as they occur less often by chance. */
const worth = (texts: readonly string[]): number =>
  Math.min(...texts.map((text) => Math.min(text.length, 8) + Number(/[^\w .:/-]/.test(text)))) -
  texts.length / MOST_TEXTS;

function inElement(element: AST.Element): string[] | undefined {
  if (element.type === 'Quantifier') return element.min > 0 ? inElement(element.element) : undefined;
  if (element.type === 'Group' || element.type === 'CapturingGroup') return inAlternatives(element.alternatives);
  return element.type === 'Character' ? inSequence([element]) : undefined;
}

function inSequence(elements: readonly AST.Element[]): string[] | undefined {
  const choices: string[][] = [];
  let run = '';
  for (const element of [...elements, undefined]) {
    // Take only ASCII characters: the prefilter does not fold the case of other scripts.
    if (element?.type === 'Character' && element.value > 0 && element.value < 0x7f) {
      run += String.fromCharCode(element.value);
      continue;
    }
    const inner = element && element.type !== 'Character' ? inElement(element) : undefined;
    choices.push(...(run === '' ? [] : [[run]]), ...(inner ? [inner] : []));
    run = '';
  }
  return choices.sort((a, b) => worth(b) - worth(a))[0];
}

function inAlternatives(alternatives: readonly AST.Alternative[]): string[] | undefined {
  const each = alternatives.map(({ elements }) => inSequence(elements));
  const texts = each.includes(undefined) ? undefined : (each.flat() as string[]);
  return texts && texts.length <= MOST_TEXTS ? texts : undefined;
}

/** The required texts of an expression that `compilePattern` has accepted, or undefined if any string may match. */
export function requiredTexts(pattern: Pattern): string[] | undefined {
  return inAlternatives(readExpression(pattern, 'pattern', {}).tree.alternatives);
}
