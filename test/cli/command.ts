import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const BIN = fileURLToPath(new URL('../../packages/cli/bin/piimask.js', import.meta.url));
export const KEY = 'test-key-'.repeat(4);
export const RAW = '{"level":30,"password":"hunter2","msg":"mail to mara@example.com"}\n';
export const MASKED = '{"level":30,"password":"[REDACTED]","msg":"mail to [REDACTED:email]"}\n';

/** A new folder with these files in it, removed after the test. Plain objects are written as JSON. */
export function folder(files = {}) {
  const path = mkdtempSync(join(tmpdir(), 'piimask-'));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(
      join(path, name),
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }
  return path;
}

/** Starts the built command. `wrapper` is a program and its arguments to start it under. */
export function start(args, { cwd = folder(), env = {}, bin = BIN, wrapper = [], ...options } = {}) {
  // `run` reads the environment for secrets, so the machine's own stays out.
  const { PATH, TMPDIR, PIIMASK_NO_WASM } = process.env;
  const [program, ...rest] = [...wrapper, process.execPath, bin, ...args];
  const child = spawn(program, rest, { cwd, env: { PATH, TMPDIR, PIIMASK_NO_WASM, ...env }, ...options });
  onTestFinished(() => void child.kill('SIGKILL'));
  child.stdin?.on('error', () => {});
  const chunks = { stdout: [], stderr: [] };
  for (const name of ['stdout', 'stderr']) child[name]?.on('data', (chunk) => chunks[name].push(chunk));
  const text = (name) => Buffer.concat(chunks[name]).toString();
  const done = once(child, 'close').then(([code, signal]) => ({
    code,
    signal,
    bytes: Buffer.concat(chunks.stdout),
    stdout: text('stdout'),
    stderr: text('stderr'),
  }));
  /** Resolves to all that the stream has given, once that holds `expected`. */
  async function seen(name, expected) {
    while (!text(name).includes(expected)) {
      const ended = await Promise.race([once(child[name], 'data').then(() => false), done]);
      if (ended && !text(name).includes(expected)) throw new Error(`ended without "${expected}": ${ended.stderr}`);
    }
    return text(name);
  }
  return { child, done, seen };
}

export function run(args, { input = '', ...options } = {}) {
  const { child, done } = start(args, options);
  child.stdin?.end(input);
  return done;
}

/** Starts the service on a free port. */
export async function serve(args = [], options = {}) {
  const service = start(['serve', '--port', '0', ...args], options);
  const port = Number(/:(\d+)\n/.exec(await service.seen('stderr', '\n'))[1]);
  async function send(method, path, body, headers = {}) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body, headers });
    return { status: response.status, headers: response.headers, text: await response.text() };
  }
  const mask = (body, type = 'application/json', headers = {}) =>
    send('POST', '/mask', body, { 'content-type': type, ...headers });
  const metric = async (name) => {
    const line = (await send('GET', '/metrics')).text.split('\n').find((each) => each.startsWith(`${name} `));
    return line === undefined ? undefined : Number(line.slice(name.length));
  };
  return { ...service, port, send, mask, metric };
}

export const lines = (records) => records.map((record) => `${JSON.stringify(record)}\n`).join('');
export const parsed = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
