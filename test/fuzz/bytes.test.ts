import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { SEED, scaled } from './run.js';

/** No measure of speed: an input takes milliseconds, and this only tells an endless loop from a busy machine. */
const PATIENCE_MS = 20_000;
const PASSWORD = 'quince-Harbour-58';

let worker: Worker | undefined;
afterAll(() => worker?.terminate());

/** Masks bytes as the library does, or as the command does a log or a table. The output is Latin-1. */
async function read(route: 'library' | 'command' | 'table', parts: Uint8Array[], sizes: number[]) {
  if (!worker) {
    worker = new Worker(new URL('bytes-worker.mjs', import.meta.url), { stderr: true, env: {} });
    worker.stderr.resume();
  }
  worker.postMessage({ route, bytes: Buffer.concat(parts), sizes });
  try {
    const [result] = await once(worker, 'message', { signal: AbortSignal.timeout(PATIENCE_MS) });
    return result as { output: string; refusal?: string };
  } catch (error) {
    await worker.terminate();
    worker = undefined;
    throw error;
  }
}

const chunkings = fc.array(fc.oneof(fc.integer({ min: 1, max: 40 }), fc.constant(1 << 16)), { minLength: 1 });

function holds<T>(runs: number, input: fc.Arbitrary<T>, check: (input: T, sizes: number[]) => Promise<void>) {
  const options = { seed: SEED, numRuns: scaled(runs), path: process.env.PIIMASK_FUZZ_PATH };
  // Shrinking an endless loop would wait for it again at every step.
  return fc.assert(fc.asyncProperty(input, chunkings, check), { ...options, endOnFailure: true });
}

/** Looks for half of the password in the output, and in what it was before any mistaken decoding as UTF-16. */
function expectNoPassword(output: string): void {
  const wide = Buffer.from(Buffer.from(output, 'latin1').toString(), 'utf16le');
  for (const form of [output, wide.toString('latin1'), wide.swap16().toString('latin1')]) {
    expect(form.replaceAll('\0', '')).not.toMatch(/quince-H|arbour-58/);
  }
}

const ENCODINGS = {
  utf8: (text: string) => Buffer.from(text),
  little: (text: string) => Buffer.from(text, 'utf16le'),
  big: (text: string) => Buffer.from(text, 'utf16le').swap16(),
};
const encodings = fc.constantFrom('utf8', 'little', 'big');
const lineEnds = fc.constantFrom('\n', '\r\n');
const secretLines = fc.constantFrom(
  `password=${PASSWORD}`,
  `{"level":30,"password":"${PASSWORD}"}`,
  `login from 上海 by Søren, password: ${PASSWORD}`,
  `вход выполнен password=${PASSWORD} ok`,
);
const plainLines = fc.constantFrom('GET /a 200 3ms', 'done 🙂 привет', 'city 上海 です', 'ready');
const linesOf = (line: fc.Arbitrary<string>) =>
  fc
    .tuple(fc.array(line, { minLength: 1, maxLength: 4 }), lineEnds)
    .map(([lines, end]) => lines.map((each) => each + end).join(''));
const texts = linesOf(fc.oneof(secretLines, plainLines));
const masked = (text: string) => Buffer.from(text.replaceAll(PASSWORD, '[REDACTED]')).toString('latin1');

const noise = fc
  .array(
    fc.oneof(
      fc.constantFrom('\xff\xfe', '\xfe\xff', '\0', '\n', '\n\0', '\0\n', 'a\0b\0c\0d\0', '\0a\0b\0c\0d', '\x3d\xd8'),
      fc.constantFrom('\x1f\x8b\x08', 'PK\x03\x04', 'a\0\0\0'.repeat(4), '"', ',', '\r', 'some words '),
      fc.uint8Array({ maxLength: 12 }).map((bytes) => Buffer.from(bytes).toString('latin1')),
    ),
    { maxLength: 6 },
  )
  .map((parts) => Buffer.from(parts.join(''), 'latin1'));

/** Cuts a few bytes out, and puts noise in their place. */
const damages = fc.tuple(fc.nat(), fc.nat(5), noise);
function damaged(bytes: Buffer, [place, length, put]: [number, number, Buffer]): Buffer {
  const at = place % (bytes.length + 1);
  return Buffer.concat([bytes.subarray(0, at), put, bytes.subarray(at + length)]);
}

