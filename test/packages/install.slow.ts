import { cpSync, existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  extrasApp,
  inProcessApp,
  MASKED_RECORD,
  type Names,
  PACKAGES,
  SUBPATHS,
  telemetryApp,
  transportApp,
  typedApp,
} from '../support/consumer-app.js';
import { jsonLines } from '../support/scratch-app.js';
import { CHECKOUT, run, tool } from './programs.js';
import { emptyProject, HOSTS, MANIFEST, type Project, tarball } from './project.js';

const FOLDERS = readdirSync(join(CHECKOUT, 'packages'));
const FILES = [
  ['import', 'app.mjs'],
  ['require', 'app.cjs'],
] as const;
const TSC = join(CHECKOUT, 'node_modules/.bin/tsc');

/** Runs `node` or one of the project's commands. */
type Start = (command: string, args: string[], input?: string) => Promise<string>;

const directly =
  (project: Project): Start =>
  (command, args, input) =>
    run(project.folder, command === 'node' ? process.execPath : project.bin(command), args, input);

const logOf = async (project: Project, start: Start, file: string, source: string) =>
  jsonLines(await start('node', [project.write(file, source)]));

function testLoggers(project: Project, names: Names, bins: string[], start = directly(project)) {
  test.each(FILES)(`the core, ${names.pino} and ${names.winston} work from %s`, async (syntax, file) => {
    expect(await logOf(project, start, file, inProcessApp(syntax, names))).toMatchObject(Array(5).fill(MASKED_RECORD));
    expect(await logOf(project, start, file, transportApp(syntax, names))).toMatchObject(Array(2).fill(MASKED_RECORD));
  });

  test.each(bins)('the command %s works', async (bin) => {
    const output = await start(bin, ['--field', 'ref'], '{"ref":1,"token":"wren-1"}\n');
    expect(output).toBe('{"ref":"[REDACTED]","token":"[REDACTED]"}\n');
    expect(await start(bin, ['--version'])).toContain(MANIFEST.version);
  });
}

function testEverything(project: Project, names: Names, start = directly(project)) {
  testLoggers(project, names, ['piimask', 'pino-piimask'], start);

  test.each(FILES)(`${names.fake} and ${names.schema} work from %s`, async (syntax, file) => {
    const cities = (await logOf(project, start, file, extrasApp(syntax, names))).map(({ city }) => city);
    expect(cities).toEqual(['****', expect.stringMatching(/^X\d{3}$/)]);
  });

  test.each(FILES)(`${names.opentelemetry} and ${names.sentry} work from %s`, async (syntax, file) => {
    expect(await logOf(project, start, file, telemetryApp(syntax, names))).toMatchObject(Array(2).fill(MASKED_RECORD));
  });

  test("the configuration's JSON Schema is there", async () => {
    const source = "console.log(JSON.stringify(require('piimask/config.schema.json')))";
    const [schema] = await logOf(project, start, 'schema.cjs', source);
    expect(schema.properties).toHaveProperty('rules');
  });
}

function testTypes(project: Project, names: Names) {
  test(`the types of ${names.pino} and its siblings compile in a strict project`, async () => {
    const files = ['typed.mts', 'typed.cts'].map((file) => project.write(file, typedApp(names)));
    const options = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'node16', '--types', 'node'];
    expect(await run(project.folder, TSC, [...options, ...files])).toBe('');
  });
}

const registry = (await run(CHECKOUT, 'npm', ['config', 'get', 'registry'])).trim();

/** How each package manager adds packages, with scripts off. */
const ADD: Record<string, () => string[]> = {
  npm: () => ['npm', 'install', '--ignore-scripts', '--no-audit', '--no-fund', '--prefer-offline'],
  pnpm: () => ['corepack', MANIFEST.packageManager, 'add', '--ignore-scripts', '--prefer-offline'],
  'Yarn 1': () => [tool('node_modules/yarn/bin/yarn.js'), 'add', '--ignore-scripts', '--registry', registry],
  Bun: () => [tool('node_modules/.bin/bun'), 'add', '--ignore-scripts', '--registry', registry],
};

async function add(manager: string, project: Project, specs: string[]): Promise<void> {
  const [command, ...args] = ADD[manager]();
  await run(project.folder, command, [...args, ...specs]);
}

describe.each(Object.keys(ADD))('the one tarball, installed with %s', (manager) => {
  const project = emptyProject();
  beforeAll(() => add(manager, project, [tarball('root'), ...HOSTS]));
  testEverything(project, SUBPATHS);
  if (manager === 'npm' || manager === 'pnpm') testTypes(project, SUBPATHS);
});

