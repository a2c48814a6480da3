import type { Stats } from 'piimask';
import type { ConfigSource } from './configuration.js';
import { counted, notify, printable, table } from './report.js';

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

/** What the output lacks of its input besides the masked values, if anything. */
export function lossIn({ limits, errors }: Stats): string | undefined {
  const [limit, count] = Object.entries(limits).find(([, hits]) => hits > 0) ?? [];
  if (count) return `limits.${limit} cut something out ${counted(count, 'time')}`;
  return errors > 0 ? `masking failed ${counted(errors, 'time')}, and hid more than the rules ask` : undefined;
}

/** Ends a run with what went wrong, and if `inFull` with all the counts. */
export function reportStats(stats: Stats, inFull: boolean, source: ConfigSource): void {
  if (inFull) process.stderr.write(describe(stats));
  if (inFull) reportSource(source);
  const { errors, limits } = stats;
  if (limits.maxRecordBytes > 0) {
    const lost = `${counted(limits.maxRecordBytes, 'record')} longer than limits.maxRecordBytes became a marker`;
    notify(`${lost}; raise that limit in the configuration to keep such records`);
  }
  if (errors > 0)
    notify(`masking failed ${counted(errors, 'time')}, in a plugin, a pattern, a callback or binary data`);
}

export function reportSource({ file }: ConfigSource): void {
  if (file !== undefined) notify(`used the configuration in ${printable(file)}`);
}

function describe({ records, masks, errors, limits }: Stats): string {
  const rules = Object.entries(masks).filter(([, count]) => count > 0);
  rules.sort(([a, x], [b, y]) => y - x || (a < b ? -1 : 1));
  const total = rules.reduce((sum, [, count]) => sum + count, 0);
  const hit = Object.entries(limits).filter(([, count]) => count > 0);
  const summary = [
    counted(records, 'record'),
    `${counted(total, 'value')} masked`,
    counted(errors, 'error'),
    ...hit.map(([limit, count]) => `${limit} hit ${counted(count, 'time')}`),
  ];
  return `${rules.length > 0 ? `${table([['RULE', 'MASKED'], ...rules])}\n` : ''}${summary.join(', ')}\n`;
}
