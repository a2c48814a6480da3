import { createLineMasker, createMasker, type Finding } from 'piimask';
import { configSource, loadConfiguration } from '../configuration.js';
import { Filter } from '../io/filter.js';
import { isLive } from '../io/input.js';
import { print } from '../io/output.js';
import { counted, notify, table } from '../report.js';
import type { Arguments } from '../usage/arguments.js';

interface Place {
  path: string;
  rule: string;
  count: number;
  /** Where it was first seen. */
  file: string;
  line: number;
}

// Ids used as keys make ever new paths. Past these bounds, they are counted together.
const MOST_PLACES = 10_000;
const LONGEST_PATH = 500;
const OTHER_PATHS = '(other paths)';

export async function run(args: Arguments): Promise<number> {
  const filter = new Filter(args);
  const config = await loadConfiguration(configSource(args));
  const places = new Map<string, Place>();
  const show = pathDisplay();
  let file = '';
  const onFinding = (finding: Finding): unknown => {
    const { rule, line = 0 } = finding;
    let path = show(finding.path);
    if (places.size >= MOST_PLACES && !places.has(`${rule}\n${path}`)) path = OTHER_PATHS;
    const place = places.get(`${rule}\n${path}`) ?? { path, rule, count: 0, file, line };
    if (place.count++ === 0) places.set(`${rule}\n${path}`, place);
    return config.onFinding?.(finding);
  };
  const masker = createLineMasker({ ...config, onFinding });
  await filter.read((input) => {
    file = input.path ?? 'stdin';
    return filter.outlet.sink(masker);
  }, !filter.inputs.some(isLive));

  const { records, errors, limits } = masker.stats();
  const unchecked = limits.maxRecordBytes + limits.maxDepth + Number(filter.unread !== undefined);
  const findings = [...places.values()].sort((a, b) => b.count - a.count);
  const total = findings.reduce((sum, { count }) => sum + count, 0);
  if (args.flag('json')) await print(`${JSON.stringify({ records, total, unchecked, errors, findings })}\n`);
  else {
    const rows = findings.map(({ path, rule, count, file, line }) => [path, rule, count, `${file}:${line}`]);
    if (total > 0) await print(table([['PATH', 'RULE', 'COUNT', 'FIRST SEEN'], ...rows]));
    notify(
      `found ${total > 0 ? counted(total, 'sensitive value') : 'nothing sensitive'} in ${counted(records, 'record')}`,
    );
  }
  if (unchecked > 0) notify(`could not check ${counted(unchecked, 'part')} beyond limits.maxRecordBytes or maxDepth`);
  if (errors > 0) notify(`${counted(errors, 'check')} failed, in a plugin or a pattern`);
  return total > 0 ? 1 : unchecked + errors > 0 ? 2 : 0;
}

/** Makes the function that gives a path as the report shows it, with all elements of an array as one. */
function pathDisplay(): (path: string) => string {
  // A key can be a value. The masker hides those that its own rules find, which may be fewer than the presets'.
  const guard = createMasker();
  const known = new Map<string, string>();
  const step = (written: string): string =>
    written[1] !== '"' && written[0] === '[' ? '[*]' : guard.maskText(written);
  return (path) => {
    const before = known.get(path);
    if (before !== undefined) return before;
    const shown = path.replace(/\["[^"\\]*(?:\\.[^"\\]*)*"\]|\[\d+\]|\w+/g, step);
    if (shown.length > LONGEST_PATH) return `${shown.slice(0, LONGEST_PATH)}...`;
    if (known.size < MOST_PLACES && path.length <= LONGEST_PATH) known.set(path, shown);
    return shown;
  };
}
