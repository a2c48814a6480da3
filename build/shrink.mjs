// Rewrites the portable core so that a user's bundle gzips about 8 kB smaller. terser inlines the constants that are used
// once. Then like is put with like, which gzip packs better: first the functions, then the tables' literals in lists.
import { minify } from 'terser';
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

/** These members have values of a sort of their own, and so get a list of their own. */
const COLUMNS = { phrases: 'nextPhrases', body: 'nextFormExpression', shape: 'nextFormExpression' };

const isText = (node) => ts.isStringLiteralLike(node) && node.parent.name !== node && !node.text.includes(SEPARATOR);
const isWordList = (node) =>
  ts.isArrayLiteralExpression(node) &&
  node.elements.length > 0 &&
  node.elements.every((each) => isText(each) && !each.text.includes(','));
const textOf = (node) => node.text ?? node.elements.map(textOf).join();

function poolOf(node) {
  const column = Object.hasOwn(COLUMNS, node.parent.name?.text) ? COLUMNS[node.parent.name.text] : '';
  if (isExpression(node)) return column.endsWith('Expression') ? column : 'nextExpression';
  if (!isText(node) && !isWordList(node)) return undefined;
  if (/[\u0250-\uffff]/.test(textOf(node))) return 'nextWideText';
  return column === 'nextPhrases' ? column : 'nextText';
}

const literal = (text) =>
  JSON.stringify(text).replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Bundlers write a letter past ASCII as six characters. So the most frequent ones borrow ASCII that the text lacks. */
function narrowed(text) {
  const counts = new Map();
  for (const [unit] of text.matchAll(/[^\0-~]/g)) counts.set(unit, (counts.get(unit) ?? 0) + 1);
  const free = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ!#%&()*+/:;<=>?@[]^{|}'].filter((sign) => !text.includes(sign));
  const frequent = [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a)).slice(0, free.length);
  const narrow = text.replace(/[^\0-~]/g, (unit) => free[frequent.indexOf(unit)] ?? unit);
  const [from, to] = [free, frequent].map((signs) => literal(signs.join('')));
  return `${literal(narrow)}.replace(/./g, (sign) => ${to}[${from}.indexOf(sign)] ?? sign)`;
}

function listOf(name, nodes) {
  if (name.endsWith('Expression')) return `[${nodes.map((node) => node.getText())}]`;
  const joined = nodes.map(textOf).join(SEPARATOR);
  return `${(name === 'nextWideText' ? narrowed : literal)(joined)}.split('${SEPARATOR}')`;
}

function regrouped(code) {
  const file = ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true);
  const pools = { nextWideText: [], nextPhrases: [], nextText: [], nextFormExpression: [], nextExpression: [] };
  const functions = [];
  let result = '';
  let copied = 0;
  const visit = (node) => {
    const pool = poolOf(node);
    if (!pool && RUNS_ONCE.has(node.kind) && !ts.isOptionalChain(node)) return void ts.forEachChild(node, visit);
    if (!pool && !ts.isFunctionDeclaration(node)) return;
    (pool ? pools[pool] : functions).push(node);
    result += code.slice(copied, node.getStart()) + (pool ? ` ${pool}()${isWordList(node) ? ".split(',')" : ''}` : '');
    copied = node.end;
  };
  file.statements.forEach(visit);
  const heads = Object.entries(pools).map(
    ([name, nodes]) => `var ${name} = ((all, at) => () => all[at++])(${listOf(name, nodes)}, 0);`,
  );
  return [...functions.map((node) => node.getText()), ...heads, result + code.slice(copied)].join('\n');
}

export async function shrunk(code) {
  // Functions stay whole and keep their names, for the sake of speed and of stack traces.
  const compress = { reduce_funcs: false, inline: 0, sequences: false, passes: 3, keep_fargs: false };
  const format = { ascii_only: true, preserve_annotations: true };
  return regrouped((await minify(code, { module: true, ecma: 2022, mangle: false, compress, format })).code);
}
