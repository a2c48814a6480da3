// What can only be measured in a fresh process: start-up, and a transport from first line to exit.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { countLeaks, median } from './race.mjs';

/** Runs a module that prints one number. */
function numberFrom(code) {
  const cwd = fileURLToPath(new URL('.', import.meta.url));
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', code], { cwd, encoding: 'utf8' }));
}

function interleaved(codes, rounds) {
  const runs = Array.from({ length: rounds }, () => codes.map(numberFrom));
  return codes.map((_, i) => median(runs.map((run) => run[i])));
}

export function measureStart(rounds = 21) {
  const timed = (work) => `const start = performance.now(); ${work}; console.log(String(performance.now() - start));`;
  const [pino, piimask] = interleaved(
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
    for (const [i, record] of records.entries()) {
      logger.info(record);
      if (i % 100 === 0) await new Promise(setImmediate);
    }
    transport.once('close', () => console.log(String(performance.now() - start))).end();`,
  );
  try {
    writeFileSync(input, workload.lines.join('\n'));
    const times = interleaved(codes, rounds);
    return ['pino with `pino/file`', 'pino with the piimask transport, default'].map((name, i) => ({
      name,
      leaks: countLeaks(name, readFileSync(outputs[i], 'utf8').split('\n').slice(0, -1), workload),
      megabytesPerSecond: workload.size / times[i] / 1000,
      ratio: times[i] / times[0],
    }));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
