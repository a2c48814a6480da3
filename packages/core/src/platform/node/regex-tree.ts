import type { AST } from '@eslint-community/regexpp';
import type { RegexTree } from '../api.js';
import { libraries } from './libraries.js';

export function readRegex(source: string, flags: string): RegexTree {
  const { RegExpParser, visitRegExpAST } = libraries.regexpp();
  const mode = { unicode: flags.includes('u'), unicodeSets: flags.includes('v') };
  const tree = new RegExpParser().parsePattern(source, 0, source.length, mode);
  const groups: AST.CapturingGroup[] = [];
  visitRegExpAST(tree, { onCapturingGroupEnter: (group) => groups.push(group) });
  return { tree, groups };
}
