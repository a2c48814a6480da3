// A user's bundler shortens the names of functions, but not those of members. This finds the members that only the core
// knows, so that the portable build can shorten them.
import { join, sep } from 'node:path';
import ts from 'typescript';

/** The core's files that describe or handle what users see. No name in them is shortened. */
const PUBLIC = /^(?:config|platform|adapters)\b|^policy.wrappers|^strategies.markers/;

const isMember = (node) =>
  ts.isClassElement(node) ||
  ts.isParameterPropertyDeclaration(node, node.parent) ||
  // A cast or a declaration may describe an object of the runtime's.
  (ts.isTypeElement(node) && !ts.findAncestor(node, (each) => ts.isAsExpression(each) || ts.isVariableStatement(each)));

/** A name that stands for a member, and not only for a variable or a function. */
const isProperty = (node) =>
  ts.isIdentifier(node) &&
  (node.parent.propertyName === node ||
    (node.parent.name === node &&
      (ts.isPropertyAccessExpression(node.parent) ||
        ts.isObjectLiteralElement(node.parent) ||
        ts.isBindingElement(node.parent))));

/**
 * Matches the names that the core declares as members of its classes and interfaces, unless they are also members of a
 * public type, a library's or a built-in one, or stand in a string, a regular expression's group or a plain table.
 */
export function privateNames(folder) {
  const options = { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.NodeNext, lib: ['lib.esnext.d.ts'] };
  const program = ts.createProgram([join(folder, 'index.ts')], { ...options, types: ['node'] });
  const checker = program.getTypeChecker();
  const [declared, taken] = [new Set(), new Set()];
  for (const file of program.getSourceFiles()) {
    const [, path] = join(file.fileName).split(folder + sep);
    const isPrivate = path !== undefined && !PUBLIC.test(path);
    const visit = (node) => {
      const name = node.name?.text;
      if (name && (isMember(node) || ts.isTypeElement(node)))
        (isPrivate && isMember(node) ? declared : taken).add(name);
      if (path !== undefined && !isPrivate && isProperty(node)) taken.add(node.text);
      if (path !== undefined && (ts.isStringLiteralLike(node) || ts.isRegularExpressionLiteral(node)))
        for (const [word] of node.text.matchAll(/^\w+$|(?<=\?<)\w+/g)) taken.add(word);
      // The keys of a table are data, which `Object.keys` gives out.
      if (path !== undefined && name && ts.isObjectLiteralElement(node) && isTable(node.parent)) taken.add(name);
      ts.forEachChild(node, visit);
    };
    const isTable = (object) => checker.getContextualType(object)?.getStringIndexType() !== undefined;
    visit(file);
  }
  return new RegExp(`^(?:${[...declared].filter((name) => !taken.has(name)).join('|')})$`);
}
