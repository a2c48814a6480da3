import { isInteger, parse, stringify } from 'lossless-json';

function parseNumber(digits: string): number | bigint {
  const number = Number(digits);
  return isInteger(digits) && !Number.isSafeInteger(number) ? BigInt(digits) : number;
}

/** `JSON.parse`, except that an integer too long for a number becomes a `bigint`. */
export function parseExact(json: string): unknown {
  if (!/\d{16}/.test(json)) return JSON.parse(json);
  return parse(json, null, { parseNumber, onDuplicateKey: ({ newValue }) => newValue });
}

export function stringifyExact(value: unknown): string {
  const json = stringify(value) as string;
  // The library takes any object with a member `isLosslessNumber` for one of its own, and then writes no JSON.
  if (json.includes('[object Object]')) JSON.parse(json);
  return json;
}
