import type { GenericSchema as Schema } from 'valibot';
import { libraries } from '../platform/index.js';
import { describeUnknown } from './error.js';

export type Entries = Record<string, Schema>;

/** Building blocks whose messages give the fix. Valibot's own messages quote the input, which may be a key. */
export interface SchemaParts {
  string: Schema;
  /** A string that is not empty. */
  text: Schema;
  flag: Schema;
  pattern: Schema;
  integer(min: number, max?: number): Schema;
  list(item: Schema): Schema;
  oneOrMore(item: Schema): Schema;
  object(entries: Entries): Schema;
  /** Objects told apart by `type`. Those of plugins take any options; in the JSON Schema, all but `reserved` may be. */
  tagged(types: Record<string, Entries>, pluginTypes: readonly string[], reserved?: readonly string[]): Schema;
  /**
   * One of several forms. `choose` looks at the input and gives a form's index, another schema, or an error's text,
   * so that an error speaks of the form that the user meant.
   */
  either(forms: Schema[], choose: (input: unknown) => number | Schema | string): Schema;
  codeOnly(schema: Schema): Schema;
  about(schema: Schema, description: string): Schema;
  option(schema: Schema, description: string): Schema;
}

export function isObject(input: unknown): input is Record<string, unknown> {
  return typeof input === 'object' && input !== null && !Array.isArray(input);
}

/** Unlike `instanceof`, this knows one from another realm, as when a test runner's sandbox loads a configuration. */
function isRegExp(input: unknown): boolean {
  return Object.prototype.toString.call(input) === '[object RegExp]';
}

export const NOT_ASYNC = 'must not be async: a line is masked at once, and nothing can wait for a promise';

export function isAsync(callback: unknown): boolean {
  return Object.prototype.toString.call(callback).startsWith('[object Async');
}

export function schemaParts(): SchemaParts {
  const v = libraries.valibot();
  const string = v.string(({ input }) =>
    // YAML reads 4111 as a number, and what follows a bare `#` as nothing.
    typeof input === 'object' && input !== null ? 'expected a string' : 'expected a string; put it in quotes',
  );
  const text = v.pipe(string, v.minLength(1, 'must not be empty'));

  // With no input the caller is the JSON Schema generator, which wants all the forms, or the value is missing.
  const either: SchemaParts['either'] = (forms, choose) => {
    const any = forms.length === 1 ? forms[0] : v.union(forms, 'is missing');
    return v.lazy((input) => {
      if (input === undefined) return any;
      const choice = choose(input);
      if (typeof choice === 'string') return v.never(choice);
      return typeof choice === 'number' ? forms[choice] : choice;
    });
  };
  const about: SchemaParts['about'] = (schema, description) => v.pipe(schema, v.description(description));
  const list: SchemaParts['list'] = (item) =>
    v.array(item, ({ input }) => (input === null ? 'is empty; write [] or leave it out' : 'expected a list, as [...]'));
  const object: SchemaParts['object'] = (entries) => {
    const names = Object.keys(entries);
    const strict = v.strictObject(entries, ({ expected, input }) => {
      if (expected !== 'never') return 'is missing';
      return describeUnknown(String(input), names, 'option');
    });
    return either([strict], (input) =>
      isObject(input) ? 0 : `expected an object, with options such as "${names.find((name) => name !== '$schema')}"`,
    );
  };

  return {
    string,
    text,
    either,
    about,
    list,
    object,
    flag: v.boolean('expected true or false'),
    pattern: either([text], (input) => (isRegExp(input) ? v.any() : 0)),
    option: (schema, description) => v.optional(about(schema, description)),
    codeOnly: (schema) => either([v.never()], () => schema),
    integer(min, max) {
      const message = `expected a whole number ${max ? `from ${min} to ${max}` : `of ${min} or more`}`;
      const number = v.number(({ input }) =>
        typeof input === 'string' && /^\d+$/.test(input) ? `${message}, without quotes` : message,
      );
      const atLeast = v.pipe(number, v.integer(message), v.minValue(min, message));
      return max ? v.pipe(atLeast, v.maxValue(max, message)) : atLeast;
    },
    oneOrMore(item) {
      const several = v.pipe(v.array(item), v.minLength(1, 'must not be empty'));
      return either([item, several], (input) => (Array.isArray(input) ? 1 : 0));
    },
    tagged(types, pluginTypes, reserved = Object.keys(types)) {
      const names = Object.keys(types);
      const forms = names.map((name) => object({ type: v.literal(name), ...types[name] }));
      const foreign = v.looseObject({ type: v.pipe(v.string(), v.notValues([...reserved])) });
      const known = [...names, ...pluginTypes];
      const unknown = v.looseObject(
        { type: v.never(({ input }) => describeType(input, known)) },
        `is missing; use one of ${known.map((name) => `"${name}"`).join(', ')}`,
      );
      return either([...forms, about(foreign, 'A type that a plugin adds, with its options.')], (input) => {
        const { type } = input as { type: string };
        if (pluginTypes.includes(type)) return v.any();
        return names.includes(type) ? names.indexOf(type) : unknown;
      });
    },
  };
}

function describeType(type: unknown, known: readonly string[]): string {
  if (type === 'fake') return '"fake" comes from a plugin; add "piimask-fake" to "plugins"';
  return typeof type === 'string' ? describeUnknown(type, known) : 'expected a string';
}
