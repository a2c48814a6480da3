import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, inject } from 'vitest';
import { CHECKOUT, run } from './programs.js';

export const MANIFEST = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'));
const tests = JSON.parse(readFileSync(join(CHECKOUT, 'test/package.json'), 'utf8')).devDependencies;
const ranges = { ...MANIFEST.devDependencies, ...tests, '@sentry/core': tests['@sentry/node'] };
/** The hosts, in the ranges that the workspace uses. */
export const HOSTS = [
  'pino',
  'winston',
  '@types/node',
  '@opentelemetry/api',
  '@opentelemetry/sdk-logs',
  '@sentry/core',
].map((name) => `${name}@${ranges[name]}`);

/** The tarball of a folder of packages/, or with `root`, the one that holds them all. */
export const tarball = (name: string) => join(inject('tarballs'), `${name}.tgz`);

/** An empty project outside the checkout, which lasts for the suite. */
export function emptyProject() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'piimask-project-')));
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return {
    folder,
    install: (...specs: string[]) =>
      run(folder, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...specs]),
    bin: (name: string) => join(folder, 'node_modules/.bin', name),
    write(name: string, content: string): string {
      writeFileSync(join(folder, name), content);
      return name;
    },
  };
}

export type Project = ReturnType<typeof emptyProject>;
