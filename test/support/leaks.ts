import { gunzipSync } from 'node:zlib';

const GZIP_START = Buffer.from([0x1f, 0x8b, 0x08]);

/** The base64 characters that depend on the value alone, when `offset` other bytes stand before it. */
function base64At(value: string, offset: number) {
  const bytes = Buffer.concat([Buffer.alloc(offset), Buffer.from(value)]);
  return bytes.toString('base64').slice(Math.ceil((offset * 4) / 3), Math.floor((bytes.length * 4) / 3));
}

function formsOf(value: string): [string, string][] {
  const escaped = (text: string) => JSON.stringify(text).slice(1, -1);
  const hex = Buffer.from(value).toString('hex');
  return [
    ['plain', value],
    ['JSON', escaped(value)],
    ['JSON', escaped(escaped(value))],
    // As `console` prints a string that holds JSON.
    ['JSON', escaped(value).replaceAll('\\', '\\\\')],
    ['percent', encodeURIComponent(value)],
    ['percent', new URLSearchParams({ '': value }).toString().slice(1)],
    ['hex', hex],
    ['hex', hex.toUpperCase()],
    ...[0, 1, 2].flatMap((offset): [string, string][] => [
      [`base64+${offset}`, base64At(value, offset)],
      [`base64+${offset}`, base64At(value, offset).replaceAll('+', '-').replaceAll('/', '_')],
    ]),
  ];
}

/** The names of the encodings in which an output holds a value. An output that is gzipped is searched unpacked. */
export function encodingsFound(output: string | Buffer, value: string): string[] {
  const bytes = Buffer.from(output);
  if (bytes.subarray(0, 3).equals(GZIP_START)) {
    const inside = encodingsFound(gunzipSync(bytes), value);
    return inside.length > 0 ? ['gzip', ...inside] : [];
  }
  const found = formsOf(value).filter(([, form]) => bytes.includes(form));
  return [...new Set(found.map(([name]) => name))];
}
