// Part of the build: writes the JSON Schema that editors use, from the same description that validates at start-up.
import { rmSync, writeFileSync } from 'node:fs';
import { toJsonSchema } from '@valibot/to-json-schema';
import { configSchema } from './dist/schema.js';

const { $schema, $defs, ...root } = toJsonSchema(configSchema({ matchers: [], strategies: [] }));

/** The generator gives each lazy part a numbered definition. None is recursive, and in place they read better. */
function inline(_, value) {
  if (!value?.$ref) return value;
  const { $ref, ...rest } = value;
  return inline(_, { ...$defs[$ref.split('/').at(-1)], ...rest });
}

const schema = { $schema, title: 'piimask configuration', ...root };
const text = JSON.stringify(schema, inline, 2);
writeFileSync(new URL('dist/config.schema.json', import.meta.url), `${text}\n`);
// It was bundled for this script alone.
rmSync(new URL('dist/schema.js', import.meta.url));