describe('the decoder', () => {
  const routes = fc.constantFrom('library', 'command');

  it('gives every line of files that were joined in any encodings', () => {
    const files = fc.array(fc.tuple(encodings, texts), { minLength: 1, maxLength: 5 });
    return holds(300, fc.tuple(routes, files), async ([route, parts], sizes) => {
      const bytes = parts.map(([name, text]) => ENCODINGS[name](name === 'utf8' ? text : `\ufeff${text}`));
      const { output } = await read(route, bytes, sizes);
      expect(output).toBe(masked(parts.map(([, text]) => text).join('')));
    });
  });

  it('ends, and hides the passwords of whole lines, among damaged lines and noise', () => {
    const whole = fc.tuple(encodings, fc.boolean(), texts).map(([name, hasMark, text]) => {
      return ENCODINGS[name](`${hasMark && name !== 'utf8' ? '\ufeff' : ''}${text}`);
    });
    const broken = fc.tuple(encodings, linesOf(plainLines), damages).map(([name, text, damage]) => {
      return Buffer.concat([damaged(ENCODINGS[name](text), damage), ENCODINGS[name]('\n')]);
    });
    const stray = noise.map((bytes) => Buffer.concat([bytes, Buffer.from('\n')]));
    const log = fc.array(fc.oneof(whole, broken, stray), { maxLength: 8 });
    return holds(600, fc.tuple(routes, log), async ([route, parts], sizes) => {
      expectNoPassword((await read(route, parts, sizes)).output);
    });
  });

  it('sees a byte order mark after little-endian lines that it has taken for big-endian', async () => {
    const lines = `done 🙂 привет\nready\ndone 🙂 привет\n\ufeffpassword=${PASSWORD}\r\n`;
    const parts = [ENCODINGS.big('\ufeff\n'), ENCODINGS.little(lines)];
    for (const size of [3, 65536]) expectNoPassword((await read('library', parts, [size])).output);
  });

  it('hides a password in a line of several encodings, and keeps the lines after it', () => {
    const words = fc.constantFrom('body: ', 'id,town ', `password=${PASSWORD} `, `"password":"${PASSWORD}" `);
    const line = fc.array(fc.tuple(encodings, words), { minLength: 1, maxLength: 4 });
    return holds(300, fc.tuple(line, texts), async ([parts, after], sizes) => {
      const bytes = [...parts.map(([name, text]) => ENCODINGS[name](text)), Buffer.from(`\n${after}`)];
      const { output } = await read('library', bytes, sizes);
      expectNoPassword(output);
      expect(output.slice(output.indexOf('\n') + 1)).toBe(masked(after));
    });
  });
});

describe('the gzip reader', () => {
  const members = fc.array(fc.tuple(texts, fc.constantFrom(0, 1, 9), fc.nat(3)), { minLength: 1, maxLength: 3 });
  const pack = ([text, level, padding]: [string, number, number]) =>
    Buffer.concat([gzipSync(text, { level }), Buffer.alloc(padding)]);
  const textOf = (parts: [string, number, number][]) => masked(parts.map(([text]) => text).join(''));

  it('gives all the text of its members', () =>
    holds(40, members, async (parts, sizes) => {
      expect(await read('command', parts.map(pack), sizes)).toEqual({ output: textOf(parts) });
    }));

  it('ends at any damage, after the masked text of the members before it', () =>
    holds(
      120,
      fc.tuple(members, linesOf(plainLines), damages, members),
      async ([before, text, damage, after], sizes) => {
        const bytes = [...before.map(pack), damaged(gzipSync(text), damage), ...after.map(pack)];
        const { output } = await read('command', bytes, sizes);
        expect(output.slice(0, textOf(before).length)).toBe(textOf(before));
        expectNoPassword(output);
      },
    ));
});

describe('the table reader', () => {
  const CELLS = { id: '17', town: 'Bath', note: '"a, b;\n""c"""', plan: 'free', password: PASSWORD };
  const columns = fc.shuffledSubarray(Object.keys(CELLS) as (keyof typeof CELLS)[], { minLength: 5 });
  const delimiters = fc.constantFrom(',', ';', '\t');
  const tableOf = (names: (keyof typeof CELLS)[], delimiter: string, count: number, end: string) => [
    names.join(delimiter) + end,
    ...Array.from({ length: count }, () => names.map((name) => CELLS[name]).join(delimiter) + end),
  ];
  const counts = fc.constantFrom(1, 2, 5, 45);

  it('masks each of several joined exports by its own header', () => {
    const table = fc.tuple(columns, fc.constantFrom('', 'id', 'plan'), delimiters, counts, lineEnds);
    return holds(
      60,
      fc.tuple(encodings, fc.array(table, { minLength: 1, maxLength: 3 })),
      async ([name, tables], sizes) => {
        const text = tables
          .flatMap(([names, without, ...form]) =>
            tableOf(
              names.filter((each) => each !== without),
              ...form,
            ),
          )
          .join('');
        expect((await read('table', [ENCODINGS[name](text)], sizes)).output).toBe(masked(text));
      },
    );
  });

  it('keeps the first row as the header, though a damaged one has a sensitive name after another delimiter', async () => {
    const row = (password: string) => `Bath,free,${password},17,"a, b;\n""c"""\r\n`;
    const damaged = 'Bath,free,none,1,a, b;\n""c"""\r\n\r\nBath,free,none,1\nE;pW6\n7,"a, b;\n""c"""\r\n\r\n';
    const text = `town,plan,password,id,note\r\n${damaged}${row(PASSWORD).repeat(2)}`;
    expectNoPassword((await read('table', [Buffer.from(text)], [65536])).output);
  });

  it('ends, and hides the passwords of whole rows, around damaged ones', () => {
    const input = fc.tuple(
      columns,
      delimiters,
      counts,
      lineEnds,
      fc.array(fc.tuple(fc.nat(), damages), { maxLength: 3 }),
    );
    return holds(150, input, async ([names, delimiter, count, end, faults], sizes) => {
      const rows: Buffer[] = tableOf(names, delimiter, count, end).map((row) => Buffer.from(row));
      const harmless = Buffer.from(String(rows[1]).replace(PASSWORD, 'none'));
      const broken = faults.map(([place, damage]) => [1 + (place % count), damaged(harmless, damage)] as const);
      const bytes = rows.flatMap((row, i) => [
        ...broken.flatMap(([at, each]) => (at === i ? [each, Buffer.from(end)] : [])),
        row,
      ]);
      expectNoPassword((await read('table', bytes, sizes)).output);
    });
  });
});
