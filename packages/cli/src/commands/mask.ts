import { createLineMasker, type Stats } from 'piimask';
import { configSource, loadConfiguration } from '../configuration.js';
import { Filter } from '../io/filter.js';
import { type Emit, type Sink, sinkOf } from '../io/pump.js';
import { createBatchMasker } from '../jobs/batch.js';
import { ParallelSink } from '../jobs/parallel.js';
import { Pool } from '../jobs/pool.js';
import { counted, notify, table } from '../report.js';
import type { Arguments } from '../usage/arguments.js';

export async function run(args: Arguments): Promise<number> {
  const jobs = args.number('jobs', 1, 256, 'whole number') ?? 1;
  const filter = new Filter(args);
  const source = configSource(args);
  const config = await loadConfiguration(source);
  const masker = createLineMasker(config);

  let parallel: ParallelSink | undefined;
  const createSink = (emit: Emit): Sink => {
    if (jobs > 1) parallel = new ParallelSink(masker, new Pool(jobs, source, createBatchMasker(config)), emit);
    return parallel ?? sinkOf(masker, emit);
  };
  const loss = (): string | undefined => {
    const count = (parallel ?? masker).stats().limits.maxRecordBytes;
    return count > 0 ? `${counted(count, 'record')} longer than limits.maxRecordBytes became a marker` : undefined;
  };
  await filter.rewrite(createSink, { loss });

  const stats = (parallel ?? masker).stats();
  if (args.flag('stats')) process.stderr.write(describe(stats));
  if (loss()) notify(`${loss()}; raise that limit in the configuration to keep such records`);
  if (stats.errors > 0) notify(`a plugin, a pattern or a callback failed ${counted(stats.errors, 'time')}`);
  return 0;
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
