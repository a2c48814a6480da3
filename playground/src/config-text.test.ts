import { expect, test } from 'vitest';
import { lineOf, readConfig, withPresets } from './config-text.js';

test.each([
  ['', 'presets: [pii, llm]\n'],
  ['# mine', '# mine\npresets: [pii, llm]\n'],
  ['---\n# mine\nenv: true # on\n', '---\n# mine\npresets: [pii, llm]\nenv: true # on\n'],
  ['  env: true', '  presets: [pii, llm]\n  env: true'],
  ['presets:\n  - secrets\n  - pii\n\nenv: true\n', 'presets: [pii, llm]\n\nenv: true\n'],
  ['env: true\npresets: [] # none', 'env: true\npresets: [pii, llm] # none'],
  ['{}', '{presets: [pii, llm]}'],
  ['{ env: true }', '{ presets: [pii, llm], env: true }'],
  ['// mine', '// mine\n{ "presets": ["pii", "llm"] }\n'],
  ['{\n  "env": true, // on\n}', '{\n  "presets": ["pii", "llm"],\n  "env": true, // on\n}'],
  ['{"env":true,"presets":["secrets"]}', '{"env":true,"presets": ["pii", "llm"]}'],
])('the presets are set in %j, and all else stays', (text, expected) => {
  expect(withPresets(text, ['pii', 'llm'])).toBe(expected);
  expect(readConfig(expected)).toEqual({ ...readConfig(text), presets: ['pii', 'llm'] });
});

test.each([
  ['YAML', 'env: true\nrules:\n  - match: a\n  - match: b\n    strategy: midle\n', [5, 4, 1]],
  ['JSON', '// mine\n{ "rules": [\n{ "match": "a" },\n{ "match": "b",\n"strategy": "midle" }] }', [5, 4, 2]],
])('a place in %s has its own line, or that of the part around it', (_, text, lines) => {
  expect(['rules[1].strategy.type', 'rules[1].name', 'key'].map((place) => lineOf(text, place))).toEqual(lines);
});
