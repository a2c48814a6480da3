// `npm run bench:scale`: growth, memory, and the command on large files. It needs 2 GB in the temporary folder.
import { measureJobs, measureMemory } from './command.mjs';
import { measureEndlessLine, measureGrowth, measureHeap } from './growth.mjs';
import { median } from './race.mjs';
import { publish, table, whole } from './report.mjs';

const megabytes = (bytes) => `${whole(bytes / 1e6)} MB`;

const growth = measureGrowth().map((row) => ({ ...row, times: row.large / row.small }));
console.table(growth);
const most = (field) => growth.toSorted((a, b) => b[field] - a[field]).slice(0, 3);
const rows = [...new Set([...most('times'), ...most('large')])];
publish(
  'growth',
  `Over ${growth.length} shapes, ten times the input takes a median of ${median(growth.map(({ times }) => times)).toFixed(1)} times the time. These grow most or take longest:

${table(
  ['', '100 kB, ms', '1 MB, ms', 'Times'],
  rows.map(({ name, small, large, times }) => [
    name.replace(/^"(.*)" repeated/, '`$1` repeated'),
    small.toFixed(1),
    large.toFixed(1),
    times.toFixed(1),
  ]),
)}`,
);

const heap = measureHeap();
const endless = measureEndlessLine();
const jobs = await measureJobs();
const memory = await measureMemory();
publish(
  'memory',
  `- Five million records with ever-new keys: the heap holds ${heap.map((size) => size.toFixed(1)).join(', ')} MB after each million.
- One line of 2 GB in a stream: it becomes a marker at its end, and the heap peaks at ${whole(endless.megabytes)} MB.
- The command on ${megabytes(memory.bytes)} of the shop log: the whole process peaks at ${megabytes(memory.peakBytes)}.
- The command on ${megabytes(jobs.bytes)}: ${megabytes(jobs.bytes / jobs.oneJobSeconds)}/s with one job and ${megabytes(jobs.bytes / jobs.twoJobsSeconds)}/s with \`--jobs 2\`, which is ${jobs.gain.toFixed(2)} times as fast.`,
);
