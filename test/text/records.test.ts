// Each line of a file in `records/` is a record or a text. What stands in «» must go, what stands in ‹› may go, and every
// other word must stay.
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
    'JSON in a string': inMessage(`got ${input}`),
    console: streamed(inspect(record, { depth: null })),
    'console, a member a line': streamed(inspect(record, { depth: null, compact: false })),
  };
}

function faultsOf(marked, config) {
  const hide = marked.match(/(?<=«)[^»]+/g) ?? [];
  const keep = marked.replace(/«[^»]*»|‹[^›]*›|\\[nrt]/g, ' ').match(/[\p{L}\d]{2,}/gu) ?? [];
  return Object.entries(outputsOf(marked.replace(/[«»‹›]/g, ''), config)).flatMap(([route, output]) => {
    const shown = output.replace(/\[REDACTED[:\w-]*\]/g, '█');
    return [
      ...hide.filter((text) => shown.includes(text)).map((text) => `${route} leaks ${text} in ${shown}`),
      ...keep.filter((word) => !shown.includes(word)).map((word) => `${route} loses ${word} in ${shown}`),
    ];
  });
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
