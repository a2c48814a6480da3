// biome-ignore-all lint/suspicious/noThenProperty: `then` is a keyword of JSON Schema
// Writes the JSON Schema that editors use, from the same description that validates at start-up.
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { toJsonSchema } from '@valibot/to-json-schema';
import { build } from 'esbuild';
import { forNode, ROOT } from './options.mjs';

const DIST = join(ROOT, 'packages/core/dist');
const outfile = join(DIST, 'schema.cjs');
const contents = "export * from './schema.js'; export * from './mask-format.js';";
const stdin = { contents, resolveDir: join(ROOT, 'packages/core/src/config') };
await build({ ...forNode, stdin, packages: 'external', outfile });
const { configSchema, FORMAT, MATCHER_TYPES } = createRequire(import.meta.url)(outfile);
rmSync(outfile);

const { $schema, $defs, ...root } = toJsonSchema(configSchema({ matchers: [], strategies: [] }));

/** The generator gives each lazy part a numbered definition. None is recursive, and in place they read better. */
function inline(_, value) {
  if (!value?.$ref) return value;
  const { $ref, ...rest } = value;
  return inline(_, { ...$defs[$ref.split('/').at(-1)], ...rest });
}

const open = JSON.parse(JSON.stringify(root, inline));

/** A plugin can add any name. In a file with no plugins, a name that is not built in is a slip. */
function onlyBuiltInNames() {
  const names = open.properties.rules.items.properties.strategy.anyOf[0].enum;
  const object = (properties) => ({ type: 'object', properties });
  const list = (items) => ({ type: 'array', items });
  const typeIn = (types) => ({ if: { type: 'object' }, then: object({ type: { enum: types } }) });
  const bare = { anyOf: [{ enum: names }, { type: 'string', pattern: FORMAT.source }] };
  const rule = object({ match: typeIn(MATCHER_TYPES), strategy: { ...typeIn(names), else: bare } });
  return {
    if: object({ plugins: { type: 'array', maxItems: 0 } }),
    then: object({ rules: list(rule), allow: list(typeIn(MATCHER_TYPES)) }),
  };
}

const text = JSON.stringify({ $schema, title: 'piimask configuration', ...open, ...onlyBuiltInNames() }, null, 2);
writeFileSync(join(DIST, 'config.schema.json'), `${text}\n`);
