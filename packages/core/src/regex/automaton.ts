import type { AST } from '@eslint-community/regexpp';
import { type CharSet, charSetOf } from './char-set.js';

/** Positions, each with the number of ways in which a backtracking engine can get there without reading. */
export type Ways = Map<Position, number>;

/** One character of an expression (Glushkov's construction), with counted repeats written out. */
export interface Position {
  readonly id: number;
  readonly chars: CharSet;
  readonly next: Ways;
  /** The match can end here with no assertion left to check, so an engine that gets here never backtracks. */
  certain: boolean;
}

export interface Automaton {
  /** The first position is the start state. */
  readonly positions: readonly Position[];
  /** The expression has a loop inside a lookbehind, where comparing the characters of two paths says nothing. */
  readonly looksFarBehind: boolean;
}

interface Fragment {
  first: Ways;
  last: Ways;
  /** The number of ways to match the empty string. */
  empty: number;
  /** The positions of `last` at which the fragment can end with no assertion to check; the same for an empty match. */
  certain: Position[];
  certainEmpty: boolean;
}

const MAX_COPIES = 100;
const MAX_WORK = 300_000;
const NOTHING: Fragment = { first: new Map(), last: new Map(), empty: 1, certain: [], certainEmpty: true };
const CHECK: Fragment = { ...NOTHING, certainEmpty: false };

class Unmodelled extends Error {}

/**
 * Models every path that a backtracking engine may try, and some that it will not: assertions are taken to hold.
 * Gives `undefined` for an expression that is too large, or that uses modifiers or classes of strings.
 */
export function buildAutomaton(pattern: AST.Pattern, flags: string): Automaton | undefined {
  const builder = new Builder(flags);
  try {
    const start = builder.position([]);
    const body = builder.choice(pattern.alternatives, false);
    builder.join(builder.join(start, body), builder.position([]));
    for (const position of body.certain) position.certain = true;
    return builder;
  } catch (error) {
    if (error instanceof Unmodelled) return undefined;
    throw error;
  }
}

class Builder implements Automaton {
  readonly positions: Position[] = [];
  looksFarBehind = false;
  private readonly flags: string;
  private readonly copying = new Set<AST.Node>();
  private work = 0;

  constructor(flags: string) {
    this.flags = flags;
  }

  position(chars: CharSet): Fragment {
    this.spend(20);
    const position: Position = { id: this.positions.length, chars, next: new Map(), certain: false };
    this.positions.push(position);
    const ways = new Map([[position, 1]]);
    return { first: ways, last: ways, empty: 0, certain: [position], certainEmpty: false };
  }

  join(a: Fragment, b: Fragment): Fragment {
    this.link(a.last, b.first);
    return {
      first: this.sum(a.first, b.first, a.empty),
      last: this.sum(b.last, a.last, b.empty),
      empty: a.empty * b.empty,
      certain: b.certainEmpty ? [...a.certain, ...b.certain] : b.certain,
      certainEmpty: a.certainEmpty && b.certainEmpty,
    };
  }

  choice(alternatives: readonly AST.Alternative[], backward: boolean): Fragment {
    const parts = alternatives.map(({ elements }) =>
      (backward ? elements.toReversed() : elements).reduce(
        (before, element) => this.join(before, this.element(element, backward)),
        NOTHING,
      ),
    );
    return {
      first: new Map(parts.flatMap((part) => [...part.first])),
      last: new Map(parts.flatMap((part) => [...part.last])),
      empty: parts.reduce((total, part) => total + part.empty, 0),
      certain: parts.flatMap((part) => part.certain),
      certainEmpty: parts.some((part) => part.certainEmpty),
    };
  }

  private element(node: AST.Element, backward: boolean): Fragment {
    this.spend(1);
    switch (node.type) {
      case 'Group':
        if (node.modifiers) throw new Unmodelled();
        return this.choice(node.alternatives, backward);
      case 'CapturingGroup':
        return this.choice(node.alternatives, backward);
      case 'Quantifier':
        return this.repeat(node, backward);
      case 'Backreference':
        return this.backreference(node, backward);
      case 'Assertion': {
        if (node.kind !== 'lookahead' && node.kind !== 'lookbehind') return CHECK;
        // A lookaround is a dead-end branch: the engine runs it, and then goes on from where it was.
        const road = this.join(this.choice(node.alternatives, node.kind === 'lookbehind'), this.position([]));
        return { ...CHECK, first: road.first };
      }
      default:
        if (this.flags.includes('v') && /\\q\{|\\p\{\w*Emoji/.test(node.raw)) throw new Unmodelled();
        return this.position(charSetOf(node, this.flags));
    }
  }

  private repeat({ element, min, max }: AST.Quantifier, backward: boolean): Fragment {
    const copy = (): Fragment => this.element(element, backward);
    const loops = max > MAX_COPIES;
    if (loops && backward) this.looksFarBehind = true;
    let result = NOTHING;
    for (let i = 0; i < Math.min(min, MAX_COPIES); i++) result = this.join(result, copy());

    // Past the minimum, the engine rejects an iteration that matches the empty string.
    let rest = NOTHING;
    if (loops) {
      const body = copy();
      this.link(body.last, body.first);
      rest = optional(body);
    } else {
      for (let i = min; i < max; i++) rest = optional(this.join({ ...copy(), empty: 0, certainEmpty: false }, rest));
    }
    result = this.join(result, rest);
    return min > MAX_COPIES ? this.join(result, CHECK) : result;
  }

  /** Models a backreference as a copy of its group, which is optional if the group may not have matched. */
  private backreference(node: AST.Backreference, backward: boolean): Fragment {
    if (node.ambiguous) throw new Unmodelled();
    const group = node.resolved;
    if (this.copying.has(group)) return CHECK;
    this.copying.add(group);
    const copy = this.choice(group.alternatives, backward);
    this.copying.delete(group);
    const isSet =
      !backward && group.parent.type === 'Alternative' && group.end <= node.start && node.end <= group.parent.end;
    return this.join(isSet ? copy : optional(copy), CHECK);
  }

  private link(from: Ways, to: Ways): void {
    this.spend(from.size * to.size);
    for (const [source, a] of from) {
      for (const [target, b] of to) source.next.set(target, (source.next.get(target) ?? 0) + a * b);
    }
  }

  private sum(a: Ways, b: Ways, timesB: number): Ways {
    if (timesB === 0 || b.size === 0) return a;
    this.spend(a.size + b.size);
    const result = new Map(a);
    for (const [position, ways] of b) result.set(position, (result.get(position) ?? 0) + ways * timesB);
    return result;
  }

  private spend(work: number): void {
    this.work += work;
    if (this.work > MAX_WORK) throw new Unmodelled();
  }
}

function optional(fragment: Fragment): Fragment {
  return { ...fragment, empty: 1, certainEmpty: true };
}
