// Leaves the catalog's examples out of the bundles. They are for the tests and the docs, and some look like real tokens.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

const LEFT_OUT = new Set(['examples', 'counterExamples', 'provider', 'country']);

function withoutExamples(path) {
  const text = readFileSync(path, 'utf8');
  let result = '';
  let copied = 0;
  const visit = (node) => {
    if (ts.isPropertyAssignment(node) && LEFT_OUT.has(node.name.text)) {
      result += text.slice(copied, node.pos);
      copied = node.end + Number(text[node.end] === ',');
    } else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest));
  return result + text.slice(copied);
}

const stripped = new Map();

export const noExamples = {
  name: 'no-examples',
  setup({ onLoad }) {
    onLoad({ filter: /[\\/]src[\\/]catalog[\\/].*\.ts$/ }, ({ path }) => {
      if (!stripped.has(path)) stripped.set(path, withoutExamples(path));
      return { contents: stripped.get(path), loader: 'ts' };
    });
  },
};
