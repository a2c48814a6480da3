// The kernel remembers harmless texts and members. These inputs repeat with small changes, as an app's lines do.
import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SHAPES } from '../../packages/core/src/catalog/shapes.js';
import { TOKENS } from '../../packages/core/src/catalog/tokens/index.js';
import { compilePolicy } from '../../packages/core/src/compile/policy.js';
import { createLineMasker, createMasker } from '../../packages/core/src/index.js';
import { kernelInstance } from '../../packages/core/src/scan/kernel/instance.js';
import { IN_TEXT } from '../../packages/core/src/scan/layout.js';
import { candidatesIn } from '../../packages/core/src/scan/pass.js';
import { markedLines, unmarked } from '../text/marked.js';
import { CONFIGS, ids, PIECES, strings } from './inputs.js';
import { counted, kernel, withoutKernel } from './kernel.js';
import { holds } from './run.js';

const configs = [
  ...CONFIGS,
  { presets: ['secrets', 'pii', 'payment', 'network', 'location', 'device'] },
  { rules: [{ match: { type: 'literal', value: ['4711', 'a1'] } }, { match: 'x509' }] },
  { rules: [{ match: 'password', strategy: { type: 'redact', text: '«gone»' } }] },
];
const lines = readdirSync(new URL('../text/lines', import.meta.url))
  .flatMap(markedLines)
  .flatMap(([, marked]) => marked.map(unmarked));

