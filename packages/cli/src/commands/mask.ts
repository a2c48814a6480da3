import { createLineMasker } from 'piimask';
import { configSource, loadConfiguration } from '../configuration.js';
import { Filter } from '../io/filter.js';
import { lossIn, reportStats } from '../stats.js';
import { countingSink, Maskers } from '../table/maskers.js';
import type { Arguments } from '../usage/arguments.js';

export async function run(args: Arguments): Promise<number> {
  const jobs = args.number('jobs', 1, 256, 'whole number') ?? 1;
  const output = args.text('output') ?? '-';
  if (output !== '-' && args.operands.length === 1) {
    const { isBundle, maskBundle } = await import('../archive/bundle.js');
    if (await isBundle(args)) return maskBundle(args, output);
  }
  const filter = new Filter(args);
  const { outlet } = filter;
  const source = configSource(args);
  const config = await loadConfiguration(source);
  const masker = createLineMasker(config, filter.isLive ? outlet.live : {});
  const parallel =
    jobs > 1
      ? new (await import('../jobs/parallel.js')).ParallelSink(masker, outlet, {
          jobs,
          source,
          config,
          isLive: filter.isLive,
        })
      : undefined;
  const maskers = new Maskers(args, config, outlet, parallel ?? countingSink(masker, outlet));

  await filter.rewrite((input) => maskers.sinkFor(input), { loss: () => lossIn(maskers.stats()) });
  reportStats(maskers.stats(), args.flag('stats'), source);
  // A file that is one record, such as a HAR file, may have become one marker.
  const { records, limits } = maskers.stats();
  const isOneRecord = records <= limits.maxRecordBytes || args.operands.some((name) => /\.har(?:\.gz)?$/i.test(name));
  return !filter.isLive && limits.maxRecordBytes > 0 && isOneRecord ? 2 : 0;
}