describe("the one tarball, installed with Yarn 4 and its Plug'n'Play", () => {
  const project = emptyProject();
  const yarn: Start = (command, args, input) =>
    run(project.folder, tool('node_modules/@yarnpkg/cli-dist/bin/yarn.js'), [command, ...args], input);
  beforeAll(async () => {
    project.write('.yarnrc.yml', `npmRegistryServer: ${registry}\nenableScripts: false\n`);
    await yarn('add', [`piimask@file:${tarball('root')}`, ...HOSTS]);
    // Node cannot `require` an ES module from inside one of Yarn's archives.
    await yarn('unplug', ['--recursive', '@faker-js/faker']);
  });
  testEverything(project, SUBPATHS, yarn);
});

describe('installed from git', () => {
  const [repository, project] = [emptyProject(), emptyProject()];

  beforeAll(async () => {
    // A repository of the working tree, so that what is not yet committed is tested too.
    const filter = (path: string) =>
      !path.endsWith('.tsbuildinfo') && !['.git', '.tools', 'node_modules', 'dist'].includes(basename(path));
    cpSync(CHECKOUT, repository.folder, { recursive: true, filter });
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.org', '-c', 'commit.gpgsign=false'];
    for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Test']])
      await run(repository.folder, 'git', args);
    await project.install(`git+${pathToFileURL(repository.folder)}`, ...HOSTS);
  });

  testEverything(project, SUBPATHS);
  testTypes(project, SUBPATHS);
});

describe.each(['npm', 'pnpm'])('all the separate tarballs, installed with %s', (manager) => {
  const project = emptyProject();
  beforeAll(() => add(manager, project, [...FOLDERS.map(tarball), ...HOSTS]));
  for (const names of [PACKAGES, SUBPATHS]) {
    describe(`as ${names.pino}`, () => {
      testEverything(project, names);
      testTypes(project, names);
    });
  }
});

describe('the tarballs of the core and the logger adapters alone, beside pino 8', () => {
  const project = emptyProject();
  beforeAll(() => add('npm', project, [...['core', 'pino', 'winston'].map(tarball), 'pino@8', 'winston@3']));
  testLoggers(project, SUBPATHS, ['pino-piimask']);

  test('neither faker nor fast-json-stringify is installed', () => {
    const installed = readdirSync(join(project.folder, 'node_modules'));
    expect(installed).toContain('piimask');
    expect(installed.filter((name) => /faker|fast-json-stringify/.test(name))).toEqual([]);
    expect(existsSync(project.bin('piimask'))).toBe(false);
  });

  test.each(['fake', 'schema', 'opentelemetry', 'sentry'])('piimask/%s names the package that is missing', (part) =>
    expectMissing(project, `piimask/${part}`, `piimask-${part}`),
  );
});

describe('the one tarball without its optional packages', () => {
  const project = emptyProject();
  beforeAll(() => add('npm', project, ['--omit=optional', tarball('root'), ...HOSTS]));
  testLoggers(project, SUBPATHS, ['piimask']);

  test.each([
    ['piimask/fake', '@faker-js/faker'],
    ['piimask/schema', 'fast-json-stringify'],
  ])('%s names %s', (entry, missing) => expectMissing(project, entry, missing));
});

async function expectMissing(project: Project, entry: string, missing: string): Promise<void> {
  for (const load of ['import', 'require']) {
    const source = `(async () => ${load}('${entry}'))().catch((error) => console.log(error.message))`;
    expect(await directly(project)('node', ['-e', source])).toMatch(new RegExp(`^Cannot find \\w+ '${missing}`));
  }
}

describe.each(['root', ...FOLDERS])('the tarball of %s', (name) => {
  const linter = (command: string, args: string[]) =>
    run(CHECKOUT, join(CHECKOUT, 'test/node_modules/.bin', command), args);

  test('passes publint, and are-the-types-wrong on its full profile', async () => {
    expect(await linter('publint', ['run', tarball(name), '--strict'])).not.toMatch(/Errors:|Warnings:/);
    await linter('attw', [tarball(name), '--profile', 'strict', '--no-definitely-typed']);
  });

  test('holds a README and the licence, no tests or build state, and at most 200 files', async () => {
    const files = (await run(CHECKOUT, 'tar', ['-tzf', tarball(name)])).split('\n');
    expect(files).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']));
    expect(files.filter((file) => /\.test\.|\.tsbuildinfo$/.test(file))).toEqual([]);
    expect(files.length).toBeLessThanOrEqual(200);
  });
});
