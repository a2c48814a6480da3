import { isDeepStrictEqual } from 'node:util';
import { ConfigError, type Rule, type Strategy } from 'piimask';
import { type JsonSchema, reachable, readSchema, type SchemaNode, type Step } from './graph.js';

const MAX_PATHS = 10_000;

/** How sure it is that a path selects what the schema means. */
const EXACT = 0;
/** It selects the right place, but only some branches of the schema describe that place so. */
const CONDITIONAL = 1;
/** It selects more, because JSONPath cannot say "the other members" or "this cycle, any number of times". */
const WIDENED = 2;

interface Trail {
  path: string;
  fit: number;
}

export interface Mark extends Trail {
  strategy: Strategy;
  /** Where the schema gives the mark. */
  place: string;
}

/**
 * Gives a `path` rule for each place that the schema marks with `x-piimask`, as plain data.
 * Where a path cannot be exact it selects more, never less. A schema that cannot be read throws a `ConfigError`.
 */
export function rulesFromSchema(schema: JsonSchema): Rule[] {
  return marksOf(readSchema(schema)).map(toRule);
}

export function toRule({ path, strategy }: Mark): Rule {
  return { match: { type: 'path', value: path }, strategy };
}

/** The marks in the order in which their rules must be tried. */
export function marksOf(root: SchemaNode): Mark[] {
  const byPath = new Map<string, Mark>();
  for (const mark of new MarkFinder(root).marks) {
    // An exemption that reaches too far would switch the presets off there.
    if (isKeep(mark.strategy) && mark.fit !== EXACT) continue;
    const rival = byPath.get(mark.path);
    byPath.set(mark.path, rival ? stricter(rival, mark) : mark);
  }
  const marks = [...byPath.values()];
  const placed = marks.filter(({ fit }) => fit !== WIDENED);
  // Widened paths can overlap. There, hiding everything comes first, and then the path that says the most.
  const widened = marks
    .filter(({ fit }) => fit === WIDENED)
    .sort((a, b) => Number(isRedact(b.strategy)) - Number(isRedact(a.strategy)) || b.path.length - a.path.length);
  return [...placed.sort((a, b) => Number(isKeep(a.strategy)) - Number(isKeep(b.strategy))), ...widened];
}

function stricter(a: Mark, b: Mark): Mark {
  if (isKeep(a.strategy) !== isKeep(b.strategy)) return isKeep(a.strategy) ? b : a;
  return isDeepStrictEqual(a.strategy, b.strategy) ? a : { ...a, strategy: 'redact' };
}

export function isKeep(strategy: Strategy): boolean {
  return strategy === 'keep' || (typeof strategy === 'object' && strategy.type === 'keep');
}

function isRedact(strategy: Strategy): boolean {
  return strategy === 'redact' || (typeof strategy === 'object' && strategy.type === 'redact');
}

/**
 * Lists the paths from the root to each mark. Every cycle of the graph passes through a "head". A path that goes
 * round a cycle ends with a stretch that starts at a head and meets no other, so `..` and that stretch covers it.
 */
class MarkFinder {
  readonly marks: Mark[] = [];
  private readonly heads = new Set<SchemaNode>();
  private readonly leadsToMark = new Set<SchemaNode>();

  constructor(root: SchemaNode) {
    this.findHeads(root, new Set(), new Set());
    const nodes = reachable(root).reverse();
    for (let size = -1; size !== this.leadsToMark.size; ) {
      size = this.leadsToMark.size;
      for (const node of nodes) {
        const leads = [...node.same, ...node.inner].some((edge) => this.leadsToMark.has(edge.node));
        if (leads || node.mark !== undefined) this.leadsToMark.add(node);
      }
    }
    this.visit(root, { path: '$', fit: EXACT }, 'outside', false);
  }

  private findHeads(node: SchemaNode, open: Set<SchemaNode>, done: Set<SchemaNode>): void {
    if (open.has(node)) this.heads.add(node);
    if (open.has(node) || done.has(node)) return;
    open.add(node);
    for (const edge of [...node.same, ...node.inner]) this.findHeads(edge.node, open, done);
    open.delete(node);
    done.add(node);
  }

