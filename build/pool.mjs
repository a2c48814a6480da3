// Gathers the literals of a built module's tables into lists at its top: texts, texts in other scripts, and expressions.
// gzip packs like with like better, which takes about 5 kB from a user's bundle.
import ts from 'typescript';

/** Only under these does a literal run exactly once, and in the order of the source. */
const RUNS_ONCE = new Set(
  ['VariableStatement', 'VariableDeclarationList', 'VariableDeclaration', 'ArrayLiteralExpression', 'SpreadElement']
    .concat('ObjectLiteralExpression', 'PropertyAssignment', 'SpreadAssignment', 'CallExpression', 'NewExpression')
    .concat('PropertyAccessExpression', 'TemplateExpression', 'TemplateSpan', 'ParenthesizedExpression')
    .map((name) => ts.SyntaxKind[name]),
);

/** A regular expression, or the source of one. */
const isExpression = (node) =>
  ts.isRegularExpressionLiteral(node) ||
  (ts.isTaggedTemplateExpression(node) && node.tag.getText() === 'String.raw' && ts.isStringLiteralLike(node.template));

const SEPARATOR = '~';

function poolOf(node) {
  if (isExpression(node)) return 'nextExpression';
  if (!ts.isStringLiteralLike(node) || node.parent.name === node || node.text.includes(SEPARATOR)) return undefined;
  return /[\u0250-\uffff]/.test(node.text) ? 'nextWideText' : 'nextText';
}

function listOf(name, nodes) {
  if (name === 'nextExpression') return `[${nodes.map((node) => node.getText())}]`;
  const joined = JSON.stringify(nodes.map(({ text }) => text).join(SEPARATOR));
  return `${joined.replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}.split('${SEPARATOR}')`;
}

export function withPooledLiterals(code) {
  const file = ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true);
  const pools = { nextWideText: [], nextText: [], nextExpression: [] };
  let result = '';
  let copied = 0;
  const visit = (node) => {
    if (RUNS_ONCE.has(node.kind) && !ts.isOptionalChain(node)) return void ts.forEachChild(node, visit);
    const pool = poolOf(node);
    if (!pool) return;
    pools[pool].push(node);
    result += `${code.slice(copied, node.getStart())}${pool}()`;
    copied = node.end;
  };
  file.statements.forEach(visit);
  const heads = Object.entries(pools).map(
    ([name, nodes]) => `var ${name} = ((all, at) => () => all[at++])(${listOf(name, nodes)}, 0);\n`,
  );
  return heads.join('') + result + code.slice(copied);
}
