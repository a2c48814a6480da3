import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Ajv } from 'ajv';
import { createMasker, loadConfig, resolvePlugins } from 'piimask';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import keys from '../../cases/keys.json' with { type: 'json' };
import rules from '../../cases/rules.json' with { type: 'json' };

const folder = mkdtempSync(join(tmpdir(), 'piimask config '));
afterAll(() => rmSync(folder, { recursive: true }));

afterEach(() => vi.unstubAllEnvs());

function write(name, content) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

const expected = { rules: [{ match: 'prénom' }] };
const secret = 'not-to-be-shown-'.repeat(2);

describe('files as people save them', () => {
  const texts = {
    json: '// ours\n{ "rules": [ /* one */ { "match": "prénom", }, ], }\n',
    yaml: '# ours\nrules:\n  - match: prénom\n',
  };
  const forms = {
    plain: (text) => text,
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    'a byte-order mark': (text) => `\ufeff${text}`,
    'UTF-16LE with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
    'UTF-16BE with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
  };

  test.each(Object.keys(forms))('%s', async (form) => {
    for (const [extension, text] of Object.entries(texts)) {
      expect(await loadConfig(write(`a.${extension}`, forms[form](text)))).toEqual(expected);
    }
  });

  test.each([
    ['a.jsonc', '// nothing yet\n'],
    ['a.YML', '# nothing yet\n'],
  ])('%s with comments alone is the default configuration', async (name, text) => {
    expect(await loadConfig(pathToFileURL(write(name, text)))).toEqual({});
  });

  test.each([
    ['b.mjs', 'export default'],
    ['b.cjs', 'module.exports ='],
    ['b.js', 'module.exports ='],
  ])('%s loads anew when it has changed', async (name, start) => {
    expect(await loadConfig(write(name, `${start} { echoes: true }`))).toEqual({ echoes: true });
    expect(await loadConfig(write(name, `${start} { echoes: false }`))).toEqual({ echoes: false });
  });
});

test.each([
  ['c.json', `{\n  "key": "${secret}"\n  "rules": []\n}`, ':3:3: not valid JSON; look for a missing comma'],
  ['c.json', `{ "key": ${secret} }`, 'not valid JSON'],
  ['c.json', '{ "rules": [{ "match": "\\d" }] }', 'write a backslash twice'],
  ['c.json', '{ "rules": [],\n "rules": [] }', ':2:2: this key is given twice'],
  ['c.json', '{ "__proto__": { "rules": [] } }', 'unknown option'],
  ['c.json', '{ "rules": [{ "match": "a", "strategy": "midle" }] }', ': rules[0].strategy: unknown "midle"'],
  ['c.json', Buffer.from('{ "rules": [{ "match": "é" }] }', 'latin1'), ':1:25: this is not UTF-8'],
  ['c.json', '{ "plugins": ["./absent.js"] }', ': plugins[0]: cannot find "./absent.js"'],
  ['c.yaml', 'rules: []\nrules: []\n', ':2:1: not valid YAML; this key is given twice'],
  ['c.yaml', `key: "${secret}\n`, 'not valid YAML'],
  ['c.yaml', `key: !${secret}\n`, 'starts with "!"'],
  ['c.yaml', `key: *${secret}\n`, ':1:6: not valid YAML; put a value that starts with "*" in quotes'],
  ['c.yaml', `key:${secret}\n`, 'expected an object'],
  ['c.mjs', `export default { key: ${secret.replaceAll('-', '_')} }`, ':1:23: failed to load: it threw ReferenceError'],
  ['d.mjs', 'export const rules = []', 'exports no configuration'],
  ['c.json', ' \n', 'the file is empty'],
  ['c.json', '```json\n{}\n```', ':1:1: not valid JSON; remove the ``` lines'],
  ['c.json', '{ “echoes”: true }', 'write straight quotes'],
  ['c.yaml', 'rules:\n  - match: “memberNo”\n', ':2:12: write straight quotes'],
  ['c.yaml', 'presets: []\nechoes:\u00a0true\nrules: []\n', ':2:1: not valid YAML; a no-break'],
  ['c.yaml', 'rules:\n  # - match: a\n', 'rules: is empty; write []'],
  ['c.yaml', 'limits: { maxDepth: "3" }', 'limits.maxDepth: expected a whole number of 1 or more, without quotes'],
  ['c.yaml', 'rules: [match: { type: literal, value: 4111 }]', 'value: expected a string; put it in quotes'],
  ['c.yaml', 'rules: [match: { type: path, value: [a, a..b] }]', ': rules[0].match.value[1]: invalid path'],
  ['c.yaml', 'rules: [match: { type: path, value: $.a.1b }]', ': rules[0].match.value: invalid JSONPath'],
  ['c.yaml', 'allow: [{ type: regex, value: (a }]', ': allow[0].value: invalid regular expression'],
  ['c.yaml', 'rules: [match: { type: regex, value: /^pass/i }]', 'without the slashes'],
  ['c.yaml', 'rules: [{ match: a, valuePattern: "\\bM-" }]', ': rules[0].valuePattern: holds a backspace'],
  ['c.yaml', 'rules: [match: { type: detector, value: emial }]', 'did you mean "email"?'],
  ['c.yaml', 'rules: [{ match: a, strategy: { type: format, value: x } }]', ': rules[0].strategy.value: not a mask'],
  ['c.yaml', 'key: not-shown\nrules: [{ match: a, strategy: hash }]', ': rules[0].strategy: the key is too short'],
  [
    'c.yaml',
    'rules: [{ match: a, strategy: hash }, { match: b, valuePattern: ( }]',
    ': rules[1].valuePattern: invalid',
  ],
  ['c.toml', '', 'must end in .json'],
])('a wrong %s names the file, the place and the fix, and no content (%#)', async (name, content, message) => {
  const path = write(name, content);
  const error = await loadConfig(path).catch((thrown) => thrown);
  expect(error.message).toContain(path);
  expect(error.message).toContain(message);
  expect(error.stack).not.toContain('shown');
});

