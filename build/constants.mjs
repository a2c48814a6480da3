// esbuild declares all top-level constants and classes of a bundle with `var`. V8 must then load and check each of them
// at every use, and cannot inline a constructor. This gives them back their `const`.
import ts from 'typescript';

function assignedNames(file) {
  const names = new Set();
  const visit = (node) => {
    if (ts.isIdentifier(node) && ts.isAssignmentTarget(node)) names.add(node.text);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return names;
}

export function withConstants(code) {
  const file = ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest, true);
  const assigned = assignedNames(file);
  const isConstant = ({ name, initializer }) => initializer && ts.isIdentifier(name) && !assigned.has(name.text);
  let result = '';
  let copied = 0;
  for (const statement of file.statements.filter(ts.isVariableStatement)) {
    const start = statement.getStart();
    if (!code.startsWith('var ', start) || !statement.declarationList.declarations.every(isConstant)) continue;
    result += `${code.slice(copied, start)}const`;
    copied = start + 'var'.length;
  }
  return result + code.slice(copied);
}
