import { JSONPathEnvironment } from 'json-p3';
import type { Place } from '../place.js';
import type { Definition } from '../values/definition.js';
import { compileGenerator, type Generator } from '../values/generator.js';

export interface Field {
  readonly path: readonly string[];
  readonly definition: Definition;
  readonly generator: Generator;
  /** Set where only the listed members of an object are masked. */
  readonly children: Fields | undefined;
}

export type Fields = Map<string, Field>;

/** The steps to an entity's id, from `user.id`, `user["x-id"]` or `$.user.id`. */
export function readIdPath(written: unknown, place: Place): string[] {
  const problem = 'must be the path of one field, such as "userId" or "user.id"';
  if (typeof written !== 'string' || written === '') return place.fail(problem);
  const isJsonPath = /^\$[.[]/.test(written);
  if (!isJsonPath && !/[[*]/.test(written)) return written.split('.');
  try {
    const query = new JSONPathEnvironment().compile(
      isJsonPath ? written : `$${written[0] === '[' ? '' : '.'}${written}`,
    );
    if (query.singularQuery()) {
      return query.segments.map(({ selectors: [step] }) =>
        String('name' in step ? step.name : 'index' in step && step.index),
      );
    }
  } catch {
    // Reported below.
  }
  return place.fail(problem);
}

/** Compiles a mask's definitions into a tree, without the entity's id. */
export function compileFields(definitions: Record<string, Definition>, idPath: string[], place: Place): Fields {
  const fields: Fields = new Map();
  for (const [name, definition] of Object.entries(definitions)) addField(fields, [name], definition, place.at(name));
  fields.delete(idPath.join('.'));

  let level: Fields | undefined = fields;
  for (const step of idPath.slice(0, -1)) {
    const holder: Field | undefined = level?.get(step);
    if (holder && !holder.children) {
      place.at(holder.path.join('.')).fail("holds the entity's id, which is never changed; list its fields instead");
    }
    level = holder?.children;
  }
  level?.delete(idPath[idPath.length - 1]);
  return fields;
}

function addField(siblings: Fields, path: string[], definition: Definition, place: Place): void {
  const name = path[path.length - 1];
  const members = definition.type === 'object' ? Object.entries(definition.properties) : [];
  const known = siblings.get(name);
  if (known && !(known.children && members.length > 0)) place.fail('overlaps another field of the schema');
  const field = known ?? {
    path,
    definition,
    generator: compileGenerator(definition, place, true),
    children: members.length > 0 ? new Map() : undefined,
  };
  siblings.set(name, field);
  for (const [member, inner] of members) addField(field.children as Fields, [...path, member], inner, place.at(member));

  // "user.email" is one key in a flattened record and a path in a nested one. Both are masked.
  const [head, ...tail] = name.split('.');
  if (tail.length > 0 && head !== '') {
    const nested: Definition = { type: 'object', properties: { [tail.join('.')]: definition } };
    addField(siblings, [...path.slice(0, -1), head], nested, place);
  }
}