test('a key and a variable may be supplied after the file is loaded', async () => {
  vi.stubEnv('PIIMASK_KEY', undefined);
  const text = 'rules: [{ match: a, strategy: hash }, { match: { type: literal, env: LATE_SECRET } }]';
  const config = await loadConfig(write('late.yaml', text));
  expect(() => createMasker(config)).toThrow('rules[0].strategy: needs a key');
  expect(() => createMasker({ ...config, key: secret })).toThrow('rules[1].match.env');
  vi.stubEnv('LATE_SECRET', 'Bluebird');
  expect(createMasker({ ...config, key: secret }).maskText('on Bluebird')).toBe('on [REDACTED]');
});

test('a missing file is named', async () => {
  await expect(loadConfig('absent.json')).rejects.toThrow('absent.json: no such file');
});

describe('plugins by name', () => {
  const plugin = (name) => `export default { name: '${name}' }`;
  const names = async (plugins, from) => (await resolvePlugins({ plugins }, from)).plugins.map(({ name }) => name);

  test('paths and packages are found from the folder of the file', async () => {
    write('app/local.mjs', plugin('local'));
    write('app/compiled.cjs', 'exports.__esModule = true; exports.default = { name: "compiled" }');
    write('app/node_modules/esm-only/package.json', '{ "exports": { "import": "./index.mjs" } }');
    write('app/node_modules/esm-only/index.mjs', plugin('esm-only'));
    const plugins = ['./local.mjs', './compiled.cjs', 'esm-only', join(folder, 'app/local.mjs')];
    const config = await loadConfig(write('app/piimask.config.json', JSON.stringify({ plugins })));
    expect(config.plugins.map(({ name }) => name)).toEqual(['local', 'compiled', 'esm-only', 'local']);
  });

  test('both names of the fake plugin work in both kinds of install', async () => {
    write('git/node_modules/piimask/package.json', '{ "exports": { "./fake": "./fake.mjs" } }');
    write('git/node_modules/piimask/fake.mjs', plugin('git'));
    write('packed/node_modules/piimask-fake/package.json', '{ "exports": "./fake.mjs" }');
    write('packed/node_modules/piimask-fake/fake.mjs', plugin('packed'));
    for (const kind of ['git', 'packed']) {
      expect(await names(['piimask-fake', 'piimask/fake'], join(folder, kind))).toEqual([kind, kind]);
    }
  });
});

describe('the JSON Schema', () => {
  const accepts = new Ajv({ strict: true }).compile(createRequire(import.meta.url)('piimask/config.schema.json'));

  test('accepts the configuration of every case, and the types of plugins', () => {
    const plugged = { plugins: ['x'], rules: [{ match: { type: 'mine', a: 1 }, strategy: { type: 'fake', as: 'x' } }] };
    plugged.rules.push({ match: 'b', strategy: 'mine' });
    const configs = [...keys, ...rules].map(({ config }) => config ?? {});
    expect([...configs, plugged].filter((config) => !accepts(config))).toEqual([]);
  });

  test.each([
    { rule: [] },
    { presets: ['secret'] },
    { rules: [{}] },
    { rules: [{ match: 'a', strategy: 'midle' }] },
    { rules: [{ match: 'a', strategy: { type: 'midle' } }], plugins: [] },
    { rules: [{ match: { type: 'contain', value: 'a' } }] },
    { allow: [{ type: 'paths', value: 'a' }] },
    { rules: [{ match: { type: 'word', value: [] } }] },
    { rules: [{ match: 'a', strategy: { type: 'middle', keepleft: 1 } }] },
    { rules: [{ match: 'a', strategy: { type: 'hash', length: 2 } }] },
    { allow: [{ type: 'detector', value: 'email' }] },
    { limits: { maxDepth: 0 } },
  ])('refuses %j', (config) => expect(accepts(config)).toBe(false));
});
