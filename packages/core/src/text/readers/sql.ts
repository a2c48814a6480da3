// Reads the values in SQL and in a database's errors: literals under their columns, parameters that are printed after
// their statement, and the rows that PostgreSQL quotes.

import { Where } from '../../catalog/spares.js';
import { keyNamedBy } from '../../policy/context/lists.js';
import { parameterRules, STATEMENT, unknownColumn } from '../../policy/context/sql.js';
import type { KeyFacts } from '../../policy/key-facts.js';
import type { CompiledRule } from '../../policy/rule.js';
import { Scope } from '../../policy/scope.js';
import { either, sequence } from '../../regex/parts.js';
import { matchAt, standsAt } from '../../regex/sticky.js';
import type { Cue } from '../../scan/cue.js';
import { plainValue, type Search, type Value } from '../search.js';
import { readContainer } from './container.js';
import { readItems } from './list.js';
import { readQuoted } from './quoted.js';
import type { Reader } from './reader.js';

const COLUMNS = /\(([\w\s,"`.[\]]{1,4096})\)(?:\s{0,64}values?\s{0,64}|(=))\(/iy;
const NEXT_ROW = /\s{0,64},\s{0,64}\(/y;
const NUMBER = /(?<![\w$:@?])\d[\d.]*/y;
const KEY_VALUES = /(.{1,1024}?)\)(?= already| is | conflicts|$)/y;

/** How loggers introduce the parameters after a statement: as a bracketed list, or bare and perhaps without quotes. */
const BEFORE_LIST = /[\s"'`,;|-]|\bparam(?:eter)?s\b["']?[:=]? ?|\b(?:bindings|binds|values|args)["']?[:=] ?/;
const LIST_OPENS = /([[(])(?<=(?<!\],)\s\[|[:=] ?[[(])(?=\s{0,8}(?:["'\d]|null|None))/;
const BARE_LIST = /(\bparam(?:eter)?s: (?![[({])|; (?=["\d]))/;
const PARAMETER_LIST = either('gi', sequence('', BEFORE_LIST, LIST_OPENS), BARE_LIST);
/** Parameters by name, or in rows. They are read as any printed object is. */
const NESTED_PARAMETERS = either(
  'gi',
  /\b(?:param(?:eter)?s|bind(?:ings|s)?|replacements|values)["']?[:=] ?(?=\{|\[\s{0,64}\[)/,
  /; (?=\{"\$)/,
);
const NUMBERED_VALUE = /(?:, )?\$(\d{1,4}) = (?=')/y;
const NAMED_VALUE = /(?:(?: \([^()]{1,60}\)){0,6}, )?([@:$]?\w{1,100})=(?=')/y;
const LONGEST_STATEMENT = 65_536;
const FAILING_ROW = /row contains \((.{0,8192}?)(?:\)\.|\)?$)/imy;
const COMPARED = /["`\]]?(?:\)? (?:not )?(?:in ?\(|(?:i?like|<>|!=) (?='))|\) = (?='))/iy;

function offer(
  search: Search,
  rules: readonly CompiledRule[] | undefined,
  key: string | undefined,
  anchor: number,
  value: Value,
): void {
  if (rules?.length) search.offer({ rules, outer: undefined }, key, anchor, value);
}

/** Offers the literals of one row to their columns, and returns where it ends. A literal may be a function's argument. */
function readRow(search: Search, text: string, from: number, columns: readonly KeyFacts[], anchor: number): number {
  let column = 0;
  let depth = 0;
  for (let i = from; i < text.length; i++) {
    const sign = text[i];
    if (sign === '(') depth++;
    else if (sign === ')' && depth-- === 0) return i + 1;
    else if (sign === ',' && depth === 0) column++;
    else if (sign === "'" || sign === '"') {
      const value = readQuoted(search, text, i, false);
      offer(search, columns[column]?.columnRules, columns[column]?.name, anchor, value);
      i = value.next - 1;
    } else if (standsAt(NUMBER, text, i)) {
      const value = plainValue(text, i, NUMBER.lastIndex);
      offer(search, columns[column]?.columnRules, columns[column]?.name, anchor, value);
      i = value.end - 1;
    }
  }
  return text.length;
}

/** Reads the unquoted values in PostgreSQL's `Key (tenant, phone)=(7, 555 0100) already exists`. */
function readKeyDetail(search: Search, text: string, from: number, columns: readonly KeyFacts[], anchor: number): void {
  KEY_VALUES.lastIndex = from;
  const all = KEY_VALUES.exec(text)?.[1];
  search.spend(all?.length ?? 1024);
  if (all === undefined) return;
  const values = all.split(', ');
  // If a value contains a comma, the values cannot be matched to their columns, so they are offered as one.
  const aligned = values.length === columns.length;
  let start = from;
  for (const [index, value] of (aligned ? values : [all]).entries()) {
    const key = aligned ? columns[index] : columns.find(({ chain }) => chain);
    search.offer(key?.chain, key?.name, anchor, plainValue(text, start, start + value.length));
    start += value.length + ', '.length;
  }
}

/** Reads values that a list of columns names, as in `INSERT INTO t (a, b) VALUES (1, 'x')`, and returns where they end. */
function readColumns(search: Search, text: string, open: number): number {
  COLUMNS.lastIndex = open;
  const head = COLUMNS.exec(text);
  if (!head) return open;
  const columns = head[1].split(',').map((name) => search.policy.keys.get(name.replace(/[\s"`[\]]/g, '')));
  let end = COLUMNS.lastIndex;
  if (!columns.some(({ columnRules }) => columnRules.length > 0)) return open;
  if (head[2]) {
    readKeyDetail(search, text, end, columns, open);
    return open;
  }
  end = readRow(search, text, end, columns, open);
  while (standsAt(NEXT_ROW, text, end)) end = readRow(search, text, NEXT_ROW.lastIndex, columns, open);
  return end;
}

function splitAt(text: string, start: number, end: number, separator: string): Value[] {
  let at = start;
  return text
    .slice(start, end)
    .split(separator)
    .map(({ length }) => {
      at += length + separator.length;
      return plainValue(text, at - separator.length - length, at - separator.length);
    });
}

/** Splits unquoted parameters. Drizzle joins them with commas, and MyBatis puts the type after each. */
function unquotedItems(text: string, start: number, count: number): Value[] {
  const line = /^[^\r\n]*/.exec(text.slice(start, start + LONGEST_STATEMENT))?.[0] ?? '';
  // Stop at a colon in the last parameter: a logger appends the message of the cause there.
  const cause = line.indexOf(': ', line.split(',', count - 1).join().length);
  return splitAt(text, start, start + (cause < 0 ? line.length : cause), line.includes('), ') ? ', ' : ',');
}

/** Reads the parameters that are printed after the statement that starts here, and returns where they start. */
function readParameters(search: Search, text: string, start: number): number {
  const { policy } = search;
  const near = text.slice(0, start + LONGEST_STATEMENT);
  const list = matchAt(PARAMETER_LIST, near, start);
  const nested = matchAt(NESTED_PARAMETERS, near.slice(0, list ? PARAMETER_LIST.lastIndex + 1 : undefined), start);
  const parameters = nested && parameterRules(policy, text.slice(start, nested.index));
  if (parameters) {
    const scope = new Scope(undefined).with({ parameters });
    const end = readContainer(search, text, nested.index + nested[0].length, scope, undefined, start);
    search.spend(Math.max(end, list?.index ?? near.length) - start);
    return end;
  }
  const from = list ? PARAMETER_LIST.lastIndex : near.length;
  search.spend(from - start);
  // Of several statements, the parameters belong to the last that starts a line or a message.
  const statement = text
    .slice(start, list?.index ?? start)
    .split(/(?:\n|: )(?=select |insert |update |delete )/i)
    .at(-1) as string;
  const rulesOf = parameterRules(policy, statement);
  if (!list || !rulesOf) return from;
  for (let at = from; standsAt(NUMBERED_VALUE, text, at); ) {
    const index = Number(matchAt(NUMBERED_VALUE, text, at)?.[1]) - 1;
    const value = readQuoted(search, text, NUMBERED_VALUE.lastIndex, true);
    offer(search, rulesOf(index), undefined, start, value);
    at = value.next;
  }
  if (standsAt(NUMBERED_VALUE, text, from)) return from;
  const isBare = list[2] !== undefined && !list[2].startsWith(';');
  const items = isBare ? unquotedItems(text, from, rulesOf.count) : readItems(search, text, from - 1).items;
  // If a value contains a comma, the values cannot be matched to their columns, so each counts as of an unknown column.
  const isAligned = !isBare || items.length <= rulesOf.count;
  items.forEach((item, index) => {
    offer(search, isAligned ? rulesOf(index) : unknownColumn(policy), rulesOf.columnOf(index), from, item);
  });
  return from;
}

/** Reads `Parameters=[@p0='x', …]`, which Entity Framework prints before the statement, and returns where it ends. */
function readParametersBefore(search: Search, text: string, start: number): number {
  const near = text.slice(0, start + LONGEST_STATEMENT);
  const values: [string, Value][] = [];
  let end = start;
  for (let name = matchAt(NAMED_VALUE, near, end); name; name = matchAt(NAMED_VALUE, near, end)) {
    const value = readQuoted(search, text, NAMED_VALUE.lastIndex, true);
    values.push([name[1], Object.assign(value, { where: Where.BARE })]);
    end = value.next;
  }
  if (values.length === 0) return end;
  const statement = near.slice(end).split('Parameters=[', 1)[0];
  search.spend(statement.length);
  // In a stream the statement is on a later line, and no column is known.
  const rulesOf = parameterRules(search.policy, statement) ?? (() => unknownColumn(search.policy));
  for (const [name, value] of values) offer(search, rulesOf(name), undefined, start, value);
  return end;
}

function readFailingRow(search: Search, text: string, start: number): number {
  const row = matchAt(FAILING_ROW, text, start)?.[1];
  if (row === undefined) return start;
  const from = start + 'row contains ('.length;
  const chain = { rules: unknownColumn(search.policy), outer: undefined };
  for (const value of splitAt(text, from, from + row.length, ', ')) search.guess(chain, undefined, start, value);
  return from + row.length;
}

/** Reads the values compared with a column: `token IN ('a', 'b')`, `phone LIKE '555%'`, `lower(email) = 'x'`. */
function readCompared(search: Search, text: string, from: number): number {
  const name = /\w{1,100}$/.exec(text.slice(Math.max(0, from - 100), from))?.[0] ?? '';
  const end = from + (/^\w*/.exec(text.slice(from, from + 100))?.[0].length ?? 0);
  const key = keyNamedBy(search.policy, name + text.slice(from, end));
  if (!key?.chain || !standsAt(COMPARED, text, end)) return end;
  const list = readItems(search, text, COMPARED.lastIndex - 1);
  for (const item of text[COMPARED.lastIndex] === "'" && text[COMPARED.lastIndex - 1] === ' '
    ? list.items.slice(0, 1)
    : list.items)
    search.offer(key.chain, key.name, from, item);
  return list.end;
}

const STATEMENT_CUE: Cue = {
  on: {
    words: [
      'insert',
      'replace into',
      'merge into',
      'upsert',
      'update',
      'delete from',
      'select',
      'call',
      'exec',
      'execute',
    ],
  },
  after: sequence(
    'i',
    /\s(?:into|ignore|or|\S+\s+(?:(?:as )?\S+\s+)?set|[^\n]*\b(?:from|where)|[\w.]+\(|[\w.]+\s+@)/,
    /[\s\S]*(?:[$:@][p\d]|= ?[$:][a-z])|[\s\S]*(?:\?|%s)/,
  ),
};
const BEFORE_CUE: Cue = { on: { marks: ['Parameters=['] }, after: /[@:$]?\w+='/ };
const ROW_CUE: Cue = { on: { words: ['row contains'] }, after: / \(/ };
const COMPARED_CUE: Cue = {
  on: 'name',
  after: /\w*["`\]]?(?:\)? (?:not )?(?:in ?\(\s*['\d]|(?:i?like|<>|!=) ')|\) = ')/i,
};
const COLUMN = /[\w"`.[\]]*(?: [\w"`.[\]]+){0,2}\s*/;
const COLUMNS_CUE: Cue = {
  on: 'name',
  after: sequence('i', COLUMN, '(?:,\\s*', COLUMN, ')*', /\)(?:\s*values?\s*|=)\(/),
};
const NAME_COLUMN_CUE: Cue = { ...COLUMNS_CUE, on: { words: ['name'] } };

export const sql: Reader = {
  cues: [STATEMENT_CUE, BEFORE_CUE, ROW_CUE, COMPARED_CUE, COLUMNS_CUE, NAME_COLUMN_CUE],
  open(search, text) {
    const done = new Map<Cue, number>();
    return ({ start, end, cue }) => {
      const job = cue === NAME_COLUMN_CUE ? COLUMNS_CUE : cue;
      if (start < (done.get(job) ?? 0)) return;
      if (job === STATEMENT_CUE && text.slice(start, start + 256).search(STATEMENT) === 0)
        done.set(job, readParameters(search, text, start));
      if (job === BEFORE_CUE) done.set(job, readParametersBefore(search, text, end));
      if (job === ROW_CUE) done.set(job, readFailingRow(search, text, start));
      if (job === COMPARED_CUE) done.set(job, readCompared(search, text, end));
      if (job !== COLUMNS_CUE) return;
      const from = Math.max(done.get(job) ?? 0, start - 4096);
      const open = text.slice(from, start).lastIndexOf('(');
      done.set(job, Math.max(end, open < 0 ? 0 : readColumns(search, text, from + open)));
    };
  },
};
