import { mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { CHECKOUT, run } from './programs.js';

declare module 'vitest' {
  interface ProvidedContext {
    tarballs: string;
  }
}

/** Runs once before all the suites. It packs the one package as `root.tgz`, and each of packages/ under its folder's name. */
export default async function pack({ provide }: TestProject): Promise<() => void> {
  const folder = mkdtempSync(join(tmpdir(), 'piimask-tarballs-'));
  // This builds, too.
  await run(CHECKOUT, 'npm', ['pack', '--pack-destination', folder]);
  renameSync(join(folder, readdirSync(folder)[0]), join(folder, 'root.tgz'));
  for (const name of readdirSync(join(CHECKOUT, 'packages'))) {
    await run(join(CHECKOUT, 'packages', name), 'corepack', ['pnpm', 'pack', '--out', join(folder, `${name}.tgz`)]);
  }
  provide('tarballs', folder);
  return () => rmSync(folder, { recursive: true });
}
