import { parseJsonPath } from './json-path.js';
import { parsePinoPath } from './pino-syntax.js';
import type { Condition, Segment } from './segment.js';
import type { PathNode, PathState } from './state.js';

/** A point in one path: before `segment`, or at the end. The next point of the same path has the next index. */
interface Point {
  id: number;
  segment: Segment | undefined;
}

/** How many points and transitions the cached states may hold in all before the cache is cleared. */
const MAX_WEIGHT = 1_000_000;

function formsOf(path: string, place: string): Segment[][] {
  return path.trimStart().startsWith('$') ? [parseJsonPath(path, place)] : parsePinoPath(path, place);
}

/** The last named keys of the paths: one is at or above every selected node. Undefined if some path names no key. */
export function lastKeysOf(paths: readonly { path: string; place: string }[]): Set<string> | undefined {
  const isNamed = ({ wildcard, conditions, steps }: Segment): boolean =>
    !wildcard && conditions.length === 0 && steps.every((step) => typeof step === 'string' && /[a-z]{2}/i.test(step));
  const last = paths.flatMap(({ path, place }) => formsOf(path, place)).map((segments) => segments.findLast(isNamed));
  return last.includes(undefined) ? undefined : new Set(last.flatMap((segment) => segment?.steps as string[]));
}

/** Compiles paths into one automaton, and returns its state at the root of a record. */
export function compilePaths(paths: readonly { path: string; id: number; place: string }[]): PathState {
  const points: Point[] = [];
  const starts: number[] = [];
  for (const { path, id, place } of paths) {
    for (const segments of formsOf(path, place)) {
      starts.push(points.length);
      points.push(...[...segments, undefined].map((segment) => ({ id, segment })));
    }
  }
  return new Machine(points, starts).root;
}

/** The subset construction, done only for the states that records reach. */
class Machine {
  readonly points: readonly Point[];
  readonly root: State;
  private readonly states = new Map<string, State>();
  private weight = 0;

  constructor(points: readonly Point[], starts: number[]) {
    this.points = points;
    this.root = this.stateOf(starts);
  }

  stateOf(indexes: number[]): State {
    const sorted = [...new Set(indexes)].sort((a, b) => a - b);
    const key = sorted.join();
    let state = this.states.get(key);
    if (!state) {
      this.spend(sorted.length);
      state = new State(this, sorted);
      this.states.set(key, state);
    }
    return state;
  }

  spend(weight: number): void {
    this.weight += weight;
    if (this.weight <= MAX_WEIGHT) return;
    for (const [key, state] of this.states) {
      state.forget();
      if (state !== this.root) this.states.delete(key);
    }
    this.weight = 0;
  }
}

/** Where one step leads. `null` is the dead end, and `undefined` is not yet known. */
interface Edge {
  /** The points that this step reaches, besides those that every step does. */
  readonly reached: number[];
  target: State | null | undefined;
  /** Caches the target state for each set of conditions that held. */
  conditional: Map<string, State> | undefined;
}

interface Table {
  /** Edges only for the steps that a path names, so the table does not grow with the keys in a log. */
  readonly named: Map<string | number, Edge>;
  readonly other: Edge;
  readonly always: number[];
  readonly conditions: { holds: Condition; reached: number }[];
}

class State implements PathState {
  readonly matches: readonly number[];
  private readonly machine: Machine;
  private readonly indexes: readonly number[];
  private table: Table | undefined;

  constructor(machine: Machine, indexes: readonly number[]) {
    this.machine = machine;
    this.indexes = indexes;
    const ended = indexes.map((index) => machine.points[index]).filter((point) => !point.segment);
    this.matches = [...new Set(ended.map((point) => point.id))].sort((a, b) => a - b);
  }

  child(step: string | number, node: PathNode): PathState | undefined {
    const table = this.table ?? this.buildTable();
    const edge = table.named.get(step) ?? table.other;
    if (table.conditions.length > 0) {
      const passed = table.conditions.filter(({ holds }) => holds(step, node)).map(({ reached }) => reached);
      if (passed.length > 0) return this.conditionalTarget(table, edge, passed);
    }
    if (edge.target === undefined) {
      const reached = [...table.always, ...edge.reached];
      edge.target = reached.length > 0 ? this.machine.stateOf(reached) : null;
    }
    return edge.target ?? undefined;
  }

  forget(): void {
    this.table = undefined;
  }

  private conditionalTarget(table: Table, edge: Edge, passed: number[]): State {
    const key = passed.join();
    edge.conditional ??= new Map();
    let target = edge.conditional.get(key);
    if (!target) {
      this.machine.spend(passed.length);
      target = this.machine.stateOf([...table.always, ...edge.reached, ...passed]);
      edge.conditional.set(key, target);
    }
    return target;
  }

  private buildTable(): Table {
    const table: Table = { named: new Map(), other: newEdge(), always: [], conditions: [] };
    for (const index of this.indexes) {
      const { segment } = this.machine.points[index];
      if (!segment) continue;
      if (segment.descendant) table.always.push(index);
      if (segment.wildcard) table.always.push(index + 1);
      for (const holds of segment.conditions) table.conditions.push({ holds, reached: index + 1 });
      for (const step of segment.steps) {
        const edge = table.named.get(step) ?? newEdge();
        edge.reached.push(index + 1);
        table.named.set(step, edge);
      }
    }
    this.machine.spend(table.named.size * 4);
    this.table = table;
    return table;
  }
}

function newEdge(): Edge {
  return { reached: [], target: undefined, conditional: undefined };
}
