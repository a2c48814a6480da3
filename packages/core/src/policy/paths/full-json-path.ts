import type { JSONPathEnvironment, JSONValue, jsonpath } from 'json-p3';
import { ConfigError } from '../../config/error.js';
import { libraries } from '../../platform/index.js';
import { regexFunction } from './regex-functions.js';
import type { Condition, Segment } from './segment.js';
import { addIndex, slice } from './selectors.js';

type Library = typeof import('json-p3');

let environment: JSONPathEnvironment | undefined;

function createEnvironment(library: Library): JSONPathEnvironment {
  // The library's default of 50 levels is below `maxDepth`.
  const created = new library.JSONPathEnvironment({ maxRecursionDepth: 1024 });
  created.functionRegister.set('match', regexFunction(library, true));
  created.functionRegister.set('search', regexFunction(library, false));
  return created;
}

/** Reads any RFC 9535 query, with the library. */
export function parseFullJsonPath(library: Library, path: string, place: string): Segment[] {
  // The regex of `match()` or `search()` can come from the record, so it cannot be checked for safety here.
  if (/\b(?:match|search)\(/.test(path) && !libraries.re2()) {
    throw new ConfigError(place, "match() and search() could stall on a long text; add `import 'piimask/re2'`");
  }
  environment ??= createEnvironment(library);
  let query: jsonpath.JSONPathQuery;
  try {
    query = environment.compile(path);
  } catch (error) {
    // Cut the piece of the query that ends the library's message: it may hold a value that a filter compares with.
    const { message, token } = error as Partial<jsonpath.JSONPathError>;
    const reason = String(message).replace(/ \('.*$/s, '');
    const hint = /^\$\w/.test(path) ? '; write a key that starts with "$" as ["$key"]' : '';
    throw new ConfigError(place, `invalid JSONPath at character ${(token?.index ?? 0) + 1}: ${reason}${hint}`);
  }
  return query.segments.map((segment) => toSegment(library, segment));
}

function toSegment(library: Library, source: jsonpath.JSONPathSegment): Segment {
  const { selectors, TokenKind } = library.jsonpath;
  const segment: Segment = {
    descendant: source.token.kind === TokenKind.DDOT,
    wildcard: false,
    steps: [],
    conditions: [],
  };
  for (const selector of source.selectors) {
    if (selector instanceof selectors.NameSelector) segment.steps.push(selector.name);
    else if (selector instanceof selectors.SliceSelector) segment.conditions.push(slice(selector));
    else if (selector instanceof selectors.FilterSelector) segment.conditions.push(filter(library, selector));
    else if (!(selector instanceof selectors.IndexSelector)) segment.wildcard = true;
    else addIndex(segment, selector.index);
  }
  return segment;
}

function filter(library: Library, { expression, environment }: jsonpath.selectors.FilterSelector): Condition {
  rememberRootQueries(library, expression);
  return (_, node) =>
    expression.evaluate({
      environment,
      get currentValue() {
        return node.value() as JSONValue;
      },
      get rootValue() {
        return node.root() as JSONValue;
      },
    });
}

/** Caches the result of each `$` query per record. Run again for each element, `$..x` would take quadratic time. */
function rememberRootQueries(library: Library, expression: jsonpath.expressions.FilterExpression): void {
  const { expressions } = library.jsonpath;
  if (expression instanceof expressions.RootQuery) {
    const answers = new WeakMap<object, jsonpath.JSONPathNodeList>();
    expression.evaluate = ({ rootValue }) => {
      const answer = answers.get(rootValue as object) ?? expression.path.query(rootValue);
      if (typeof rootValue === 'object' && rootValue !== null) answers.set(rootValue, answer);
      return answer;
    };
  }
  for (const part of Object.values(expression).flat()) {
    if (part instanceof expressions.FilterExpression) rememberRootQueries(library, part);
  }
}
