import type { GenericSchema as Schema } from 'valibot';
import { libraries } from '../platform/index.js';
import { describeUnknown } from './error.js';
import { parseFormat } from './mask-format.js';
import { type Entries, isAsync, isObject, NOT_ASYNC, schemaParts } from './schema-parts.js';

/** The names that plugins add. */
export interface PluginNames {
  matchers: readonly string[];
  strategies: readonly string[];
}

export const MATCHER_TYPES = [
  'contains',
  'regex',
  'exact',
  'word',
  'path',
  'detector',
  'pattern',
  'literal',
  'preset',
] as const;
const PRESETS = ['secrets', 'pii', 'payment', 'network', 'names', 'location', 'device', 'llm'];
const NOT_A_KEY =
  'a bare string is one exact key; write { "type": "path", "value": ... } for a path, "contains" for part of a key, ' +
  'or "exact" for a key with these very signs';

/** The one description of a configuration. It validates at start-up, and the build makes the JSON Schema from it. */
export function configSchema(plugins: PluginNames): Schema {
  const v = libraries.valibot();
  const { about, either, flag, integer, list, object, oneOrMore, option, pattern, string, text, codeOnly } =
    schemaParts();
  const callback = codeOnly(v.function('expected a function; this option works only in code'));
  const name = v.picklist(PRESETS, ({ input }) =>
    typeof input === 'string' ? describeUnknown(input, PRESETS) : 'expected the name of a preset',
  );
  const scalar = v.union(
    [v.string(), v.number(), v.boolean(), v.null()],
    'expected a string, a number, a boolean or null; write a nested field with dots, as "event.type"',
  );
  const fields = either([v.record(v.string(), scalar)], (input) =>
    isObject(input) ? 0 : 'expected fields and their values, as { "event.type": "signup" }',
  );

  const rule = object({
    match: about(matcherSchema(plugins.matchers, false), 'What the rule applies to. A bare key or list means `exact`.'),
    strategy: option(strategySchema(plugins.strategies), "What takes the value's place. Default: `redact`."),
    name: option(text, "Shown in statistics and findings. Default: the rule's place."),
    valuePattern: option(pattern, 'A regular expression that the value must contain.'),
    when: option(fields, 'Dotted fields of the same record that must equal these values.'),
  });
  const limits = object({
    maxRecordBytes: option(integer(1), 'A longer record becomes one marker record. Default: 32 MiB.'),
    maxDepth: option(integer(1), 'A deeper subtree becomes a marker. Default: 256.'),
    maxStringLength: option(integer(1), 'A longer string is cut after masking. Default: unset.'),
  });
  const twoKeys = 'expected two keys, as ["field", "data"]';
  const pair = v.pipe(v.array(text, twoKeys), v.length(2, twoKeys));
  const plugin = either([text], () => v.any());

  return object({
    $schema: option(string, 'For editors; ignored.'),
    rules: option(list(rule), 'Tried in order, before the presets.'),
    presets: option(list(name), 'The built-in rules to use. Default: secrets, pii and payment.'),
    scanText: option(flag, 'Look inside strings. Default: true.'),
    allow: option(list(matcherSchema(plugins.matchers, true)), 'Every value outside these keys and paths is redacted.'),
    pairs: option(list(pair), 'More name and value keys, besides key/value and name/value.'),
    urlSegments: option(flag, 'Read /name/value in URL paths as a field. Default: false.'),
    echoes: option(
      flag,
      'Whether a masked value is also masked elsewhere in its record. Default: only what the presets hide, if it is distinctive.',
    ),
    env: option(
      v.union([flag, v.array(string)], 'expected true, false or a list of names'),
      'Hide the secrets of the environment. A list names more variables. Default: false.',
    ),
    key: option(
      oneOrMore(string),
      'The secret of the keyed strategies, or a list, newest first. Default: PIIMASK_KEY.',
    ),
    limits: option(limits, 'Bounds on the size of a record.'),
    plugins: option(list(plugin), 'Module names, or paths from the folder of this file.'),
    onFinding: option(callback, 'In code only: called for each masked value, without the value.'),
    onError: option(callback, 'In code only: called for each failure that was handled by hiding more.'),
  });
}

