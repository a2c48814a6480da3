import type { Config } from '../config/types.js';
import { readKeys } from './keyring.js';
import { KEY_ID_LENGTH, open, type Sealed, TOKEN_PREFIX, type TokenKey, tokenKeysById } from './token.js';

type Opener = (body: string, closed: boolean) => Sealed | undefined;

/** Makes the function that restores encrypted values. A token that cannot be opened stays, and is reported. */
export function createRevealer(config: Config, report: (message: string) => void): (text: string) => string {
  let keys: Map<string, TokenKey> | undefined;

  const openToken: Opener = (body, closed) => {
    keys ??= tokenKeysById(readKeys(config));
    const id = body.slice(0, KEY_ID_LENGTH);
    const key = keys.get(id);
    const content = key && closed ? open(body.slice(KEY_ID_LENGTH), key) : undefined;
    if (content) return content;
    if (keys.size === 0) report('a token cannot be opened without a key; set PIIMASK_KEY or the "key" option');
    else if (key || !closed) report('a token is damaged or cut short');
    else report(`a token was made with another key (id ${id}); add that key to the list`);
    return undefined;
  };

  return (text) => {
    if (typeof text !== 'string' || !text.includes(TOKEN_PREFIX)) return text;
    // With `scanText: false`, spans come from `maskText`, which then reads even a whole JSON document as text.
    const whole = config.scanText === false ? { start: 0, end: text.length, endsLine: true } : 'whole';
    if (isJson(text)) return restore(text, whole, openToken);
    return text
      .split('\n')
      .map((line) => (line.includes(TOKEN_PREFIX) ? restore(line, jsonIn(line), openToken) : line))
      .join('\n');
  };
}

/** Where a line is JSON: all of it, from one offset to another, or nowhere. */
type JsonExtent = 'whole' | { start: number; end: number; endsLine: boolean } | undefined;

function jsonIn(line: string): JsonExtent {
  if (isJson(line.trim())) return 'whole';
  const end = line.lastIndexOf('}') + 1;
  // Try only the first few `{`: a line's prefix seldom has braces of its own, and the bound keeps the time linear.
  for (
    let start = line.indexOf('{'), tries = 0;
    start >= 0 && tries < 4;
    start = line.indexOf('{', start + 1), tries++
  ) {
    if (isJson(line.slice(start, end))) return { start, end, endsLine: end === line.trimEnd().length };
  }
  return undefined;
}

function restore(text: string, json: JsonExtent, openToken: Opener): string {
  const tokens = new RegExp(`${TOKEN_PREFIX}(?=([a-z2-7]*)(_?))`, 'g');
  const depthAt = quoteDepths(text, typeof json === 'object' ? json.start : 0);
  let result = '';
  let copied = 0;
  for (const { 1: body, 2: closer, index: start } of text.matchAll(tokens)) {
    const content = openToken(body, closer !== '');
    if (!content) continue;
    const [kind, plain] = content;
    const end = start + TOKEN_PREFIX.length + body.length + 1;
    const quote = quoteAround(text, start, end);
    const dropped = kind === 'l' ? quote.length : 0;

    let escapes = json === 'whole' ? 1 : 0;
    if (kind === 's' && quote) {
      escapes = Math.round(Math.log2(quote.length)) + 1;
    } else if (typeof json === 'object' && start > json.start && start < json.end) {
      // A span masked with its line's prefix has all its escapes. One masked before it was logged lacks the record's.
      // JSON that does not end its line is searched as text, where a pattern may take escapes as plain characters.
      const inPlace = typeof kind === 'number' && (depthAt(start) <= kind || (!json.endsLine && isJson(`"${plain}"`)));
      escapes = inPlace ? 0 : 1;
    }
    result += text.slice(copied, start - dropped) + escapeJson(plain, escapes);
    copied = end + dropped;
  }
  return result + text.slice(copied);
}

/** The quote, with its backslashes, that stands on both sides of a token; or the empty string. */
function quoteAround(text: string, start: number, end: number): string {
  let at = end;
  while (text[at] === '\\') at++;
  const quote = text.slice(end, at + 1);
  return text[at] === '"' && text.endsWith(quote, start) ? quote : '';
}

/** Returns a function that tells how many nested strings enclose an offset. Call it with ascending offsets. */
function quoteDepths(text: string, from: number): (offset: number) => number {
  let at = from;
  let depth = 0;
  let backslashes = 0;
  return (offset) => {
    for (; at < offset; at++) {
      if (text[at] === '"') {
        let level = 1;
        for (let run = backslashes; run % 2 === 1; run >>= 1) level++;
        depth = level > depth ? level : level - 1;
      }
      backslashes = text[at] === '\\' ? backslashes + 1 : 0;
    }
    return depth;
  };
}

function escapeJson(text: string, times: number): string {
  return times === 0 ? text : escapeJson(JSON.stringify(text).slice(1, -1), times - 1);
}

function isJson(text: string): boolean {
  if (!/^\s*["[{]/.test(text)) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
