import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { folder, KEY, run } from './command.js';

const env = { PIIMASK_KEY: KEY };
const configured = (config) => folder({ 'piimask.config.json': config });

test('keygen gives a new key each time, and the keyed strategies take it', async () => {
  const [a, b] = await Promise.all([run(['keygen']), run(['keygen'])]);
  expect(a.stdout).toMatch(/^[0-9a-f]{64}\n$/);
  expect(b.stdout).not.toBe(a.stdout);
  expect((await run(['hash', 'x'], { env: { PIIMASK_KEY: a.stdout } })).stdout).toMatch(/^pmh1_\w+\n$/);
});

test.each(['hash', 'reveal'])('%s without a good key exits 2, and shows none', async (command) => {
  expect(await run([command])).toMatchObject({ code: 2, stderr: expect.stringContaining('PIIMASK_KEY') });
  const short = await run([command], { env: { PIIMASK_KEY: 'tiny-secret' } });
  expect([short.code, short.stderr.includes('too short'), short.stderr.includes('tiny')]).toEqual([2, true, false]);
});

describe('hash', () => {
  test('says which lines hold what the eye misses', async () => {
    const { stderr } = await run(['hash'], { env, input: Buffer.from('plain\nmara \nS\xf8ren\n', 'latin1') });
    expect(stderr).toMatch(/^piimask: line 2 has white space.*\npiimask: line 3 is not UTF-8.*\n$/);
  });

  test.each([['hash'], [{ type: 'hash', length: 40 }]])(
    'gives the token that stands in the log (%j)',
    async (strategy) => {
      const cwd = configured({ key: KEY, rules: [{ match: ['user', 'n'], strategy }] });
      const { user, n } = JSON.parse((await run([], { cwd, input: '{"user":"Søren Q","n":42}' })).stdout);
      expect((await run(['hash', 'Søren Q'], { cwd })).stdout).toBe(`${user}\n`);
      expect((await run(['hash'], { cwd, input: '\ufeffSøren Q\r\n\n42' })).stdout).toBe(`${user}\n\n${n}\n`);
      expect((await run(['hash', '--length', '8', '42'], { cwd })).stdout).toBe(`${n.slice(0, 13)}\n`);
    },
  );
});

describe('reveal', () => {
  const rules = [
    { match: ['password', 'pin', 'admin'], strategy: 'encrypt' },
    { match: { type: 'detector', value: 'email' }, strategy: 'encrypt' },
  ];
  const log = Buffer.concat([
    Buffer.from('{"password":"a \\"b\\" ø","pin":1234,"admin":true,"msg":"to mara@example.com"}\r\n\n'),
    Buffer.from('caf\xe9 password=hunter2\n', 'latin1'),
    Buffer.from(JSON.stringify({ body: '{"password":"hunter2"}', pin: 77 }, null, 2)),
  ]);
  const encrypted = async () => (await run([], { cwd: configured({ rules }), env, input: log })).bytes;

  test('gives back the bytes that were masked, from a pipe or a gzip, also with an older key', async () => {
    const input = await encrypted();
    expect(input.toString()).not.toMatch(/hunter2|mara@|:1234/);
    expect(await run(['reveal'], { env, input })).toMatchObject({ code: 0, bytes: log, stderr: '' });
    const cwd = folder({ 'log.gz': gzipSync(input) });
    await run(['reveal', 'log.gz', '-o', 'plain'], { cwd, env: { PIIMASK_KEY: `${'newer'.repeat(8)},${KEY}` } });
    expect(readFileSync(join(cwd, 'plain'))).toEqual(log);
    expect(statSync(join(cwd, 'plain')).mode & 0o777).toBe(0o600);
  });

  test('a wrong key leaves the tokens, says so, and exits 1', async () => {
    const input = await encrypted();
    const result = await run(['reveal'], { input, env: { PIIMASK_KEY: 'other'.repeat(8) } });
    expect(result).toMatchObject({ code: 1, bytes: input, stderr: expect.stringMatching(/line 1: .*another key/) });
    expect(result.stderr).toContain('left 7 tokens');
    expect(result.stderr).not.toMatch(/otherother|test-key/);
  });

  test('a damaged token stays while the others are opened', async () => {
    const input = (await encrypted()).toString().replace(/(pme1_\w{20})\w{8}/, '$1');
    const { code, stdout, stderr } = await run(['reveal'], { env, input });
    expect([code, stdout.match(/pme1_/g).length, stderr]).toEqual([1, 1, expect.stringContaining('damaged')]);
    expect(stdout).toContain('"pin":1234');
  });
});
