import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { shopLog } from '../../bench/shop-log.mjs';
import { folder, RAW, run } from './command.js';

const files = {
  'a.log': `started\n${RAW}${RAW}`,
  'b.gz': gzipSync(`\n${RAW}\n{"users":[{"phone":"+14155550101"},{"phone":"+14155550102"}]}\n`),
};

test('the table gives path, rule, count and first place, and the exit code is 1', async () => {
  const { code, stdout, stderr } = await run(['scan', 'a.log', 'b.gz'], { cwd: folder(files) });
  expect(
    stdout
      .trimEnd()
      .split('\n')
      .map((line) => line.split(/ {2,}/))
      .map((cells) => [...cells.slice(0, 2), ...cells.slice(-2)]),
  ).toEqual([
    ['PATH', 'RULE', 'COUNT', 'FIRST SEEN'],
    ['$.password', expect.stringMatching(/^secrets\./), '2', 'a.log:2, 3'],
    ['$.msg', 'pii.email', '2', 'a.log:2, 3'],
    ['$.users[*].phone', 'pii.phone', '2', 'b.gz:4'],
    ['$.password', expect.stringMatching(/^secrets\./), '1', 'b.gz:2'],
    ['$.msg', 'pii.email', '1', 'b.gz:2'],
  ]);
  expect([code, stderr]).toEqual([1, expect.stringContaining('found 8 sensitive values')]);
});

test('--json gives the same for machines', async () => {
  const { code, stdout } = await run(['scan', '--json', '--field', 'plan'], { input: '{"a":1}\n{"plan":"gold"}\n' });
  const findings = [{ path: '$.plan', rule: '--field plan', count: 1, file: 'stdin', line: 2 }];
  expect([code, JSON.parse(stdout)]).toMatchObject([1, { records: 2, total: 1, unchecked: 0, errors: 0, findings }]);
});

test.each([[{}], [{ presets: ['secrets'] }], [{ scanText: false }]])(
  'a key that is itself a value is not shown (%j)',
  async (config) => {
    const input = '{"byUser":{"mara@example.com":{"token":"hunter2"}},"4111111111111111":{"token":"hunter2"}}\n';
    const { code, stdout } = await run(['scan'], { input, cwd: folder({ 'piimask.config.json': config }) });
    expect([code, stdout]).toEqual([1, expect.stringContaining('$.byUser["[REDACTED:email]"].token')]);
    expect(stdout).not.toMatch(/mara|4111|hunter2/);
  },
);

test('the shop log has findings and no value in them; once masked it has none', async () => {
  const log = [...shopLog(3000, 5)];
  const input = log.map(({ record }) => `${JSON.stringify(record)}\n`).join('');
  const before = await run(['scan'], { input });
  expect(before.code).toBe(1);
  expect(log.flatMap(({ hide }) => hide).filter((secret) => before.stdout.includes(secret))).toEqual([]);
  expect(await run(['scan'], { input: (await run([], { input })).stdout })).toMatchObject({ code: 0, stdout: '' });
});

test('ever new paths are counted in a bounded report', async () => {
  const input = Array.from({ length: 12_000 }, (_, i) => `{"k${i}":{"token":"hunter2"}}\n`).join('');
  const { total, findings } = JSON.parse((await run(['scan', '--json'], { input })).stdout);
  expect([total, findings.length]).toEqual([12_000, 10_001]);
  expect(findings[0]).toMatchObject({ path: '(other paths)', count: 2000 });
});

test('a log that could not be checked in full is not called clean', async () => {
  const cwd = folder({ 'piimask.config.json': { limits: { maxRecordBytes: 20 } } });
  expect(await run(['scan'], { cwd, input: RAW })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('could not'),
  });
  expect((await run(['scan', 'absent'])).code).toBe(2);
});

test('in SARIF, the fingerprints of a finding differ from its neighbours, and stay when its line changes', async () => {
  const fingerprintsOf = async (log: string) => {
    const { stdout } = await run(['scan', 'a.log', '--format', 'sarif'], { cwd: folder({ 'a.log': log }) });
    return JSON.parse(stdout).runs[0].results.map((result) => result.partialFingerprints);
  };
  const monday = await fingerprintsOf('{"day":1,"password":"wren-1","user":{"password":"wren-2"}}\n');
  expect(await fingerprintsOf('started\n{"day":2,"password":"lark-1","user":{"password":"lark-2"}}\n')).toEqual(monday);
  expect(monday[0]).toEqual({
    'place/v1': '092e0a811033e671fe245e9fabb8a28a236b7f4a3ffc7ec38743800c75e80026',
    primaryLocationLineHash: expect.stringMatching(/^[\da-f]{16}:1$/),
  });
  expect(monday[1].primaryLocationLineHash).not.toBe(monday[0].primaryLocationLineHash);
});
