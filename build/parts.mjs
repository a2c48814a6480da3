import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './options.mjs';

/** The packages that can be imported. A folder's name is also the part's subpath, as in `piimask/pino`. */
export const PARTS = readdirSync(join(ROOT, 'packages'))
  .map((folder) => ({ folder, path: join(ROOT, 'packages', folder) }))
  .filter(({ path }) => existsSync(join(path, 'src/index.ts')))
  .map((part) => ({ ...part, manifest: JSON.parse(readFileSync(join(part.path, 'package.json'), 'utf8')) }));
