import { MARKERS, type Rule } from 'piimask';
import { isMembers, type Members, Place } from '../place.js';
import { Random } from '../random.js';
import { type FieldDefinitions, readFields } from '../values/definition.js';
import { compileFields, type Field, type Fields, readIdPath } from './fields.js';
import { rulesOf } from './rules.js';
import { entityKey } from './secret.js';

export interface EntityMaskDefinition {
  /** The path of the entity's id, such as `userId` or `user.id`. The id is never changed. */
  key: string;
  /** The personal fields, and what takes the place of each. */
  schema: FieldDefinitions;
  /** One of faker's locales, such as `de`. Default: `en`. */
  locale?: string;
  /** A key as the configuration takes it, so that others cannot work the fakes out. Default: `PIIMASK_KEY`, if set. */
  secret?: string;
}

export interface EntityEvent {
  payload: unknown;
  metadata?: Readonly<Record<string, unknown>>;
}

export interface ReadOptions {
  /** The caller's permissions. `pii-access` shows the originals of entities that are not erased. */
  permissions?: readonly string[];
  /** How each erased entity is shown, by id. */
  erased?: Readonly<Record<string, 'remove' | 'scramble'>> | ReadonlyMap<string, 'remove' | 'scramble'>;
}

/** No method changes its argument or throws on a payload. A result shares its unmasked parts with the argument. */
export interface EntityMask {
  /** The payload with a fake in each field of the schema that it has. */
  scramble<Payload>(payload: Payload): Payload;
  /** The event as this caller may see it. One with no `payload` is read as a record. An unknown option throws. */
  read<Event extends EntityEvent>(event: Event, options?: ReadOptions): Event & Pick<EntityEvent, 'metadata'>;
  /** The same fields and definitions as rules, for a configuration that loads this package as a plugin. */
  rules(): Rule[];
}

/** Gives a field's new value, or `undefined` to remove it. */
type Replace = (field: Field, original: unknown) => unknown;

const UNREADABLE = MARKERS.redacted;

/** Compiles a mask for one kind of entity. A wrong mask throws a `ConfigError`. */
export function createEntityMask(mask: EntityMaskDefinition): EntityMask {
  const place = new Place('');
  const written = place.at('mask').members(mask);
  place.only(written, ['key', 'schema', 'locale', 'secret']);
  const idPath = readIdPath(written.key, place.at('key'));
  const scope = { locale: place.at('locale').string(written.locale), inStrategy: false };
  const fields = compileFields(readFields(written.schema, place.at('schema'), scope), idPath, place.at('schema'));
  const schemaText = JSON.stringify(written.schema);
  const key = entityKey(place.at('secret').string(written.secret), place.at('secret'));
  const unkeyed = new Random();

  const sourceFor = (id: string | undefined, field: Field, original: unknown): Random => {
    if (id !== undefined) return Random.keyed(key ?? 'piimask-fake', JSON.stringify([id, ...field.path]));
    // Without a secret, a fake that followed from the original could be matched against guesses.
    if (key === undefined || typeof original !== 'string' || field.generator.sides) return unkeyed;
    return Random.keyed(key, JSON.stringify({ original }));
  };
  const scrambleRecord = (record: Members): Members => {
    const id = idOf(record, idPath);
    return replaceFields(record, fields, (field, original) =>
      field.generator.draw(sourceFor(id, field, original), original),
    );
  };
  const eraseRecord = (record: Members): Members => replaceFields(record, fields, () => undefined);

  function readEvent(event: EntityEvent, { erased, permissions }: ReadOptions): EntityEvent {
    const erasure = erasureOf(idOf(event.payload, idPath), erased ?? {});
    if (erasure === 'remove') return { ...event, payload: rewrite(event.payload, eraseRecord) };
    if (erasure === undefined && Array.isArray(permissions) && permissions.includes('pii-access')) return { ...event };
    return {
      ...event,
      payload: rewrite(event.payload, scrambleRecord),
      metadata: { ...event.metadata, 'pii/scrambled': true, 'pii/masking-schema': JSON.parse(schemaText) },
    };
  }

  return {
    scramble: (payload) => rewrite(payload, scrambleRecord) as typeof payload,
    read(event, options) {
      // A misspelt `erased` would show an erased person.
      place.at('read').only({ ...options }, ['permissions', 'erased']);
      const isBare = !isMembers(event) || !('payload' in event);
      const seen = readEvent(isBare ? { payload: event } : event, options ?? {});
      return (isBare ? seen.payload : seen) as typeof event;
    },
    rules: () => rulesOf(fields, idPath),
  };
}

/** Anything listed but not as `scramble` is removed, so that a list of ids or a misspelt mode still erases. */
function erasureOf(id: string | undefined, erased: object): 'remove' | 'scramble' | undefined {
  const table = Array.isArray(erased) ? new Set(erased) : erased;
  const isCollection = table instanceof Map || table instanceof Set;
  // A record without a readable id may belong to anyone who is erased.
  if (id === undefined) return (isCollection ? table.size : Object.keys(table).length) > 0 ? 'scramble' : undefined;
  const spellings = /^-?\d+$/.test(id) ? [id, Number(id), BigInt(id)] : [id];
  const listed = spellings.find((key) => (isCollection ? table.has(key) : Object.hasOwn(table, id)));
  if (listed === undefined) return undefined;
  const mode = table instanceof Map ? table.get(listed) : (table as Members)[id];
  return mode === 'scramble' ? 'scramble' : 'remove';
}

function idOf(payload: unknown, path: readonly string[]): string | undefined {
  try {
    const record = asLogged(payload);
    const id = path.reduce(memberOf, record) ?? memberOf(record, path.join('.'));
    // A number past 2^53 has lost digits, and with them its owner.
    return typeof id === 'string' || typeof id === 'bigint' || Number.isSafeInteger(id) ? String(id) : undefined;
  } catch {
    return undefined;
  }
}

function memberOf(holder: unknown, name: string): unknown {
  return typeof holder === 'object' && holder !== null ? asLogged((holder as Members)[name]) : undefined;
}

/** Resolves `toJSON`, which in a copy could otherwise print the originals again. */
function asLogged(value: unknown): unknown {
  return isMembers(value) && typeof value.toJSON === 'function' ? value.toJSON() : value;
}

function rewrite(payload: unknown, rewriteRecord: (record: Members) => Members): unknown {
  try {
    const record = asLogged(payload);
    if (Array.isArray(record)) return record.map((element) => rewrite(element, rewriteRecord));
    if (isMembers(record)) return rewriteRecord(record);
    // Text may hold the fields in some other form.
    return record == null ? record : UNREADABLE;
  } catch {
    return UNREADABLE;
  }
}

function replaceFields(record: Members, fields: Fields, replace: Replace): Members {
  const members: [string, unknown][] = [];
  for (const [name, value] of Object.entries(record)) {
    const field = fields.get(name);
    if (field === undefined || value == null) {
      members.push([name, value]);
      continue;
    }
    const original = asLogged(value);
    const result =
      field.children && isMembers(original) && !ArrayBuffer.isView(original)
        ? replaceFields(original, field.children, replace)
        : replace(field, original);
    if (result !== undefined) members.push([name, result]);
  }
  return Object.fromEntries(members);
}
