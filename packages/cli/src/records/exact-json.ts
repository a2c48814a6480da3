import { randomUUID } from 'node:crypto';

// Node 20 gives a reviver no source text, so long integers cross the parser as strings with a mark that no log has.
const MARK = randomUUID();
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const MARKED = new RegExp(`"${MARK}(-?\\d+)"`, 'g');

/** `JSON.parse`, except that an integer too long for a number becomes a `bigint`. */
export function parseExact(json: string): unknown {
  const value: unknown = JSON.parse(json);
  if (!/\d{16}/.test(json)) return value;
  const marked = json.replace(STRING_OR_NUMBER, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${MARK}${token}"` : token,
  );
  return JSON.parse(marked, (_, member) =>
    typeof member === 'string' && member.startsWith(MARK) ? BigInt(member.slice(MARK.length)) : member,
  );
}

export function stringifyExact(value: unknown): string {
  const json = JSON.stringify(value, (_, member) => (typeof member === 'bigint' ? MARK + member : member));
  return json.replace(MARKED, '$1');
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
