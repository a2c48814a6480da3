// A user's bundler shortens the names of functions, but not those of methods. This finds the core's private methods, so
// that the portable build can shorten them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Matches the names that are only ever declared as private methods and called on `this`. */
export function privateNames(folder) {
  const files = readdirSync(folder, { recursive: true }).filter((file) => /(?<!\.test|built|binary)\.ts$/.test(file));
  const source = files.map((file) => readFileSync(join(folder, file), 'utf8')).join('\n');
  const declared = new Set(source.match(/(?<=private )\w+(?=\()/g));
  const otherWords = new Set(source.replace(/(?:private |this\.)\w+\(/g, '').match(/\w+/g));
  return new RegExp(`^(?:${[...declared].filter((name) => !otherWords.has(name)).join('|')})$`);
}
