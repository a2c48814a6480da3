// Runs every scenario against the real libraries: unmasked, for the recordings, and through piimask's adapters.
// With a name as its argument it runs only the scenarios that hold it, prints their output, and writes nothing.
import { chmodSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startPostgres, startRedis } from './databases.mjs';
import { LOGGER_NAMES, outputOf } from './loggers.mjs';
import { printMisses, writeMisses, writeTables } from './misses.mjs';
import { startApi, startSmtp } from './mocks.mjs';
import { planted, traceIn } from './planted.mjs';
import { readRecordings, replay, writeRecordings } from './recordings.mjs';
import { createTables } from './shop.mjs';
import { stable } from './stable.mjs';
import { faultsOf } from './verdict.mjs';

async function loadScenarios() {
  const folder = new URL('scenarios/', import.meta.url);
  const modules = await Promise.all(readdirSync(folder).map((file) => import(new URL(file, folder))));
  return modules
    .flatMap((module) => Object.entries(module.default))
    .flatMap(([library, scenarios]) =>
      Object.entries(scenarios).map(([name, scenario]) => ({
        ...scenario,
        library,
        name: `${library.toLowerCase()}/${name}`,
      })),
    );
}

/** A logger may print less than another, so each recording asks only for what is in it. */
async function runThrough(logger, scenario, services) {
  const { library, name } = scenario;
  const output = stable(await outputOf(scenario, services, logger, { masked: false }), services);
  const masked = stable(await outputOf(scenario, services, logger, { masked: true }), services);
  const hide = Object.keys(planted).filter((value) => traceIn(output, value));
  const keep = scenario.keep.filter((part) => output.includes(part));
  const recording = { library, name, logger, hide, keep, output };
  // A masked copy can print more than its original does, so the live run looks for every planted value.
  const faults = faultsOf({ ...recording, hide: Object.keys(planted) }, masked);
  return { recording, masked, name, id: `${name} ${logger}`, faults };
}

/** Where a scenario and its output disagree. Without this, a value that was never logged would count as hidden. */
function mistakesOf(scenario, recordings) {
  const logged = recordings.flatMap(({ hide, keep }) => [...hide, ...keep]);
  const named = [...scenario.hide, ...scenario.keep];
  return [
    ...named.filter((part) => !logged.includes(part)).map((part) => `names ${part}, and never logs it`),
    ...[...new Set(logged)].filter((part) => !named.includes(part)).map((part) => `logs ${part}, and does not name it`),
    ...recordings.filter(({ keep }) => keep.length === 0).map(({ logger }) => `keeps nothing through ${logger}`),
  ].map((mistake) => `${scenario.name} ${mistake}`);
}

async function runAll(scenarios) {
  const scratch = mkdtempSync(join(tmpdir(), 'piimask-canary-'));
  chmodSync(scratch, 0o755);
  const servers = {};
  const results = [];
  const mistakes = [];
  try {
    for (const [name, start] of Object.entries({
      postgres: startPostgres,
      redis: startRedis,
      api: startApi,
      smtp: startSmtp,
    })) {
      servers[name] = await start(scratch);
    }
    await createTables(servers.postgres.url);
    for (const scenario of scenarios) {
      const own = [];
      try {
        for (const logger of scenario.loggers ?? LOGGER_NAMES)
          own.push(await runThrough(logger, scenario, { ...servers, scratch }));
        mistakes.push(
          ...mistakesOf(
            scenario,
            own.map(({ recording }) => recording),
          ),
        );
      } catch (error) {
        mistakes.push(`${scenario.name} failed: ${error.stack}`);
      }
      results.push(...own);
    }
  } finally {
    await Promise.all(Object.values(servers).map(({ stop }) => stop()));
    rmSync(scratch, { recursive: true });
  }
  return { results, mistakes };
}

// The clients must reach the mocks directly, whatever proxy this machine has.
process.env.no_proxy = '127.0.0.1';
const only = process.argv[2];
const { results, mistakes } = await runAll((await loadScenarios()).filter(({ name }) => name.includes(only ?? '')));

for (const { id, recording, masked } of only ? results : [])
  console.log(`--- ${id}\n${recording.output}--- masked\n${masked}`);
printMisses('live', results);

if (mistakes.length > 0) {
  console.error(`\nNothing was written, because these scenarios are wrong:\n${mistakes.join('\n')}`);
  process.exitCode = 1;
} else if (!only) {
  writeRecordings(results.map(({ recording }) => recording));
  const replayed = replay(readRecordings());
  printMisses('replayed', replayed);
  writeMisses('live', results);
  writeMisses('replayed', replayed);
  writeTables(replayed);
}
