import fs from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { describe, expect, test } from 'vitest';
import { folder, MASKED, RAW, run } from './command.js';

const read = (path) => fs.readFileSync(new URL(path, import.meta.url), 'utf8');
const PNG = Buffer.from('\x89PNG\r\n\x1a\n\0\0', 'latin1');

async function scanJson(args, options) {
  const result = await run(['scan', '--json', ...args], options);
  return { ...result, report: JSON.parse(result.stdout) };
}

describe('a folder', () => {
  test('is walked to every file with a finding, past binary files and links', async () => {
    const cwd = folder({
      'logs/a.log': RAW,
      'logs/old/b.gz': gzipSync(`\n${RAW}`),
      'logs/c.png': PNG,
      'out/d.log': RAW,
    });
    fs.symlinkSync('../out', join(cwd, 'logs/link'));
    const { code, report, stderr } = await scanJson(['logs'], { cwd });
    expect(report.files.map(({ file, findings }) => [file, findings[0].lines])).toEqual([
      ['logs/a.log', [1]],
      ['logs/old/b.gz', [2]],
    ]);
    expect(report.findings[0]).toMatchObject({ path: '$.password', count: 2, file: 'logs/a.log', line: 1 });
    expect([code, stderr]).toEqual([1, expect.stringMatching(/skipped 1 binary file\n.*skipped 1 link/)]);
  });

  test('is read on past a file that cannot be, and the exit code is then 2', async () => {
    const cwd = folder({ 'a.gz': gzipSync(MASKED).subarray(0, -3), 'b.log': RAW });
    const { code, stdout, stderr } = await run(['scan', 'absent', '.'], { cwd });
    expect([code, stdout, stderr]).toEqual([
      2,
      expect.stringContaining('b.log:1'),
      expect.stringMatching(/absent.*a\.gz/s),
    ]);
  });

  test.each([[{}], [{ 'a.png': PNG, 'empty.log': '' }]])('with nothing to read is no pass (%#)', async (files) => {
    const result = await run(['scan', '.'], { cwd: folder(files) });
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('nothing to read') });
  });
});

describe('a report', () => {
  const files = {
    'a\x1b[31m\n #1.log': `${JSON.stringify({ '\u009b2J\u202e\x7f{0}': { password: 'hunter2' } })}\n`,
    'ada@example.org.log': RAW + RAW,
    'b\x1b.gz': gzipSync(RAW).subarray(0, 12),
  };

  test.each(['text', 'json', 'sarif'])('as %s holds no value and no control character', async (format) => {
    const { stdout, stderr } = await run(['scan', '.', '--format', format], { cwd: folder(files) });
    expect(stdout).toContain('u202e');
    expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}]|hunter2|example\.(?:org|com)/u);
  });

  test.each(['text', 'json', 'sarif'])('as %s names each kind, and shows no known secret', async (format) => {
    const token = ['ghp', 'aB3dE6gH9jK2mN5pQ8sT1vW4yZ7cF0hL3nR6'].join('_');
    const env = { RATES_API_KEY: ['Zq7x', '9Kp2', 'wR4t', 'Lm'].join('') };
    const cwd = folder({
      'piimask.config.json': { env: true, rules: [{ match: { type: 'literal', value: 'bluebird-77' } }] },
      [`logs/bluebird-77/${env.RATES_API_KEY}.log`]: `using ${token} for /v6/${env.RATES_API_KEY}/latest\n`,
    });
    const { code, stdout } = await run(['scan', 'logs', '--format', format], { cwd, env });
    expect([code, stdout]).toEqual([1, expect.stringMatching(/github-pat.*RATES_API_KEY|RATES_API_KEY.*github-pat/s)]);
    for (const secret of [token, env.RATES_API_KEY, 'bluebird']) expect(stdout).not.toContain(secret);
  });

  test("as SARIF is valid by the standard's schema", async () => {
    const schema = JSON.parse(read('../node_modules/@microsoft/sarif-multitool-ts/assets/sarif-2.1.0.schema.json'));
    const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
    const cwd = folder({ ...files, 'logs/my app.log': `\n${RAW}${RAW}` });
    const sarif = JSON.parse((await run(['scan', cwd, '--format', 'sarif'], { cwd })).stdout);
    const clean = JSON.parse((await run(['scan', '--format', 'sarif'], { input: MASKED })).stdout);
    for (const log of [sarif, clean]) expect([validate(log), validate.errors]).toEqual([true, null]);
    expect(validate({ ...sarif, runs: [{ results: [] }] })).toBe(false);
    const [{ results, tool, invocations }] = sarif.runs;
    expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(
      results.map(({ ruleId }) => ruleId),
    );
    expect(results.at(-1).locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: 'logs/my%20app.log' },
      region: { startLine: 2 },
    });
    expect(invocations).toEqual([{ executionSuccessful: false }]);
  });
});

describe('a baseline', () => {
  test('passes new lines and other values, and fails a new path or file', async () => {
    const cwd = folder({ 'logs/a.log': RAW, 'logs/b.log': RAW });
    fs.writeFileSync(join(cwd, 'known.json'), (await scanJson(['logs'], { cwd })).stdout);
    fs.writeFileSync(join(cwd, 'logs/b.log'), `started\n${RAW.replace('hunter2', 'other')}${RAW}`);
    const again = () => scanJson(['--baseline', 'known.json', join(cwd, 'logs')], { cwd });
    expect(await again()).toMatchObject({ code: 0, report: { total: 0, known: 6 } });
    fs.appendFileSync(join(cwd, 'logs/a.log'), '{"user":{"password":"x"}}\n');
    fs.writeFileSync(join(cwd, 'logs/c.log'), '{"password":"x"}\n');
    const { code, report } = await again();
    expect([code, report.findings.map(({ path }) => path)]).toEqual([1, ['$.user.password', '$.password']]);
  });

  test('that is no report stops the scan', async () => {
    const result = await run(['scan', '--baseline', 'b.json'], {
      cwd: folder({ 'b.json': { findings: [1] } }),
      input: MASKED,
    });
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('b.json is no baseline') });
  });
});

describe('the configuration', () => {
  const plan = { rules: [{ match: 'plan' }] };
  test.each([
    ["is found at the project's root", { 'package.json': {}, 'piimask.config.json': plan }, 1],
    ['is not found above it', { 'app/.git': '', 'piimask.config.json': plan }, 0],
    ['is not looked for upwards outside a project', { 'piimask.config.json': plan }, 0],
  ])('%s', async (_, files, code) => {
    const cwd = join(folder({ ...files, 'app/logs/a.log': 'plan=gold\n' }), 'app/logs');
    const named = (result) => result.stderr.includes('configuration in ../../piimask.config.json');
    const results = [await run(['scan', 'a.log'], { cwd }), await run(['--stats', 'a.log'], { cwd })];
    expect([results[0].code, ...results.map(named)]).toEqual([code, code === 1, code === 1]);
  });
});
