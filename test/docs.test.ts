import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as piimask from 'piimask';
import ts from 'typescript';
import { afterAll, expect, it } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'canary/README.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`),
].filter((page) => page.endsWith('.md'));
const textOf = (page: string) => readFileSync(join(root, page), 'utf8');
const samples = pages.flatMap((page) =>
  [...textOf(page).matchAll(/^ *```(.+)\n([\s\S]*?)^ *```/gm)].map(([, kind, code], i) => ({
    name: `${page.replace(/\W/g, '-')}-${i}`,
    kind,
    code,
  })),
);

// Here the samples find the test's packages, and no tool takes them for sources.
const cache = join(root, 'test/node_modules/.cache');
mkdirSync(cache, { recursive: true });
const folder = mkdtempSync(join(cache, 'docs-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, content: string) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

it('type-checks every code sample', () => {
  const code = samples.filter(({ kind }) => /^[jt]s(?:$| run)/.test(kind));
  const options = {
    strict: true,
    noImplicitAny: false,
    noEmit: true,
    skipLibCheck: true,
    types: ['node'],
    typeRoots: [join(root, 'node_modules/@types')],
  };
  const files = code.map(({ name, code }) => saved(`${name}.mts`, code));
  const program = ts.createProgram(files, {
    ...options,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
  });
  const faults = ts
    .getPreEmitDiagnostics(program)
    .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
  expect(code.length).toBeGreaterThan(15);
  expect(faults).toEqual([]);
}, 180_000);

/** A line that calls a masker, and shows the result in its comment. There, `…` stands for any text. */
const SHOWN = /^(const \w+ = )?(masker\..+); \/\/ (.+)$/gm;

// The words after `run` are the sample's environment.
it.each(samples.filter(({ kind }) => /^[jt]s run/.test(kind)))(
  'gets the results shown in $name',
  ({ name, kind, code }) => {
    const source = `import { inspect } from 'node:util';
    const show = (result) => (console.error(typeof result === 'string' ? result : inspect(result)), result);
    ${code.replace(SHOWN, '$1show($2);')}`;
    const script = saved(`${name}.mjs`, ts.transpile(source, { target: ts.ScriptTarget.ES2023 }));
    const variables = kind.split(' ').slice(2);
    const env = { PIIMASK_KEY: 'test-key-'.repeat(4), ...Object.fromEntries(variables.map((each) => each.split('='))) };
    const { status, stderr } = spawnSync(process.execPath, [script], { env, encoding: 'utf8' });
    const shown = Array.from(code.matchAll(SHOWN), ([, , , result]) =>
      expect.stringMatching(`^${result.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replaceAll('…', '.+')}$`),
    );
    expect([status, ...stderr.trimEnd().split('\n')]).toEqual([0, ...shown]);
  },
);

it('lists every page in the README', () => {
  const readme = textOf('README.md');
  expect(pages.filter((page) => page.startsWith('docs/') && !readme.includes(`](${page})`))).toEqual([]);
});

it("keeps the manual within 22,000 words, without the catalog's page", () => {
  const manual = pages.filter((page) => /^(?:README|docs\/(?!catalog))/.test(page));
  const words = manual.flatMap((page) => textOf(page).split(/\s+/)).filter((word) => /[\p{L}\p{N}_]/u.test(word));
  expect(words.length).toBeLessThanOrEqual(22_000);
});

it('names every export in the API', () => {
  const page = textOf('docs/api.md');
  expect(Object.keys(piimask).filter((name) => !new RegExp(`\`@?${name}\\b`).test(page))).toEqual([]);
});

it.each(samples.filter(({ kind }) => kind.endsWith(' config')))(
  'loads the configuration $name',
  async ({ name, kind, code }) => {
    expect(await piimask.loadConfig(saved(`${name}.${kind.split(' ')[0]}`, code))).toBeTypeOf('object');
  },
);

it("shows in the README what really becomes of the README's line", () => {
  const [before, after] = samples[0].code.split('\n');
  expect(piimask.createMasker().maskJson(before)).toBe(after);
});

it.each(pages)('links only to files and headings that exist: %s', (page) => {
  const anchorsOf = (text: string) =>
    [...text.matchAll(/^#+ (.+)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const prose = textOf(page).replace(/```[\s\S]*?```|`[^`\n]*`/g, '');
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(root, target)) || (anchor && !anchorsOf(textOf(target)).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
