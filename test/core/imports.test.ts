import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { expect, it } from 'vitest';

const SOURCE = new URL('../../packages/core/src/', import.meta.url);
/** Types count too, also in `typeof import('…')`. */
const IMPORT = /(?:from |import\()'(\.[^']+)'/g;

const contributing = readFileSync(new URL('../../CONTRIBUTING.md', import.meta.url), 'utf8');
const map = contributing.slice(contributing.indexOf('## The map'), contributing.indexOf('## Words'));
const order = [...map.matchAll(/^\| [^|]*/gm)].flatMap(([cell]) => cell.match(/(?<=`)[\w-]+(?=\/?`|\.ts`)/g) ?? []);
const partOf = (path: string) => path.split(/[/.]/)[0];
const files = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
  .map((file) => file.replaceAll(sep, '/'))
  .filter((file) => /(?<!\.test)\.ts$/.test(file));

it('has every part of the core on the map in CONTRIBUTING.md', () => {
  expect(order.toSorted()).toEqual([...new Set(files.map(partOf))].sort());
});

it('imports only from the parts that come earlier on that map', () => {
  const upward = files.flatMap((file) =>
    Array.from(readFileSync(new URL(file, SOURCE), 'utf8').matchAll(IMPORT), ([, path]) => path)
      .filter((path) => order.indexOf(partOf(posix.join(posix.dirname(file), path))) > order.indexOf(partOf(file)))
      .map((path) => `${file} imports ${path}`),
  );
  expect(upward).toEqual([]);
});
