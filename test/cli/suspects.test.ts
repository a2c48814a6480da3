import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createMasker } from 'piimask';
import { expect, it } from 'vitest';
import { sharedData } from '../support/shared-data.js';
import { folder, run } from './command.js';

const suspectsIn = async (input) =>
  JSON.parse((await run(['scan', '--suspects', '--json'], { input })).stdout).suspects;

it('points to each kind of miss with a rule that hides it, and shows no value', async () => {
  const marked = [
    '«Maren Oakhurst» placed an order',
    '{"id":7,"name":"«Maren Oakhurst»"}',
    'deliver to «48 larch road»',
    'login attempt mo / «otter-4471»',
    'the password is «otter»',
    '{"password":"«expired»"}',
    '{"jobs":[{"refresh":"«q8ZrT2mVx7LpK4wNb9YcD3hJ»"}]}',
    'backup -k «otter-4471»',
    "INSERT INTO users VALUES (7, '«otter-4471»')",
    'no answer from «030 901820»',
    'no row for «44051401359»',
    '{"msg":"confirm with «482913»"}',
    '7\t«Stag1ng!Walrus»\t200',
    '{"note":"got {«q8ZrT2mVx7LpK4wNb9YcD3hK»}"}',
  ];
  const lines = marked.map((line) => line.replace(/[«»]/g, ''));
  const suspects = await suspectsIn(lines.join('\n'));
  marked.forEach((line, i) => {
    const [value] = /(?<=«)[^»]+/.exec(line);
    const rules = suspects.filter((row) => row.lines.includes(i + 1)).map(({ rule }) => rule);
    const blank = (text) => text.replace(/«.*»|\[REDACTED[:\w]*\]/, '█');
    expect(blank(createMasker({ rules }).maskJson(lines[i]))).toBe(blank(line));
    expect(JSON.stringify(suspects)).not.toContain(value);
  });
});

it('takes no id, hash, trace id or hidden value for a suspect', async () => {
  const record = {
    requestId: 'q8ZrT2mVx7LpK4wNb9YcD3hJ',
    a: '4bf92f3577b34da6a3ce929d0e0e4736',
    b: '7c1e5b0d-82a4-4f6e-9b3a-5d2c8e1f0a47',
    c: 'cus_Q8ZrT2mVx7LpK4',
    msg: 'etag "q8ZrT2mVx7LpK4wNb9YcD3hA" for order 48291377',
    password: 'Stag1ng!Walrus',
    token: null,
  };
  expect(await suspectsIn(JSON.stringify(record))).toEqual([]);
});

it('counts for the exit code and the baseline only with the flag', async () => {
  const cwd = folder({ 'a.log': 'the password is otter\n' });
  const report = await run(['scan', 'a.log', '--suspects', '--json'], { cwd });
  const baseline = join(folder({ 'b.json': report.stdout }), 'b.json');
  const codes = [[], ['--suspects', '--baseline', baseline]].map((flags) => run(['scan', 'a.log', ...flags], { cwd }));
  expect([report, ...(await Promise.all(codes))].map(({ code }) => code)).toEqual([1, 0, 0]);
});

it('counts rows together past a bound', async () => {
  const keyOf = (n) => `k${String(n).replace(/\d/g, (digit) => 'qwxzjvqyxk'[digit] + 'abcdefghij'[digit])}`;
  const lines = Array.from({ length: 2100 }, (_, n) => JSON.stringify({ [keyOf(n)]: 'Stag1ng!Walrus' }));
  const suspects = await suspectsIn(lines.join('\n'));
  expect([suspects.length, suspects.at(-1).path]).toEqual([2001, '(other paths)']);
});

const logs = sharedData('logs');

it.runIf(logs)('has at most ten rows for the ECS logs', async () => {
  const names = readdirSync(join(logs, 'ecs')).filter((name) => name.endsWith('.log'));
  const suspects = await suspectsIn(names.map((name) => readFileSync(join(logs, 'ecs', name), 'utf8')).join('\n'));
  expect(suspects.length).toBeLessThanOrEqual(10);
});
