import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { type BuildOptions, build } from 'esbuild';
import { createMasker } from 'piimask';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  extrasApp,
  inProcessApp,
  MASKED_RECORD,
  SUBPATHS,
  telemetryApp,
  transportApp,
} from '../support/consumer-app.js';
import { jsonLines } from '../support/scratch-app.js';
import { probe } from './apps/probe.mjs';
import { CHECKOUT, launchChromium, run, tool } from './programs.js';
import { emptyProject, HOSTS, tarball } from './project.js';
import { sharedCases } from './shared-cases.js';

const FIXTURE = join(CHECKOUT, 'packages/core/src/strategies/fixtures/tokens-v1.json');
const job = {
  cases: sharedCases(),
  key: 'fixture-'.repeat(4),
  values: [
    'ann@example.org',
    'zoë 🦉',
    'lone \ud800',
    '4111 1111 1111 1111',
    'x'.repeat(300),
    -120.5,
    ...Array(40).keys(),
  ],
  encrypted: JSON.parse(readFileSync(FIXTURE, 'utf8')).encrypted,
};
const onNode = JSON.parse(JSON.stringify(probe(job)));

const project = emptyProject();
const { folder } = project;

beforeAll(async () => {
  await project.install('--ignore-scripts', tarball('root'), ...HOSTS);
  cpSync(new URL('apps', import.meta.url), folder, { recursive: true });
  project.write('job.mjs', `export default JSON.parse(${JSON.stringify(JSON.stringify(job))});`);
});

const named = (results) => results.map((result, i) => ({ name: job.cases[i].name, ...result }));

