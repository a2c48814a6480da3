import { createLogDecoder, type DecoderNotice } from 'piimask';
import { kindOf, Undecodable } from './kind.js';
import { type Chunks, Lookahead } from './lookahead.js';

const HEAD_BYTES = 512;
const HOLE_BYTES = 16;
const MOST_GZIP_LAYERS = 3;

/** The one place that turns input into text: it unpacks gzip, recodes UTF-16 as UTF-8, and refuses binary data. */
export async function* decode(source: Chunks, notice: (notice: DecoderNotice) => void, layers = 0): Chunks {
  const input = new Lookahead(source);
  try {
    const { head, hole } = await readHead(input);
    if (hole > 0 && head.length === 0) throw binary('it holds nothing but NUL bytes');
    const kind = kindOf(head);
    if (typeof kind === 'object') throw binary(kind.binary);
    const message = `left out the ${hole} NUL bytes at its start, which rotation by truncation leaves`;
    if (hole > 0) notice({ lost: false, message });
    input.giveBack(head);
    if (kind === 'text') {
      const decoder = createLogDecoder(notice);
      for await (const chunk of input) yield decoder.write(chunk);
      yield decoder.end();
    } else if (layers < MOST_GZIP_LAYERS) {
      const { gunzip } = await import('./gunzip.js');
      yield* decode(gunzip(input), notice, layers + 1);
    } else throw binary('it is compressed many times over');
  } finally {
    input.close();
  }
}

function binary(cause: string): Undecodable {
  return new Undecodable('binary', `binary input, not a text log: ${cause}`);
}

/** Reads enough to judge by, but never past a line's end, which a pipe must pass on at once. */
async function readHead(input: Lookahead): Promise<{ head: Buffer; hole: number }> {
  let head = Buffer.alloc(0);
  let hole = 0;
  while (head.length < HEAD_BYTES && !head.includes(0x0a)) {
    const chunk = await input.next();
    if (!chunk) break;
    head = Buffer.concat([head, chunk]);
    let zeros = 0;
    while (zeros < head.length && head[zeros] === 0) zeros++;
    // A hole would make the first line too long to keep, and hide that it is JSON.
    if (hole + zeros >= HOLE_BYTES) {
      hole += zeros;
      head = head.subarray(zeros);
    }
  }
  return { head, hole };
}
