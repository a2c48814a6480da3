import type { Failure } from '../config/types.js';
import type { SafePattern } from '../regex/pattern.js';
import type { CompiledStrategy } from '../strategies/compiled.js';
import type { KeyKind } from './names/kinds.js';

export interface CompiledRule {
  /** The rule's position in the order in which rules are tried, and in the counts. */
  readonly index: number;
  readonly name: string;
  readonly strategy: CompiledStrategy;
  readonly valuePattern: SafePattern | undefined;
  /** The rule's condition, which is called with the whole record as plain data. */
  readonly when: ((record: unknown) => boolean) | undefined;
  /** Set on a preset's rule for keys. */
  readonly kind: KeyKind | undefined;
  /** Whether the rule is inherited from a key above the value's own. */
  readonly isInherited: boolean;
  /** The rule as it applies to the members of an object: itself, a narrower one, or none if it stops there. */
  onMembers: CompiledRule | undefined;
  /** Set on the fallback rules that hide a value when a matcher or a detector has failed. */
  readonly failure: Failure['source'] | undefined;
}

export const NO_RULES: readonly CompiledRule[] = [];

/** Joins two lists of rules, in the order in which they are tried. */
export function mergeRules(a: readonly CompiledRule[], b: readonly CompiledRule[]): readonly CompiledRule[] {
  if (a.length === 0 || b.length === 0) return a.length === 0 ? b : a;
  return [...new Set([...a, ...b])].sort((x, y) => x.index - y.index);
}
