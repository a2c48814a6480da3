// Reads printed lists, in which one element may name the next: entries, flat headers, and the arguments of a command.

import { STORES } from '../../catalog/shapes.js';
import { Where } from '../../catalog/spares.js';
import { argumentRules, keyNamedBy, rulesInList } from '../../policy/context/lists.js';
import { COMMAND_WORDS } from '../../policy/context/phrasings.js';
import { either, sequence } from '../../regex/parts.js';
import { matchAt, standsAt } from '../../regex/sticky.js';
import { plainValue, type Search, type Value } from '../search.js';
import { readJsonScalar } from './bare.js';
import { isQuote, readQuoted } from './quoted.js';
import { once, type Reader } from './reader.js';
import { ValueReader } from './value.js';

const BEFORE_ITEM = /\s{0,200}(?:[bu](?=["']))?/y;
const COMMA = /\s{0,200},/y;
/** List elements that are printed without quotes and are not JSON scalars. */
const OTHER_ITEM = either(
  'y',
  /\d{4}-[\w:.+-]{5,40}/, // a date
  /[A-Za-z][\w.]{0,40}(?:\([^()\n]{0,200}\))?/, // `None`, `Decimal(5)`
  /<[^<>\n]{1,400}>/, // a Buffer
  /\[[^[\]\n]{0,400}\]|\{[^{}]{0,400}\}/, // a small list or object
  /\d{1,40}n/,
);
const OPENING = /[[(](?=\s{0,200}[bu]?["']|$)/g;
const KEY_BEFORE = /(?<=(\w{1,20})["']? ?[:=] ?)/y;
const HEADERS = /^raw_?headers$/i;
/** Follows a list of SQL columns. `("password", "plan") VALUES` names two columns, and is not a name with its value. */
const AFTER_COLUMNS = /\)\s{0,64}(?:values|select|output|do|references)\b/iy;
const ASSIGNED = /\] ?(?:=>|=(?!=))/y;

/** The elements of the list that opens here, as far as they can be read, and where the last one ends. */
export function readItems(search: Search, text: string, open: number): { items: Value[]; end: number } {
  const items: Value[] = [];
  let end = open + 1;
  for (let at = end; at > open; at = standsAt(COMMA, text, end) ? COMMA.lastIndex : 0) {
    standsAt(BEFORE_ITEM, text, at);
    const start = BEFORE_ITEM.lastIndex;
    const quoted = isQuote(text.charCodeAt(start)) ? readQuoted(search, text, start, true) : undefined;
    const item = quoted ?? readJsonScalar(text, start) ?? otherItem(text, start);
    if (!item) break;
    items.push(item);
    end = item.next;
  }
  search.spend(items.length);
  return { items, end };
}

function otherItem(text: string, start: number): Value | undefined {
  if (!standsAt(OTHER_ITEM, text, start)) return undefined;
  const value = plainValue(text, start, OTHER_ITEM.lastIndex);
  return /^(?:[\d<{]|\[\s*["'])/.test(value.content) ? value : Object.assign(value, { type: 'null' });
}

/** Reads `headers["authorization"] = "..."`, which is also how PHP's `var_dump` prints a member. */
function readSubscript(search: Search, text: string, open: number, name: string, from: number): void {
  const key = keyNamedBy(search.policy, name);
  if (!key?.chain) return;
  new ValueReader(search, text).read({ name: { key, start: open, quote: "'" }, from, inProse: false }, key.chain);
}

/** Reads one list, and returns where its first run of strings and scalars ends. */
function readList(search: Search, text: string, open: number): number {
  const { items, end } = readItems(search, text, open);
  if (standsAt(AFTER_COLUMNS, text, end)) return end;
  if (items.length === 1 && standsAt(ASSIGNED, text, end))
    readSubscript(search, text, open, items[0].content, ASSIGNED.lastIndex);
  const key = matchAt(KEY_BEFORE, text, open)?.[1];
  if (key !== undefined && HEADERS.test(key) && /^,?\s?$/.test(text.slice(end, end + 3))) {
    // Carry the open list to the next line: a header's name and its value may be printed on different lines.
    const pending = items.length % 2 ? JSON.stringify(items[items.length - 1].content.slice(0, 128)) : '';
    search.carry ||= `${key}:[${pending && `${pending},`}`;
  }
  const values = items.map(({ type, content }) => (type === 'string' ? content : undefined));
  for (const [index, rules] of rulesInList(search.policy, values, key) ?? [])
    search.offer({ rules, outer: undefined }, items[index - 1].content, open, items[index]);
  // Resume at the first unquoted element with a bracket, if there is one, since it may be a nested list.
  return (
    items.find(({ start, content }) => /^[[{]|\(/.test(content) && !isQuote(text.charCodeAt(start - 1)))?.start ?? end
  );
}

function readLists(search: Search, text: string): void {
  for (let from = 0; ; ) {
    const opening = matchAt(OPENING, text, from);
    if (!opening) return;
    from = readList(search, text, opening.index);
  }
}

export const lists: Reader = {
  cues: [
    { on: 'name', after: /[\w.\x7f-]*(?: [\w.\x7f-]+){0,3}["'](?:\s*,\s*(?:[bu]?["'\d]|$)|\] ?=)/ },
    { on: { words: COMMAND_WORDS }, after: /["'],\s*["']/ },
    { on: { words: ['raw headers'] }, after: /["']? ?[:=] ?\[/ },
  ],
  open: once(readLists),
};

const COMMAND_WORD = /"? (?:"((?:[^"\\\n]|\\.){1,2048})(?=")|([^\s"']{1,2048}))/y;
const MOST_WORDS = 64;
/** A command starts a text, a quote or a field, and its first argument is a key with a colon. */
const BEFORE_COMMAND = /^|["'=]|[\]>:] /;
const STORED_KEY = /"? "?[\w.-]+:[^\s/]\S* \S/;
const AT_COMMAND = sequence('y', '(?<=', BEFORE_COMMAND, ')[A-Za-z]+', STORED_KEY);

/** Reads a Redis command that stores values, as a trace or `MONITOR` writes it: `SET otp:7731 482913`. */
export const storedValues: Reader = {
  cues: [{ on: { words: [...STORES.keys()] }, before: BEFORE_COMMAND, after: STORED_KEY }],
  open(search, text) {
    let done = 0;
    return ({ start, end }) => {
      if (start < done || !standsAt(AT_COMMAND, text, start)) return;
      const words = [plainValue(text, start, end)];
      for (done = end; words.length < MOST_WORDS; ) {
        const word = matchAt(COMMAND_WORD, text, done);
        if (!word) break;
        done = COMMAND_WORD.lastIndex;
        words.push(plainValue(text, done - (word[1] ?? word[2]).length, done, Where.PROSE));
      }
      const written = words.map(({ content }) => content);
      for (const [index, rules] of argumentRules(search.policy, written) ?? [])
        search.guess({ rules, outer: undefined }, written[index - 1], start, words[index]);
    };
  },
};
