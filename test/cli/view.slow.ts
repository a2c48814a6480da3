import { describe, expect, test } from 'vitest';
import { folder, lines, parsed, run } from './command.js';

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
