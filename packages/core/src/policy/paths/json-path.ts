import { ConfigError } from '../../config/error.js';
import { libraries } from '../../platform/index.js';
import { parseFullJsonPath } from './full-json-path.js';
import { parsePlainJsonPath } from './plain-json-path.js';
import type { Segment } from './segment.js';

/** Reads an RFC 9535 query. */
export function parseJsonPath(path: string, place: string): Segment[] {
  const plain = parsePlainJsonPath(path);
  if (plain) return plain;
  const library = libraries.jsonPath();
  if (!library) {
    throw new ConfigError(place, "this JSONPath has a filter, an escape or a fault; add `import 'piimask/jsonpath'`");
  }
  return parseFullJsonPath(library, path, place);
}
