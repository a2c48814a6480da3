import type { SchemaNode, Step } from './graph.js';
import { isKeep } from './rules.js';

type JsonType = 'string' | 'number' | 'boolean' | 'object' | 'array';

const OBJECT_KEYWORDS = ['properties', 'patternProperties', 'additionalProperties', 'unevaluatedProperties'];
const ARRAY_KEYWORDS = ['items', 'prefixItems'];

/**
 * What may be written at one place: all that any branch of the schema declares there.
 * Branches are merged, not chosen, since choosing would fail on the very values that do not fit.
 */
export class Shape {
  /** The declared properties, in the schema's order. */
  readonly names: readonly string[];
  /** Whether members beyond `names` may be written. */
  readonly hasOthers: boolean;
  readonly marked: boolean;
  /** Unset where the schema names no type. */
  readonly types: ReadonlySet<JsonType> | undefined;
  private readonly edges: readonly { owner: SchemaNode; node: SchemaNode; step: Step }[];
  private readonly tupleLength: number;
  /** Only declared names and indexes are remembered, so the data cannot make this grow. */
  private readonly known = new Map<string | number, Shape | undefined>();

  static of(root: SchemaNode): Shape {
    return new Shape(withAlikes([root]), false, { ids: new Map(), shapes: new Map() });
  }

  /** @param open The schema allows anything here in so many words, as `additionalProperties: true` does. */
  private constructor(
    nodes: readonly SchemaNode[],
    private readonly open: boolean,
    private readonly family: { ids: Map<SchemaNode, number>; shapes: Map<string, Shape> },
  ) {
    this.edges = nodes.flatMap((owner) => owner.inner.map((edge) => ({ owner, ...edge })));
    const steps = this.edges.filter(({ node }) => !isNever(node)).map(({ step }) => step);
    this.names = [...new Set(steps.flatMap((step) => (step.kind === 'name' ? [step.name] : [])))];
    this.hasOthers = open || steps.some(({ kind }) => kind === 'pattern' || kind === 'otherMembers');
    this.tupleLength = Math.max(0, ...this.edges.map(({ step }) => (step.kind === 'index' ? step.index + 1 : 0)));
    this.marked = nodes.some(({ mark }) => mark !== undefined && !isKeep(mark));
    const typed = nodes.flatMap((node) => typesOf(node) ?? []);
    this.types = nodes.some((node) => typesOf(node)) ? new Set(typed) : undefined;
  }

  /** The shape of a member, or `undefined` if it is not to be written. */
  member(name: string): Shape | undefined {
    if (this.known.has(name)) return this.known.get(name);
    const listed = this.edges.filter(
      ({ step }) =>
        (step.kind === 'name' && step.name === name) || (step.kind === 'pattern' && step.pattern.test(name)),
    );
    const others = this.edges.filter(
      ({ step, owner }) => step.kind === 'otherMembers' && !listed.some((edge) => edge.owner === owner),
    );
    const nodes = [...listed, ...others].map(({ node }) => node).filter((node) => !isNever(node));
    const isDeclared = this.names.includes(name);
    const shape = nodes.length > 0 || this.open ? this.child(nodes, !isDeclared) : undefined;
    if (isDeclared) this.known.set(name, shape);
    return shape;
  }

  /** The shape of an element, or `undefined` past the end of a tuple. */
  element(position: number): Shape | undefined {
    const index = Math.min(position, this.tupleLength);
    if (!this.known.has(index)) {
      const edges = this.edges.filter(
        ({ step }) =>
          (step.kind === 'index' && step.index === index) || (step.kind === 'elements' && step.from <= index),
      );
      const nodes = edges.map(({ node }) => node).filter((node) => !isNever(node));
      const isPlainList = edges.length === 0 && this.tupleLength === 0;
      this.known.set(index, nodes.length > 0 || isPlainList ? this.child(nodes, this.open) : undefined);
    }
    return this.known.get(index);
  }

  private child(roots: SchemaNode[], mayOpen: boolean): Shape {
    const { ids, shapes } = this.family;
    const nodes = withAlikes(roots);
    for (const node of nodes) if (!ids.has(node)) ids.set(node, ids.size);
    const open = mayOpen && nodes.every((node) => typesOf(node) === undefined);
    const key = `${open} ${nodes.map((node) => ids.get(node)).sort()}`;
    const shape = shapes.get(key) ?? new Shape(nodes, open, this.family);
    shapes.set(key, shape);
    return shape;
  }
}

/** `if` and `not` test a value; they declare nothing. */
function withAlikes(roots: SchemaNode[]): SchemaNode[] {
  const found = new Set(roots);
  for (const { same } of found) for (const { node, by } of same) if (by !== 'test') found.add(node);
  return [...found];
}

function isNever({ keywords: { type, not } }: SchemaNode): boolean {
  const refusesAll = not === true || (typeof not === 'object' && not !== null && Object.keys(not).length === 0);
  return refusesAll || (Array.isArray(type) && type.length === 0);
}

function typesOf({ keywords }: SchemaNode): JsonType[] | undefined {
  if (keywords.type !== undefined) {
    return [keywords.type].flat().map((type) => (type === 'integer' ? 'number' : type) as JsonType);
  }
  if ('const' in keywords || Array.isArray(keywords.enum)) {
    const values = Array.isArray(keywords.enum) ? keywords.enum : [keywords.const];
    return values
      .filter((value) => value !== null)
      .map((value) => (Array.isArray(value) ? 'array' : typeof value) as JsonType);
  }
  if (OBJECT_KEYWORDS.some((keyword) => keyword in keywords)) return ['object'];
  return ARRAY_KEYWORDS.some((keyword) => keyword in keywords) ? ['array'] : undefined;
}
