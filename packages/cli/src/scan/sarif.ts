import { createHash } from 'node:crypto';
import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { counted } from '../report.js';
import { version } from '../usage/version.js';
import type { Place } from './findings.js';
import type { Outcome } from './reports.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const SUSPECT = 'suspect';
const ADVICE = 'Stop logging the value, or mask the log with piimask. If it is a credential, rotate it.';

/** SARIF 2.1.0, with one result for each place. */
export function sarifReport({ places: found, suspects = [], complete }: Outcome): string {
  const places = [...found, ...suspects.map((suspect) => ({ ...suspect, rule: SUSPECT, kind: suspect.why }))];
  const ruleIds = [...new Set(places.map(({ rule }) => rule))];
  const rules = ruleIds.map((id) => ({
    id,
    shortDescription: { text: plain(`Sensitive data in a log (${id})`) },
    fullDescription: {
      text: id === SUSPECT ? 'No rule masks this value.' : plain(`The rule ${id} would mask this value.`),
    },
    help: { text: ADVICE },
    defaultConfiguration: { level: 'error' },
    properties: { tags: ['security'] },
  }));
  const run = {
    tool: { driver: { name: 'piimask', version: version(), rules } },
    invocations: [{ executionSuccessful: complete }],
    results: places.map((place) => resultFor(place, ruleIds.indexOf(place.rule))),
  };
  return `${JSON.stringify({ $schema: SCHEMA, version: '2.1.0', runs: [run] }, null, 2)}\n`;
}

function resultFor({ file, path, rule, kind, count, lines }: Place, ruleIndex: number): object {
  const uri = uriOf(file);
  // A log's lines move with every run, and the alert must stay the same one.
  const place = createHash('sha256').update([uri, rule, path, kind].join('\n')).digest('hex');
  const at = (line: number): object => ({
    physicalLocation: { artifactLocation: { uri }, region: { startLine: Math.max(1, line) } },
  });
  return {
    ruleId: rule,
    ruleIndex,
    level: rule === SUSPECT ? 'warning' : 'error',
    message: { text: plain(`${counted(count, 'sensitive value')} at ${path}: ${rule}${kind ? ` (${kind})` : ''}.`) },
    locations: [at(lines[0])],
    relatedLocations: lines.slice(1).map((line, id) => ({ id, ...at(line) })),
    occurrenceCount: count,
    // GitHub reads only the second, which has the form of its own: a hash and a count. Without it, it hashes the log's line.
    partialFingerprints: { 'place/v1': place, primaryLocationLineHash: `${place.slice(0, 16)}:1` },
    properties: { path, kind },
  };
}

/** In a SARIF message, brackets make links and braces make placeholders. */
function plain(text: string): string {
  return text.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&');
}

/** Code-scanning tools look a file up from the root of the checkout, which is where a pipeline runs. */
function uriOf(file: string): string {
  const path = relative('.', file);
  if (isAbsolute(path) || path.startsWith(`..${sep}`))
    return pathToFileURL(file).href.replaceAll('[', '%5B').replaceAll(']', '%5D');
  return path.split(sep).map(encodeURIComponent).join('/');
}
