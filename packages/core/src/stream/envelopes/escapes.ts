// The ways in which an envelope writes the bytes of the line in it. All texts here are bytes, as Latin-1.

import { toBytes, toText } from '../../platform/index.js';
import { encodeBytes } from '../../text/bytes.js';
import { applyEdits, type Edit } from '../../text/edit.js';

export interface Escapes {
  decode(written: string): string;
  /** Applies edits of the decoded bytes, and keeps all else as it is written. */
  rewrite(written: string, edits: readonly Edit[]): string;
}

function escapes(pattern: RegExp, decode: (written: string) => string, encode: (bytes: string) => string): Escapes {
  return {
    decode: (written) => written.replace(pattern, decode),
    rewrite(written, edits) {
      const all = written.matchAll(pattern);
      let next = all.next().value;
      let shift = 0;
      const asWritten = (offset: number): number => {
        for (; next && next.index < offset + shift; next = all.next().value)
          shift += next[0].length - decode(next[0]).length;
        return offset + shift;
      };
      return applyEdits(
        written,
        edits.map(({ start, end, text }) => ({ start: asWritten(start), end: asWritten(end), text: encode(text) })),
      );
    },
  };
}

const onOneLine = (bytes: string): string => bytes.replace(/\r?\n/g, ' ');

export const RAW: Escapes = {
  decode: (written) => written,
  rewrite: (written, edits) =>
    applyEdits(
      written,
      edits.map((edit) => ({ ...edit, text: onOneLine(edit.text) })),
    ),
};

export const IN_JSON = escapes(
  /\\ud[89ab]\w\w\\ud[c-f]\w\w|\\u\w{4}|\\./gi,
  (written) => (written === '\\"' ? '"' : encodeBytes(JSON.parse(`"${written}"`))),
  (bytes) => JSON.stringify(bytes).slice(1, -1),
);

/** rsyslog writes a control character as `#` and its octal code. Within quotes it stays, so that the value stays whole. */
export const OCTAL = escapes(
  /#0(?:1[125]|33)|"(?:[^"\\]|\\.){0,2048}"/g,
  (written) => (written[0] === '#' ? String.fromCharCode(Number.parseInt(written.slice(1), 8)) : written),
  onOneLine,
);

const fromList = (written: string): string => toText(Uint8Array.from(JSON.parse(`[${written}]`)), 'latin1');

/** journald writes a message that has control characters as a list of numbers. */
export const BYTE_LIST: Escapes = {
  decode: fromList,
  rewrite: (written, edits) => toBytes(applyEdits(fromList(written), edits), 'latin1').join(','),
};
