import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** The path of a folder of outside test data, under `PIIMASK_TEST_DATA`. Without that variable, a notice and `undefined`. */
export function sharedData(folder: string): string | undefined {
  const root = process.env.PIIMASK_TEST_DATA;
  if (!root) {
    process.stderr.write(`NOTICE: PIIMASK_TEST_DATA is not set, so the tests that read its ${folder}/ are skipped.\n`);
    return undefined;
  }
  const path = resolve(root, folder);
  // A slip in the variable must not pass as a run with fewer tests.
  if (!existsSync(path)) throw new Error(`PIIMASK_TEST_DATA is set, but ${path} does not exist`);
  return path;
}
