import { ConfigError, type Strategy } from 'piimask';
import { isKeywords, type Keywords, MAP_KEYWORDS, MARK, SchemaIndex } from './references.js';

/** A JSON Schema, from draft 4 to 2020-12. */
export type JsonSchema = object | boolean;

/** How a schema applies to the members or elements of a value. */
export type Step =
  | { kind: 'name'; name: string }
  | { kind: 'index'; index: number }
  | { kind: 'pattern'; pattern: RegExp }
  /** The members that no name or pattern beside it covers. */
  | { kind: 'otherMembers' }
  | { kind: 'elements'; from: number };

/** One schema, with its references resolved. Nodes form a graph, which may have cycles. */
export interface SchemaNode {
  /** For errors: a JSON Pointer such as `#/properties/email`. */
  readonly place: string;
  readonly keywords: Readonly<Record<string, unknown>>;
  readonly mark: Strategy | undefined;
  /** The schemas that describe the same value. */
  readonly same: { node: SchemaNode; by: 'reference' | 'all' | 'branch' | 'test' }[];
  readonly inner: { node: SchemaNode; step: Step }[];
}

/** Reads a schema into a graph. Whatever could make a mark go unseen is a `ConfigError`. */
export function readSchema(root: JsonSchema): SchemaNode {
  if (isKeywords(root) && ('_zod' in root || '_def' in root)) {
    throw new ConfigError('#', 'is a Zod schema; pass z.toJSONSchema(schema)');
  }
  const index = new SchemaIndex(root);
  const nodes = new Map<object, SchemaNode>();

  const read = (schema: unknown, fallbackPlace: string): SchemaNode => {
    const keywords = schema === true ? {} : schema === false ? { type: [] } : schema;
    if (!isKeywords(keywords)) throw new ConfigError(fallbackPlace, 'must be a schema: an object or a boolean');
    const known = nodes.get(keywords);
    if (known) return known;
    const place = index.placeOf(keywords) ?? fallbackPlace;
    const node: SchemaNode = { place, keywords, mark: markOf(keywords, place), same: [], inner: [] };
    nodes.set(keywords, node);

    if (keywords.$ref !== undefined) {
      node.same.push({ node: read(index.resolve(keywords, place), `${place}/$ref`), by: 'reference' });
    }
    const each = (keyword: string, add: (child: SchemaNode, name: string) => void): void => {
      const value = keywords[keyword];
      if (value === undefined) return;
      if (!MAP_KEYWORDS.has(keyword) && !Array.isArray(value)) {
        add(read(value, `${place}/${keyword}`), '');
        return;
      }
      if (typeof value !== 'object' || value === null)
        throw new ConfigError(`${place}/${keyword}`, 'must be an object');
      for (const [name, child] of Object.entries(value)) {
        if (keyword === 'dependencies' && Array.isArray(child)) continue;
        add(read(child, `${place}/${keyword}/${name}`), name);
      }
    };
    link(node, each);
    return node;
  };
  return read(root, '#');
}

function link(node: SchemaNode, each: (keyword: string, add: (child: SchemaNode, name: string) => void) => void): void {
  const { keywords, place, same, inner } = node;
  each('allOf', (node) => same.push({ node, by: 'all' }));
  for (const keyword of ['anyOf', 'oneOf', 'then', 'else', 'dependentSchemas', 'dependencies']) {
    each(keyword, (node) => same.push({ node, by: 'branch' }));
  }
  for (const keyword of ['if', 'not']) each(keyword, (node) => same.push({ node, by: 'test' }));

  each('properties', (node, name) => inner.push({ node, step: { kind: 'name', name } }));
  each('patternProperties', (node, source) =>
    inner.push({ node, step: { kind: 'pattern', pattern: compilePattern(source, `${place}/patternProperties`) } }),
  );
  for (const keyword of ['additionalProperties', 'unevaluatedProperties']) {
    each(keyword, (node) => inner.push({ node, step: { kind: 'otherMembers' } }));
  }

  const tuple = [keywords.prefixItems, keywords.items].find(Array.isArray)?.length ?? 0;
  for (const keyword of ['prefixItems', 'items', 'additionalItems', 'unevaluatedItems', 'contains']) {
    const from = keyword === 'contains' ? 0 : tuple;
    each(keyword, (node, index) =>
      inner.push({ node, step: index === '' ? { kind: 'elements', from } : { kind: 'index', index: Number(index) } }),
    );
  }

  for (const keyword of ['$dynamicRef', '$recursiveRef']) {
    if (keyword in keywords) throw new ConfigError(`${place}/${keyword}`, 'is not supported; use $ref');
  }
  for (const keyword of ['propertyNames', 'contentSchema']) {
    each(keyword, (child) => {
      if (reachable(child).some(({ mark }) => mark !== undefined)) {
        throw new ConfigError(
          `${place}/${keyword}`,
          `a path cannot reach an ${MARK} here; mark the value that holds it`,
        );
      }
    });
  }
}

/** The node and every node that it leads to. */
export function reachable(start: SchemaNode): SchemaNode[] {
  const found = new Set([start]);
  for (const { same, inner } of found) for (const { node } of [...same, ...inner]) found.add(node);
  return [...found];
}

/** The mark in another spelling, or with one letter missing, added, wrong or swapped. */
function looksLikeMark(keyword: string): boolean {
  const [word, right] = [keyword.toLowerCase().replace(/^x|[-_]/g, ''), 'piimask'];
  const lessOne = (text: string): string[] => [text, ...[...text].map((_, i) => text.slice(0, i) + text.slice(i + 1))];
  return word.length <= right.length + 1 && lessOne(word).some((each) => lessOne(right).includes(each));
}

function markOf(keywords: Keywords, place: string): Strategy | undefined {
  for (const keyword of Object.keys(keywords)) {
    if (keyword !== MARK && looksLikeMark(keyword)) {
      throw new ConfigError(`${place}/${keyword}`, `unknown keyword; did you mean "${MARK}"?`);
    }
  }
  const mark = keywords[MARK];
  if (mark === undefined || mark === false) return undefined;
  if (mark === true) return 'redact';
  if (typeof mark === 'string' || typeof mark === 'function' || isKeywords(mark)) return mark as Strategy;
  throw new ConfigError(`${place}/${MARK}`, 'must be a strategy, such as "redact"');
}

function compilePattern(source: string, place: string): RegExp {
  for (const flags of ['u', '']) {
    try {
      return new RegExp(source, flags);
    } catch {
      // Unicode mode refuses common spellings such as `\-`.
    }
  }
  throw new ConfigError(place, 'has a key that is not a regular expression');
}
