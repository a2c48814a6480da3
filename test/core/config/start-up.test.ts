import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

// Every outside package is reached through `require` or a late `import()`; the hook sees the second kind.
const HOOK = `export function resolve(name, context, next) {
  process.getBuiltinModule('node:fs').writeSync(1, '/node_modules/' + name + '/\\n');
  return next(name, context);
}`;
const HEAVY =
  /(?<=\/node_modules\/(?:@[\w-]+\/)?)(?:valibot|json-p3|regexpp|re2js|yaml|momoa|import-meta-resolve)(?=\/)/g;

function loadedBy(config) {
  const script = `
    import { createRequire, register } from 'node:module';
    register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(HOOK)}`)});
    const { createMasker, loadConfig } = await import('piimask');
    createMasker(${config}).maskJson('{"password":"x","msg":"to ann@example.org"}');
    console.log(Object.keys(createRequire(import.meta.url).cache).join('\\n'));`;
  const options = { cwd: import.meta.dirname, encoding: 'utf8' } as const;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], options);
  return [...new Set(output.replaceAll('\\', '/').match(HEAVY))].sort();
}

const rule = (type, value) => JSON.stringify({ rules: [{ match: { type, value } }] });

test.each([
  ['no configuration', '', []],
  ['an empty one', '{}', []],
  ['a key', rule('word', 'pin'), ['valibot']],
  ["a path in pino's syntax", rule('path', 'a[*].b'), ['valibot']],
  ['plain JSONPath', rule('path', '$..a[0,1:]'), ['valibot']],
  ['a JSONPath filter', rule('path', '$.a[?@.b]'), ['json-p3', 'valibot']],
  ['a linear expression', rule('regex', 'x-\\d'), ['regexpp', 'valibot']],
  ['one that could stall', rule('pattern', '(a+)+$'), ['re2js', 'regexpp', 'valibot']],
  [
    'a YAML file',
    "await loadConfig('../../../examples/plugin/piimask.config.yaml')",
    ['import-meta-resolve', 'valibot', 'yaml'],
  ],
])('%s loads only the libraries that it needs', (_, config, libraries) => {
  expect(loadedBy(config)).toEqual(libraries);
});
