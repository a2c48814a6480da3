import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { folder, KEY, RAW, run } from './command.js';

const numbered = (count) => Array.from({ length: count }, (_, i) => RAW.replace('30', i)).join('');
const document = (count) => `${JSON.stringify({ credentials: Array(count).fill('hunter2') }, null, 2)}\n`;
const fence = (word) => `-----${word} ${'PRIVATE'} KEY-----\n`;
const privateKey = `${fence('BEGIN')}${`${'hunter2Q'.repeat(8)}\n`.repeat(25)}${fence('END')}`;
const failure = `Error: bad token=hunter2Qx9\n${'    at open (/v6/hunter2Qx9/latest:1:1)\n'.repeat(20)}`;

test.each([
  ['records', numbered(30_000)],
  ['gzip', gzipSync(numbered(30_000))],
  ['documents across the edges of batches', (document(300) + numbered(40)).repeat(200)],
  ['a document longer than many batches', numbered(5000) + document(60_000) + numbered(9000)],
  ['private keys across the edges of batches', (privateKey + numbered(5)).repeat(600)],
  ['errors whose indented lines repeat a secret', failure.repeat(1500)],
  ['byte-order marks within the log', `\ufeff${RAW}`.repeat(12_000)],
  [
    'a line longer than a batch',
    `${numbered(5000)}{"a":"${'x '.repeat(300_000)}","token":"hunter2"}\n${numbered(5000)}`,
  ],
  ['a last line with no end', `${numbered(9000)}${document(3).slice(0, -8)}`],
  ['bytes that are not UTF-8', Buffer.from(`caf\xe9 password=hunter2\r\n${RAW}`.repeat(9000), 'latin1')],
])('two jobs give the bytes and the counts of one: %s', async (_, content) => {
  const rules = [{ match: 'password', strategy: 'hash' }];
  const options = { cwd: folder({ log: content, 'piimask.config.json': { rules } }), env: { PIIMASK_KEY: KEY } };
  const args = ['log', 'log', '--stats', '--field', 'level'];
  const [one, two] = await Promise.all([run(args, options), run([...args, '--jobs', '2'], options)]);
  expect([one.code, two.code, one.stdout.includes('hunter2')]).toEqual([0, 0, false]);
  expect(two.bytes.equals(one.bytes)).toBe(true);
  expect(two.stderr).toBe(one.stderr);
});
