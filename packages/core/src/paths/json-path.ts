import type { JSONPathEnvironment, JSONValue, jsonpath } from 'json-p3';
import { ConfigError } from '../config/error.js';
import lazy from '../config/lazy.cjs';
import { regexFunction } from './regex-functions.js';
import type { Condition, Segment } from './segment.js';

let environment: JSONPathEnvironment | undefined;

function createEnvironment(): JSONPathEnvironment {
  // The library's default of 50 levels is below `maxDepth`.
  const created = new (lazy.jsonPath().JSONPathEnvironment)({ maxRecursionDepth: 1024 });
  created.functionRegister.set('match', regexFunction(true));
  created.functionRegister.set('search', regexFunction(false));
  return created;
}

/** Reads an RFC 9535 query. */
export function parseJsonPath(path: string, place: string): Segment[] {
  environment ??= createEnvironment();
  let query: jsonpath.JSONPathQuery;
  try {
    query = environment.compile(path);
  } catch (error) {
    // The library ends its message with a piece of the query, which may hold a value to compare with.
    const { message, token } = error as Partial<jsonpath.JSONPathError>;
    const reason = String(message).replace(/ \('.*$/s, '');
    const hint = /^\$\w/.test(path) ? '; write a key that starts with "$" as ["$key"]' : '';
    throw new ConfigError(place, `invalid JSONPath at character ${(token?.index ?? 0) + 1}: ${reason}${hint}`);
  }
  return query.segments.map(toSegment);
}

function toSegment(source: jsonpath.JSONPathSegment): Segment {
  const { selectors, TokenKind } = lazy.jsonPath().jsonpath;
  const segment: Segment = {
    descendant: source.token.kind === TokenKind.DDOT,
    wildcard: false,
    steps: [],
    conditions: [],
  };
  for (const selector of source.selectors) {
    if (selector instanceof selectors.NameSelector) segment.steps.push(selector.name);
    else if (selector instanceof selectors.SliceSelector) segment.conditions.push(slice(selector));
    else if (selector instanceof selectors.FilterSelector) segment.conditions.push(filter(selector));
    else if (!(selector instanceof selectors.IndexSelector)) segment.wildcard = true;
    else if (selector.index >= 0) segment.steps.push(selector.index);
    else segment.conditions.push(fromEnd(selector.index));
  }
  return segment;
}

function fromEnd(index: number): Condition {
  return (step, node) => typeof step === 'number' && step === node.siblingCount() + index;
}

function slice({ start, stop, step: stride = 1 }: jsonpath.selectors.SliceSelector): Condition {
  const needsLength = stride < 0 || (start ?? 0) < 0 || (stop ?? 0) < 0;
  return (step, node) => {
    if (typeof step !== 'number' || stride === 0) return false;
    const length = needsLength ? node.siblingCount() : Number.POSITIVE_INFINITY;
    const absolute = (index: number): number => (index < 0 ? length + index : index);
    if (stride > 0) {
      const first = Math.max(absolute(start ?? 0), 0);
      return step >= first && step < absolute(stop ?? length) && (step - first) % stride === 0;
    }
    const first = Math.min(absolute(start ?? -1), length - 1);
    return step <= first && (stop === undefined || step > absolute(stop)) && (first - step) % stride === 0;
  };
}

function filter({ expression, environment }: jsonpath.selectors.FilterSelector): Condition {
  rememberRootQueries(expression);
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

/** A `$` query has one answer for a record. Asked again for each element, `$..x` would take quadratic time. */
function rememberRootQueries(expression: jsonpath.expressions.FilterExpression): void {
  const { expressions } = lazy.jsonPath().jsonpath;
  if (expression instanceof expressions.RootQuery) {
    const answers = new WeakMap<object, jsonpath.JSONPathNodeList>();
    expression.evaluate = ({ rootValue }) => {
      const answer = answers.get(rootValue as object) ?? expression.path.query(rootValue);
      if (typeof rootValue === 'object' && rootValue !== null) answers.set(rootValue, answer);
      return answer;
    };
  }
  for (const part of Object.values(expression).flat()) {
    if (part instanceof expressions.FilterExpression) rememberRootQueries(part);
  }
}
