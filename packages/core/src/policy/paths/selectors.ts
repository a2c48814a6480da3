import type { Condition, Segment } from './segment.js';

/** A negative index counts from the end. */
export function addIndex(segment: Segment, index: number): void {
  if (index >= 0) segment.steps.push(index);
  else segment.conditions.push((step, node) => typeof step === 'number' && step === node.siblingCount() + index);
}

export function slice({ start, stop, step: stride = 1 }: { start?: number; stop?: number; step?: number }): Condition {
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
