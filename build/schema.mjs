// Writes the JSON Schema that editors use, from the same description that validates at start-up.
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { toJsonSchema } from '@valibot/to-json-schema';
import { build } from 'esbuild';
import { forNode, ROOT } from './options.mjs';

const DIST = join(ROOT, 'packages/core/dist');
const outfile = join(DIST, 'schema.cjs');
await build({ ...forNode, entryPoints: ['packages/core/src/config/schema.ts'], packages: 'external', outfile });
const { configSchema } = createRequire(import.meta.url)(outfile);
rmSync(outfile);

const { $schema, $defs, ...root } = toJsonSchema(configSchema({ matchers: [], strategies: [] }));

/** The generator gives each lazy part a numbered definition. None is recursive, and in place they read better. */
function inline(_, value) {
  if (!value?.$ref) return value;
  const { $ref, ...rest } = value;
  return inline(_, { ...$defs[$ref.split('/').at(-1)], ...rest });
}

const schema = { $schema, title: 'piimask configuration', ...root };
const text = JSON.stringify(schema, inline, 2);
writeFileSync(join(DIST, 'config.schema.json'), `${text}\n`);
