import fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { folder, run } from './command.js';

const lines = (records) => records.map((record) => `${JSON.stringify(record)}\n`).join('');
const parsed = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

describe('view', () => {
  const mask = { key: 'userId', schema: { fullName: { type: 'string', faker: 'person.fullName' }, age: 'number' } };
  const people = ['u-1', 'u-2', 'u-3'].map((userId) => ({ userId, fullName: 'Mara Quill', plan: 'gold' }));
  const files = { mask, erased: { 'u-2': 'remove', 'u-3': 'scramble' }, list: ['u-1'] };
  const view = (args, input, more = {}) =>
    run(['view', '--mask', 'mask', ...args], { input, cwd: folder({ ...files, ...more }) });
  const fateOf = ({ fullName }) => (fullName === undefined ? 'gone' : fullName === 'Mara Quill' ? 'real' : 'fake');

  test('bytes that are not UTF-8 stay in the fields that it leaves alone', async () => {
    const kept = '{"userId":"u-1","city":"K\xf6ln","dir":"C:\\\\udcf6"';
    const { bytes } = await view(['--erased', 'list'], Buffer.from(`${kept},"age":41}\n`, 'latin1'));
    expect(bytes.toString('latin1')).toBe(`${kept}}\n`);
  });

  test.each([
    [[], ['fake', 'fake', 'fake']],
    [['--pii-access'], ['real', 'real', 'real']],
    [
      ['--erased', 'erased'],
      ['fake', 'gone', 'fake'],
    ],
    [
      ['--erased', 'erased', '--pii-access'],
      ['real', 'gone', 'fake'],
    ],
    [
      ['--erased', 'list', '--pii-access'],
      ['gone', 'real', 'real'],
    ],
  ])('%j shows records and events as %j', async (args, fates) => {
    const events = people.map((payload) => ({ type: 'SignedUp', payload }));
    const shown = parsed((await view(args, lines([...people, ...events]))).stdout);
    const records = shown.slice(0, 3);
    expect(records.map(fateOf)).toEqual(fates);
    expect(records).toMatchObject(people.map(({ userId }) => ({ userId, plan: 'gold' })));
    expect(shown.slice(3).map(({ payload }) => payload)).toEqual(records);
    expect(shown.slice(3).map(({ metadata }) => !!metadata?.['pii/scrambled'])).toEqual(fates.map((f) => f === 'fake'));
  });

  test('a record that merely has a payload shows its fields in neither place', async () => {
    const { stdout } = await view([], lines([{ ...people[0], payload: { fullName: 'Mara Quill' } }]));
    expect(stdout).toContain('"plan":"gold"');
    expect(stdout).not.toContain('Mara Quill');
  });

  test('long integers keep their digits, also as ids', async () => {
    const input =
      '{"userId":9007199254740993,"fullName":"Mara Quill","n":[-12345678901234567890,"1234567890123456"]}\r\n';
    const { stdout } = await view(['--erased', 'big'], input, { big: '[9007199254740993]' });
    expect(stdout).toBe(input.replace('"fullName":"Mara Quill",', ''));
  });

  test('a pretty-printed array is read, and a line that is not JSON is replaced', async () => {
    const input = `${JSON.stringify(people, null, 2)}\n{"userId":"u-1","fullName":"Mara Quill\n${lines(people)}`;
    const { code, stdout, stderr } = await view([], input);
    const [array, marker, ...rest] = parsed(stdout);
    expect([array, marker.msg]).toEqual([rest, expect.stringContaining('[REDACTED')]);
    expect([code, stdout.includes('Mara Quill'), stderr]).toEqual([1, false, expect.stringContaining('line 18')]);
  });

  test.each([
    [{ mask: '{\n"key": "userId",\n}' }, 'mask:3: not valid JSON'],
    [{ mask: { key: 'userId', schema: { a: 'strng' } } }, 'mask: schema.a'],
    [{ erased: { 'u-1': 'delete' } }, 'erased: expected'],
  ])('a bad file exits 2 (%j)', async (more, message) => {
    const result = await view(['--erased', 'erased'], lines(people), more);
    expect(result).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

describe('scramble', () => {
  const records = Array.from({ length: 20 }, (_, id) => ({ id, name: 'widget', tags: ['a', 'b'], size: { w: 1.5 } }));
  const scramble = (args, input = lines(records)) => run(['scramble', ...args], { input });

  test('a seed repeats its result, which is JSON line for line', async () => {
    const [a, b, c] = await Promise.all(['1', '1', '2'].map((seed) => scramble(['--seed', seed, '--chaos', '50'])));
    expect([a.stdout === b.stdout, a.stdout === c.stdout, parsed(a.stdout).length]).toEqual([true, false, 20]);
  });

  test('--chaos 0 changes nothing, and text passes with a notice', async () => {
    const input = `${lines(records)}\nplain text\r\n${JSON.stringify(records, null, 2)}`;
    expect(await scramble(['--chaos', '0'], input)).toMatchObject({
      code: 0,
      stdout: input,
      stderr: expect.stringContaining('line 22'),
    });
  });

  test('a pretty-printed document is one document, and the options reach the scrambler', async () => {
    const args = ['--seed', '3', '--chaos', '100', '--values-only', '--null-odds', '0', '--starting-point', '$.size'];
    const result = JSON.parse((await scramble(args, JSON.stringify(records[0], null, 2))).stdout);
    expect(result).toEqual({ ...records[0], size: { w: expect.any(Number) } });
    expect(result.size.w).not.toBe(1.5);
  });

  test.each([
    ['--chaos', '101'],
    ['--starting-point', '$['],
    ['--values-only', '--structure-only'],
  ])('%s %s exits 2', async (...args) => {
    expect(await scramble(args)).toMatchObject({ code: 2, stderr: expect.stringContaining(args[0]) });
  });
});

describe('an install that lacks a package', () => {
  const packages = fileURLToPath(new URL('../../packages/', import.meta.url));
  function install(withFake) {
    const cwd = folder({ 'package.json': { type: 'module' } });
    const modules = join(cwd, 'node_modules');
    fs.mkdirSync(modules);
    fs.cpSync(join(packages, 'cli/dist'), join(cwd, 'cli'), { recursive: true });
    // Copies, since in the workspace every package can reach the others.
    const copy = (from, name) => {
      for (const part of ['package.json', 'dist']) {
        fs.cpSync(join(packages, from, part), join(modules, name, part), { recursive: true });
      }
    };
    copy('core', 'piimask');
    fs.symlinkSync(join(packages, 'core/node_modules/valibot'), join(modules, 'valibot'));
    if (withFake) {
      fs.symlinkSync(join(packages, 'cli/node_modules/lossless-json'), join(modules, 'lossless-json'));
      copy('fake', 'piimask-fake');
      for (const name of ['json-p3', '@eslint-community']) {
        fs.symlinkSync(join(packages, 'fake/node_modules', name), join(modules, name));
      }
    }
    return { cwd, bin: join(cwd, 'cli/bin.js'), env: { NODE_PATH: '' }, input: '{"token":"hunter2"}' };
  }

  test.each([
    [['scramble'], false, 'needs the package piimask-fake'],
    [['view', '--mask', 'package.json'], true, 'npm install @faker-js/faker'],
    [['view', '--mask', 'package.json'], false, 'npm install lossless-json'],
    [['serve', '--port', '0'], false, 'npm install prom-client'],
  ])('%j says what to install, and masking works without it', async (args, withFake, message) => {
    const options = install(withFake);
    expect(await run(args, options)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
    expect((await run([], options)).stdout).toBe('{"token":"[REDACTED]"}');
  });
});
