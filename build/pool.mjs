// Gathers the literals of a built module's tables into two lists at its top: one of texts and one of expressions.
// gzip packs like with like better, which takes about 4 kB from a user's bundle.
import ts from 'typescript';

/** Only under these does a literal run exactly once, and in the order of the source. */
const RUNS_ONCE = new Set(
  ['VariableStatement', 'VariableDeclarationList', 'VariableDeclaration', 'ArrayLiteralExpression', 'SpreadElement']
    .concat('ObjectLiteralExpression', 'PropertyAssignment', 'SpreadAssignment', 'CallExpression', 'NewExpression')
    .map((name) => ts.SyntaxKind[name]),
);

export function withPooledLiterals(code) {
  const file = ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true);
  const pools = { nextText: [], nextExpression: [] };
  let result = '';
  let copied = 0;
  const visit = (node) => {
    if (RUNS_ONCE.has(node.kind) && !node.questionDotToken) return void ts.forEachChild(node, visit);
    const isText = ts.isStringLiteralLike(node) && node.parent.name !== node;
    const pool = isText ? 'nextText' : ts.isRegularExpressionLiteral(node) && 'nextExpression';
    if (!pool) return;
    pools[pool].push(node.getText());
    result += `${code.slice(copied, node.getStart())}${pool}()`;
    copied = node.end;
  };
  file.statements.forEach(visit);
  const heads = Object.entries(pools).map(
    ([name, all]) => `var ${name} = ((all, at) => () => all[at++])([${all}], 0);\n`,
  );
  return heads.join('') + result + code.slice(copied);
}
