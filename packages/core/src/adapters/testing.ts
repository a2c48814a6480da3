// `piimask/testing`: finds planted values in a log. It uses none of the masker's code, so it shares none of its blind spots.

/** Where a planted value stands. It does not hold the value. */
export interface Leak {
  /** The value's key in `values`, or its index. */
  name: string;
  /** From 1. */
  line: number;
  /** Offsets into the log as text. */
  start: number;
  end: number;
  encoding: 'plain' | 'escaped' | 'base64' | 'hex' | 'bytes';
}

/** A log as text or bytes, or its lines or records. */
export type Output = string | Uint8Array | readonly unknown[];
export type Planted = readonly string[] | Readonly<Record<string, string>>;

const NAMED: Readonly<Record<string, string>> = {
  '\n': String.raw`\\+n`,
  '\r': String.raw`\\+r`,
  '\t': String.raw`\\+t`,
  ' ': String.raw`\+`,
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;|""',
  "'": "&apos;|''",
};
/** A shorter piece of an encoding turns up by chance. */
const SHORTEST_ENCODED = 6;

const quoted = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
const bytesOf = (text: string): number[] => [...new TextEncoder().encode(text)];
const hex = (code: number, digits: number): string =>
  code
    .toString(16)
    .padStart(digits, '0')
    .replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`);

/** One character as it is, or as JSON, a URL, a form, HTML or SQL escapes it, once or several times. */
function escapes(character: string): string {
  const code = character.codePointAt(0) as number;
  const forms = [
    `${/\w/.test(character) ? '' : String.raw`\\{0,15}`}${quoted(character)}`,
    character.replace(/./gs, (unit) => String.raw`\\{1,16}u${hex(unit.charCodeAt(0), 4)}`),
    bytesOf(character)
      .map((byte) => String.raw`(?:%(?:25)*|\\{1,16}x)${hex(byte, 2)}`)
      .join(''),
    `&#(?:0*${code}|[xX]0*${hex(code, 1)});`,
  ];
  return `(?:${[...forms, NAMED[character] ?? []].flat().join('|')})`;
}

/** The characters of base64 that depend on these bytes alone, when `offset` other bytes stand before them. */
function base64At(bytes: readonly number[], offset: number): string {
  const all = [...new Array(offset).fill(0), ...bytes];
  const encoded = btoa(all.map((byte) => String.fromCharCode(byte)).join(''));
  return encoded.slice(Math.ceil((offset * 4) / 3), Math.floor((all.length * 4) / 3));
}

function patternsOf(value: string): [Leak['encoding'], string][] {
  const bytes = bytesOf(value);
  const inBase64 = [0, 1, 2]
    .map((offset) => base64At(bytes, offset))
    .filter(({ length }) => length >= SHORTEST_ENCODED);
  const encoded: [Leak['encoding'], string][] = [
    ['hex', bytes.map((byte) => hex(byte, 2)).join('[ :]?')],
    ['bytes', String.raw`(?<!\d)${bytes.join(String.raw`,\s*(?:\\*"\d+\\*":)?`)}(?!\d)`],
  ];
  return [
    // A terminal's colours may stand between any two characters.
    ['escaped', Array.from(value, escapes).join(String.raw`(?:\x1b\[[\d;]*m)*`)],
    ...(2 * bytes.length >= SHORTEST_ENCODED ? encoded : []),
    ...inBase64.map((text): [Leak['encoding'], string] => [
      'base64',
      Array.from(text, (sign) => ({ '+': '(?:[+-]|%2[Bb])', '/': String.raw`(?:\\?/|_|%2[Ff])` })[sign] ?? sign).join(
        String.raw`(?:\r?\n)?`,
      ),
    ]),
  ];
}

/** What JSON would leave out of a record, though a logger may print it. */
function shown(_key: string, value: unknown): unknown {
  if (value instanceof Error) return { ...value, message: value.message, stack: value.stack, cause: value.cause };
  if (typeof value === 'bigint') return String(value);
  return typeof value === 'object' && value !== null && Symbol.iterator in value
    ? [...(value as Iterable<unknown>)]
    : value;
}

function textOf(output: unknown): string {
  if (typeof output === 'string') return output;
  if (ArrayBuffer.isView(output)) return new TextDecoder().decode(output as Uint8Array);
  // Anything else would be searched as `[object Object]`, and every test would pass.
  if (!Array.isArray(output))
    throw new TypeError('expected the log as text, as bytes, or as a list of lines or records');
  const lineOf = (each: unknown): string =>
    typeof each === 'string' || ArrayBuffer.isView(each) ? textOf(each) : `${JSON.stringify(each, shown)}`;
  return output.map((each) => lineOf(each).replace(/\n$/, '')).join('\n');
}

/** Lists where each value stands in a log, plain or encoded, in the order of the log. */
export function findLeaks(output: Output, values: Planted): Leak[] {
  const text = textOf(output);
  const planted = typeof values === 'object' && values !== null ? Object.entries(values) : [];
  if (planted.length === 0 || planted.some(([, value]) => typeof value !== 'string' || value === ''))
    throw new TypeError('expected the planted values as a list or an object of texts, none of them empty');
  const leaks = planted.flatMap(([name, value]) =>
    patternsOf(value).flatMap(([encoding, source]) =>
      Array.from(text.matchAll(new RegExp(source, 'g')), ({ 0: found, index }): Leak => {
        return {
          name,
          line: 1,
          start: index,
          end: index + found.length,
          encoding: found === value ? 'plain' : encoding,
        };
      }),
    ),
  );
  let [line, lineEnd] = [1, text.indexOf('\n')];
  for (const leak of leaks.sort((a, b) => a.start - b.start)) {
    for (; lineEnd >= 0 && lineEnd < leak.start; lineEnd = text.indexOf('\n', lineEnd + 1)) line++;
    leak.line = line;
  }
  return leaks;
}

/** Throws an error that says where, if any of the values stands in the log. */
export function assertNoLeak(output: Output, values: Planted): void {
  const leaks = findLeaks(output, values);
  const places = leaks
    .slice(0, 20)
    .map(({ name, line, encoding }) => `\n  value ${name} on line ${line} (${encoding})`);
  if (leaks.length > 0) throw new Error(`the log holds planted values, ${leaks.length} in all:${places.join('')}`);
}
