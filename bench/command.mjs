// The built command as a process: what a second job gains, and its peak memory on a large input.
// Usage: node bench/command.mjs
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, createReadStream, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { shopLog } from './shop-log.mjs';

const BIN = fileURLToPath(new URL('../packages/cli/dist/bin.js', import.meta.url));
const BLOCK_RECORDS = 20_000;
// Linux counts in `maxRSS` what the parent held when it forked, so there the process's own high-water mark is read.
const REPORT_PEAK = `
  import { existsSync, readFileSync, writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  const status = () => (existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '');
  const peak = () => /VmHWM:\\s*(\\d+)/.exec(status())?.[1] ?? String(process.resourceUsage().maxRSS);
  if (isMainThread) process.on('exit', () => writeSync(3, peak()));`;

/** Writes at least `bytes` of the shop log to a temporary folder, for the length of `use`. */
async function withLog(bytes, use) {
  const folder = mkdtempSync(join(tmpdir(), 'piimask-bench-'));
  try {
    const block = Buffer.from(
      Array.from(shopLog(BLOCK_RECORDS, 1), ({ record }) => `${JSON.stringify(record)}\n`).join(''),
    );
    const blocks = Math.ceil(bytes / block.length);
    const fd = openSync(join(folder, 'in.log'), 'w');
    for (let i = 0; i < blocks; i++) writeFileSync(fd, block);
    closeSync(fd);
    return await use({ folder, bytes: blocks * block.length, records: blocks * BLOCK_RECORDS });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** One run with no configuration, from start to exit. Its output goes to a file, or nowhere. */
async function mask({ folder, records }, jobs, output) {
  const probe = `data:text/javascript,${encodeURIComponent(REPORT_PEAK)}`;
  const stdout = output ? openSync(join(folder, output), 'w') : 'ignore';
  const started = performance.now();
  const child = spawn(process.execPath, ['--import', probe, BIN, 'in.log', '--jobs', String(jobs), '--stats'], {
    cwd: folder,
    stdio: ['ignore', stdout, 'pipe', 'pipe'],
  });
  const [stats, peak, [code]] = await Promise.all([text(child.stderr), text(child.stdio[3]), once(child, 'exit')]);
  const seconds = (performance.now() - started) / 1000;
  if (output) closeSync(stdout);
  if (code !== 0 || !stats.includes(`\n${records.toLocaleString('en-US')} records`)) {
    throw new Error(`the command did not mask all ${records} records:\n${stats}`);
  }
  return { seconds, peakBytes: Number(peak) * 1024 };
}

async function digest(path) {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path)) hash.update(chunk);
  return hash.digest('hex');
}

/** The median times of one job and of two, in interleaved rounds. It throws if their outputs differ. */
export function measureJobs({ bytes = 1e9, rounds = 3 } = {}) {
  return withLog(bytes, async (log) => {
    const digests = [];
    for (const jobs of [1, 2]) {
      await mask(log, jobs, 'out.log');
      digests.push(await digest(join(log.folder, 'out.log')));
    }
    rmSync(join(log.folder, 'out.log'));
    if (digests[0] !== digests[1]) throw new Error('two jobs gave other bytes than one');
    const times = [[], []];
    for (let round = 0; round < rounds; round++) {
      for (const jobs of [1, 2]) times[jobs - 1].push((await mask(log, jobs)).seconds);
    }
    const [oneJobSeconds, twoJobsSeconds] = times.map((each) => each.sort((a, b) => a - b)[rounds >> 1]);
    const gain = oneJobSeconds / twoJobsSeconds;
    return { bytes: log.bytes, cores: availableParallelism(), oneJobSeconds, twoJobsSeconds, gain };
  });
}

/** The peak resident memory of the whole process. The input takes that much room in the temporary folder. */
export function measureMemory({ bytes = 2e9, jobs = 1 } = {}) {
  return withLog(bytes, async (log) => ({ bytes: log.bytes, jobs, ...(await mask(log, jobs)) }));
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? '').href) {
  const mb = (bytes) => `${Math.round(bytes / 1e6)} MB`;
  const { bytes, cores, oneJobSeconds, twoJobsSeconds, gain } = await measureJobs();
  console.log(
    `One job ${mb(bytes / oneJobSeconds)}/s, two ${mb(bytes / twoJobsSeconds)}/s: ${gain.toFixed(2)} times, on ${cores} cores`,
  );
  const memory = await measureMemory();
  console.log(`Peak memory on ${mb(memory.bytes)} of input: ${mb(memory.peakBytes)}`);
}
