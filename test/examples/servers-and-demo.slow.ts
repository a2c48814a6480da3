import { execFileSync, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const example = (path: string) => fileURLToPath(new URL(`../../examples/${path}`, import.meta.url));

test.each(['pino-http', 'express-winston'])('the %s server logs a login without its secrets', async (name) => {
  const child = spawn(process.execPath, [example(`${name}/server.js`)], { env: { ...process.env, PORT: '0' } });
  onTestFinished(() => void child.kill());
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const nextLine = async (): Promise<string> => (await lines.next()).value;
  const { port } = JSON.parse(await nextLine());

  const response = await fetch(`http://127.0.0.1:${port}/login?access_token=wren-1&lang=en`, {
    method: 'POST',
    headers: { authorization: 'Bearer wren-2', cookie: 'sid=wren-3', 'content-type': 'application/json' },
    body: JSON.stringify({ email: 'wren@example.org', password: 'wren-4', memberNo: 'wren-587', remember: true }),
  });
  expect(await response.text()).toBe('Welcome.\n');
  const session = /^sid=([\w-]{36})/.exec(response.headers.get('set-cookie') ?? '')?.[1] as string;
  expect(session).toBeDefined();

  const log = `${await nextLine()}\n${await nextLine()}`;
  expect(log).not.toContain('wren');
  expect(log).not.toContain(session);
  for (const kept of [
    'login by [REDACTED:email]',
    '&lang=en',
    '"memberNo":"******87"',
    '"remember":true',
    '"statusCode":200',
  ]) {
    expect(log).toContain(kept);
  }
});

test('the demo shows a log before and after the pipe', () => {
  const [before, after] = execFileSync(process.execPath, [example('demo.js')], { encoding: 'utf8' }).split('After:');
  for (const secret of [
    'ada.marsh',
    'plum-tree-41',
    'kite-303',
    'wren01',
    'M-3041',
    '4012 8888',
    '7946',
    'heron-77',
    'lark-20',
  ]) {
    expect(before).toContain(secret);
    expect(after).not.toContain(secret);
  }
  for (const kept of ['"id":4821', 'page=2', '"total":59.9', 'gold', 'db.invalid:5432', '--quick'])
    expect(after).toContain(kept);
});