function matcherSchema(pluginTypes: readonly string[], keysOnly: boolean): Schema {
  const { about, either, oneOrMore, option, pattern, tagged, text } = schemaParts();
  const texts = oneOrMore(text);
  const patterns = oneOrMore(pattern);
  const types: Record<(typeof MATCHER_TYPES)[number], Entries> = {
    contains: { value: about(texts, 'A key that holds this text, in any case.') },
    regex: { value: about(patterns, 'A key that this expression matches whole, in any case.') },
    exact: { value: about(texts, 'This key, ignoring case, `_`, `-`, `.` and spaces.') },
    word: { value: about(texts, 'A key that holds these whole words.') },
    path: { value: about(texts, "JSONPath if it starts with `$`; otherwise a path as in pino's `redact`.") },
    detector: { value: about(texts, 'The spans that this detector finds in any string.') },
    pattern: { value: about(patterns, 'The spans that this expression finds, or its group named `value`.') },
    preset: { value: about(texts, 'All that this rule of a preset takes, such as `pii.email`.') },
    literal: {
      value: option(texts, 'These exact texts, in any string.'),
      env: option(texts, 'The values of these environment variables, in any string.'),
    },
  };
  const { detector, pattern: spans, literal, preset, ...keyTypes } = types;
  const typed = tagged(keysOnly ? keyTypes : types, pluginTypes, MATCHER_TYPES);
  const bareKey = either([text], (input) => {
    if (isObject(input)) return 'a list holds only keys; give this matcher an entry of its own';
    // As an exact key it would never match, and the field would leak without a word.
    return typeof input === 'string' && /^\$[.[]|\*/.test(input) ? NOT_A_KEY : 0;
  });
  return either([oneOrMore(bareKey), typed], (input) => {
    if (typeof input === 'string' || Array.isArray(input)) return 0;
    if (input instanceof RegExp)
      return 'write { type: "regex", value } for keys, or { type: "pattern", value } for text';
    if (!isObject(input)) return 'expected a key, a list of keys, or { "type": ..., "value": ... }';
    if (keysOnly && ['detector', 'pattern', 'literal', 'preset'].includes(input.type as string)) {
      return `"allow" takes keys and paths, and "${input.type}" finds spans of text; use it in "rules"`;
    }
    const isBare =
      input.type === 'literal' && Object.keys(input).every((key) => key === 'type' || input[key] === undefined);
    return isBare ? 'a "literal" matcher needs "value" or "env"' : 1;
  });
}

function strategySchema(pluginTypes: readonly string[]): Schema {
  const v = libraries.valibot();
  const { about, either, flag, integer, option, string, tagged, text } = schemaParts();
  const character = either([v.pipe(v.string(), v.minLength(1))], (input) =>
    typeof input === 'string' && [...input].length === 1 ? 0 : 'expected one character, such as "*"',
  );
  const maskChar = option(character, 'The character that hides. Default: `*`.');
  const types: Record<string, Entries> = {
    redact: {
      text: option(string, 'The replacement. Default: `[REDACTED]`.'),
      whole: option(flag, 'Replace an object or array with one string. Default: false.'),
    },
    remove: {},
    keep: {},
    full: { maskChar },
    middle: {
      keepLeft: option(integer(0), 'Characters kept at the start. Default: 1.'),
      keepRight: option(integer(0), 'Characters kept at the end. Default: 1.'),
      maskChar,
      text: option(string, 'Stands once for the hidden part.'),
    },
    length: { maskChar },
    format: { value: about(text, 'A mask format, such as `L4*6R4`, `L4*6?R4` or `*14`.') },
    email: {},
    phone: {},
    card: {},
    ssn: {},
    shape: {},
    hash: {
      length: option(integer(4, 64), 'Letters in the token after its prefix, four bits each. Default: 24.'),
      normalize: option(
        flag,
        'Give one token for all spellings of an email address or a phone number. Default: false.',
      ),
    },
    encrypt: {},
  };
  const names = [...Object.keys(types), ...pluginTypes];
  const bare = about(text, "A mask format such as `L4*6R4`, or the name of a plugin's strategy.");
  return either([v.picklist(names), bare, tagged(types, pluginTypes)], (input) => {
    if (typeof input === 'function') return isAsync(input) ? NOT_ASYNC : v.any();
    if (isObject(input)) return 2;
    if (typeof input !== 'string') return 'expected a name, a mask format such as "L4*6R4", or { "type": ... }';
    if (names.includes(input) || parseFormat(input)) return 1;
    if (/^[LR]\d|^[!-@[-`{-~]/.test(input)) {
      return 'not a mask format; write it as "L4*6R4" or "*14", or a fixed text as { "type": "redact", "text": ... }';
    }
    if (input === 'fake') return '"fake" comes from a plugin; add "piimask-fake" to "plugins"';
    return describeUnknown(input, names);
  });
}
