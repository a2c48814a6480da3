import { expect, test } from 'vitest';
import { ConfigError } from './error.js';
import { validateConfig } from './validate.js';

const rule = (fields) => ({ rules: [{ match: 'a', ...fields }] });
const secret = 'not-to-be-shown-'.repeat(2);

function messageFor(config) {
  try {
    validateConfig(config);
  } catch (error) {
    expect(error).toBeInstanceOf(ConfigError);
    return error.message;
  }
  return 'accepted';
}

test.each([
  [rule({ strategy: { type: 'midle' } }), 'rules[0].strategy.type: unknown "midle"; did you mean "middle"?'],
  [rule({ strategy: 'hsah' }), 'rules[0].strategy: unknown "hsah"; did you mean "hash"?'],
  [rule({ strategy: 'L4*R4' }), 'rules[0].strategy: not a mask format'],
  [rule({ strategy: 'fake' }), 'add "piimask-fake" to "plugins"'],
  [rule({ strategy: {} }), 'rules[0].strategy.type: is missing; use one of "redact"'],
  [
    rule({ strategy: { type: 'middle', keepleft: 1 } }),
    'keepleft: unknown option "keepleft"; did you mean "keepLeft"?',
  ],
  [rule({ strategy: { type: 'middle', keepLeft: -1 } }), 'keepLeft: expected a whole number of 0 or more'],
  [rule({ strategy: { type: 'full', maskChar: '**' } }), 'maskChar: expected one character'],
  [rule({ strategy: { type: 'constructor' } }), 'unknown "constructor"; use one of'],
  [rule({ match: '' }), 'rules[0].match: must not be empty'],
  [rule({ match: [] }), 'rules[0].match: must not be empty'],
  [rule({ match: undefined }), 'rules[0].match: is missing'],
  [rule({ match: { type: 'contains', value: ['a', ''] } }), 'rules[0].match.value[1]: must not be empty'],
  [rule({ match: { type: 'contains' } }), 'rules[0].match.value: is missing'],
  [rule({ match: { type: 'contain', value: 'a' } }), 'did you mean "contains"?'],
  [rule({ match: { type: 'literal' } }), 'needs "value" or "env"'],
  [rule({ match: '$.a.b' }), 'rules[0].match: a bare string is one exact key; write { "type": "path"'],
  [rule({ match: ['a', 'items[*].note'] }), 'rules[0].match[1]: a bare string is one exact key'],
  [rule({ match: ['$set', { type: 'word', value: 'a' }] }), 'rules[0].match[1]: a list holds only keys'],
  [rule({ match: { type: 'exact', value: '*' } }), 'accepted'],
  [rule({ strategy: '[HIDDEN]' }), '{ "type": "redact", "text": ... }'],
  [{ paths: ['a.b'] }, 'paths: unknown option; write rules: [{ match: { type: "path"'],
  [rule({ match: /a/ }), 'write { type: "regex", value }'],
  [rule({ when: { event: { type: 'x' } } }), 'rules[0].when.event: expected a string, a number'],
  [{ rules: [{ macth: 'a' }] }, 'rules[0].macth: unknown option "macth"; did you mean "match"?'],
  [{ rules: [null] }, 'rules[0]: expected an object'],
  [{ rules: { match: 'a' } }, 'rules: expected a list'],
  [{ rule: [] }, 'did you mean "rules"?'],
  [{ presets: ['secret'] }, 'presets[0]: unknown "secret"; did you mean "secrets"?'],
  [{ limits: { maxDepht: 1 } }, 'did you mean "maxDepth"?'],
  [{ limits: [] }, 'limits: expected an object'],
  [{ pairs: [['a']] }, 'pairs[0]: expected two keys'],
  [{ allow: [{ type: 'detector', value: 'email' }] }, 'allow[0]: "allow" takes keys and paths'],
  [{ onError: 'log' }, 'onError: expected a function'],
  [{ plugins: ['./plugin.js'] }, 'use loadConfig'],
  [{ plugins: [{ strategy: {} }] }, 'plugins[0]: unknown option "strategy"; did you mean "strategies"?'],
  [{ plugins: [{ detectors: { id: /a/ } }] }, 'plugins[0].detectors.id: expected a function'],
  [{ plugins: [{ matchers: { word: () => true } }] }, 'a built-in matcher has this name'],
  [Promise.resolve({}), 'await it'],
  [null, 'configuration: expected an object'],
])('%j gives: %s', (config, message) => expect(messageFor(config)).toContain(message));

test.each([
  { key: { secret } },
  { key: [[secret]] },
  { [`key:${secret}`]: null },
  { scanText: secret },
  { presets: [secret] },
  rule({ strategy: secret }),
  rule({ match: { type: 'literal', value: [secret, 1] } }),
  rule({ match: { type: 'literal', values: secret } }),
  secret,
])('an error never quotes a key or a literal (%#)', (config) => {
  expect(messageFor(config)).not.toMatch(/accepted|shown/);
});

test('no configuration is an empty one, and an undefined option is an absent one', () => {
  expect(validateConfig(undefined)).toEqual({});
  expect(validateConfig({ key: undefined, rules: undefined })).toEqual({});
});

test("a module stands for its default export, and a plugin's types take any options", () => {
  const plugin = { matchers: { ends: () => true }, strategies: { mine: () => '' } };
  const rules = [{ match: { type: 'ends', with: 1 }, strategy: { type: 'mine', any: [] } }];
  const config = validateConfig({ plugins: [{ default: plugin }], rules });
  expect(config.plugins[0]).toBe(plugin);
  expect(config.rules).toEqual(rules);
});
