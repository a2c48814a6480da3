import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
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
  transportApp,
  typedApp,
} from '../support/consumer-app.js';
import { jsonLines } from '../support/scratch-app.js';
import { CHECKOUT, emptyProject, HOSTS, type Project, run } from './project.js';

const FOLDERS = ['core', 'pino', 'winston', 'cli', 'fake', 'schema'];
const FILES = [
  ['import', 'app.mjs'],
  ['require', 'app.cjs'],
] as const;
const tool = (name: string) => join(CHECKOUT, 'test/node_modules/.bin', name);

const packed = emptyProject();
const tarball = (folder: string) => join(packed.folder, `${folder}.tgz`);

beforeAll(async () => {
  for (const folder of FOLDERS) {
    await run(join(CHECKOUT, 'packages', folder), 'corepack', ['pnpm', 'pack', '--out', tarball(folder)]);
  }
});

function testLoggers(project: Project, names: Names, bins: string[]) {
  const node = async (file: string, source: string) =>
    jsonLines(await run(project.folder, process.execPath, [project.write(file, source)]));

  test.each(FILES)('the core and the adapters work from %s', async (syntax, file) => {
    expect(await node(file, inProcessApp(syntax, names))).toMatchObject(Array(5).fill(MASKED_RECORD));
    expect(await node(file, transportApp(syntax, names))).toMatchObject(Array(2).fill(MASKED_RECORD));
  });

  test.each(bins)('the command %s works', async (bin) => {
    const output = await run(project.folder, project.bin(bin), ['--field', 'ref'], '{"ref":1,"token":"wren-1"}\n');
    expect(output).toBe('{"ref":"[REDACTED]","token":"[REDACTED]"}\n');
    const { version } = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'));
    expect(await run(project.folder, project.bin(bin), ['--version'])).toContain(version);
  });

  test('the types compile in a strict project', async () => {
    const files = ['typed.mts', 'typed.cts'].map((file) => project.write(file, typedApp(names)));
    const options = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', '--types', 'node'];
    expect(await run(project.folder, join(CHECKOUT, 'node_modules/.bin/tsc'), [...options, ...files])).toBe('');
  });

  return node;
}

function testEverything(project: Project, names: Names) {
  const node = testLoggers(project, names, ['piimask', 'pino-piimask']);

  test.each(FILES)('fake data and schemas work from %s', async (syntax, file) => {
    const cities = (await node(file, extrasApp(syntax, names))).map(({ city }) => city);
    expect(cities).toEqual(['****', expect.stringMatching(/^X\d{3}$/)]);
  });

  test("the configuration's JSON Schema is there", async () => {
    const [schema] = await node('schema.cjs', "console.log(JSON.stringify(require('piimask/config.schema.json')))");
    expect(schema.properties).toHaveProperty('rules');
  });
}

describe('installed from git', () => {
  const [repository, project] = [emptyProject(), emptyProject()];

  beforeAll(async () => {
    // A repository of the working tree, so that what is not yet committed is tested too.
    const filter = (path: string) => !['.git', 'node_modules', 'dist'].includes(basename(path));
    cpSync(CHECKOUT, repository.folder, { recursive: true, filter });
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.org', '-c', 'commit.gpgsign=false'];
    for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Test']])
      await run(repository.folder, 'git', args);
    await project.install(`git+${pathToFileURL(repository.folder)}`, ...HOSTS);
  });

  testEverything(project, SUBPATHS);

  test('publint and are-the-types-wrong accept the package', async () => {
    const installed = join(project.folder, 'node_modules/piimask');
    const file = join(project.folder, 'root.tgz');
    await run(project.folder, 'tar', [
      '-czf',
      file,
      '--exclude=piimask/node_modules',
      '-C',
      join(installed, '..'),
      'piimask',
    ]);
    await lint(file);
  });
});

describe('installed from all the tarballs', () => {
  const project = emptyProject();
  beforeAll(() => project.install(...FOLDERS.map(tarball), ...HOSTS).then(() => undefined));
  testEverything(project, PACKAGES);
});

describe('installed from the tarballs of the core and the adapters alone', () => {
  const project = emptyProject();
  beforeAll(() => project.install(...['core', 'pino', 'winston'].map(tarball), ...HOSTS).then(() => undefined));
  testLoggers(project, PACKAGES, ['pino-piimask']);

  test('neither faker nor fast-json-stringify is installed', () => {
    const installed = readdirSync(join(project.folder, 'node_modules'));
    expect(installed).toContain('piimask');
    expect(installed.filter((name) => /faker|fast-json-stringify/.test(name))).toEqual([]);
    expect(existsSync(project.bin('piimask'))).toBe(false);
  });
});

async function lint(file: string): Promise<void> {
  expect(await run(CHECKOUT, tool('publint'), ['run', file, '--strict'])).not.toMatch(/Errors:|Warnings:/);
  await run(CHECKOUT, tool('attw'), [file, '--profile', 'esm-only', '--no-definitely-typed']);
}

describe.each(FOLDERS)('the tarball of packages/%s', (folder) => {
  test('passes publint and are-the-types-wrong', () => lint(tarball(folder)));

  test('holds a README and the licence, and no tests or build state', async () => {
    const files = (await run(packed.folder, 'tar', ['-tzf', tarball(folder)])).split('\n');
    expect(files).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']));
    expect(files.filter((file) => /\.test\.|\.tsbuildinfo$/.test(file))).toEqual([]);
  });
});