  /** @param overridden A mark beside a `$ref` has taken the place of this node's. */
  private visit(node: SchemaNode, trail: Trail, stage: Stage, overridden: boolean): void {
    if (!this.leadsToMark.has(node)) return;
    if (!this.heads.has(node) || stage === 'outside') {
      if (!overridden) this.add(node, trail);
      this.descend(node, trail, this.heads.has(node) ? 'first round' : stage, overridden);
      return;
    }
    // The head's own marks stand at the end of this stretch, not at the start of the next.
    for (const alike of overridden ? [] : alikes(node)) {
      this.add(alike, alike === node ? trail : { ...trail, fit: Math.max(trail.fit, CONDITIONAL) });
    }
    if (stage === 'later round') return;
    for (const head of reachable(node).filter((other) => this.heads.has(other))) {
      for (const alike of alikes(head))
        this.enterMembers(alike, { path: `${trail.path}..`, fit: WIDENED }, 'later round');
    }
  }

  private descend(node: SchemaNode, trail: Trail, stage: Stage, overridden: boolean): void {
    // A nullable schema is a union in form only.
    const branches = node.same.filter(({ by, node }) => by === 'branch' && node.keywords.type !== 'null');
    const isUnion = branches.length > 1 || !(node.keywords.anyOf ?? node.keywords.oneOf);
    for (const { node: alike, by } of node.same) {
      const fit = by === 'test' || (by === 'branch' && isUnion) ? Math.max(trail.fit, CONDITIONAL) : trail.fit;
      this.visit(alike, { ...trail, fit }, stage, overridden || (by === 'reference' && node.mark !== undefined));
    }
    this.enterMembers(node, trail, stage);
  }

  private enterMembers(node: SchemaNode, trail: Trail, stage: Stage): void {
    for (const { node: child, step } of node.inner) {
      const fit = selectsMore(step, node) ? WIDENED : trail.fit;
      this.visit(child, { path: extend(trail.path, step), fit }, stage, false);
      if (step.kind === 'pattern' || step.kind === 'otherMembers') this.shieldNeighbours(node, child, step, trail);
    }
  }

  /** A wildcard also selects declared properties, where its strategy might show more than the presets would. */
  private shieldNeighbours(owner: SchemaNode, wild: SchemaNode, wildStep: Step, trail: Trail): void {
    if (strategiesOf(wild).every((strategy) => isRedact(strategy) || isKeep(strategy))) return;
    for (const { node, step } of owner.inner) {
      if (step.kind !== 'name' || strategiesOf(node).length > 0) continue;
      if (wildStep.kind === 'pattern' && wildStep.pattern.test(step.name)) continue;
      this.add({ ...node, mark: 'redact' }, { path: extend(trail.path, step), fit: WIDENED });
    }
  }

  private add({ mark, place }: SchemaNode, trail: Trail): void {
    if (this.marks.length >= MAX_PATHS) throw new ConfigError('#', `has more than ${MAX_PATHS} paths to marked values`);
    if (mark !== undefined) this.marks.push({ ...trail, strategy: mark, place });
  }
}

type Stage = 'outside' | 'first round' | 'later round';

/** The node and all that describe the same value. */
function alikes(start: SchemaNode): Set<SchemaNode> {
  const found = new Set([start]);
  for (const { same } of found) for (const { node } of same) found.add(node);
  return found;
}

function strategiesOf(node: SchemaNode): Strategy[] {
  return [...alikes(node)].flatMap(({ mark }) => mark ?? []);
}

function selectsMore(step: Step, owner: SchemaNode): boolean {
  if (step.kind === 'elements') return 'contains' in owner.keywords || 'unevaluatedItems' in owner.keywords;
  if (step.kind !== 'otherMembers') return step.kind === 'pattern';
  return owner.inner.length > 1 || owner.same.length > 0 || 'unevaluatedProperties' in owner.keywords;
}

function extend(path: string, step: Step): string {
  switch (step.kind) {
    case 'name':
      if (!/^[A-Za-z_]\w*$/.test(step.name)) return `${path}[${JSON.stringify(step.name)}]`;
      return path.endsWith('..') ? path + step.name : `${path}.${step.name}`;
    case 'index':
      return `${path}[${step.index}]`;
    case 'elements':
      return step.from === 0 ? `${path}[*]` : `${path}[${step.from}:]`;
    default:
      return `${path}[*]`;
  }
}
