import fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { folder, run } from './command.js';

describe('an install that lacks a package', () => {
  const packages = fileURLToPath(new URL('../../packages/', import.meta.url));
  function install(withFake) {
    const cwd = folder({ 'package.json': { type: 'module' } });
    const modules = join(cwd, 'node_modules');
    fs.mkdirSync(modules);
    fs.cpSync(join(packages, 'cli/dist'), join(cwd, 'cli'), { recursive: true });
    // Copies, since in the workspace every package can reach the others.
    const copy = (from, name) => {
      for (const part of ['package.json', 'dist']) {
        fs.cpSync(join(packages, from, part), join(modules, name, part), { recursive: true });
      }
    };
    copy('core', 'piimask');
    fs.symlinkSync(join(packages, 'core/node_modules/valibot'), join(modules, 'valibot'));
    if (withFake) {
      fs.symlinkSync(join(packages, 'cli/node_modules/lossless-json'), join(modules, 'lossless-json'));
      copy('fake', 'piimask-fake');
      for (const name of ['json-p3', '@eslint-community']) {
        fs.symlinkSync(join(packages, 'fake/node_modules', name), join(modules, name));
      }
    }
    return { cwd, bin: join(cwd, 'cli/bin.js'), env: { NODE_PATH: '' }, input: '{"token":"hunter2"}' };
  }

  test.each([
    [['scramble'], false, 'needs the package piimask-fake'],
    [['view', '--mask', 'package.json'], true, 'npm install @faker-js/faker'],
    [['view', '--mask', 'package.json'], false, 'npm install lossless-json'],
    [['serve', '--port', '0'], false, 'npm install prom-client'],
  ])('%j says what to install, and masking works without it', async (args, withFake, message) => {
    const options = install(withFake);
    expect(await run(args, options)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
    expect((await run([], options)).stdout).toBe('{"token":"[REDACTED]"}');
  });
});