describe.runIf(kernel)('a kernel that has seen', () => {
  const withDigits = [...lines, ...Object.values(PIECES).flat(), ...TOKENS.map(({ examples }) => examples[0])]
    .concat('4711', 'a1', 'x509=abc', '10.1.2.3', 'at 203.0.113.9:443', 'a%40b.example', 'p\\u0061ssword=x')
    .filter((text) => /\d/.test(text));
  const samples = fc.oneof(strings, ids, fc.constantFrom(...withDigits), fc.constantFrom(...withDigits));
  /** For each digit in turn: its new value, or 10 and more to leave it. */
  const changes = fc.array(fc.nat(14), { minLength: 1, maxLength: 7 });
  const changed = (text, digits) => {
    let i = 0;
    return text.replace(/\d/g, (digit) => (digits[++i % digits.length] > 9 ? digit : digits[i % digits.length]));
  };

  it('a text with other digits finds the same candidates as a fresh one', () => {
    const tables = configs.map((config) => compilePolicy(config).watches.table);
    const { forgetRecent } = kernelInstance().exports;
    const input = fc.tuple(fc.nat(configs.length - 1), samples, changes, changes);
    holds(12000, input, ([i, text, first, second]) => {
      const found = (each) => {
        const { triples, to } = candidatesIn(tables[i], each, IN_TEXT, true);
        return Array.from(triples.slice(0, Math.max(0, to)));
      };
      for (const next of [text, changed(text, second)]) {
        forgetRecent();
        const fresh = found(next);
        forgetRecent();
        found(changed(text, first));
        expect(found(next)).toEqual(fresh);
      }
    });
  });

  it('records with the same keys masks the next one as the plain scanner does', () => {
    const keys = fc.constantFrom(
      ...['level', 'msg', 'id', 'a', 'b', 'name', 'key', 'value', 'path', 'type', 'user', 'password', 'authorization'],
      ...['cookie', 'email', 'firstName', 'phone', 'cvv', 'auth', 'code', 'data', 'x'.repeat(44)],
    );
    const leaves = fc.oneof(
      fc.constantFrom(30, 4111111111111111, 737, true, null, '', 'ok', 'GET', 'password', 'Odile', 'Odile Brandvik'),
      fc.constantFrom('Wombat7Kettle', 'got Wombat7Kettle', 'odile@example.org', 'missing', '[REDACTED]', 'é', []),
      fc.constantFrom(...['', 'Bearer ', 'sid='].map((head) => `${head}k8Tq2mWv5Lr7Xp3Nd6`), '+14155550132'),
      fc.constantFrom('статус: Wombat7', 'пароль: Wombat7', '状態: Wombat7', '密码: Wombat7'),
      // A stream carries an open private key over to its next lines.
      samples.filter((text) => !text.includes('BEGIN')),
    );
    const members = fc.array(fc.tuple(keys, leaves), { minLength: 2, maxLength: 5 });
    /** Where a run's members stand, and one value that differs from theirs. */
    const variant = fc.tuple(fc.option(keys, { freq: 2 }), fc.nat(6), leaves);
    const runs = fc.tuple(members, fc.array(variant, { minLength: 4, maxLength: 6 })).map(([usual, variants]) =>
      variants.map(([parent, at, other]) => {
        const record = Object.fromEntries(usual.map(([key, value], i) => [key, i === at ? other : value]));
        return JSON.stringify(parent === null ? record : { [parent]: record, level: 30 });
      }),
    );
    const maskers = configs.map((config) => [createMasker(config), createLineMasker(config), createMasker(config)]);
    holds(800, fc.tuple(fc.nat(configs.length - 1), runs), ([i, run]) => {
      const [fast, stream, plain] = maskers[i];
      const expected = run.map((line) => withoutKernel(() => counted(plain, () => plain.maskJson(line))));
      expect(run.map((line) => counted(fast, () => fast.maskJson(line)))).toEqual(expected);
      const streamed = stream.write(Buffer.from(`${run.join('\n')}\n`)).toString();
      expect(streamed).toBe(expected.map(({ output }) => `${output}\n`).join(''));
    });
  });

  it('the keys of a shape, a pair or a statement reads their context as the plain scanner does', () => {
    const objectsIn = (value) =>
      value && typeof value === 'object'
        ? [...(Array.isArray(value) ? [] : [Object.entries(value)]), ...Object.values(value).flatMap(objectsIn)]
        : [];
    const objects = [
      ...SHAPES.flatMap(({ examples }) => examples.map((example) => JSON.parse(example.replace(/[«»‹›]/g, '')))),
      { sql: 'UPDATE users SET password = $1', params: ['Wombat7Kettle'] },
      { msg: 'insert into t (email) values (?)', values: ['odile'] },
      { UpdateExpression: 'SET password = :p', ExpressionAttributeValues: { ':p': 'Wombat7Kettle' } },
      { query: 'mutation { signIn(password: $p) }', variables: { p: 'Wombat7Kettle' } },
      { command: 'auth', args: ['Wombat7Kettle'] },
      { path: ['user', 'password'], input: 'Wombat7Kettle' },
      { name: 'DB_PASSWORD', value: 'Wombat7Kettle' },
      { type: 'Buffer', data: [...Buffer.from('password=Wombat7Kettle')] },
    ].flatMap(objectsIn);
    const values = [
      'jo@corp',
      '+4915112',
      '482913',
      'Ilse',
      'José García',
      'Smith, John',
      ...objects.flat().map(([, each]) => each),
    ];
    const presets = [undefined, ['secrets'], ['pii'], ['llm'], ['payment', 'location', 'device']];
    const places = fc.tuple(fc.nat(5), fc.nat(5));
    const value = fc.oneof(fc.constantFrom(...values.slice(0, 6)), fc.constantFrom(...values));
    const input = fc.tuple(fc.constantFrom(...objects), fc.constantFrom(...presets), places, value);
    holds(400, input, ([members, own, [ruled, varied], other]) => {
      const rules = ruled < members.length ? [{ match: members[ruled][0] }] : [];
      const masker = createMasker({ presets: own, rules });
      const line = JSON.stringify(
        Object.fromEntries(members.map(([key, each], i) => [key, i === varied ? other : each])),
      );
      const expected = withoutKernel(() => masker.maskJson(line));
      expect([1, 2, 3].map(() => masker.maskJson(line))).toEqual(Array(3).fill(expected));
    });
  });
});
