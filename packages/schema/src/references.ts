import { unescape as percentDecode } from 'node:querystring';
import { ConfigError } from 'piimask';

export type Keywords = Record<string, unknown>;

export const MARK = 'x-piimask';
const ROOT_ADDRESS = 'schema:/root';
const DATA_KEYWORDS = new Set(['const', 'default', 'enum', 'example', 'examples', MARK]);
export const MAP_KEYWORDS = new Set([
  '$defs',
  'definitions',
  'dependencies',
  'dependentSchemas',
  'patternProperties',
  'properties',
]);

export function isKeywords(value: unknown): value is Keywords {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Where each schema of a document stands, and what its `$id`s and anchors name. */
export class SchemaIndex {
  private readonly locations = new Map<object, { place: string; base: string }>();
  private readonly addresses = new Map<string, unknown>();

  constructor(private readonly root: unknown) {
    this.addresses.set(ROOT_ADDRESS, root);
    this.add(root, '#', ROOT_ADDRESS, false);
  }

  placeOf(schema: object): string | undefined {
    return this.locations.get(schema)?.place;
  }

  resolve(schema: Keywords, place: string): unknown {
    const base = this.locations.get(schema)?.base ?? ROOT_ADDRESS;
    const url = typeof schema.$ref === 'string' ? URL.parse(schema.$ref, base) : null;
    const [address, fragment = ''] = url?.href.split('#') ?? [];
    let target = this.addresses.get(fragment === '' ? address : `${address}#${fragment}`);
    if (fragment.startsWith('/')) {
      // Generators point from the document's root even inside a schema that has an $id.
      const isLocal = String(schema.$ref).startsWith('#');
      target = follow(this.addresses.get(address), fragment) ?? (isLocal ? follow(this.root, fragment) : undefined);
    }
    if (target !== undefined) return target;
    throw new ConfigError(`${place}/$ref`, 'cannot be resolved; put the schema that it names under $defs');
  }

  private add(value: unknown, place: string, outerBase: string, isMap: boolean): void {
    if (typeof value !== 'object' || value === null || this.locations.has(value)) return;
    let base = outerBase;
    const { $id, id, $anchor } = isMap ? ({} as Keywords) : (value as Keywords);
    const name = $id ?? id;
    const url = typeof name === 'string' ? URL.parse(name, base) : null;
    if (url) {
      [base] = url.href.split('#');
      this.addresses.set(url.hash === '' ? base : url.href, value);
    }
    if (typeof $anchor === 'string') this.addresses.set(`${base}#${$anchor}`, value);
    this.locations.set(value, { place, base });
    for (const [key, child] of Object.entries(value)) {
      if (isMap || !DATA_KEYWORDS.has(key)) this.add(child, `${place}/${key}`, base, !isMap && MAP_KEYWORDS.has(key));
    }
  }
}

function follow(start: unknown, pointer: string): unknown {
  let target = start;
  for (const token of percentDecode(pointer).split('/').slice(1)) {
    const key = token.replaceAll('~1', '/').replaceAll('~0', '~');
    target =
      typeof target === 'object' && target !== null && Object.hasOwn(target, key)
        ? (target as Keywords)[key]
        : undefined;
  }
  return target;
}