function expectSameAsOnNode(result) {
  expect(named(result.cases)).toEqual(named(onNode.cases));
  expect(result.revealed).toEqual(job.encrypted.map(({ revealed }) => revealed));
  expect(result.secret).toEqual({ held: expect.stringMatching(/^saw \[\S+, \[\S+ and \[\S+$/), isForgotten: true });
  // A token has a random nonce, so the proof is that Node opens it.
  expect(result.encrypted).not.toContain('ann@');
  expect(createMasker({ key: job.key }).reveal(result.encrypted)).toBe(JSON.stringify({ a: job.values }));
  expect({ ...result, encrypted: '' }).toEqual({ ...onNode, encrypted: '' });
}

describe.each([
  ['this Node.js', () => [process.execPath], process.version],
  ['Node.js 22', () => [tool('node-22/bin/node')], 'v22.'],
  ['Node.js 24', () => [tool('node-24/bin/node')], 'v24.'],
  ['Bun', () => [tool('node_modules/.bin/bun')], '1.'],
  ['Deno', () => [tool('node_modules/.bin/deno'), 'run', '--allow-all', '--no-remote'], 'deno 2.'],
])('on %s', (runtime, commandOf, version) => {
  function start(args: string[], input?: string): Promise<string> {
    const [command, ...first] = commandOf();
    return run(folder, command, [...first, ...args], input);
  }
  const logOf = async (source: string, file = 'app.mjs') => jsonLines(await start([project.write(file, source)]));
  const command = (args: string[], input?: string) =>
    start(['node_modules/piimask/packages/cli/dist/bin.js', ...args], input);

  beforeAll(async () =>
    expect((await run(folder, commandOf()[0], ['--version'])).slice(0, version.length)).toBe(version),
  );

  test('the shared cases, tokens and maskLogger give the same bytes', async () => {
    const [result] = await logOf(`import job from './job.mjs';
      import { probe } from './probe.mjs';
      process.stdout.write(JSON.stringify(probe(job)));`);
    expectSameAsOnNode(result);
  });

  test.each([
    ['import', 'app.mjs'],
    ['require', 'app.cjs'],
  ] as const)('the core and the adapters work from %s', async (syntax, file) => {
    expect(await logOf(inProcessApp(syntax, SUBPATHS), file)).toMatchObject(Array(5).fill(MASKED_RECORD));
    expect(await logOf(transportApp(syntax, SUBPATHS), file)).toMatchObject(Array(2).fill(MASKED_RECORD));
    expect(await logOf(telemetryApp(syntax, SUBPATHS), file)).toMatchObject(Array(2).fill(MASKED_RECORD));
  });

  test('fake data and schemas work', async () => {
    const cities = (await logOf(extrasApp('import', SUBPATHS))).map(({ city }) => city);
    expect(cities).toEqual(['****', expect.stringMatching(/^X\d{3}$/)]);
  });

  test('an expression that would stall runs in RE2, or else is stopped, or on Bun refused', async () => {
    // Left to the engine, each of these would run for days.
    const [linear, lookahead] = await logOf(`import { createMasker } from 'piimask';
      for (const value of ['a*a*a*b', 'a*a*a*(?=b)']) {
        try {
          const masker = createMasker({ presets: [], rules: [{ match: { type: 'pattern', value } }] });
          const text = masker.maskText('a'.repeat(20_000)).slice(0, 10);
          console.log(JSON.stringify({ text, errors: masker.stats().errors }));
        } catch (error) {
          console.log(JSON.stringify({ refused: error.problem }));
        }
      }`);
    expect(linear).toEqual({ text: 'a'.repeat(10), errors: 0 });
    expect(lookahead).toEqual(
      runtime === 'Bun'
        ? { refused: expect.stringContaining('cannot interrupt it') }
        : { text: '[REDACTED]', errors: 1 },
    );
  });

  test('5,000 lines pass the transport in order before process.exit', async () => {
    const records = await logOf(`import pino from 'pino';
      const logger = pino({ transport: { target: 'piimask/pino' } });
      for (let n = 0; n < 5000; n++) logger.info({ n, password: 'wren-' + n });
      process.exit(0);`);
    expect(records.map(({ n, password }) => `${n} ${password}`)).toEqual(
      Array.from({ length: 5000 }, (_, n) => `${n} [REDACTED]`),
    );
  });

  test('the command masks the shared cases as a log, as it does here', async () => {
    const log = job.cases.map(({ input }) => `${input}\n`).join('');
    const here = await run(folder, process.execPath, [join(CHECKOUT, 'packages/cli/bin/piimask.js')], log);
    expect(here).toContain('[REDACTED]');
    expect(await command([], log)).toBe(here);
  });

  test('the command reads a configuration and a file, scans, and names a file that is missing', async () => {
    project.write('rules.yaml', 'rules: [{ match: ref }]');
    project.write('app.log', '{"ref":1,"token":"wren-1"}\n');
    expect(await command(['--config', 'rules.yaml', 'app.log'])).toBe('{"ref":"[REDACTED]","token":"[REDACTED]"}\n');
    await expect(command(['scan', 'app.log'])).rejects.toThrow(/exited with 1\n.*secrets\./s);
    await expect(command(['missing.log'])).rejects.toThrow(/exited with 2\n.*missing\.log.*no such file/is);
  });
});

/** A bundle with no shim and nothing left external, so that a module of Node's in it is an error. */
async function bundle(contents: string, options: BuildOptions = {}): Promise<string> {
  const stdin = { contents, resolveDir: folder };
  const common = { bundle: true, minify: true, format: 'esm', platform: 'browser', logLevel: 'silent' } as const;
  const { outputFiles, warnings } = await build({ ...common, ...options, stdin, write: false });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

const EXTRAS = "import 'piimask/jsonpath'; import 'piimask/re2';";
const EDGE_APP = `import job from './job.mjs';
  import { probe } from './probe.mjs';
  import { probeEdge } from './edge.mjs';
  const report = async () =>
    JSON.stringify({ globals: [typeof Buffer, typeof process], result: probe(job), ...(await probeEdge()) });`;

async function inWorkerd(imports: string): Promise<string> {
  const source = `${imports}${EDGE_APP} export default { async test() { console.log(await report()); } };`;
  // These are the conditions that Cloudflare's own tool bundles with.
  project.write('worker.js', await bundle(source, { conditions: ['workerd', 'worker', 'browser'] }));
  project.write(
    'worker.capnp',
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (
      modules = [(name = "worker", esModule = embed "worker.js")], compatibilityDate = "2025-01-01"))]);`,
  );
  return run(folder, tool('node_modules/.bin/workerd'), ['test', 'worker.capnp']);
}

async function inChromium(imports: string): Promise<string> {
  const script = await bundle(`${imports}${EDGE_APP} globalThis.report = report;`, { format: 'iife' });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content: script });
    return await page.evaluate('report()');
  } finally {
    await browser.close();
  }
}

describe.each([
  ['workerd', inWorkerd],
  ['Chromium', inChromium],
])('in %s', (_, runWith) => {
  let [plain, withExtras] = [undefined, undefined];
  beforeAll(async () => {
    plain = JSON.parse(await runWith(''));
    withExtras = JSON.parse(await runWith(EXTRAS));
    expect(plain.globals).toEqual(['undefined', 'undefined']);
  });

  test('the shared cases, tokens and maskLogger give the same bytes as on Node.js', () => {
    expectSameAsOnNode(withExtras.result);
  });

  test('without the extra imports, a rule that needs one is refused at start-up, and all else is the same', () => {
    const refused = plain.result.cases.filter((each) => each.refused).map((each) => each.refused);
    expect(new Set(refused.map((problem) => /import '(.+)'/.exec(problem)?.[1]))).toEqual(
      new Set(['piimask/jsonpath', 'piimask/re2']),
    );
    expect(refused.length).toBeLessThan(5);
    const cases = plain.result.cases.map((each, i) => (each.refused ? onNode.cases[i] : each));
    expectSameAsOnNode({ ...plain.result, cases });
  });

  test("pino's browser build is masked", () => {
    expect(plain.records).toMatchObject([{ token: '[REDACTED]', password: '[REDACTED]', msg: 'to [REDACTED:email]' }]);
  });

  test("OpenTelemetry's logs and Sentry's events are masked", () => {
    expect(plain.telemetry).toEqual(Array(2).fill({ password: '[REDACTED]' }));
  });

  test('what cannot work is refused with the reason', () => {
    const nodeOnly = expect.stringMatching(/^ConfigError: works only on Node.js.* since it /);
    expect(withExtras.refusals).toEqual({
      loadConfig: nodeOnly,
      resolvePlugins: nodeOnly,
      createLineMasker: nodeOnly,
      createMaskStream: nodeOnly,
      lookahead: expect.stringMatching(/^ConfigError: .*cannot interrupt it/),
    });
  });
});

test('a browser bundle of the masker is under 150 kB gzipped, and one of every export under 153 kB', async () => {
  const masker = gzipSync(await bundle("export { createMasker } from 'piimask';")).length;
  const sizeOf = async (extra = '') => gzipSync(await bundle(`export * from 'piimask'; ${extra}`)).length;
  const core = await sizeOf();
  for (const name of ['jsonpath', 're2', 'names']) {
    console.log(`piimask/${name} adds ${(await sizeOf(`import 'piimask/${name}';`)) - core} bytes, gzipped`);
  }
  console.log(`The masker is ${masker} bytes, gzipped, and the whole core ${core}`);
  expect(masker).toBeLessThan(150_000);
  expect(core).toBeLessThan(153_000);
});

test('in a browser, the preset names works with its import, and says so without', async () => {
  const run = async (head) => {
    const use = "globalThis.result = createMasker({ presets: ['names'] }).maskText('ask Maren Oakhurst now');";
    const page = { TextEncoder, TextDecoder, URL, atob, result: undefined };
    runInNewContext(await bundle(`${head} import { createMasker } from 'piimask'; ${use}`, { format: 'iife' }), page);
    return page.result;
  };
  expect(await run("import 'piimask/names';")).toBe('ask [REDACTED:name] now');
  await expect(run('')).rejects.toThrow(/add import 'piimask\/names'/);
});

test('a browser bundle holds one copy of the core, however it is reached', async () => {
  const code = await bundle("export * from 'piimask/sentry'; export const core = require('piimask');");
  expect(code.match(/piimask keygen/g)).toHaveLength(1);
});

test.each(['winston', 'fake', 'schema'])('in a browser, importing piimask/%s says what it lacks', async (name) => {
  const code = await bundle(`import 'piimask/${name}';`, { format: 'iife' });
  expect(() => runInNewContext(code, { TextEncoder, TextDecoder, URL })).toThrow(/this part of piimask needs node:/);
});
