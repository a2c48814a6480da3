import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The path of a folder of outside test data, which lives beside the checkout. Without it, a notice and `undefined`. */
export function sharedData(folder: string): string | undefined {
  const path = fileURLToPath(new URL(`../../../shared/data/${folder}`, import.meta.url));
  if (existsSync(path)) return path;
  process.stderr.write(`NOTICE: ../shared/data/${folder} is absent, so the tests that read it are skipped.\n`);
  return undefined;
}
