// Gives piimask, pino's `redact` and @logtape/redaction the lines that the canary recorded from pino, and writes what
// each hides and keeps into the README.
// Usage: node bench/compare.mjs [--verbose]    --verbose also prints the paths that `redact` got, and every miss.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { jsonLinesFormatter } from '@logtape/logtape';
import * as logtape from '@logtape/redaction';
import pino from 'pino';
import { withPiimask } from 'pino-piimask';
import { planted, traceIn } from '../canary/planted.mjs';
import { readRecordings } from '../canary/recordings.mjs';

const README = new URL('../README.md', import.meta.url);
const SECTION = /(?<=<!-- comparison -->\n)[\s\S]*?(?=<!-- \/comparison -->)/;
const LOGTAPE_PATTERNS = Object.entries(logtape).flatMap(([name, value]) => (name.endsWith('_PATTERN') ? [value] : []));
const isVerbose = process.argv.includes('--verbose');

const scenarios = readRecordings().filter(({ logger }) => logger === 'pino');
const recordsOf = ({ output }) => output.match(/.+/g).map((line) => JSON.parse(line));

/** Each string, number and list of bytes in a value, with its path as `redact` spells it. */
function fieldsOf(value, path = '') {
  if (typeof value !== 'object' || value === null || value.type === 'Buffer') return [{ path, value }];
  return Object.entries(value).flatMap(([key, member]) =>
    fieldsOf(member, path + (Array.isArray(value) ? `[${key}]` : `[${JSON.stringify(key)}]`)),
  );
}
const fieldsIn = (scenario) => recordsOf(scenario).flatMap((record) => fieldsOf(record));
const shows = (field, name) => traceIn(JSON.stringify(field.value), name) !== undefined;

/**
 * `redact` has no defaults, so it gets a list that is made with hindsight: each path at which a planted value stands,
 * except those that also hold text which must stay, such as `msg`.
 */
function pathsWithHindsight() {
  const [sensitive, needed] = [new Set(), new Set()];
  for (const scenario of scenarios) {
    for (const field of fieldsIn(scenario)) {
      if (scenario.hide.some((name) => shows(field, name))) sensitive.add(field.path);
      if (scenario.keep.some((text) => JSON.stringify(field.value).includes(text))) needed.add(field.path);
    }
  }
  return [...sensitive].filter((path) => !needed.has(path));
}

/** The recorded errors have been through pino's serializer already. */
function throughPino(options) {
  let line;
  const settings = { base: null, timestamp: false, serializers: { err: (error) => error }, ...options };
  const logger = pino(settings, { write: (written) => (line = written) });
  return (record) => {
    logger.info(record);
    return line;
  };
}

/** Fields and patterns together, which LogTape's manual advises "for maximum security". */
function throughLogTape(fields, patterns) {
  let line;
  const format = logtape.redactByPattern(jsonLinesFormatter, patterns);
  const sink = logtape.redactByField((record) => (line = format(record)), fields);
  return ({ msg = '', time: _time, ...properties }) => {
    sink({ category: ['app'], level: 'info', timestamp: 0, message: [msg], rawMessage: msg, properties });
    return line;
  };
}

const hides = (name) => (output) => traceIn(output, name) === undefined;
const keeps = (text) => (output) => output.includes(text);
const [IN_FIELD, IN_TEXT, HARMLESS] = [
  'Hides a value that is a whole field',
  'Hides a value inside a message, URL or header',
  'Keeps harmless text',
];
const checks = scenarios.flatMap((scenario) => [
  ...scenario.hide.map((name) => {
    const isWhole = fieldsIn(scenario).every((field) => !shows(field, name) || String(field.value) === planted[name]);
    return { scenario, row: isWhole ? IN_FIELD : IN_TEXT, about: name, passes: hides(name) };
  }),
  ...scenario.keep.map((text) => ({ scenario, row: HARMLESS, about: text, passes: keeps(text) })),
]);

function missesOf(log) {
  const outputs = new Map(scenarios.map((scenario) => [scenario, recordsOf(scenario).map(log).join('')]));
  return checks.filter(({ scenario, passes }) => !passes(outputs.get(scenario)));
}

// With its redaction off, a logger must show all. Otherwise the way in which it is fed would count for or against it.
for (const log of [throughPino({}), throughLogTape([], [])]) {
  const misses = new Set(missesOf(log));
  const odd = checks.find((check) => misses.has(check) === (check.row === HARMLESS));
  if (odd) throw new Error(`${odd.scenario.name} loses ${odd.about} with no redaction at all`);
}

const versionOf = (name) => createRequire(import.meta.url)(`${name}/package.json`).version;
const paths = pathsWithHindsight();
const contenders = [
  { name: 'piimask', setUp: 'nothing', log: throughPino(withPiimask({})) },
  {
    name: `\`redact\` of pino ${versionOf('pino')}`,
    setUp: `${paths.length} paths, chosen with hindsight`,
    log: throughPino({ redact: paths }),
  },
  {
    name: `@logtape/redaction ${versionOf('@logtape/redaction')}`,
    setUp: `its default fields and ${LOGTAPE_PATTERNS.length} patterns`,
    log: throughLogTape(logtape.DEFAULT_REDACT_FIELDS, LOGTAPE_PATTERNS),
  },
].map((contender) => ({ ...contender, misses: missesOf(contender.log) }));

const count = (list, row) => list.filter((check) => check.row === row).length;
const rows = [
  ['', ...contenders.map(({ name }) => name)],
  ['---', ...contenders.map(() => '--:')],
  ['Configured with', ...contenders.map(({ setUp }) => setUp)],
  ...[IN_FIELD, IN_TEXT, HARMLESS].map((row) => [
    `${row}, of ${count(checks, row)}`,
    ...contenders.map(({ misses }) => count(checks, row) - count(misses, row)),
  ]),
];
const table = rows.map((cells) => `| ${cells.join(' | ')} |\n`).join('');

if (isVerbose) {
  console.log(paths.join('\n'));
  for (const { name, misses } of contenders)
    for (const { scenario, row, about } of misses)
      console.log(`${name}: ${scenario.name} ${row === HARMLESS ? 'loses' : 'leaks'} ${about}`);
}
console.log(table);
const page = readFileSync(README, 'utf8');
if (!SECTION.test(page)) throw new Error('README.md has no section called comparison');
writeFileSync(
  README,
  page.replace(SECTION, () => `\n${table}\n`),
);
