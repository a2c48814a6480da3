import { isMembers, type Members, type Place } from '../place.js';

/** A string. The first of `redact`, `faker`, `pattern` and `length` that is given decides. */
export interface StringDefinition {
  type: 'string';
  /** `char` (default `*`), repeated `length` times (default: as long as the original). */
  redact?: { char?: string; length?: number };
  /** One of faker's generators, such as `person.fullName`. */
  faker?: string;
  args?: readonly unknown[];
  /** A regular expression that the fake matches. */
  pattern?: string;
  /** That many random letters and digits. Default: 12. */
  length?: number;
  /** One of faker's locales, such as `de`. */
  locale?: string;
}

export interface NumberDefinition {
  type: 'number';
  min?: number;
  max?: number;
  /** The fake is a multiple of this, such as `0.01`. Default: whole numbers, or the decimals of `min` and `max`. */
  precision?: number;
}

/** What takes a field's place. `true` is a random string, and a map holds the definitions of nested fields. */
export type FieldDefinition =
  | true
  | 'string'
  | 'number'
  | 'boolean'
  | StringDefinition
  | NumberDefinition
  | { type: 'boolean' }
  | { type: 'array'; count?: number; items?: FieldDefinition; locale?: string }
  | { type: 'object'; properties?: FieldDefinitions; locale?: string }
  | FieldDefinitions;

export interface FieldDefinitions {
  readonly [field: string]: FieldDefinition;
}

/** A definition that has been checked, with its shorthands written out and its locale handed down. */
export type Definition =
  | StringDefinition
  | NumberDefinition
  | { type: 'boolean' }
  | { type: 'array'; count?: number; items: Definition }
  | { type: 'object'; properties: Record<string, Definition> };

export interface Scope {
  locale: string | undefined;
  /** Inside a strategy's options, where `as` may stand for `type` at every level. */
  inStrategy: boolean;
}

/** The most characters or elements that a definition may ask for. */
export const MAX_SIZE = 10_000;

const OPTIONS = {
  string: ['redact', 'faker', 'args', 'pattern', 'length', 'locale'],
  number: ['min', 'max', 'precision', 'locale'],
  boolean: ['locale'],
  array: ['count', 'items', 'locale'],
  object: ['properties', 'locale'],
};

export function readDefinition(written: unknown, place: Place, scope: Scope): Definition {
  if (written === true) return readTyped('string', {}, place, scope);
  if (written === 'string' || written === 'number' || written === 'boolean') {
    return readTyped(written, {}, place, scope);
  }
  if (!isMembers(written))
    return place.fail('must be true, "string", "number", "boolean", a definition or a map of them');
  const tag = scope.inStrategy && written.type === undefined ? 'as' : 'type';
  const { [tag]: type, ...options } = written;
  // A `type` that is not a string is the definition of a field of that name.
  if (typeof type !== 'string') return { type: 'object', properties: readFields(written, place, scope) };
  return readTyped(type, options, place, scope, tag);
}

export function readFields(written: unknown, place: Place, scope: Scope): Record<string, Definition> {
  const fields = Object.entries(place.members(written));
  return Object.fromEntries(fields.map(([name, field]) => [name, readDefinition(field, place.at(name), scope)]));
}

export function readTyped(type: string, options: Members, place: Place, outer: Scope, tag = 'type'): Definition {
  if (!Object.hasOwn(OPTIONS, type)) place.at(tag).fail(`must be one of: ${Object.keys(OPTIONS).join(', ')}`);
  const hint = tag === 'type' ? '. For a field named "type", write "type": { "type": ... }' : '. Is "as" right?';
  place.only(options, OPTIONS[type as Definition['type']], hint);
  const scope = { ...outer, locale: place.at('locale').string(options.locale) ?? outer.locale };
  switch (type) {
    case 'string':
      return readString(options, place, scope);
    case 'number':
      return withoutUnset({
        type,
        min: place.at('min').number(options.min),
        max: place.at('max').number(options.max),
        precision: place.at('precision').number(options.precision, 1e-15),
      });
    case 'array':
      return withoutUnset({
        type,
        count: place.at('count').integer(options.count, 0, MAX_SIZE),
        items: readDefinition(options.items ?? true, place.at('items'), scope),
      });
    case 'object':
      return { type, properties: readFields(options.properties ?? {}, place.at('properties'), scope) };
    default:
      return { type: 'boolean' };
  }
}

function readString(options: Members, place: Place, { locale }: Scope): StringDefinition {
  const { args } = options;
  if (args !== undefined && !Array.isArray(args)) place.at('args').fail('must be a list');
  if (args !== undefined && options.faker === undefined) place.at('args').fail('needs "faker" beside it');
  return withoutUnset({
    type: 'string',
    redact: options.redact === undefined ? undefined : readRedact(options.redact, place.at('redact')),
    faker: place.at('faker').string(options.faker),
    args: args as unknown[] | undefined,
    pattern: place.at('pattern').string(options.pattern),
    length: place.at('length').integer(options.length, 0, MAX_SIZE),
    locale,
  });
}

function readRedact(written: unknown, place: Place): StringDefinition['redact'] {
  const options = place.members(written);
  place.only(options, ['char', 'length']);
  const char = place.at('char').string(options.char);
  if (char !== undefined && [...char].length !== 1) place.at('char').fail('must be one character');
  return withoutUnset({ char, length: place.at('length').integer(options.length, 0, MAX_SIZE) });
}

function withoutUnset<const T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}
