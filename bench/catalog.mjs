// Builds the core anew with a catalog that is several times as large, to show what more knowledge would cost.
import { mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { forNode, ROOT } from '../build/options.mjs';

const CORE = join(ROOT, 'packages/core');

/** Each copy of an entry has its letters moved along the alphabet, so that it has triggers of its own, of the same kinds. */
function withCopies(entries, times) {
  const moved = (text, by) =>
    text?.replace(/[a-z]/gi, (letter) => {
      const first = letter < 'a' ? 65 : 97;
      return String.fromCharCode(first + ((letter.charCodeAt(0) - first + by) % 26));
    });
  // Moved along, a short word would often become `to` or `www`, which nobody would put in the catalog.
  const movedWords = (phrases, by) => moved(phrases, by)?.replace(/\b[a-z]{1,3}\b/g, 'qx$&');
  const copy = (entry, by) => ({
    ...entry,
    id: `${entry.id}-${by}`,
    marks: entry.marks?.map((mark) => moved(mark, by)),
    names: movedWords(entry.names, by),
    ambiguousNames: movedWords(entry.ambiguousNames, by),
    ownForm: undefined,
    phrases: movedWords(entry.phrases, by),
  });
  if (entries[0].words) return entries.map((language) => ({ ...language, words: withCopies(language.words, times) }));
  const more = Array.from({ length: times - 1 }, (_, i) => entries.map((entry) => copy(entry, i + 1)));
  return [...entries, ...more.flat()];
}

let copies = 0;

/** A copy of the core of its own, with `times` as many tokens, national ids and words. */
export async function coreWithCatalog(times) {
  const larger = {
    name: 'larger-catalog',
    setup({ onLoad }) {
      onLoad({ filter: /catalog[/\\](?:tokens|ids|words)[/\\]index\.ts$/ }, ({ path }) => ({
        contents: `${withCopies}\n${readFileSync(path, 'utf8').replace(/= (\[[^;]*\]);/, `= withCopies($1, ${times});`)}`,
        loader: 'ts',
      }));
      onLoad({ filter: /match[/\\]built\.ts$/ }, ({ path }) => ({
        contents: readFileSync(path, 'utf8').replace(/(DEFAULT_TABLE.*?) = .*/, '$1 = undefined;'),
        loader: 'ts',
      }));
    },
  };
  const folder = join(CORE, 'node_modules/.bench');
  mkdirSync(folder, { recursive: true });
  const outfile = join(folder, `core-${++copies}.cjs`);
  const entryPoints = [join(CORE, 'src/index.ts')];
  await build({ ...forNode, plugins: [larger, ...forNode.plugins], entryPoints, packages: 'external', outfile });
  return createRequire(import.meta.url)(outfile);
}
