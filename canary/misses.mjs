// The checked-in lists of known misses, and the tables in the docs that are made from them.
import { readFileSync, writeFileSync } from 'node:fs';

const PAGE = new URL('../docs/accuracy.md', import.meta.url);
const listOf = (route) => new URL(`misses-${route}.txt`, import.meta.url);

/** Lines such as `pg/failing-row console: leaks name`. `route` is `replayed` or `live`. */
export function readMisses(route) {
  return readFileSync(listOf(route), 'utf8').split('\n').filter(Boolean);
}

export function missesOf(results) {
  return results
    .filter(({ faults }) => faults.length > 0)
    .map(({ id, faults }) => `${id}: ${faults.map((fault) => /^loses ".*?"(?=: )|^[^:]+/.exec(fault)[0]).join('; ')}`)
    .sort();
}

export function writeMisses(route, results) {
  writeFileSync(
    listOf(route),
    missesOf(results)
      .map((line) => `${line}\n`)
      .join(''),
  );
}

export function printMisses(route, results) {
  const missed = results.filter(({ faults }) => faults.length > 0);
  for (const { id, faults } of missed) console.log([`${id} (${route})`, ...faults].join('\n    '));
  const count = (some) => new Set(some.map(({ name }) => name)).size;
  const scenarios = `${count(results) - count(missed)} of ${count(results)} scenarios`;
  console.log(`\n${route}: ${scenarios} and ${results.length - missed.length} of ${results.length} outputs are clean.`);
}

function table(rows) {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => String(row[column]).length)));
  const line = (row) => `| ${row.map((cell, column) => String(cell).padEnd(widths[column])).join(' | ')} |`;
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n');
}

const distinct = (values) => [...new Set(values)];

/** Rewrites the page's results from both lists. */
export function writeTables(recordings) {
  const misses = ['replayed', 'live'].flatMap((route) =>
    readMisses(route).map((line) => {
      const [, name, logger, faults] = /^(\S+) (\w+): (.*)/.exec(line);
      return { route, name, logger, faults: faults.split(/; (?=leaks|loses|breaks)/) };
    }),
  );
  const names = distinct(recordings.map(({ name }) => name));
  const libraries = distinct(recordings.map(({ library }) => library));
  const clean = names.filter((name) => !misses.some((miss) => miss.name === name));
  const summary = `${clean.length} of ${names.length} scenarios with ${libraries.length} libraries are clean on every route. The others:`;
  const missRows = distinct(misses.map(({ name }) => name))
    .sort()
    .map((name) => {
      const own = misses.filter((miss) => miss.name === name);
      const loggers = (route) =>
        own
          .filter((miss) => miss.route === route)
          .map(({ logger }) => logger)
          .join(', ');
      const faults = distinct(own.flatMap((miss) => miss.faults))
        .join('; ')
        .replace(/"(.*?)"(?=;|$)/g, '`$1`');
      return [`\`${name}\``, faults, loggers('replayed'), loggers('live')];
    });
  const byMiss =
    missRows.length > 0 ? table([['Scenario', 'What goes wrong', 'Replayed', 'Live'], ...missRows]) : 'None.';
  const results = `\n\n${summary}\n\n${byMiss}\n\n`;
  const page = readFileSync(PAGE, 'utf8');
  writeFileSync(
    PAGE,
    page.replace(/(?<=<!-- results -->)[\s\S]*(?=<!-- \/results -->)/, () => results),
  );
}
