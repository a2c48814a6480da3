import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

// `npm run` and vitest point these into the checkout, which a user's project cannot see.
const LEFT_OUT = /^(?:NODE_PATH|NODE_ENV|INIT_CWD|npm_config_local_prefix|npm_package_.*|VITEST.*|PIIMASK_.*)$/;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !LEFT_OUT.test(name))),
  NO_COLOR: '1',
  DENO_NO_UPDATE_CHECK: '1',
  YARN_ENABLE_TELEMETRY: '0',
  // Where CI is set, Yarn would refuse to write a new project's lockfile.
  YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
};

/** Runs a program and gives its standard output. A failure throws, with all that it printed. */
export async function run(cwd: string, command: string, args: readonly string[], input = ''): Promise<string> {
  const child = spawn(command, args, { cwd, env });
  child.stdin.on('error', () => undefined).end(input);
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${code}\n${stdout}\n${stderr}`);
  return stdout;
}

/** The path of a program that .ci/install-tools has put into .tools/. */
export function tool(path: string): string {
  const file = join(CHECKOUT, '.tools', path);
  if (!existsSync(file)) throw new Error(`${file} is missing; run .ci/install-tools`);
  return file;
}

/** Starts the Chromium that `CHROMIUM` names, or else the one on the path. */
export async function launchChromium() {
  const { chromium } = await import('playwright-core');
  const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'));
  const executablePath = process.env.CHROMIUM ?? onPath.find((file) => existsSync(file));
  if (!executablePath) throw new Error('Chromium is missing; run .ci/install-tools, or set CHROMIUM to its path');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
