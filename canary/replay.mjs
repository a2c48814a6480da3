// Masks the recordings with the built core, and prints each miss. Exits with 1 if they are not the listed ones.
//   --update          rewrites the list of known misses and the tables in docs/accuracy.md
//   --verbose <name>  prints the raw and the masked output of each scenario whose name and logger hold <name>
import { parseArgs } from 'node:util';
import { missesOf, printMisses, readMisses, writeMisses, writeTables } from './misses.mjs';
import { readRecordings, replay } from './recordings.mjs';

const { update, verbose } = parseArgs({ options: { update: { type: 'boolean' }, verbose: { type: 'string' } } }).values;
const results = replay(readRecordings());
const shown = results.filter(({ id }) => id.includes(verbose ?? ''));

for (const { id, output, masked } of verbose ? shown : []) console.log(`--- ${id}\n${output}--- masked\n${masked}`);
printMisses('replayed', shown);

if (update) {
  writeMisses('replayed', results);
  writeTables(results);
} else if (missesOf(results).join('\n') !== readMisses('replayed').join('\n')) {
  console.log('The misses differ from canary/misses-replayed.txt. To accept them, run this again with --update.');
  process.exitCode = 1;
}
