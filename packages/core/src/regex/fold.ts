import type { AST } from '@eslint-community/regexpp';
import type { Expression } from './expression.js';

const SHARED_DEPTH = 8;

/**
 * One source that matches where any of the expressions does. They must have no backreferences.
 * Common starts are written once, since the engine would otherwise try every alternative at every offset.
 */
export function foldSources(expressions: readonly Expression[], whole: boolean): string {
  const sequences = expressions.flatMap((expression) => {
    // With `whole`, each expression is wrapped as `^(?:…)$`, so take the alternatives inside the group.
    const { alternatives } = whole ? (expression.tree.alternatives[0].elements[1] as AST.Group) : expression.tree;
    // Keep an alternative with `\c` in one piece: a stray `\c` parses as two elements that must stay together.
    return alternatives.map((alternative) =>
      (alternative.raw.includes('\\c') ? [alternative] : alternative.elements).map((node) =>
        withoutCaptures(node, expression),
      ),
    );
  });
  const source = shareStarts(sequences, 0);
  return whole ? `^${source}$` : source;
}

function shareStarts(sequences: readonly string[][], depth: number): string {
  if (sequences.length === 1 || depth === SHARED_DEPTH) {
    return `(?:${sequences.map((sequence) => sequence.slice(depth).join('')).join('|')})`;
  }
  const byStart = new Map<string, string[][]>();
  for (const sequence of sequences) {
    const start = sequence[depth] ?? '';
    if (!byStart.get(start)?.push(sequence)) byStart.set(start, [sequence]);
  }
  return `(?:${Array.from(byStart, ([start, rest]) => start && start + shareStarts(rest, depth + 1)).join('|')})`;
}

/** Makes groups non-capturing: names may clash, and a group would turn another's octal escape into a backreference. */
function withoutCaptures({ raw, start, end }: AST.Node, { groups }: Expression): string {
  return groups
    .filter((group) => group.start >= start && group.end <= end)
    .reduceRight(
      (text, group) => `${text.slice(0, group.start - start)}(?:${text.slice(group.alternatives[0].start - start)}`,
      raw,
    );
}
