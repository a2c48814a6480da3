// Leaves the catalog's examples out of the bundles. They are for the tests and the docs, and some look like real tokens.
// The spaces and line ends that make its lists of words readable go too.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

const LEFT_OUT = new Set(['examples', 'counterExamples', 'provider', 'country', 'says']);

const HOLDS_LISTS = /[\\/](?:words[\\/]\w+|ids[\\/][\w-]+|people|streets|shapes|phrasings|status-words)\.ts$/;

/** A source file with some nodes changed. `change` gives a node's new text, or nothing to look inside it. */
function rewritten(path, change) {
  const text = readFileSync(path, 'utf8');
  let result = '';
  let copied = 0;
  const visit = (node) => {
    const changed = change(node, text.slice(node.pos, node.end));
    if (changed === undefined) return void ts.forEachChild(node, visit);
    result += text.slice(copied, node.pos) + changed;
    copied = node.end + Number(changed === '' && text[node.end] === ',');
  };
  visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
  return result + text.slice(copied);
}

function withoutExamples(path) {
  return rewritten(path, (node, written) => {
    const name = ts.isPropertyAssignment(node) ? node.name.text : undefined;
    // Only the docs name a phrasing or a spare.
    if (LEFT_OUT.has(name) || (name === 'id' && /(?:phrasings|spares)\.ts$/.test(path))) return '';
    const isList =
      ts.isStringLiteralLike(node) &&
      HOLDS_LISTS.test(path) &&
      !ts.isTaggedTemplateExpression(node.parent) &&
      (!path.endsWith('phrasings.ts') || node.parent.name?.text === 'words');
    return isList ? written.replace(/,\s+/g, ',').replace(/\n +/g, ' ') : undefined;
  });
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

/** Only the JSON Schema shows the descriptions of the options, and it is made with the build for Node.js. */
export const noDescriptions = {
  name: 'no-descriptions',
  setup({ onLoad }) {
    const isDescription = (node) =>
      ts.isCallExpression(node.parent) &&
      /^(?:about|option)$/.test(node.parent.expression.getText()) &&
      node.parent.arguments[1] === node;
    onLoad({ filter: /[\\/]config[\\/]schema\.ts$/ }, ({ path }) => ({
      contents: rewritten(path, (node) => (node.parent && isDescription(node) ? "''" : undefined)),
      loader: 'ts',
    }));
  },
};
