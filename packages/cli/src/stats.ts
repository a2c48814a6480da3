import type { Stats } from 'piimask';

export function noStats(): Stats {
  return { records: 0, masks: {}, errors: 0, limits: { maxRecordBytes: 0, maxDepth: 0, maxStringLength: 0 } };
}

/** The sum of two counts, or with `sign` -1 their difference. */
export function addStats(a: Stats, b: Stats, sign: 1 | -1 = 1): Stats {
  const add = <Counts extends Record<string, number>>(left: Counts, right: Counts): Counts => {
    const sums = new Map(Object.entries(left));
    for (const [name, count] of Object.entries(right)) sums.set(name, (sums.get(name) ?? 0) + sign * count);
    return Object.fromEntries(sums) as Counts;
  };
  return {
    records: a.records + sign * b.records,
    masks: add(a.masks, b.masks),
    errors: a.errors + sign * b.errors,
    limits: add(a.limits, b.limits),
  };
}

/** Makes a function that gives what a masker has counted since the last call. */
export function meter(masker: { stats(): Stats }): () => Stats {
  let before = noStats();
  return () => {
    const now = masker.stats();
    const change = addStats(now, before, -1);
    before = now;
    return change;
  };
}
