import { freeKernel } from '../../packages/core/src/record/kernel.js';
import { kernelInstance } from '../../packages/core/src/scan/kernel/instance.js';

export const kernel = freeKernel();

export function withoutKernel<T>(work: () => T): T {
  if (!kernel) return work();
  const instance = kernelInstance();
  kernel.busy = true;
  // As for a text that is too long for it, the plain pass then runs.
  instance.candidatesIn = () => undefined;
  try {
    return work();
  } finally {
    kernel.busy = false;
    delete instance.candidatesIn;
  }
}

/** The candidates of a pass, in an order that does not depend on how it found them. */
export const sorted = ({ triples, to }) =>
  Array.from({ length: to / 3 }, (_, i) => triples.slice(3 * i, 3 * i + 3).join()).sort();

/** A masker's output and what it has counted for it. The totals would keep a failure from shrinking to its input. */
export function counted(masker, work: () => string) {
  const totals = ({ masks, limits, ...rest }) => ({ ...masks, ...limits, ...rest });
  const before = totals(masker.stats());
  const output = work();
  const added = Object.entries(totals(masker.stats())).map(([name, total]) => [name, total - (before[name] ?? 0)]);
  return { output, counts: Object.fromEntries(added.filter(([, count]) => count !== 0)) };
}
