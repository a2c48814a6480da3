// Finds the name that each placeholder of a statement is bound to: in SQL, in DynamoDB's expressions and in GraphQL.
// There is no full parser: a placeholder stands either in a row of `VALUES`, under a list of columns, or after a name
// and an operator.

import { wordsOf } from '../../catalog/spelling.js';
import { either } from '../../regex/parts.js';
import { PERSON_NAME, PLAIN_PARAMETER } from '../names/kinds.js';
import { vocabulary } from '../names/vocabulary.js';
import type { Policy } from '../policy.js';
import { type CompiledRule, mergeRules, NO_RULES } from '../rule.js';
import { namesThing } from './roles.js';

/** The rules for a parameter, by its index in a list or its name in an object. */
export type ParameterRules = (step: number | string) => readonly CompiledRule[];

export const STATEMENT = either(
  'i',
  /\b(?:insert|replace|merge|upsert)(?: [a-z ]{1,16})? into\s/,
  /\bupdate\s+\S{1,200}\s+(?:(?:as\s+)?\S{1,80}\s+)?set\s/,
  /\b(?:delete\s+from|select|(?:alter|create) (?:user|role))\s/,
  /\b(?:call\s+[\w.]{1,100}\(|exec(?:ute)?\s+[\w.]{1,100}\s+@)/,
);
const GRAPHQL = /^\s*(?:query|mutation|subscription)\b[\w\s]{0,100}\(\s*\$/;
/** DynamoDB's `begins_with(email, :e)` compares as an operator does. */
const COMPARING_CALL = /\b(?:begins_with|contains|if_not_exists) ?\(([^,()]{1,200}),/g;
/** Marks where a logger starts to print the parameters' values. A `?` after it is not a placeholder. */
const PRINTED_PARAMETERS = /\bparam(?:eter)?s: /i;
const TABLE = /\b(?:into|update|from)\s+([^\s(]{1,200})/i;
/** `$1`, `?`, `?1`, `:1`, `@0`, `@p1`, `%s`, and the named `:email`, `@email`, `$email` and `%(email)s`. */
const PLACEHOLDER = String.raw`(?<![\w:$@])(?:[$:?]\d+|@[pP]?\d+|\?|%s|[:@$][A-Za-z_]\w*|%\(\w+\)s)`;
const TOKEN = new RegExp(
  String.raw`'(?:[^'\n]|''){0,2000}'|(${PLACEHOLDER})|([A-Za-z_][\w$]*)(:(?= ?\$))?|->>?'\w+'|[(),]|[=<>]`,
  'g',
);
const OPERATORS = /^(?:[=<>]|i?like|in|between|is|regexp)$/i;
/** Words after which a parameter belongs to no column of the last comparison. */
const CLAUSES =
  /^(?:where|and|or|set|on|having|select|from|returning|then|when|else|order|group|call|exec|execute|union)$/i;
const COUNTS = /^(?:limit|offset|top|fetch|next|first|skip|interval)$/i;
const NO_COLUMN = /^(?:not|null|default|any|all|as|binary|text|varchar|uuid|citext)$/i;
/** The column recorded for a parameter that counts rows, as after `LIMIT`. Such a parameter gets no rules. */
const HARMLESS = '';

class ColumnFinder {
  /** The column of each parameter. A parameter whose column is not known has no entry. */
  readonly columns = new Map<number | string, string>();
  count = 0;
  private firstNumber = 1;
  private depth = 0;
  private lastName: string | undefined;
  /** The column of the comparison that is being read, and the depth at which that began. */
  private compared: string | undefined;
  private comparedAt = 0;
  private isBetween = false;
  private list: string[] = [];
  /** In `VALUES`: the columns, the depth outside the rows, and the place in the row. */
  private row: { columns: string[]; depth: number; index: number } | undefined;

  read(statement: string): void {
    if (/@[pP]?0\b/.test(statement)) this.firstNumber = 0;
    for (const [token, placeholder, word, colon] of statement.matchAll(TOKEN)) {
      if (placeholder !== undefined) this.parameter(placeholder);
      else if (colon) [this.compared, this.comparedAt] = [word, this.depth];
      // In `data->>'password'`, the JSON member's name counts as the column.
      else if (token.startsWith('->')) this.lastName = token.replace(/\W/g, '');
      else if (OPERATORS.test(token)) this.operator(token);
      else if (word !== undefined) this.word(word);
      else this.sign(token);
    }
  }

  private parameter(placeholder: string): void {
    const { row } = this;
    const column = row && this.depth > row.depth ? row.columns[row.index] : this.compared;
    const number = /^(?:[$:?]|@[pP]?)(\d+)$/.exec(placeholder)?.[1];
    const name = number === undefined ? /\w+/.exec(placeholder.replace(/^%s$/, ''))?.[0] : undefined;
    const steps = [number === undefined ? this.count : Number(number) - this.firstNumber, name ?? number, placeholder];
    this.count++;
    for (const step of steps)
      if (step !== undefined && column !== undefined && !this.columns.get(step)) this.columns.set(step, column);
  }

  private operator(operator: string): void {
    this.compared ??= this.lastName;
    this.comparedAt = this.depth;
    this.isBetween = /^between$/i.test(operator);
  }

  private word(word: string): void {
    if (/^values?$/i.test(word) && this.list.length > 0 && this.depth === 0) {
      this.row = { columns: this.list, depth: this.depth, index: 0 };
      return;
    }
    if (this.row && this.depth <= this.row.depth) this.row = undefined;
    if (this.isBetween && /^and$/i.test(word)) this.isBetween = false;
    else if (COUNTS.test(word)) this.compared = HARMLESS;
    else if (CLAUSES.test(word)) this.compared = this.lastName = undefined;
    else if (!NO_COLUMN.test(word)) this.lastName = word;
  }

  private sign(sign: string): void {
    const { row } = this;
    if (sign === '(') {
      if (!row && this.depth === 0) this.list = [];
      if (row && this.depth === row.depth) row.index = 0;
      this.depth++;
    } else if (sign === ')' || sign === ',') {
      if (!row && this.depth === 1) this.list.push(this.lastName ?? '');
      if (sign === ')') this.depth = Math.max(0, this.depth - 1);
      else if (row && this.depth === row.depth + 1) row.index++;
      if (this.depth < this.comparedAt || (sign === ',' && this.depth === this.comparedAt)) this.compared = undefined;
    }
  }
}

/** The rules for a value whose column is not known. They leave nulls, booleans and small numbers. */
export const unknownColumn = (policy: Policy): readonly CompiledRule[] => policy.rulesOfKind(PLAIN_PARAMETER);

/** The rules for a column. The statement's table decides whether `name` is a person's (customers) or not (products). */
function rulesOfColumn(policy: Policy, statement: string, column: string): readonly CompiledRule[] {
  const { rules, columnRules } = policy.keys.get(column);
  if (rules.length === columnRules.length) return rules;
  const table = wordsOf(TABLE.exec(statement.slice(0, 1024))?.[1] ?? '').map((word) => word.replace(/s$/, ''));
  if (namesThing(table)) return rules;
  return vocabulary().people.has(table.at(-1) ?? '') ? mergeRules(rules, policy.rulesOfKind(PERSON_NAME)) : columnRules;
}

/**
 * How the parameters of a statement are judged, if the text holds a statement that has any. With `aliases`, all of the
 * text is an expression of DynamoDB.
 */
export function parameterRules(
  policy: Policy,
  text: string,
  aliases?: ReadonlyMap<string, string>,
): (ParameterRules & { count: number; columnOf(index: number): string | undefined }) | undefined {
  const start = aliases || GRAPHQL.test(text) ? 0 : text.search(STATEMENT);
  if (start < 0) return undefined;
  const finder = new ColumnFinder();
  finder.read(
    aliases
      ? text
          .replace(/#\w+/g, (alias) => aliases.get(alias)?.slice(0, 128).replace(/\W/g, '_') ?? alias)
          .replace(COMPARING_CALL, '($1 =')
      : text.slice(start).split(PRINTED_PARAMETERS, 1)[0],
  );
  const { columns, count } = finder;
  if (count === 0) return undefined;
  const rules: ParameterRules = (step) => {
    const column = columns.get(step);
    // A named parameter with no known column gets no rules here: it is judged by its own name, as any key is.
    if (column === undefined)
      return typeof step === 'string' && /^[A-Za-z]/.test(step) ? NO_RULES : unknownColumn(policy);
    return column === HARMLESS ? NO_RULES : rulesOfColumn(policy, text.slice(start), column);
  };
  return Object.assign(rules, { count, columnOf: (index: number) => columns.get(index) });
}
