import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { createMasker, createMaskStream } from 'piimask';
import { describe, expect, it } from 'vitest';
import { blanked, markedLines, unmarked } from './marked.js';

const masker = createMasker();
const kinds = ['servers.txt', 'traces.txt', 'protocols.txt', 'prose.txt'].flatMap(markedLines);

const entryPoints = {
  'as text': (line) => masker.maskText(line),
  'in a JSON string': (msg) => JSON.parse(masker.maskJson(JSON.stringify({ msg }))).msg,
  'in a live object': (msg) => masker.mask({ msg }).msg,
  'line by line in a stream': (line) => text(Readable.from([Buffer.from(line)]).pipe(createMaskStream())),
};

describe.each(kinds)('%s', (_kind, lines) => {
  it.each(Object.keys(entryPoints))('lose their marked spans and nothing else %s', async (name) => {
    // A stream carries a name over to indented lines only, and the body of a multipart form is not indented.
    const marked = name.includes('stream') ? lines.filter((line) => !line.includes('form-data')) : lines;
    const masked = await Promise.all(marked.map((line) => entryPoints[name](unmarked(line))));
    expect(masked.map(blanked)).toEqual(marked.map(blanked));
  });

  it('are not changed by a second masking', () => {
    const once = lines.map((line) => masker.maskText(unmarked(line)));
    expect(once.map((line) => masker.maskText(line))).toEqual(once);
  });
});
