/** What the first bytes of an input say that it is. */
export type Kind = 'text' | 'gzip' | { binary: string };

/** Input that cannot be read as text. The message follows the input's name. */
export class Undecodable extends Error {
  constructor(
    readonly reason: 'binary' | 'gzip',
    message: string,
  ) {
    super(message);
  }
}

const archive = (what: string, tool: string): string =>
  `${unpack(what, tool)}, or mask it alone, as a file and with -o`;
const unpack = (what: string, tool: string): string => `${what}; pipe it through \`${tool}\` first`;

// Matched against the bytes as Latin-1.
const SIGNATURES: readonly (readonly [offset: number, bytes: string, cause: string])[] = [
  [0, 'PK\x03\x04', archive('a zip archive', 'unzip -p')],
  [0, '\x28\xb5\x2f\xfd', unpack('compressed with zstd', 'zstd -dc')],
  [0, '\xfd7zXZ\0', unpack('compressed with xz', 'xz -dc')],
  [4, '1AY&SY', unpack('compressed with bzip2', 'bzip2 -dc')],
  [0, '\x04\x22\x4d\x18', unpack('compressed with lz4', 'lz4 -dc')],
  [0, '7z\xbc\xaf\x27\x1c', 'a 7-Zip archive; unpack it first'],
  [257, 'ustar\0', archive('a tar archive', 'tar -xO')],
  [257, 'ustar  \0', archive('a tar archive', 'tar -xO')],
  [0, 'LPKSHHRH', 'a systemd journal; export it with `journalctl -o json --file`'],
  [0, '__CURSOR=', "journalctl's export format, which masking would damage; use `journalctl -o json`"],
  [0, 'ElfFile\0', 'a Windows event log; export it as text'],
  [0, 'SQLite format 3\0', 'an SQLite database'],
  [0, '%PDF-', 'a PDF document'],
  [0, '\x89PNG', 'a PNG image'],
  [0, '\xff\xd8\xff', 'a JPEG image'],
  [0, '\x7fELF', 'a program or a core dump'],
  [0, '\xff\xfe\0\0', unpack('UTF-32', 'iconv -f utf-32 -t utf-8')],
  [0, '\0\0\xfe\xff', unpack('UTF-32', 'iconv -f utf-32 -t utf-8')],
];

/** The zero bytes of UTF-16 are no sign of binary data, so only the bytes before it are judged. */
const UTF_16 = /(?:(?:^|\n)(?:\xff\xfe|\xfe\xff)|(?:[\t\n\r -~]\0){4}|(?:\0[\t\n\r -~]){4}).*/s;
const SAMPLE_BYTES = 4096;

export function kindOf(head: Buffer): Kind {
  const sample = head.toString('latin1', 0, SAMPLE_BYTES);
  if (sample.startsWith('\x1f\x8b')) return 'gzip';
  const signature = SIGNATURES.find(([offset, bytes]) => sample.startsWith(bytes, offset));
  if (signature) return { binary: `it is ${signature[2]}` };
  return looksBinary(sample.replace(UTF_16, '')) ? { binary: 'it is full of NUL or other control bytes' } : 'text';
}

/** Logs do hold control bytes: colours, field separators, a client's garbage, the hole that a crash leaves. */
function looksBinary(sample: string): boolean {
  const isControl = (char: string): boolean => char < '\x07' || (char > '\r' && char < ' ' && char !== '\x1b');
  const firstLine = /^[ -~]{8}[^\n]*\n/.exec(sample)?.[0];
  if (firstLine !== undefined && ![...firstLine].some(isControl)) return false;
  const bytes = [...sample.replace(/\0{16,}/g, '\0')];
  const controls = bytes.filter(isControl);
  const share = controls.length / bytes.length;
  return (controls.length > 2 && share > 0.25) || (share > 0.02 && new Set(controls).size >= 8);
}
