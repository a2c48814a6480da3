// Writes docs/catalog.md, the list of what the presets know, from the catalog.
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { importSources } from './sources.mjs';

export const PAGE = new URL('../docs/catalog.md', import.meta.url);
const SOURCES = [
  'tokens/index',
  'ids/index',
  'words/index',
  'words/en',
  'phrasings',
  'shapes',
  'spares',
  'status-words',
];

/** The built core has no providers, countries or examples, so the sources are read. */
const loadCatalog = () => importSources(SOURCES.map((source) => `catalog/${source}`));

const code = (text) => `\`${text}\``;
const phrases = (list = '') => list.split(/,\s*/).filter(Boolean);
const nameOf = (type, id) => new Intl.DisplayNames('en', { type }).of(id);

/** A list with one line for each title that the entries have. */
function listBy(entries, titleOf, itemsOf, isSorted = true) {
  const titles = [...new Set(entries.map(titleOf))];
  if (isSorted) titles.sort((a, b) => a.localeCompare(b, 'en'));
  const line = (title) => entries.filter((entry) => titleOf(entry) === title).flatMap(itemsOf);
  return titles.map((title) => `- **${title}:** ${line(title).join(', ')}`).join('\n');
}

const count = (entries, property) => new Set(entries.map((entry) => entry[property])).size;
const exampleLine = ({ id, examples }) =>
  `- ${code(id)}: ${code(examples[0].replace(/«[^»]*»/g, '…').replace(/\r?\n/g, '⏎'))}`;
const idItem = ({ id, names, ambiguousNames }) => `${code(id)} (${phrases(names ?? ambiguousNames)[0]})`;
const wordItems = ({ phrases: list, byValue, holds }) =>
  phrases(list).map((word) => (byValue || holds ? `_${word}_` : word));

function spareLine({ id, says, under, examples }) {
  const example = examples[0].replace(/[‹›]/g, '').trim();
  return `- ${code(id)}: ${says}${under ? ` (under ${under.join(', ')})` : ''}: ${code(example)}`;
}

export async function catalogPage() {
  const { TOKENS, NATIONAL_IDS, ENGLISH, LANGUAGES, PHRASINGS, SHAPES, SPARES, STATUS_WORDS } = await loadCatalog();
  const languages = [ENGLISH, ...LANGUAGES].map(
    ({ code, words }) => `### ${nameOf('language', code)}\n\n${listBy(words, ({ means }) => means, wordItems, false)}`,
  );
  return `# Catalog

What the [presets](presets-and-detectors.md) know. \`npm run docs:catalog\` writes this page from
[the entries](../packages/core/src/catalog), which also have each one's form and examples.

## What stays under a label

A value under a preset's label is hidden unless **all** of it is one of these. Where an entry takes free text, such as a path,
no part of that may look random. Your own rules leave only \`no-value\`.

${SPARES.map(spareLine).join('\n')}

The closed list of \`status\` follows. Under \`password\`, a setting counts only as a noun.

${Object.entries(STATUS_WORDS)
  .map(([wordClass, words]) => `- **${wordClass}:** ${[...new Set(words)].join(', ')}`)
  .join('\n')}

## Tokens

${TOKENS.length} formats of ${count(TOKENS, 'provider')} providers, with password hashes and URLs whose path is a secret. Each name is a finding's \`kind\`.

${listBy(
  TOKENS,
  ({ provider }) => provider,
  ({ id }) => code(id),
)}

## National ids

${NATIONAL_IDS.length} kinds of ${count(NATIONAL_IDS, 'country')} countries and territories, each with its \`kind\` and the first of its names.

${listBy(NATIONAL_IDS, ({ country }) => country, idItem)}

## Words

Each is known as a key and as a label, in any case, and with or without its accents and spaces. One in italics also goes by
its value.

${languages.join('\n\n')}

## Commands, links and phrases

What is hidden stands at the \`…\`.

${PHRASINGS.map(exampleLine).join('\n')}

## Shapes

${SHAPES.map(exampleLine).join('\n')}
`;
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? '').href) writeFileSync(PAGE, await catalogPage());
