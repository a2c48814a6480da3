// Each line of a file in `records/` is a record or a text. Every letter and digit in «» must go, those in ‹› may go, and all
// others must stay, in their order. Signs are not compared, since each route prints a record in its own way.
import { readdirSync, readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { createLineMasker, createMasker } from 'piimask';
import { describe, expect, it } from 'vitest';

const FOLDER = new URL('records/', import.meta.url);

function outputsOf(input, config) {
  const masker = createMasker(config);
  const inMessage = (msg) => JSON.parse(masker.maskJson(JSON.stringify({ level: 30, msg }))).msg;
  const streamed = (text) => {
    const lines = createLineMasker(config);
    return Buffer.concat([lines.write(Buffer.from(`${text}\n`)), lines.end()]).toString();
  };
  if (!input.startsWith('{"'))
    return { text: masker.maskText(input), message: inMessage(input), stream: streamed(input) };
  const record = JSON.parse(input);
  return {
    JSON: masker.maskJson(input),
    live: JSON.stringify(masker.mask(record)),
    'JSON in a string': inMessage(`got ${input}`).replace(/^got /, ''),
    console: streamed(inspect(record, { depth: null })),
    // Bytes that are printed one to a line are a known limit.
    ...(!input.includes('"type":"Buffer"') && {
      'console, a member a line': streamed(inspect(record, { depth: null, compact: false })),
    }),
  };
}

/** The letters and digits of a text, its marks, and a block for each marker. */
const lettersOf = (text) =>
  text
    .replace(/\[REDACTED[:\w-]*\]|%5BREDACTED(?:%3A[\w-]+)?%5D/g, '█')
    .replace(/\\+[nrt]/g, '')
    .replace(/[^\p{L}\d█«»‹›]/gu, '');

function faultsOf(marked, config) {
  const expected = lettersOf(marked)
    .replace(/«[^»]*»/g, '█*')
    .replace(/‹([^›]*)›/g, (_, optional) => `█*${optional.replace(/./gu, '(?:$&█*)?')}`);
  return Object.entries(outputsOf(marked.replace(/[«»‹›]/g, ''), config))
    .filter(([, output]) => !new RegExp(`^${expected}$`, 'u').test(lettersOf(output)))
    .map(([route, output]) => `${route}: ${marked} gives ${output}`);
}

describe.each(readdirSync(FOLDER))('%s', (file) => {
  const config = file === 'user-rules.txt' ? { rules: [{ match: 'memberNo' }] } : {};
  const [aboveHeadings, ...sections] = readFileSync(new URL(file, FOLDER), 'utf8').split(/^# /m);
  it('has every line under a heading, where it is run', () => expect(aboveHeadings).toBe(''));
  it.each(sections.map((section) => section.split('\n').filter(Boolean)))('%s', (_title, ...lines) => {
    expect(lines.length).toBeGreaterThan(0);
    expect(lines.flatMap((line) => faultsOf(line.replaceAll('⏎', '\n'), config))).toEqual([]);
  });
});
