// What can only be measured in a fresh process: start-up, and a transport from first line to exit.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { countLeaks, median } from './race.mjs';

/** Runs a module that prints a list of numbers. */
function numbersFrom(code) {
  const cwd = fileURLToPath(new URL('.', import.meta.url));
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', code], { cwd, encoding: 'utf8' }));
}

/** For each module, the median of each of its numbers. */
function interleaved(codes, rounds) {
  const runs = Array.from({ length: rounds }, () => codes.map(numbersFrom));
  return codes.map((_, i) => runs[0][i].map((_, at) => median(runs.map((run) => run[i][at]))));
}

const timed = (work) =>
  `const start = performance.now(); ${work}; console.log(JSON.stringify([performance.now() - start]));`;

/** One pass over a log in a fresh process, where nothing is cached and no code is compiled yet. */
export function measureFirstPass(name, rounds = 7) {
  const code = (contender) => `
    import * as run from './contenders.mjs';
    import { realLog } from './workloads.mjs';
    const [log, mask] = [realLog('${name}'), run.${contender}()];
    ${timed('mask(log, (line) => line.charCodeAt(0))')}`;
  const [[peer], [piimask]] = interleaved([code('peer'), code('maskJson')], rounds);
  return { peer, piimask };
}

/** In a fresh process, since the collector's pauses grow with all that the benchmark holds. */
export function measureLatency(records) {
  const [[bare, hook]] = interleaved(
    [
      `import { measureSlowestCalls } from './latency.mjs';
      import { shop } from './workloads.mjs';
      const { bare, hook } = measureSlowestCalls(shop(${records}));
      console.log(JSON.stringify([bare, hook]));`,
    ],
    3,
  );
  return { bare, hook };
}

export function measureStart(rounds = 21) {
  const [[pino], [piimask]] = interleaved(
    [timed("await import('pino')"), timed("(await import('piimask')).createMasker()")],
    rounds,
  );
  return { pino, piimask };
}

export function measureTransport(workload, rounds = 5) {
  const folder = mkdtempSync(join(tmpdir(), 'piimask-bench-'));
  const input = join(folder, 'in.log');
  const targets = ['pino/file', fileURLToPath(import.meta.resolve('pino-piimask'))];
  const outputs = targets.map((_, i) => join(folder, `${i}.log`));
  const codes = targets.map(
    (target, i) => `
    import { readFileSync } from 'node:fs';
    import pino from 'pino';
    const records = readFileSync(${JSON.stringify(input)}, 'utf8').split('\\n').map((line) => JSON.parse(line));
    const options = { destination: ${JSON.stringify(outputs[i])}, append: false };
    const transport = pino.transport({ target: ${JSON.stringify(target)}, options, worker: { execArgv: [] } });
    transport.ref();
    await new Promise((ready) => transport.once('ready', ready));
    transport.ref();
    const logger = pino({ base: null, timestamp: false }, transport);
    const start = performance.now();
    const idle = performance.eventLoopUtilization();
    for (const [i, record] of records.entries()) {
      logger.info(record);
      if (i % 100 === 0) await new Promise(setImmediate);
    }
    const { active } = performance.eventLoopUtilization(idle);
    transport.once('close', () => console.log(JSON.stringify([active, performance.now() - start]))).end();`,
  );
  try {
    writeFileSync(input, workload.lines.join('\n'));
    const [bare, ours] = interleaved(codes, rounds);
    const written = readFileSync(outputs[1], 'utf8').split('\n').slice(0, -1);
    if (countLeaks('the piimask transport', written, workload) > 0) throw new Error('the transport leaked');
    return { ownThread: bare[0] / ours[0], whole: bare[1] / ours[1] };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
