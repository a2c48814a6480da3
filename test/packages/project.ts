import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';
import { outcomeOf } from '../support/scratch-app.js';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

const { devDependencies } = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'));
/** The hosts, in the ranges that the workspace uses. */
export const HOSTS = ['pino', 'winston', '@types/node'].map((name) => `${name}@${devDependencies[name]}`);

// `npm run` and vitest point these into the checkout, which a user's project cannot see.
const { NODE_PATH, INIT_CWD, npm_config_local_prefix, ...env } = process.env;

/** Runs a program and gives its standard output. A failure throws, with all that it printed. */
export async function run(cwd: string, command: string, args: readonly string[], input = ''): Promise<string> {
  const child = spawn(command, args, { cwd, env });
  child.stdin.on('error', () => undefined).end(input);
  const { code, stdout, stderr } = await outcomeOf(child);
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${code}\n${stdout}\n${stderr}`);
  return stdout;
}

/** An empty npm project outside the checkout, which lasts for the suite. */
export function emptyProject() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'piimask-project-')));
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return {
    folder,
    install: (...specs: string[]) => run(folder, 'npm', ['install', '--no-audit', '--no-fund', ...specs]),
    bin: (name: string) => join(folder, 'node_modules/.bin', name),
    write(name: string, content: string): string {
      writeFileSync(join(folder, name), content);
      return name;
    },
  };
}

export type Project = ReturnType<typeof emptyProject>;
